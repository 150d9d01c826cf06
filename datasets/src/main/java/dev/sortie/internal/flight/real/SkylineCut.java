package dev.sortie.internal.flight.real;

import dev.sortie.flight.Fix;
import dev.sortie.internal.flight.model.Patchwork;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.airspace.Footprints;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.formats.raster.Reading;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;

/**
 * Cuts buildings or trees to a world: footprints with heights, and rasters of heights above ground.
 */
public final class SkylineCut {
  private static final double TALLEST_M = 1000;

  /**
   * A raster of heights above the ground has bare ground somewhere, and a surface model has not.
   */
  private static final double BARE_M = 2;

  /** An extract that ends farther than this from the world's edge may have been cut too small. */
  private static final double EDGE_M = 200;

  /**
   * How to read them.
   *
   * @param unit m or ft, for heights that name none; empty for what the file says, or metres
   * @param property the one that holds a footprint's height; empty for the usual ones
   */
  public record Options(String unit, String crs, String property, double defaultM, double floorM) {}

  /** A footprint in nmi, and its height above the ground. */
  public record Block(Geometry footprint, double heightFt) {}

  /**
   * What a layer holds.
   *
   * @param heightsFt null unless it has a raster
   */
  public record Parts(List<Block> blocks, @Nullable Patchwork heightsFt) {}

  private SkylineCut() {}

