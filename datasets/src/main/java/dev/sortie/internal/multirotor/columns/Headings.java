package dev.sortie.internal.multirotor.columns;

import dev.sortie.internal.multirotor.motion.Motion;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Yaw, which does not affect the dynamics and so is chosen after planning. */
final class Headings {
  private static final double STILL = 1e-9;

  /** Above what the check lets a polynomial's velocity at rest be. */
  private static final double NEARLY_STILL = 1e-5;

  private static final int SAMPLES = 32;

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
    double[] all = alongDeg(route);
    int parts = parts(route);
    return IntStream.range(0, route.points().size()).mapToDouble(i -> all[i * parts]).toArray();
  }

  /** A polynomial may turn any way between its knots, so it is read there too. */
  private static int parts(Motion route) {
    int held = route.control().order() + 1;
    return route.derivatives().stream().anyMatch(piece -> piece.size() > held) ? SAMPLES : 1;
  }

  /** The yaws from which turns are measured. */
  static double[] alongDeg(Motion route) {
    int parts = parts(route);
    if (parts == 1) {
      return yawsDeg(route, route.points(), STILL);
    }
    List<Waypoint> samples = new ArrayList<>();
    for (int i = 0; i <= parts * route.derivatives().size(); i++) {
      int piece = Math.min(i / parts, route.derivatives().size() - 1);
      double second = route.seconds(piece) * (i - piece * parts) / parts;
      Vec3 velocity = Motion.after(route.derivatives().get(piece), 1, second);
      Vec3 place = Motion.after(route.derivatives().get(piece), 0, second);
      samples.add(new Waypoint(second, new State(place, velocity, Vec3.ZERO, Vec3.ZERO), velocity));
    }
    return yawsDeg(route, samples, NEARLY_STILL);
  }

  private static double[] yawsDeg(Motion route, List<Waypoint> points, double still) {
    double[] yaws = new double[points.size()];
    int filled = 0;
    for (int i = 0; i < yaws.length; i++) {
      Vec3 way = velocityMps(route, points.get(i));
      if (isStill(way, still) && i + 1 < yaws.length) {
        way = points.get(i + 1).state().positionM().minus(points.get(i).state().positionM());
      }
      while (!isStill(way, still) && filled <= i) {
        yaws[filled++] = StrictMath.toDegrees(StrictMath.atan2(way.y(), way.x()));
      }
    }
    for (int i = Math.max(1, filled); i < yaws.length; i++) {
      yaws[i] = yaws[i - 1];
    }
    return yaws;
  }

  private static boolean isStill(Vec3 way, double still) {
    return Math.abs(way.x()) + Math.abs(way.y()) < still;
  }
}
