package dev.sortie.internal.flight.model;

/**
 * Real wind: a value at each node of its own lattice, linear between them and held past the last.
 */
public final class WindField {
  /** Its first node is over the world's. */
  public final Size size;

  private final float[] eastKn;
  private final float[] northKn;

  /** Takes values by x, then y and then level. */
  public WindField(Size size, float[] eastKn, float[] northKn) {
    this.size = size;
    this.eastKn = eastKn;
    this.northKn = northKn;
  }

  /** The wind along the world's x axis. */
  public double eastKn(double xNmi, double yNmi, double altitudeFt) {
    return blend(eastKn, xNmi, yNmi, altitudeFt);
  }

  /** The wind along the world's y axis. */
  public double northKn(double xNmi, double yNmi, double altitudeFt) {
    return blend(northKn, xNmi, yNmi, altitudeFt);
  }

  private double blend(float[] values, double xNmi, double yNmi, double altitudeFt) {
    double x = Math.max(0, Math.min(size.wide() - 1, xNmi / size.scale().sideNmi()));
    double y = Math.max(0, Math.min(size.deep() - 1, yNmi / size.scale().sideNmi()));
    double z = Math.max(0, Math.min(size.levels() - 1, altitudeFt / size.scale().heightFt() - 0.5));
    double sum = 0;
    for (int i = (int) x; i < x + 1; i++) {
      for (int j = (int) y; j < y + 1; j++) {
        for (int k = (int) z; k < z + 1; k++) {
          double weight = (1 - Math.abs(x - i)) * (1 - Math.abs(y - j)) * (1 - Math.abs(z - k));
          sum += weight * values[size.column(i, j) * size.levels() + k];
        }
      }
    }
    return sum;
  }
}
