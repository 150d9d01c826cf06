package dev.sortie.internal.formats.wind;

import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A grid of latitudes, in either order, and of longitudes, in any order and from any meridian. */
final class Axes implements Grid {
  private static final double SLACK_DEG = 1e-4;
  private static final int LONGEST = 100_000;

  private final double[] latsDeg;
  private final int columns;

  /** Longitudes from the west edge eastwards, and the file's column for each. */
  private final double[] lonsDeg;

  private final int[] order;

  Axes(DataFile file, double[] latsDeg, double[] storedLonsDeg) {
    this.latsDeg = latsDeg;
    columns = storedLonsDeg.length;
    if (columns > LONGEST
        || !isOrdered(latsDeg)
        || !Arrays.stream(latsDeg).allMatch(lat -> Math.abs(lat) <= 90.001)
        || !Arrays.stream(storedLonsDeg).allMatch(lon -> Math.abs(lon) <= 720)) {
      throw file.error("has latitudes or longitudes that are out of order or out of range");
    }
    TreeMap<Double, Integer> eastwards = new TreeMap<>();
    for (int i = 0; i < columns; i++) {
      eastwards.putIfAbsent(storedLonsDeg[i] - 360 * Math.floor(storedLonsDeg[i] / 360) + 0.0, i);
    }
    int count = eastwards.size();
    if (Math.min(latsDeg.length, count) < 2) {
      throw file.error("has under two latitudes or longitudes, so it covers no area");
    }
    double[] sorted = eastwards.keySet().stream().mapToDouble(lon -> lon).toArray();
    int[] stored = eastwards.entrySet().stream().mapToInt(Map.Entry::getValue).toArray();
    double[] gaps = new double[count];
    Arrays.setAll(gaps, i -> sorted[i] - (i == 0 ? sorted[count - 1] - 360 : sorted[i - 1]));
    // A region starts after its widest gap. A global grid has none, and closes on its first column.
    int west = IntStream.range(0, count).reduce((a, b) -> gaps[b] > gaps[a] ? b : a).orElseThrow();
    int nodes = count > 2 && gaps[west] < 1.1 * 360 / count ? count + 1 : count;
    order = IntStream.range(west, west + nodes).map(i -> stored[i % count]).toArray();
    lonsDeg =
        IntStream.range(west, west + nodes)
            .mapToDouble(i -> sorted[i % count] + (i < count ? 0 : 360))
            .toArray();
  }

  private static boolean isOrdered(double[] axis) {
    return IntStream.range(1, axis.length)
        .allMatch(i -> (axis[i] - axis[i - 1]) * (axis[1] - axis[0]) > 0);
  }

  @Override
  public String name() {
    return "latitude and longitude";
  }

  @Override
  public int columns() {
    return columns;
  }

  @Override
  public Stencil around(Placement.Position position, DataFile file) {
    double row = index(latsDeg, position.latDeg());
    double column = column(position);
    if (Double.isNaN(row + column)) {
      throw Double.isNaN(index(latsDeg, position.lonDeg()) + column(position.swapped()))
          ? Grid.uncovered(position, file)
          : file.error(
              "does not cover the world at "
                  + position.show()
                  + "; are latitude and longitude swapped?");
    }
    Stencil at = Stencil.at(column, row, lonsDeg.length, latsDeg.length);
    return new Stencil(
        at.row(), at.nextRow(), at.down(), order[at.column()], order[at.nextColumn()], at.across());
  }

  private double column(Placement.Position position) {
    return index(lonsDeg, position.near((lonsDeg[0] + lonsDeg[lonsDeg.length - 1]) / 2).lonDeg());
  }

  /** A value's place on an axis, with a fraction; NaN if it is off the axis. */
  private static double index(double[] axis, double value) {
    double sign = Math.signum(axis[1] - axis[0]);
    int low = 0;
    int high = axis.length - 1;
    if (sign * (axis[low] - value) > SLACK_DEG || sign * (value - axis[high]) > SLACK_DEG) {
      return Double.NaN;
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (sign * (value - axis[middle]) < 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low + Math.max(0, Math.min(1, (value - axis[low]) / (axis[high] - axis[low])));
  }
}
