package dev.sortie.internal.formats.geo;

import java.util.Map;

/** A problem that may lie on the Earth. It tells a mission file what a route's points do not. */
public interface Placed {
  /** Whether it does, so that its points have {@code lat} and {@code lon}. */
  boolean isPlaced();

  /** The ground's height above sea level. */
  double groundFt(double xNmi, double yNmi);

  /** The height of what a vehicle would stand on: the ground, or a roof. */
  double footingFt(double xNmi, double yNmi);

  /** How far that is above the bare ground. */
  double coverFt(double xNmi, double yNmi);

  /** Whether the vehicle takes off and lands straight up and down. */
  boolean isMulticopter();

  /**
   * The equivalent airspeed that keeps the time between two points of a route, in the forecast
   * wind.
   */
  double equivalentAirspeedKn(Map<String, Object> from, Map<String, Object> to);
}
