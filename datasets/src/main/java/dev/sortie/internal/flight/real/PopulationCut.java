package dev.sortie.internal.flight.real;

import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Shares each sample's people among the columns that it overlaps, by area. */
public final class PopulationCut {
  /** What the keys {@code voids} and {@code uncovered} take. */
  public static final List<String> UNKNOWN = List.of("error", "mean", "empty", "full");

  private static final double KM2_PER_NMI2 = 1.852 * 1.852;

  /** A sample is cut into pieces this small, which can be taken as square with the world. */
  private static final double PIECE_NMI = 0.125;

  /** Pieces of a turned grid do not tile a column exactly. */
  private static final double SLIVER = 0.02;

  /**
   * How to read people.
   *
   * @param unit per_km2 or per_cell; empty if only the values' ratios matter
   * @param fullPerKm2 the density that counts as 1; 0 for that of the world's densest column
   */
  public record Options(String unit, double fullPerKm2, String voids, String uncovered) {}

  private final Area area;
  private final Size size;
  private final Options options;
  private final double[] people;
  private final double[] knownNmi2;
  private final double[] voidNmi2;
  private final DataFile[] voidIn;
  private double sampleNmi2;

  private PopulationCut(Area area, Options options) {
    this.area = area;
    this.options = options;
    size = area.size();
    people = new double[size.columns()];
    knownNmi2 = new double[size.columns()];
    voidNmi2 = new double[size.columns()];
    voidIn = new DataFile[size.columns()];
  }

  /** Each column's normalised density, as {@link #unpack} reads it. */
  public static byte[] cut(List<Raster> rasters, Area area, Options options) {
    PopulationCut cut = new PopulationCut(area, options);
    rasters.forEach(
        raster -> Overlay.scan(raster, area, (at, value) -> cut.add(raster, at, value)));
    return cut.pack(new Coverage(rasters));
  }

  /** The population that {@link #cut} packed. */
  public static Census unpack(byte[] bytes, Size size) {
    var values = ByteBuffer.wrap(bytes).asFloatBuffer();
    float[][] densities = new float[size.xNmi()][size.yNmi()];
    Arrays.stream(densities).forEach(values::get);
    return new Census(densities);
  }

  private void add(Raster raster, Overlay.Spot spot, double value) {
    double nmi2 = Math.abs(spot.xPerColumn * spot.yPerRow - spot.xPerRow * spot.yPerColumn);
    sampleNmi2 = sampleNmi2 == 0 ? nmi2 : sampleNmi2;
    if (value < 0 || value > 1e9) {
      String found = "holds " + Text.show(value) + " people at " + area.show(spot.x, spot.y);
      throw raster.file().error(found + "; is that a no-data value that it does not declare?");
    } else if (options.unit.isEmpty() && Math.max(nmi2 / sampleNmi2, sampleNmi2 / nmi2) > 1.25) {
      throw raster.file().error("has samples of differing size; set unit to per_km2 or per_cell");
    }
    double perNmi2 = options.unit.equals("per_cell") ? value / nmi2 : value * KM2_PER_NMI2;
    int across = (int) Math.ceil(length(spot.xPerColumn, spot.yPerColumn) / PIECE_NMI);
    int down = (int) Math.ceil(length(spot.xPerRow, spot.yPerRow) / PIECE_NMI);
    double width = length(spot.xPerColumn / across, spot.xPerRow / down);
    double height = length(spot.yPerColumn / across, spot.yPerRow / down);
    for (int piece = 0; piece < across * down; piece++) {
      double u = (piece % across + 0.5) / across - 0.5;
      double v = (Math.floorDiv(piece, across) + 0.5) / down - 0.5;
      double west = spot.x + u * spot.xPerColumn + v * spot.xPerRow - width / 2;
      double south = spot.y + u * spot.yPerColumn + v * spot.yPerRow - height / 2;
      for (int x = (int) Math.round(west); x <= Math.round(west + width); x++) {
        for (int y = (int) Math.round(south); y <= Math.round(south + height); y++) {
          double share = overlap(west, width, x) * overlap(south, height, y) / (across * down);
          if (size.holds(x, y, 0)) {
            add(raster, size.column(x, y), share * nmi2, perNmi2);
          }
        }
      }
    }
  }

  private void add(Raster raster, int column, double nmi2, double perNmi2) {
    if (Double.isNaN(perNmi2)) {
      voidNmi2[column] += nmi2;
      voidIn[column] = raster.file();
    } else {
      knownNmi2[column] += nmi2;
      people[column] += nmi2 * perNmi2;
    }
  }

  private static double length(double a, double b) {
    return Math.sqrt(a * a + b * b);
  }

  /** The share of a stretch that lies in the cell about a whole mile. */
  private static double overlap(double from, double length, int mile) {
    return (Math.min(from + length, mile + 0.5) - Math.max(from, mile - 0.5)) / length;
  }

  private byte[] pack(Coverage coverage) {
    double mean = Arrays.stream(people).sum() / Math.max(1e-30, Arrays.stream(knownNmi2).sum());
    double full = options.fullPerKm2 * KM2_PER_NMI2;
    for (int column = 0; options.fullPerKm2 == 0 && column < people.length; column++) {
      full = Math.max(full, people[column] / knownShare(column));
    }
    full = full == 0 ? 1 : full;
    Map<String, Double> stand = Map.of("mean", mean, "full", full);
    ByteBuffer bytes = ByteBuffer.allocate(4 * people.length);
    for (int column = 0; column < people.length; column++) {
      int x = column / size.yNmi();
      int y = column % size.yNmi();
      double unknown = knownNmi2[column] > 1 - SLIVER ? 0 : 1 - knownNmi2[column];
      double voids = Math.min(unknown, voidNmi2[column]);
      if (unknown - voids > SLIVER && options.uncovered.equals("error")) {
        throw coverage.gap(area, x, y, "mean, empty or full");
      } else if (options.voids.equals("error")
          && voidIn[column] != null
          && knownNmi2[column] < 1 + SLIVER - voidNmi2[column]) {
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
    }
    return bytes.array();
  }

  /** What a column's people are divided by, so that tiles which overlap do not count twice. */
  private double knownShare(int column) {
    return knownNmi2[column] > 1 - SLIVER ? knownNmi2[column] : 1;
  }
}
