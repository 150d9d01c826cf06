package dev.sortie.internal.flight.real;

import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Patchwork;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.raster.Frame;
import dev.sortie.internal.formats.raster.Pieces;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.formats.raster.Reading;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/** Shares each sample's people among the columns that it overlaps, by area. */
public final class PopulationCut {
  /** What the keys {@code voids} and {@code uncovered} take. */
  public static final List<String> UNKNOWN = List.of("error", "mean", "empty", "full");

  private static final double KM2_PER_NMI2 = 1.852 * 1.852;

  /** A sample is cut into pieces this small, over which no projection bends. */
  private static final double PIECE_NMI = 0.5;

  private static final int MOST_PIECES = 200;

  /** So much of a column may lie outside the files unremarked. */
  private static final double SLIVER = 0.02;

  /**
   * How to read people.
   *
   * @param unit per_km2 or per_cell; empty if only the values' ratios matter
   * @param fullPerKm2 the density that counts as 1; 0 for that of the world's densest column
   */
  public record Options(String unit, double fullPerKm2, String voids, String uncovered) {
    Reading.Kind kind() {
      return unit.equals("per_km2") ? Reading.Kind.DENSITIES : Reading.Kind.COUNTS;
    }
  }

  private final Area area;
  private final Size size;
  private final Options options;
  private final double columnKm2;
  private final double[] people;
  private final double[] knownColumns;
  private final double[] voidColumns;
  private final DataFile[] voidIn;
  private double sampleColumns;

  private PopulationCut(Area area, Options options) {
    this.area = area;
    this.options = options;
    size = area.size();
    columnKm2 = KM2_PER_NMI2 * area.sideNmi() * area.sideNmi();
    people = new double[size.columns()];
    knownColumns = new double[size.columns()];
    voidColumns = new double[size.columns()];
    voidIn = new DataFile[size.columns()];
  }

  /** Each column's normalised density, and perhaps its people, as {@link #unpack} reads them. */
  public static byte[] cut(List<Raster> rasters, Area area, Options options, boolean countsPeople) {
    PopulationCut cut = new PopulationCut(area, options);
    for (Raster raster : rasters) {
      Pieces pieces = cut.pieces(raster);
      Overlay.scan(pieces, area, (at, value) -> cut.add(pieces, at, value));
    }
    cut.describe(rasters.get(0).file().account());
    return cut.pack(new Coverage(rasters), countsPeople);
  }

  /** The population that {@link #cut} packed. */
  public static Census unpack(byte[] bytes, Size size) {
    var values = ByteBuffer.wrap(bytes).asFloatBuffer();
    return new Census(next(values, size), values.hasRemaining() ? next(values, size) : null);
  }

  private static Patchwork next(FloatBuffer values, Size size) {
    float[][] columns = new float[size.wide()][size.deep()];
    Arrays.stream(columns).forEach(values::get);
    return new Patchwork(columns, 1, size.scale());
  }

  private Pieces pieces(Raster raster) {
    Placement placement = area.placement();
    Frame frame = raster.frame().near(placement.centre()).orElse(raster.frame());
    double x = placement.centreXNmi() / area.sideNmi();
    double y = placement.centreYNmi() / area.sideNmi();
    Coordinate middle = frame.locate(area.position(x, y));
    Coordinate east = frame.locate(area.position(x + PIECE_NMI / area.sideNmi(), y));
    Coordinate north = frame.locate(area.position(x, y + PIECE_NMI / area.sideNmi()));
    return new Pieces(
        raster,
        count(Math.hypot(east.x - middle.x, north.x - middle.x)),
        count(Math.hypot(east.y - middle.y, north.y - middle.y)));
  }

  private static int count(double samplesPerPiece) {
    return Math.max(1, (int) Math.min(MOST_PIECES, Math.ceil(1 / samplesPerPiece)));
  }

