package dev.sortie.internal.multirotor.se3;

import dev.sortie.multirotor.ObstacleIndex;

/**
 * The body at one pose: the offsets w from its centre with {@code |w|^2 + flatness * (w.up)^2 <=
 * reach^2}, cut to a box. One instance is posed again and again, as a search tests millions. Its
 * axes are written out, and its comparisons plain, since loops and Math.max take twice as long.
 */
final class Ellipsoid implements ObstacleIndex.Shape {
  private final double radiusM;

  /** (radius / half-height)^2 - 1, and two things that follow from it. */
  private final double flatness;

  private final double thinning;
  private final double reachPerTurnM;

  private double x;
  private double y;
  private double z;
  private double upX;
  private double upY;
  private double upZ;
  private double extentX;
  private double extentY;
  private double extentZ;
  private double squaredReach;

  /** The offsets of the box under test. */
  private double lowX;

  private double lowY;
  private double lowZ;
  private double highX;
  private double highY;
  private double highZ;

  /** The last obstacle that it met: an array of corners, and the place in that. */
  double[] metIn = {};

  int metAt;

  Ellipsoid(double radiusM, double halfHeightM) {
    this.radiusM = radiusM;
    flatness = radiusM * radiusM / (halfHeightM * halfHeightM) - 1;
    thinning = flatness / (flatness + 1);
    reachPerTurnM = Math.sqrt(flatness) * radiusM;
  }

  void place(double xM, double yM, double zM) {
    x = xM;
    y = yM;
    z = zM;
  }

  /**
   * Turns its axis along a thrust, whose size it returns. With no thrust there is no attitude, and
   * the zero axis makes this a sphere. Call {@link #fit} or {@link #grow} next.
   */
  double turn(double thrustX, double thrustY, double thrustZ) {
    double length = Math.sqrt(thrustX * thrustX + thrustY * thrustY + thrustZ * thrustZ);
    double scale = length > 0 ? 1 / length : 0;
    upX = thrustX * scale;
    upY = thrustY * scale;
    upZ = thrustZ * scale;
    return length;
  }

  /** Gives it the body's own size. */
  void fit() {
    squaredReach = radiusM * radiusM;
    extentX = extentM(upX);
    extentY = extentM(upY);
    extentZ = extentM(upZ);
  }

  /**
   * Makes it hold the body at every pose near this one, where its centre may move so far along each
   * axis.
   *
   * @param turn how far the tip of its unit axis may move; 1 already allows for any attitude
   */
  void grow(double xM, double yM, double zM, double turn) {
    extentX = xM + extentM(positive(Math.abs(upX) - turn));
    extentY = yM + extentM(positive(Math.abs(upY) - turn));
    extentZ = zM + extentM(positive(Math.abs(upZ) - turn));
    double along = Math.abs(upX) * xM + Math.abs(upY) * yM + Math.abs(upZ) * zM;
    double movedM = Math.sqrt(xM * xM + yM * yM + zM * zM + flatness * along * along);
    double reachM = radiusM + (movedM + reachPerTurnM * turn);
    squaredReach = reachM * reachM;
  }

  /** How far the body reaches in a direction that has this cosine to its axis. */
  private double extentM(double cosine) {
    return radiusM * Math.sqrt(1 - thinning * cosine * cosine);
  }

  /** Takes the least of each term of the form apart, which is exact for a point. */
  @Override
  public boolean mayMeet(double[] corners, int at) {
    if (corners[at] - x > extentX
        || corners[at + 1] - y > extentY
        || corners[at + 2] - z > extentZ
        || corners[at + 3] - x < -extentX
        || corners[at + 4] - y < -extentY
        || corners[at + 5] - z < -extentZ) {
      return false;
    }
    lowX = clamp(corners[at] - x, -extentX, extentX);
    lowY = clamp(corners[at + 1] - y, -extentY, extentY);
    lowZ = clamp(corners[at + 2] - z, -extentZ, extentZ);
    highX = clamp(corners[at + 3] - x, -extentX, extentX);
    highY = clamp(corners[at + 4] - y, -extentY, extentY);
    highZ = clamp(corners[at + 5] - z, -extentZ, extentZ);
    double gapX = clamp(0, lowX, highX);
    double gapY = clamp(0, lowY, highY);
    double gapZ = clamp(0, lowZ, highZ);
    double middle = (highX + lowX) * upX + (highY + lowY) * upY + (highZ + lowZ) * upZ;
    double spread =
        (highX - lowX) * Math.abs(upX)
            + (highY - lowY) * Math.abs(upY)
            + (highZ - lowZ) * Math.abs(upZ);
    double along = positive(Math.abs(middle) - spread) / 2;
    return gapX * gapX + gapY * gapY + gapZ * gapZ + flatness * along * along <= squaredReach;
  }

  @Override
  public boolean meets(double[] corners, int at) {
    // Most boxes that it meets are met at their nearest point.
    if (!mayMeet(corners, at) || (form(0) > squaredReach && form(bestPull()) > squaredReach)) {
      return false;
    }
    metIn = corners;
    metAt = at;
    return true;
  }

  /** The form at the box's nearest point to {@code -pull * up}. */
  private double form(double pull) {
    double wx = clamp(-pull * upX, lowX, highX);
    double wy = clamp(-pull * upY, lowY, highY);
    double wz = clamp(-pull * upZ, lowZ, highZ);
    double along = wx * upX + wy * upY + wz * upZ;
    return wx * wx + wy * wy + wz * wz + flatness * along * along;
  }

  /**
   * The form is least over the box where pull is {@code flatness * w.up}: one equation, which is
   * linear between six corners.
   */
  private double bestPull() {
    double right = flatness * (extentX + extentY + extentZ) + 1;
    double left = -right;
    for (int side = 0; side < 6; side++) {
      double corner =
          switch (side) {
            case 0 -> -lowX / upX;
            case 1 -> -highX / upX;
            case 2 -> -lowY / upY;
            case 3 -> -highY / upY;
            case 4 -> -lowZ / upZ;
            default -> -highZ / upZ;
          };
      if (corner > left && corner < right) {
        if (excess(corner) < 0) {
          left = corner;
        } else {
          right = corner;
        }
      }
    }
    double below = excess(left);
    return left - below * (right - left) / (excess(right) - below);
  }

  private double excess(double pull) {
    double along =
        clamp(-pull * upX, lowX, highX) * upX
            + clamp(-pull * upY, lowY, highY) * upY
            + clamp(-pull * upZ, lowZ, highZ) * upZ;
    return pull - flatness * along;
  }

  private static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  /** The value if it is above 0, and otherwise 0, with no branch. */
  private static double positive(double value) {
    return (value + Math.abs(value)) / 2;
  }
}
