package dev.sortie.internal.flight.real;

/** The exact share of a sample that lies in a column of the world. */
final class Clip {
  private Clip() {}

  /** The share of a column that a sample covers. */
  static double share(Overlay.Spot spot, int x, int y) {
    double fromX = spot.x - x - (spot.xPerColumn + spot.xPerRow) / 2;
    double fromY = spot.y - y - (spot.yPerColumn + spot.yPerRow) / 2;
    double area = 0;
    for (int side = 0; side < 4; side++) {
      double sign = side < 2 ? 1 : -1;
      double toX = fromX + sign * (side % 2 == 0 ? spot.xPerColumn : spot.xPerRow);
      double toY = fromY + sign * (side % 2 == 0 ? spot.yPerColumn : spot.yPerRow);
      area += under(fromX, fromY, toX, toY);
      fromX = toX;
      fromY = toY;
    }
    return Math.abs(area);
  }

  /** The signed area between a side and the column's south edge, within the column. */
  private static double under(double fromX, double fromY, double toX, double toY) {
    double first = clamp(fromX);
    double last = clamp(toX);
    if (first == last) {
      return 0;
    }
    double slope = (toY - fromY) / (toX - fromX);
    double a = fromY + slope * (first - fromX);
    double b = fromY + slope * (last - fromX);
    double mean = Math.abs(b - a) < 1e-7 ? clamp(a) : (integral(b) - integral(a)) / (b - a);
    return (last - first) * (mean + 0.5);
  }

  private static double clamp(double cells) {
    return Math.max(-0.5, Math.min(0.5, cells));
  }

  /** The integral of {@link #clamp} from 0. */
  private static double integral(double cells) {
    return clamp(cells) * (cells - clamp(cells) / 2);
  }
}
