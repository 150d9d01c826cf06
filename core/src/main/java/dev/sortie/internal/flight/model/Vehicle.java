package dev.sortie.internal.flight.model;

/**
 * The aircraft.
 *
 * @param maxClimbFpm at sea level; it falls in a straight line to 0 at {@code ceilingFt}
 */
public record Vehicle(
    double minAirspeedKn,
    double maxAirspeedKn,
    double maxClimbFpm,
    double maxDescentFpm,
    double ceilingFt,
    Fuel fuel) {
  /** The defaults. */
  public static final Vehicle DEFAULT =
      new Vehicle(40, 126, 1000, 1000, 18_000, new Fuel(0.1, 0.15, 0.5, 0.04, 0.25));

  /**
   * Fuel flow as a share of the most: {@code base + drag r q^3 + lift / (r q) + climb c}, kept
   * between {@code idle} and 1. q is airspeed over its maximum, r the air's density over that at
   * sea level, and c the climb through the air in 1000 ft/min.
   */
  public record Fuel(double idle, double base, double drag, double lift, double climb) {}

  /** The standard atmosphere's density over that at sea level, by its formula below 36,000 ft. */
  public static double densityRatio(double altitudeFt) {
    return StrictMath.pow(1 - 6.8756e-6 * altitudeFt, 4.2559);
  }
}
