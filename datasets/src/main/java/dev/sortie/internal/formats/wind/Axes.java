package dev.sortie.internal.formats.wind;

import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The latitudes and longitudes of a grid, each in either order. */
public final class Axes {
  private static final double SLACK_DEG = 1e-4;

  private final double[] latsDeg;
  private final double[] lonsDeg;
  private final int columns;

  /** The nodes around a position, and how far it lies towards the second of each pair. */
  record Stencil(int row, int nextRow, double down, int column, int nextColumn, double across) {
    double blend(double[] rows, int firstRow, int columns) {
      int upper = (row - firstRow) * columns;
      int lower = (nextRow - firstRow) * columns;
      return (1 - down) * ((1 - across) * rows[upper + column] + across * rows[upper + nextColumn])
          + down * ((1 - across) * rows[lower + column] + across * rows[lower + nextColumn]);
    }
  }

  Axes(DataFile file, double[] latsDeg, double[] lonsDeg) {
    this.latsDeg = latsDeg;
    columns = lonsDeg.length;
    if (Math.min(latsDeg.length, columns) < 2) {
      throw file.error("has under two latitudes or longitudes, so it covers no area");
    }
    double[] onward = lonsDeg.clone();
    for (int i = 1; i < columns; i++) {
      onward[i] += 360 * Math.rint((onward[i - 1] - onward[i]) / 360);
    }
    // A global grid closes on its first column.
    double step = onward[1] - onward[0];
    if (Math.abs(Math.abs(onward[columns - 1] + step - onward[0]) - 360) < Math.abs(step) / 10) {
      onward = Arrays.copyOf(onward, columns + 1);
      onward[columns] = onward[0] + Math.copySign(360, step);
    }
    this.lonsDeg = onward;
    if (!isOrdered(latsDeg)
        || !isOrdered(onward)
        || Arrays.stream(latsDeg).anyMatch(lat -> Math.abs(lat) > 90.001)) {
      throw file.error("has latitudes or longitudes that are out of order or out of range");
    }
  }

  private static boolean isOrdered(double[] axis) {
    return IntStream.range(1, axis.length)
        .allMatch(i -> (axis[i] - axis[i - 1]) * (axis[1] - axis[0]) > 0);
  }

  int columns() {
    return columns;
  }

  Stencil around(Placement.Position position, DataFile file) {
    double row = index(latsDeg, position.latDeg());
    double column = column(position);
    if (Double.isNaN(row + column)) {
      boolean swapped =
          !Double.isNaN(index(latsDeg, position.lonDeg()) + column(position.swapped()));
      throw file.error(
          "does not cover the world at "
              + position.show()
              + (swapped ? "; are latitude and longitude swapped?" : "; get a larger area"));
    }
    int j = (int) Math.min(row, latsDeg.length - 2);
    int i = (int) Math.min(column, lonsDeg.length - 2);
    return new Stencil(j, j + 1, row - j, i, (i + 1) % columns, column - i);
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
