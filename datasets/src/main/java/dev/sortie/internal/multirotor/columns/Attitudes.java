package dev.sortie.internal.multirotor.columns;

import dev.sortie.multirotor.Body;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import java.util.List;
import java.util.Map;

/**
 * Roll and pitch from the direction of thrust, at a yaw of zero: equation 2 of Liu et al. Roll is
 * the thrust's angle out of the x-z plane, so thrust that points down shows as a pitch beyond 90.
 */
public final class Attitudes {
  private static final int SAMPLES = 100;

  private Attitudes() {}

  /** A point's attitude, as Euler angles that apply in the order roll, pitch, yaw. */
  public static Map<String, Object> at(Waypoint point, Control control) {
    Vec3 thrust = Body.thrust(derivative(point, control, 2, 0));
    double pitch = StrictMath.atan2(thrust.x(), thrust.z());
    return Map.of(
        "yaw_deg", 0.0, "roll_deg", rollDeg(thrust), "pitch_deg", StrictMath.toDegrees(pitch));
  }

  private static double rollDeg(Vec3 thrust) {
    double upright = StrictMath.hypot(thrust.x(), thrust.z());
    return StrictMath.toDegrees(StrictMath.atan2(0 - thrust.y(), upright));
  }

  /** The largest roll, and the largest where an obstacle is within the body's radius. */
  static Map<String, Object> largest(MultirotorProblem problem, Trajectory route) {
    List<Waypoint> points = route.waypoints();
    double reachM = problem.vehicle().keepOutM();
    double mostDeg = 0;
    double inGapDeg = 0;
    for (int i = 1; i < points.size(); i++) {
      Waypoint from = points.get(i - 1);
      for (int sample = 0; sample <= SAMPLES; sample++) {
        double second = (points.get(i).second() - from.second()) * sample / SAMPLES;
        Vec3 at = derivative(from, route.control(), 0, second);
        double rollDeg =
            Math.abs(rollDeg(Body.thrust(derivative(from, route.control(), 2, second))));
        mostDeg = Math.max(mostDeg, rollDeg);
        if (rollDeg > inGapDeg
            && problem.world().index().anyMeets((box, k) -> distanceM(box, k, at) < reachM)) {
          inGapDeg = rollDeg;
        }
      }
    }
    return Map.of("max_roll_deg", mostDeg, "gap_roll_deg", inGapDeg);
  }

  private static double distanceM(double[] corners, int k, Vec3 at) {
    return Vec3.of(
            a -> Math.max(0, Math.max(corners[k + a] - at.get(a), at.get(a) - corners[k + 3 + a])))
        .length();
  }

  /** A derivative of position, some time after a point. */
  public static Vec3 derivative(Waypoint from, Control control, int order, double second) {
    Vec3 value = order <= control.order() ? from.control() : Vec3.ZERO;
    for (int k = control.order() - 1; k >= order; k--) {
      value = from.state().derivative(k).plus(value.times(second / (k - order + 1)));
    }
    return value;
  }
}
