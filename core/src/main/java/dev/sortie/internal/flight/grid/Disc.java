package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Scale;

/**
 * A hazard seen from above, in cells and ticks.
 *
 * @param x where it is at tick 0
 */
record Disc(double x, double y, double east, double north, double radius) {
  static final double HALF_DIAGONAL = 0.7072;

  /** {@link #touches} needs so large a radius, so a smaller one closes as many cells. */
  private static final double LEAST_RADIUS = 0.25;

  static Disc of(Hazard hazard, Scale scale) {
    double side = scale.sideNmi();
    return new Disc(
        hazard.xNmi() / side,
        hazard.yNmi() / side,
        hazard.eastNmiPerMin() * scale.tickMin() / side,
        hazard.northNmiPerMin() * scale.tickMin() / side,
        hazard.radiusNmi() / side);
  }

  double xAt(double tick) {
    return x + east * tick;
  }

  double yAt(double tick) {
    return y + north * tick;
  }

  /** The radius within which it closes cells. */
  double closingRadius() {
    return Math.max(LEAST_RADIUS, radius);
  }

  /** Whether it touches a column between two times. */
  boolean touches(int columnX, int columnY, double from, double to) {
    double reach = closingRadius() + 1e-9;
    double gap = Math.sqrt(squaredGap(columnX, columnY, from, to)) - reach;
    if (gap <= 0.5 || gap > HALF_DIAGONAL) {
      return gap <= 0.5;
    }
    // The path misses the square, so they are closest at a corner or at an end of the path.
    double squared = Double.POSITIVE_INFINITY;
    for (int corner = 0; corner < 4; corner++) {
      double cornerX = columnX - 0.5 + (corner & 1);
      double cornerY = columnY - 0.5 + (corner >> 1);
      squared = Math.min(squared, squaredGap(cornerX, cornerY, from, to));
    }
    for (double tick : new double[] {from, to}) {
      double across = Math.max(0, Math.abs(xAt(tick) - columnX) - 0.5);
      double along = Math.max(0, Math.abs(yAt(tick) - columnY) - 0.5);
      squared = Math.min(squared, across * across + along * along);
    }
    return squared <= reach * reach;
  }

  /** The least squared distance from a place to its centre between two times. */
  double squaredGap(double placeX, double placeY, double from, double to) {
    double closest =
        ((placeX - x) * east + (placeY - y) * north) / (east * east + north * north + 1e-30);
    double tick = closest < from ? from : closest > to ? to : closest;
    double across = xAt(tick) - placeX;
    double along = yAt(tick) - placeY;
    return across * across + along * along;
  }
}
