package dev.sortie.internal.flight.model;

import org.locationtech.jts.geom.Envelope;

/**
 * A value for each of the square patches that tile a world's cells. Past the edge, the nearest
 * holds.
 */
public final class Patchwork {
  /** Patches along a cell's side. */
  public final int perCell;

  private final float[][] values;
  private final double sideNmi;

  /** Takes values by x and then y, from cell (0, 0)'s south-west corner. */
  public Patchwork(float[][] values, int perCell, Scale scale) {
    this.values = values;
    this.perCell = perCell;
    sideNmi = scale.sideNmi();
  }

  /** The index of the patch that holds a coordinate. */
  public int index(double nmi) {
    return (int) Math.floor((nmi / sideNmi + 0.5) * perCell);
  }

  /** One patch's value. */
  public double patch(int i, int j) {
    float[] strip = values[Math.max(0, Math.min(i, values.length - 1))];
    return strip[Math.max(0, Math.min(j, strip.length - 1))];
  }

  /** The value at a place. */
  public double at(double xNmi, double yNmi) {
    return patch(index(xNmi), index(yNmi));
  }

  /** Linear between the patches' middles. */
  double blend(double xNmi, double yNmi) {
    double x = (xNmi / sideNmi + 0.5) * perCell - 0.5;
    double y = (yNmi / sideNmi + 0.5) * perCell - 0.5;
    int i = (int) Math.floor(x);
    int j = (int) Math.floor(y);
    double west = patch(i, j) + (y - j) * (patch(i, j + 1) - patch(i, j));
    double east = patch(i + 1, j) + (y - j) * (patch(i + 1, j + 1) - patch(i + 1, j));
    return west + (x - i) * (east - west);
  }

  /** The greatest value in a box. */
  public double most(Envelope boxNmi) {
    return extreme(boxNmi, 1);
  }

  /** The least value in a box. */
  public double least(Envelope boxNmi) {
    return extreme(boxNmi, -1);
  }

  /** The greatest value in a column of the world. */
  public double most(int x, int y) {
    return extreme(x * perCell, (x + 1) * perCell - 1, y * perCell, (y + 1) * perCell - 1, 1);
  }

  /** The least value in a column of the world. */
  public double least(int x, int y) {
    return extreme(x * perCell, (x + 1) * perCell - 1, y * perCell, (y + 1) * perCell - 1, -1);
  }

  private double extreme(Envelope box, int sign) {
    return extreme(
        index(box.getMinX()),
        index(box.getMaxX()),
        index(box.getMinY()),
        index(box.getMaxY()),
        sign);
  }

  private double extreme(int firstI, int lastI, int firstJ, int lastJ, int sign) {
    double most = Double.NEGATIVE_INFINITY;
    for (int i = firstI; i <= lastI; i++) {
      for (int j = firstJ; j <= lastJ; j++) {
        most = Math.max(most, sign * patch(i, j));
      }
    }
    return sign * most;
  }
}
