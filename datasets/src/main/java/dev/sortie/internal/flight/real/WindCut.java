package dev.sortie.internal.flight.real;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.WindField;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Format;
import dev.sortie.internal.formats.wind.Slab;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Works out the wind at each node of a world, along the world's own axes. */
public final class WindCut {
  /** Only a jet stream or a hurricane blows harder. */
  private static final double LIKELY_KN = 120;

  /** Along each axis. No forecast is finer, and the cut stays under 10 MB. */
  private static final int MOST_NODES = 100;

  /**
   * How to read wind.
   *
   * @param time null if the files may hold only one
   * @param holds whether the highest and lowest levels stand for all beyond them
   * @param standardHeights whether levels lie where the standard atmosphere has them
   * @param directions grid or earth, for what u and v point along; empty for what the file says
   */
  public record Options(
      @Nullable Instant time, boolean holds, boolean standardHeights, String directions) {}

  /** The wind to the true east, as x, and north. */
  @FunctionalInterface
  private interface Source {
    Coordinate knotsAt(int x, int y, double altitudeFt);
  }

  private WindCut() {}

  /** The nodes at which a world's wind is kept: its own, or fewer where its cells are small. */
  static Size lattice(Size world) {
    Scale scale = world.scale();
    if (scale.isDefault()) {
      return world;
    }
    int across = Math.floorDiv(Math.max(world.wide(), world.deep()) - 1, MOST_NODES) + 1;
    int up = Math.floorDiv(world.levels() - 1, MOST_NODES) + 1;
    return new Size(
        (world.wide() + across - 2) / across + 1,
        (world.deep() + across - 2) / across + 1,
        (world.levels() + up - 1) / up,
        1,
        new Scale(across * scale.sideNmi(), up * scale.heightFt(), 1));
  }

  /**
   * The wind of a world, as {@link #unpack} reads it.
   *
   * @param area empty for a world with no place, which only a table without stations can serve
   * @param groundFt the ground of each column, which winds at a height above it follow
   */
  public static byte[] cut(
      List<DataFile> files,
      Optional<Area> area,
      Size size,
      List<Double> groundFt,
      Options options) {
    Source source = source(files, area, size, groundFt, options);
    DoubleSummaryStatistics speedsKn = new DoubleSummaryStatistics();
    int cells = size.columns() * size.levels();
    ByteBuffer bytes = ByteBuffer.allocate(8 * cells);
    double sideNmi = size.scale().sideNmi();
    for (int x = 0; x < size.wide(); x++) {
      for (int y = 0; y < size.deep(); y++) {
        double north =
            area.isPresent() ? area.get().placement().northRad(x * sideNmi, y * sideNmi) : 0;
        double sin = StrictMath.sin(north);
        double cos = StrictMath.cos(north);
        for (int z = 0; z < size.levels(); z++) {
          Coordinate knots = source.knotsAt(x, y, size.scale().altitudeFt(z));
          int cell = size.column(x, y) * size.levels() + z;
          speedsKn.accept(Math.hypot(knots.x, knots.y));
          bytes.putFloat(4 * cell, (float) (knots.x * cos + knots.y * sin));
          bytes.putFloat(4 * (cells + cell), (float) (knots.y * cos - knots.x * sin));
        }
      }
    }
    files
        .get(0)
        .account()
        .fact(
            Account.RANGE,
            Math.round(speedsKn.getMin()) + " to " + Math.round(speedsKn.getMax()) + " kn");
    if (speedsKn.getMax() > LIKELY_KN) {
      DataFile file = files.get(0);
      file.account()
          .doubt(
              file.name()
                  + " gives winds of up to "
                  + Math.round(speedsKn.getMax())
                  + " kn; is its unit wrong, or a mark for missing values not declared?");
    }
    return bytes.array();
  }

  /** The wind that {@link #cut} packed. */
  public static WindField unpack(byte[] bytes, Size size) {
    float[] eastKn = new float[bytes.length / 8];
    float[] northKn = new float[eastKn.length];
    ByteBuffer.wrap(bytes).asFloatBuffer().get(eastKn).get(northKn);
    return new WindField(size, eastKn, northKn);
  }

  private static Source source(
      List<DataFile> files,
      Optional<Area> area,
      Size size,
      List<Double> groundFt,
      Options options) {
    List<Slab> slabs = new ArrayList<>();
    for (DataFile file : files) {
      if (Door.name(file) != Format.TEXT) {
        slabs.addAll(Slab.index(file));
      } else if (files.size() > 1 || file.name().matches("(?i).*\\.(nc4?|gri?b[12]?)")) {
        throw file.error(
            "is not NetCDF or GRIB" + (files.size() > 1 ? ", and a CSV must stand alone" : ""));
      } else {
        return new WindsAloft(file, area, size, options.holds)::knotsAt;
      }
    }
    String name = files.get(0).name() + (files.size() > 1 ? " with the other files" : "");
    Area placed =
        area.orElseThrow(
            () -> new InputException(name, "needs a world that is placed with world.centre"));
    List<Profile> profiles =
        new WindLevels(name, files.get(0).account(), slabs, placed, options).profiles(groundFt);
    return (x, y, altitudeFt) -> profiles.get(size.column(x, y)).knotsAt(altitudeFt);
  }
}