  /** The layer, as {@link #unpack} reads it. */
  static byte[] cut(List<DataFile> files, Area area, Options options) {
    Map<Boolean, List<DataFile>> byKind =
        Door.open(files, Use.BUILDINGS).stream()
            .collect(Collectors.partitioningBy(Footprints::areIn));
    List<Block> blocks = blocks(byKind.getOrDefault(true, List.of()), area, options);
    List<DataFile> rasters = byKind.getOrDefault(false, List.of());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(bytes)) {
      out.writeInt(blocks.size());
      for (Block block : blocks) {
        byte[] shape = new WKBWriter().write(block.footprint);
        out.writeInt(shape.length);
        out.write(shape);
        out.writeDouble(block.heightFt);
      }
      if (!rasters.isEmpty()) {
        out.write(heights(Rasters.open(rasters, options.crs, Reading.Kind.HEIGHTS), area, options));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  static Parts unpack(byte[] bytes, Size size) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    List<Block> blocks = new ArrayList<>();
    try {
      for (int left = in.getInt(); left > 0; left--) {
        byte[] shape = new byte[in.getInt()];
        in.get(shape);
        Geometry footprint = new WKBReader().read(shape);
        // JTS works this out on first use, which threads must not race to do.
        footprint.getEnvelopeInternal();
        blocks.add(new Block(footprint, in.getDouble()));
      }
    } catch (ParseException e) {
      throw new IllegalStateException("a stored layer of buildings is damaged", e);
    }
    ShortBuffer feet = in.asShortBuffer();
    return new Parts(
        List.copyOf(blocks), feet.hasRemaining() ? Tiling.unpack(feet, size, feet.get()) : null);
  }

  private static List<Block> blocks(List<DataFile> files, Area area, Options options) {
    List<Block> blocks = new ArrayList<>();
    long floored = 0;
    long guessed = 0;
    Envelope reach = new Envelope();
    for (DataFile file : files) {
      int before = blocks.size();
      List<Footprints.Footprint> all =
          Footprints.read(file, options.crs, options.property, options.unit);
      for (Footprints.Footprint one : all) {
        Geometry shape = area.project(one.outline());
        reach.expandToInclude(shape.getEnvelopeInternal());
        if (shape.isEmpty() || !shape.getEnvelopeInternal().intersects(area.boxNmi())) {
          file.account().skipped(1, shape.isEmpty() ? "with no area" : "outside the world");
          continue;
        }
        double heightM =
            one.heightM() > 0
                ? one.heightM()
                : one.floors() > 0 ? one.floors() * options.floorM + one.roofM() : options.defaultM;
        floored += !(one.heightM() > 0) && one.floors() > 0 ? 1 : 0;
        guessed += one.heightM() > 0 || one.floors() > 0 ? 0 : 1;
        blocks.add(new Block(shape, heightM / Fix.M_PER_FT));
      }
      if (blocks.size() == before) {
        file.account().doubt(nothingNear(file, all.get(0).outline().getCoordinate(), area));
      }
    }
    if (!files.isEmpty() && blocks.isEmpty()) {
      // A file for somewhere else would leave the whole world looking bare.
      throw files.get(0).error("has no footprint in the world; move world.centre, or mend crs");
    } else if (!files.isEmpty()) {
      describe(files.get(0), blocks, floored, guessed, options);
      reach.expandBy(EDGE_M / Fix.M_PER_NMI);
      if (!reach.covers(area.boxNmi())) {
        files
            .get(0)
            .account()
            .doubt(
                files.get(0).name()
                    + " has footprints in only part of the world, and the rest is taken as bare.");
      }
    }
    return blocks;
  }

  private static String nothingNear(DataFile file, Coordinate first, Area area) {
    return "%s begins at %s, and has nothing in the world at %s."
        .formatted(
            file.name(),
            new Placement.Position(first.y, first.x).show(),
            area.placement().centre().show());
  }

  private static void describe(
      DataFile file, List<Block> blocks, long floored, long guessed, Options options) {
    double tallestFt = blocks.stream().mapToDouble(Block::heightFt).max().orElseThrow();
    String usual = Text.show(options.defaultM);
    file.account()
        .kept(blocks.size(), "footprints")
        .fact(
            Account.RANGE, "up to " + Math.round(tallestFt * Fix.M_PER_FT) + " m above the ground")
        .fact(
            "heights",
            "%s given, %s from floors of %s m, %s guessed at %s m"
                .formatted(
                    blocks.size() - floored - guessed,
                    floored,
                    Text.show(options.floorM),
                    guessed,
                    usual));
    if (guessed > 0) {
      file.account()
          .doubt(
              "%s gives no height and no floors for %s of %s footprints, so those are guessed to be %s m tall; default_height_m sets that."
                  .formatted(file.name(), guessed, blocks.size(), usual));
    }
  }

  private static byte[] heights(List<Raster> rasters, Area area, Options options) {
    Tiling tiling = new Tiling(area, Rasters.patchesPerCell(rasters, area));
    short[] feet = new short[tiling.count()];
    DoubleSummaryStatistics samplesM = new DoubleSummaryStatistics();
    for (Raster raster : rasters) {
      double feetPerUnit = HeightScale.feetPerUnit(raster, raster.heights().in(options.unit));
      raster
          .file()
          .account()
          .fact(Account.UNITS, (feetPerUnit == 1 ? "ft" : "m") + " above the ground");
      Overlay.scan(
          raster,
          area,
          (spot, value) -> {
            // Such files leave bare ground void as often as they give it 0.
            double heightFt = value > 0 ? value * feetPerUnit : 0;
            if (heightFt * Fix.M_PER_FT > TALLEST_M) {
              throw raster
                  .file()
                  .error(
                      "holds "
                          + Text.show(value)
                          + " at "
                          + area.show(spot.x, spot.y)
                          + ", which is no height above the ground; give a surface model as the terrain, and declare any no-data value");
            }
            Tiling.StripSink raise =
                (first, end) -> {
                  for (int at = first; at < end; at++) {
                    feet[at] = (short) Math.max(feet[at], Math.ceil(heightFt));
                  }
                };
            if (tiling.forEachNear(spot, 0.5, raise)) {
              samplesM.accept(heightFt * Fix.M_PER_FT);
            }
          });
    }
    describe(rasters, area, samplesM);
    ByteBuffer bytes = ByteBuffer.allocate(2 * feet.length + 2);
    bytes.asShortBuffer().put((short) tiling.perCell()).put(feet);
    return bytes.array();
  }

  private static void describe(List<Raster> rasters, Area area, DoubleSummaryStatistics samplesM) {
    DataFile file = rasters.get(0).file();
    if (samplesM.getCount() == 0) {
      throw file.error(
          "has no sample in the world at "
              + area.placement().centre().show()
              + "; move world.centre, or mend crs");
    }
    file.account()
        .kept(samplesM.getCount(), "samples")
        .fact(Account.RANGE, "up to " + Math.round(samplesM.getMax()) + " m above the ground");
    if (!new Coverage(rasters).covers(area)) {
      file.account()
          .doubt(file.name() + " covers only part of the world, and the rest is taken as bare.");
    }
    if (samplesM.getMin() > BARE_M) {
      file.account()
          .doubt(
              file.name()
                  + " is nowhere under "
                  + Math.round(samplesM.getMin())
                  + " m; if its heights are above the sea, give it as the terrain.");
    }
  }
}
