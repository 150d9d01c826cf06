package dev.sortie.internal.multirotor.se3;

import dev.sortie.multirotor.ObstacleIndex;
import dev.sortie.multirotor.Vec3;

/**
 * The body at one pose: the offsets w from its centre with {@code |w|^2 + flatness * (w.up)^2 <=
 * reach^2}, cut to a box. One instance is posed again and again, as a search tests millions.
 */
final class Ellipsoid implements ObstacleIndex.Shape {
  private final double radiusM;

  /** (radius / half-height)^2 - 1. */
  private final double flatness;

  private final double[] centre = new double[3];
  private final double[] up = new double[3];
  private final double[] extentM = new double[3];
  private double reachM;

  /** The offsets of the box under test. */
  private final double[] low = new double[3];

  private final double[] high = new double[3];

  /** The corners of the last obstacle that it met. */
  final double[] met = new double[6];

  Ellipsoid(double radiusM, double halfHeightM) {
    this.radiusM = radiusM;
    flatness = radiusM * radiusM / (halfHeightM * halfHeightM) - 1;
  }

  /** With no thrust there is no attitude, and the zero axis makes this a sphere. */
  void pose(Vec3 centreM, Vec3 thrust) {
    double length = thrust.length();
    double scale = length > 0 ? 1 / length : 0;
    for (int axis = 0; axis < 3; axis++) {
      centre[axis] = centreM.get(axis);
      up[axis] = thrust.get(axis) * scale;
    }
    shrink();
  }

  /** Takes back {@link #grow}. */
  void shrink() {
    reachM = radiusM;
    for (int axis = 0; axis < 3; axis++) {
      extentM[axis] = extentM(Math.abs(up[axis]));
    }
  }

  /**
   * Grows it to hold the body at every pose near this one.
   *
   * @param movedM how far its centre may move along each axis
   * @param turn how far the tip of its unit axis may move; 1 already allows for any attitude
   */
  void grow(Vec3 movedM, double turn) {
    double along = 0;
    for (int axis = 0; axis < 3; axis++) {
      along += Math.abs(up[axis]) * movedM.get(axis);
      extentM[axis] = movedM.get(axis) + extentM(Math.max(0, Math.abs(up[axis]) - turn));
    }
    reachM +=
        Math.sqrt(movedM.dot(movedM) + flatness * along * along)
            + Math.sqrt(flatness) * radiusM * turn;
  }

  /** How far the body reaches in a direction that has this cosine to its axis. */
  private double extentM(double cosine) {
    return radiusM * Math.sqrt(1 - flatness / (flatness + 1) * cosine * cosine);
  }

  /** Takes the least of each term of the form apart, which is exact for a point. */
  @Override
  public boolean mayMeet(double[] corners, int at) {
    double nearest = 0;
    double middle = 0;
    double spread = 0;
    for (int axis = 0; axis < 3; axis++) {
      double from = corners[at + axis] - centre[axis];
      double to = corners[at + 3 + axis] - centre[axis];
      double extent = extentM[axis];
      if (from > extent || to < -extent) {
        return false;
      }
      low[axis] = from < -extent ? -extent : from;
      high[axis] = to > extent ? extent : to;
      double gap = clamp(0, axis);
      nearest += gap * gap;
      middle += (high[axis] + low[axis]) * up[axis];
      spread += (high[axis] - low[axis]) * Math.abs(up[axis]);
    }
    double along = Math.max(0, Math.abs(middle) - spread) / 2;
    return nearest + flatness * along * along <= reachM * reachM;
  }

  @Override
  public boolean meets(double[] corners, int at) {
    if (!mayMeet(corners, at) || (!isPoint() && least() > reachM * reachM)) {
      return false;
    }
    System.arraycopy(corners, at, met, 0, met.length);
    return true;
  }

  private boolean isPoint() {
    return low[0] == high[0] && low[1] == high[1] && low[2] == high[2];
  }

  /**
   * The least of the form over the box. There w is the box's nearest point to {@code -pull * up},
   * where pull is {@code flatness * w.up}: one equation, which is linear between six corners.
   */
  private double least() {
    double right = flatness * (extentM[0] + extentM[1] + extentM[2]) + 1;
    double left = -right;
    for (int axis = 0; axis < 3; axis++) {
      for (int side = 0; side < 2; side++) {
        double corner = -(side == 0 ? low[axis] : high[axis]) / up[axis];
        if (corner > left && corner < right) {
          if (excess(corner) < 0) {
            left = corner;
          } else {
            right = corner;
          }
        }
      }
    }
    double below = excess(left);
    double pull = left - below * (right - left) / (excess(right) - below);
    double squares = 0;
    double along = 0;
    for (int axis = 0; axis < 3; axis++) {
      double w = clamp(-pull * up[axis], axis);
      squares += w * w;
      along += w * up[axis];
    }
    return squares + flatness * along * along;
  }

  private double excess(double pull) {
    double along = 0;
    for (int axis = 0; axis < 3; axis++) {
      along += clamp(-pull * up[axis], axis) * up[axis];
    }
    return pull - flatness * along;
  }

  private double clamp(double value, int axis) {
    return value < low[axis] ? low[axis] : value > high[axis] ? high[axis] : value;
  }
}
