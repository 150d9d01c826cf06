package dev.sortie.internal.multirotor.se3;

import dev.sortie.multirotor.ObstacleIndex;
import dev.sortie.multirotor.Vec3;

/**
 * The body at one pose, scaled up: the offsets w from its centre with {@code |w|^2 + flatness *
 * (w.up)^2 <= reach^2}. One instance is posed again and again, as a search tests millions.
 */
final class Ellipsoid implements ObstacleIndex.Shape {
  /** (radius / half-height)^2 - 1. */
  final double flatness;

  private final double[] centre = new double[3];
  private final double[] up = new double[3];
  private final double[] low = new double[3];
  private final double[] high = new double[3];
  private double reachM;

  Ellipsoid(double radiusM, double halfHeightM) {
    flatness = radiusM * radiusM / (halfHeightM * halfHeightM) - 1;
  }

  /** With no thrust there is no attitude, and the zero axis makes this a sphere. */
  void pose(Vec3 centreM, Vec3 thrust) {
    double length = thrust.length();
    for (int axis = 0; axis < 3; axis++) {
      centre[axis] = centreM.get(axis);
      up[axis] = length > 0 ? thrust.get(axis) / length : 0;
    }
  }

  /** Scales it to this radius. */
  Ellipsoid withReach(double newReachM) {
    reachM = newReachM;
    return this;
  }

  /** The radius that it needs to hold every offset of at most this much along each axis. */
  double reachOf(Vec3 offsetM) {
    double along =
        Math.abs(up[0]) * offsetM.x()
            + Math.abs(up[1]) * offsetM.y()
            + Math.abs(up[2]) * offsetM.z();
    return Math.sqrt(offsetM.dot(offsetM) + flatness * along * along);
  }

  @Override
  public boolean meets(double[] corners, int at) {
    double nearest = 0;
    double along = 0;
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.max(-reachM, corners[at + axis] - centre[axis]);
      high[axis] = Math.min(reachM, corners[at + 3 + axis] - centre[axis]);
      if (low[axis] > high[axis]) {
        return false;
      }
      double gap = clamp(0, axis);
      nearest += gap * gap;
      along += gap * up[axis];
    }
    double most = reachM * reachM;
    return nearest <= most && (nearest + flatness * along * along <= most || least() <= most);
  }

  /**
   * The least of the form over the box. There w is the box's nearest point to {@code -pull * up},
   * where pull is {@code flatness * w.up}: one equation, which is linear between six corners.
   */
  private double least() {
    double right = 2 * flatness * reachM + 1;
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
