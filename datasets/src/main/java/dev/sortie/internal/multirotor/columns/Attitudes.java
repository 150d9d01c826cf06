package dev.sortie.internal.multirotor.columns;

import dev.sortie.internal.multirotor.motion.Motion;
import dev.sortie.multirotor.Body;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import java.util.List;
import java.util.Map;

/**
 * Roll and pitch from the direction of thrust, at a yaw of zero: equation 2 of Liu et al. Roll is
 * the thrust's angle out of the x-z plane, so thrust that points down shows as a pitch beyond 90.
 */
public final class Attitudes {
  private static final int SAMPLES = 100;

  private Attitudes() {}

  /**
   * The attitude that gives an acceleration, as Euler angles that apply in the order roll, pitch,
   * yaw.
   */
  public static Map<String, Object> at(Vec3 accelerationMps2) {
    Vec3 thrust = Body.thrust(accelerationMps2);
    double pitch = StrictMath.atan2(thrust.x(), thrust.z());
    return Map.of(
        "yaw_deg", 0.0, "roll_deg", rollDeg(thrust), "pitch_deg", StrictMath.toDegrees(pitch));
  }

  private static double rollDeg(Vec3 thrust) {
    double upright = StrictMath.hypot(thrust.x(), thrust.z());
    return StrictMath.toDegrees(StrictMath.atan2(0 - thrust.y(), upright));
  }

  /** The largest roll, and the largest where an obstacle is within the body's radius. */
  static Map<String, Object> largest(MultirotorProblem problem, Motion route) {
    double reachM = problem.vehicle().keepOutM();
    double mostDeg = 0;
    double inGapDeg = 0;
    for (int piece = 0;
        route.control().order() > 1 && piece < route.derivatives().size();
        piece++) {
      List<Vec3> from = route.derivatives().get(piece);
      for (int sample = 0; sample <= SAMPLES; sample++) {
        double second = route.seconds(piece) * sample / SAMPLES;
        Vec3 at = Motion.after(from, 0, second);
        double rollDeg = Math.abs(rollDeg(Body.thrust(Motion.after(from, 2, second))));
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
}
