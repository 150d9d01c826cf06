package dev.sortie.internal.formats.wind;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;

/** Where the values of a weather model lie, by row and column. */
public interface Grid {
  /** The nodes around a position, and how far it lies towards the second of each pair. */
  record Stencil(int row, int nextRow, double down, int column, int nextColumn, double across) {
    /** The stencil at a column and a row with fractions, in a grid that holds them. */
    static Stencil at(double column, double row, int columns, int rows) {
      int i = (int) Math.max(0, Math.min(column, columns - 2));
      int j = (int) Math.max(0, Math.min(row, rows - 2));
      return new Stencil(j, j + 1, row - j, i, i + 1, column - i);
    }

    double blend(double[] rows, int firstRow, int columns) {
      int upper = (row - firstRow) * columns;
      int lower = (nextRow - firstRow) * columns;
      return (1 - down) * ((1 - across) * rows[upper + column] + across * rows[upper + nextColumn])
          + down * ((1 - across) * rows[lower + column] + across * rows[lower + nextColumn]);
    }
  }

  /** Its kind, for an account. */
  String name();

  /** The length of a row. */
  int columns();

  /** The nodes around a position, or an error if it is off the grid. */
  Stencil around(Placement.Position position, DataFile file);

  /** The direction of true north at a position, clockwise from the grid's y axis. */
  default double northRad(Placement.Position position) {
    return 0;
  }

  /** The error for a position that a grid does not reach. */
  static InputException uncovered(Placement.Position position, DataFile file) {
    return file.error("does not cover the world at " + position.show() + "; get a larger area");
  }
}
