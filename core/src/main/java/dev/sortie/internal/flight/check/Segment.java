package dev.sortie.internal.flight.check;

import dev.sortie.flight.Fix;
import dev.sortie.internal.flight.model.Hazard;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** A straight flight between any two places. A share runs from 0 at its start to 1 at its end. */
record Segment(
    double xNmi,
    double yNmi,
    double altitudeFt,
    double departureMin,
    double eastNmi,
    double northNmi,
    double climbFt,
    double minutes) {

  static Segment between(Fix from, Fix to) {
    return new Segment(
        from.xM() / Fix.M_PER_NMI,
        from.yM() / Fix.M_PER_NMI,
        feet(from.altitudeM()),
        from.second() / 60,
        (to.xM() - from.xM()) / Fix.M_PER_NMI,
        (to.yM() - from.yM()) / Fix.M_PER_NMI,
        feet(to.altitudeM()) - feet(from.altitudeM()),
        (to.second() - from.second()) / 60);
  }

  /**
   * To a millionth, so that a whole number of feet comes back whole, and on its side of a limit.
   */
  private static double feet(double metres) {
    return Math.rint(metres / Fix.M_PER_FT * 1e6) / 1e6;
  }

  Segment displaced(double byEastNmi, double byNorthNmi, double byUpFt) {
    return new Segment(
        xNmi + byEastNmi,
        yNmi + byNorthNmi,
        altitudeFt + byUpFt,
        departureMin,
        eastNmi,
        northNmi,
        climbFt,
        minutes);
  }

  double lengthNmi() {
    return StrictMath.hypot(eastNmi, northNmi);
  }

  /** Whether it keeps to one place over the ground, to a tenth of a millimetre. */
  boolean isUpright() {
    return lengthNmi() * Fix.M_PER_NMI < 1e-4;
  }

  /** Clockwise from north, from 0 up to 360. Rounding must not turn due north into west of it. */
  double headingDeg() {
    double east = Math.abs(eastNmi) < 1e-9 * Math.abs(northNmi) ? 0 : eastNmi;
    return (Math.toDegrees(StrictMath.atan2(east, northNmi)) + 360) % 360;
  }

  Coordinate placeAt(double share) {
    return new Coordinate(xNmi + share * eastNmi, yNmi + share * northNmi);
  }

  double altitudeFtAt(double share) {
    return altitudeFt + share * climbFt;
  }

  double minuteAt(double share) {
    return departureMin + share * minutes;
  }

  /** The first and last share strictly between two altitudes; not in order if there is none. */
  double[] sharesBetween(double floorFt, double ceilingFt) {
    if (climbFt == 0) {
      return new double[] {0, altitudeFt > floorFt && altitudeFt < ceilingFt ? 1 : 0};
    }
    double atFloor = (floorFt - altitudeFt) / climbFt;
    double atCeiling = (ceilingFt - altitudeFt) / climbFt;
    return new double[] {
      Math.max(0, Math.min(atFloor, atCeiling)), Math.min(1, Math.max(atFloor, atCeiling))
    };
  }

  /**
   * The least horizontal distance to a hazard's centre between two shares, while this is between
   * its floor and its ceiling; infinite if it never is.
   */
  double closestNmi(Hazard hazard, double fromShare, double toShare) {
    double[] shares = sharesBetween(hazard.floorFt(), hazard.ceilingFt());
    double first = Math.max(fromShare, shares[0]);
    double last = Math.min(toShare, shares[1]);
    // Seen from the hazard, this is still a straight line.
    return first >= last
        ? Double.POSITIVE_INFINITY
        : new LineSegment(seenFrom(hazard, first), seenFrom(hazard, last))
            .distance(new Coordinate(0, 0));
  }

  private Coordinate seenFrom(Hazard hazard, double share) {
    Coordinate place = placeAt(share);
    double minute = minuteAt(share);
    return new Coordinate(place.x - hazard.xAt(minute), place.y - hazard.yAt(minute));
  }
}
