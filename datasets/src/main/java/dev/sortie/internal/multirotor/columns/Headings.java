package dev.sortie.internal.multirotor.columns;

import dev.sortie.internal.multirotor.motion.Motion;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import java.util.List;

/** Yaw, which does not affect the dynamics and so is chosen after planning. */
final class Headings {
  private static final double STILL = 1e-9;

  private Headings() {}

  /** The velocity at a point, which under velocity control is the control. */
  static Vec3 velocityMps(Motion route, Waypoint point) {
    return route.control().order() == 1 ? point.control() : point.state().velocityMps();
  }

  /**
   * Each point's yaw in degrees from x towards y: the direction of flight. Where the vehicle is not
   * moving sideways it faces the way that it will go next, or at the end the way that it came.
   */
  static double[] yawsDeg(Motion route) {
    List<Waypoint> points = route.points();
    double[] yaws = new double[points.size()];
    int filled = 0;
    for (int i = 0; i < yaws.length; i++) {
      Vec3 way = velocityMps(route, points.get(i));
      if (isStill(way) && i + 1 < yaws.length) {
        way = points.get(i + 1).state().positionM().minus(points.get(i).state().positionM());
      }
      while (!isStill(way) && filled <= i) {
        yaws[filled++] = StrictMath.toDegrees(StrictMath.atan2(way.y(), way.x()));
      }
    }
    for (int i = Math.max(1, filled); i < yaws.length; i++) {
      yaws[i] = yaws[i - 1];
    }
    return yaws;
  }

  private static boolean isStill(Vec3 way) {
    return Math.abs(way.x()) + Math.abs(way.y()) < STILL;
  }
}