  private void add(Pieces raster, Overlay.Spot spot, double value) {
    double halfWidth = (Math.abs(spot.xPerColumn) + Math.abs(spot.xPerRow)) / 2;
    double halfHeight = (Math.abs(spot.yPerColumn) + Math.abs(spot.yPerRow)) / 2;
    int west = (int) Math.max(0, Math.round(spot.x - halfWidth));
    int east = (int) Math.min(size.wide() - 1, Math.round(spot.x + halfWidth));
    int south = (int) Math.max(0, Math.round(spot.y - halfHeight));
    int north = (int) Math.min(size.deep() - 1, Math.round(spot.y + halfHeight));
    if (west > east || south > north) {
      return;
    }
    double columns =
        Math.abs(spot.xPerColumn * spot.yPerRow - spot.xPerRow * spot.yPerColumn)
            * raster.across()
            * raster.down();
    sampleColumns = sampleColumns == 0 ? columns : sampleColumns;
    if (value < 0 || value > 1e9) {
      String found = "holds " + Text.show(value) + " people at " + area.show(spot.x, spot.y);
      throw raster.file().error(found + "; is that a no-data value that it does not declare?");
    } else if (options.unit.isEmpty()
        && Math.max(columns / sampleColumns, sampleColumns / columns) > 1.25) {
      throw raster.file().error("has samples of differing size; set unit to per_km2 or per_cell");
    }
    double perColumn = options.unit.equals("per_cell") ? value / columns : value * columnKm2;
    for (int x = west; x <= east; x++) {
      for (int y = south; y <= north; y++) {
        add(raster, size.column(x, y), Clip.share(spot, x, y), perColumn);
      }
    }
  }

  private void add(Raster raster, int column, double columns, double perColumn) {
    if (columns < 1e-12) {
      return;
    } else if (Double.isNaN(perColumn)) {
      voidColumns[column] += columns;
      voidIn[column] = raster.file();
    } else {
      knownColumns[column] += columns;
      people[column] += columns * perColumn;
    }
  }

  private void describe(Account account) {
    double[] counts =
        IntStream.range(0, people.length).mapToDouble(i -> people[i] / knownShare(i)).toArray();
    double mostPerKm2 = Arrays.stream(counts).max().orElse(0) / columnKm2;
    long withVoids = Arrays.stream(voidIn).filter(Objects::nonNull).count();
    account
        .fact("sample size", String.format(Locale.ROOT, "%.3g km2", sampleColumns * columnKm2))
        .skipped(withVoids, "columns in which some samples have no data");
    if (options.unit.isEmpty()) {
      account
          .fact(Account.UNITS, "not given, so each place counts as a share of the densest")
          .fact(
              Account.RANGE,
              "values up to " + Math.round(mostPerKm2) + " in a column, before that");
      return;
    }
    account
        .fact(Account.UNITS, "people " + options.unit.replace('_', ' '))
        .fact(Account.RANGE, "up to " + Math.round(mostPerKm2) + " people per km2 in a column")
        .kept(Math.round(Arrays.stream(counts).sum()), "people");
  }

  private byte[] pack(Coverage coverage, boolean countsPeople) {
    double mean = Arrays.stream(people).sum() / Math.max(1e-30, Arrays.stream(knownColumns).sum());
    double full = options.fullPerKm2 * columnKm2;
    for (int column = 0; options.fullPerKm2 == 0 && column < people.length; column++) {
      full = Math.max(full, people[column] / knownShare(column));
    }
    full = full == 0 ? 1 : full;
    Map<String, Double> stand = Map.of("mean", mean, "full", full);
    ByteBuffer bytes = ByteBuffer.allocate((countsPeople ? 8 : 4) * people.length);
    for (int column = 0; column < people.length; column++) {
      int x = column / size.deep();
      int y = column % size.deep();
      double unknown = Math.max(0, 1 - knownColumns[column]);
      double voids = Math.min(unknown, voidColumns[column]);
      if (unknown - voids > SLIVER && options.uncovered.equals("error")) {
        throw coverage.gap(area, x, y, "mean, empty or full");
      } else if (options.voids.equals("error")
          && voidIn[column] != null
          && knownColumns[column] < 1 + SLIVER - voidColumns[column]) {
        throw voidIn[column].error(
            "has no data at "
                + area.show(x, y)
                + ", which need not mean no people; set voids to mean, empty or full");
      }
      double density =
          people[column] / knownShare(column)
              + voids * stand.getOrDefault(options.voids, 0.0)
              + (unknown - voids) * stand.getOrDefault(options.uncovered, 0.0);
      bytes.putFloat((float) Math.min(1, density / full));
      if (countsPeople) {
        bytes.putFloat(4 * (people.length + column), (float) (density / columnKm2));
      }
    }
    return bytes.array();
  }

  /** What a column's people are divided by, so that tiles which overlap do not count twice. */
  private double knownShare(int column) {
    return Math.max(1, knownColumns[column]);
  }
}
