package dev.sortie.internal.flight.model;

/**
 * An upright cylinder that moves in a straight line: another aircraft's separation, or a storm.
 *
 * @param xNmi where it is at minute 0
 */
public record Hazard(
    double xNmi,
    double yNmi,
    double eastNmiPerMin,
    double northNmiPerMin,
    double radiusNmi,
    double floorFt,
    double ceilingFt) {

  /** A storm, which fills all altitudes. */
  public static Hazard storm(
      double xNmi, double yNmi, double headingDeg, double knots, double radiusNmi) {
    double heading = Math.toRadians(headingDeg);
    return new Hazard(
        xNmi,
        yNmi,
        knots / 60 * StrictMath.sin(heading),
        knots / 60 * StrictMath.cos(heading),
        radiusNmi,
        -1e6,
        1e6);
  }

  /** The same hazard, cut to a band of altitudes. */
  public Hazard between(double floorFt, double ceilingFt) {
    return new Hazard(xNmi, yNmi, eastNmiPerMin, northNmiPerMin, radiusNmi, floorFt, ceilingFt);
  }

  /** Whether an altitude is between its floor and its ceiling, or but for rounding at either. */
  public boolean spans(double altitudeFt) {
    return altitudeFt >= floorFt - 1e-7 && altitudeFt <= ceilingFt + 1e-7;
  }

  /** Its x at any time. */
  public double xAt(double minute) {
    return xNmi + eastNmiPerMin * minute;
  }

  /** Its y at any time. */
  public double yAt(double minute) {
    return yNmi + northNmiPerMin * minute;
  }

  /** The same hazard, with another heading and speed from some minute on. */
  Hazard turned(double minute, double rightDeg, double speedFactor) {
    double cos = speedFactor * StrictMath.cos(Math.toRadians(rightDeg));
    double sin = speedFactor * StrictMath.sin(Math.toRadians(rightDeg));
    double east = cos * eastNmiPerMin + sin * northNmiPerMin;
    double north = cos * northNmiPerMin - sin * eastNmiPerMin;
    return new Hazard(
        xNmi + (eastNmiPerMin - east) * minute,
        yNmi + (northNmiPerMin - north) * minute,
        east,
        north,
        radiusNmi,
        floorFt,
        ceilingFt);
  }
}
