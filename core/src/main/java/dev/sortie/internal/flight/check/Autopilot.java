package dev.sortie.internal.flight.check;

import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.Wind;

/**
 * Holds each track over the ground, and aims to reach its end at the planned minute. Where the wind
 * asks for an airspeed or a climb beyond the vehicle's limits, it arrives late or early.
 */
final class Autopilot {
  /** Planners round, so a plan may be this far past a limit, in kn or ft/min. */
  private static final double SLACK = 0.02;

  private Autopilot() {}

  /** How long a leg takes; not finite if the wind is too strong for its track to be held. */
  static double minutes(Leg leg, double wantedMin, Vehicle vehicle, Wind air) {
    Wind.Velocity wind = leg.meanWind(air);
    double overGroundMin =
        leg.lengthNmi() > 0
            ? overGround(leg, wantedMin, vehicle, wind)
            : inPlace(wantedMin, vehicle, wind);
    double mostFpm =
        leg.climbFt() > 0
            ? vehicle.maxClimbFpm() * (1 - leg.topFt() / vehicle.ceilingFt()) + wind.upFpm()
            : vehicle.maxDescentFpm() - wind.upFpm();
    return leg.climbFt() == 0
        ? overGroundMin
        : Math.max(overGroundMin, Math.abs(leg.climbFt()) / (mostFpm + SLACK));
  }

  /** A multicopter that is late cuts its wait to next to nothing. */
  private static double inPlace(double wantedMin, Vehicle vehicle, Wind.Velocity wind) {
    boolean holds =
        StrictMath.hypot(wind.eastKn(), wind.northKn()) <= vehicle.maxAirspeedKn() + SLACK;
    return holds ? Math.max(1e-6, wantedMin) : Double.NaN;
  }

  private static double overGround(Leg leg, double wantedMin, Vehicle vehicle, Wind.Velocity wind) {
    double lengthNmi = leg.lengthNmi();
    double tailKn = (wind.eastKn() * leg.eastNmi() + wind.northKn() * leg.northNmi()) / lengthNmi;
    double crossKn = (wind.eastKn() * leg.northNmi() - wind.northKn() * leg.eastNmi()) / lengthNmi;
    double mostAlongKn = alongKn(vehicle.maxAirspeedKn() + SLACK, crossKn);
    double leastAlongKn = alongKn(Math.max(0, vehicle.minAirspeedKn() - SLACK), crossKn);
    if (!(tailKn + mostAlongKn > 0)) {
      return Double.NaN;
    }
    double minutes = Math.max(wantedMin, 60 * lengthNmi / (tailKn + mostAlongKn));
    double aheadKn = 60 * lengthNmi / minutes - tailKn;
    if (Math.abs(aheadKn) < leastAlongKn || aheadKn < -mostAlongKn) {
      minutes = 60 * lengthNmi / (tailKn + (leastAlongKn > 0 ? leastAlongKn : 0));
    }
    return minutes;
  }

  /** What is left of an airspeed along the track; NaN if the crosswind takes it all. */
  private static double alongKn(double airspeedKn, double crossKn) {
    return Math.sqrt(airspeedKn * airspeedKn - crossKn * crossKn);
  }
}
