package dev.sortie.internal.multirotor.columns;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.multirotor.motion.Motion;
import dev.sortie.multirotor.Body;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Roll and pitch from the direction of thrust, at a yaw of zero: equation 2 of Liu et al. Roll is
 * the thrust's angle out of the x-z plane, so thrust that points down shows as a pitch beyond 90.
 */
public final class Attitudes {
  private static final int SAMPLES = 100;
  private static final double LEAST_THRUST_MPS2 = 1e-6;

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

  /**
   * The angular velocity about the body's own x, y and z in degrees a second: equations 4 to 6.
   * Empty where the attitude is not defined, with no thrust or with all of it along y.
   */
  public static Optional<Vec3> ratesDps(Vec3 accelerationMps2, Vec3 jerkMps3) {
    Vec3 thrust = Body.thrust(accelerationMps2);
    double force = thrust.length();
    double upright = StrictMath.hypot(thrust.x(), thrust.z());
    if (upright < LEAST_THRUST_MPS2) {
      return Optional.empty();
    }
    Vec3 forward = new Vec3(thrust.z(), 0, -thrust.x()).times(1 / upright);
    Vec3 left =
        new Vec3(-thrust.x() * thrust.y(), upright * upright, -thrust.z() * thrust.y())
            .times(1 / (upright * force));
    double aboutY = forward.dot(jerkMps3) / force;
    // The yaw is held, so pitching while rolled also turns the body about its own z.
    Vec3 rates = new Vec3(-left.dot(jerkMps3) / force, aboutY, aboutY * thrust.y() / upright);
    return Optional.of(rates.times(StrictMath.toDegrees(1)).plus(Vec3.ZERO));
  }

  /** Whether a route has body rates. Under a lower control its attitude jumps. */
  static boolean hasRates(Motion route) {
    return route.control().order() >= Control.JERK.order();
  }

  /** The largest roll, the largest where an obstacle is within the body's radius, and rate. */
  static Map<String, Object> largest(MultirotorProblem problem, Motion route) {
    double reachM = problem.vehicle().keepOutM();
    double mostDeg = 0;
    double inGapDeg = 0;
    double mostDps = 0;
    for (int piece = 0;
        route.control().order() > 1 && piece < route.derivatives().size();
        piece++) {
      List<Vec3> from = route.derivatives().get(piece);
      for (int sample = 0; sample <= SAMPLES; sample++) {
        double second = route.seconds(piece) * sample / SAMPLES;
        Vec3 at = Motion.after(from, 0, second);
        Vec3 accelerationMps2 = Motion.after(from, 2, second);
        double rollDeg = Math.abs(rollDeg(Body.thrust(accelerationMps2)));
        Optional<Vec3> rates = ratesDps(accelerationMps2, Motion.after(from, 3, second));
        mostDps = Math.max(mostDps, rates.orElse(Vec3.ZERO).length());
        mostDeg = Math.max(mostDeg, rollDeg);
        if (rollDeg > inGapDeg
            && problem.world().index().anyMeets((box, k) -> distanceM(box, k, at) < reachM)) {
          inGapDeg = rollDeg;
        }
      }
    }
    Map<String, Object> values = Trees.map("max_roll_deg", mostDeg, "gap_roll_deg", inGapDeg);
    if (hasRates(route)) {
      values.put("max_body_rate_dps", mostDps);
    }
    return values;
  }

  private static double distanceM(double[] corners, int k, Vec3 at) {
    return Vec3.of(
            a -> Math.max(0, Math.max(corners[k + a] - at.get(a), at.get(a) - corners[k + 3 + a])))
        .length();
  }
}
