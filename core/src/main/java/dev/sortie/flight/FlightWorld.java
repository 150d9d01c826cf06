package dev.sortie.flight;

import java.util.List;

/**
 * A flight's world between the nodes too, in metres and seconds. Only sortie implements this, and
 * later releases may add methods.
 */
public interface FlightWorld {
  /** The air's velocity. */
  record Wind(double eastMps, double northMps, double upMps) {}

  /** A place on the ground. */
  record Corner(double xM, double yM) {}

  /**
   * A no-fly zone: all that is inside its rings or within its radius of them, between two heights.
   *
   * @param rings the outline and then any holes, each closed. A circle has one ring of one corner
   * @param floorIsAgl whether the floor is above the ground, and not above sea level
   */
  record Zone(
      String name,
      List<List<Corner>> rings,
      double radiusM,
      double floorM,
      double ceilingM,
      boolean floorIsAgl,
      boolean ceilingIsAgl) {}

  /**
   * An upright cylinder to keep out of, which moves in a straight line from its place at second 0.
   */
  record Hazard(
      double xM,
      double yM,
      double eastMps,
      double northMps,
      double radiusM,
      double floorM,
      double ceilingM) {}

  /**
   * What the aircraft can do, through the air.
   *
   * @param maxClimbMps at sea level; it falls in a straight line to 0 at the ceiling
   */
  record Aircraft(
      double minAirspeedMps,
      double maxAirspeedMps,
      double maxClimbMps,
      double maxDescentMps,
      double ceilingM,
      boolean hovers) {}

  /** Where and when a path begins. sortie adds any leg that leads up to it from the ground. */
  Fix start();

  /** Likewise where a path ends. Its second is the earliest arrival. */
  Fix goal();

  /** The lowest corner of the world, at second 0. */
  Fix lowest();

  /** The highest corner of the world, at the latest arrival. */
  Fix highest();

  /** The aircraft that is to fly. */
  Aircraft vehicle();

  /** The ground's height above sea level. */
  double groundM(double xM, double yM);

  /** The lowest altitude that clears the ground, and any building or tree, at a place. */
  double floorM(double xM, double yM);

  /** The highest altitude that is allowed at a place. */
  double ceilingM(double xM, double yM);

  /** The wind, which does not change in time. */
  Wind wind(double xM, double yM, double altitudeM);

  /** The population's density, from 0 to 1. */
  double population(double xM, double yM);

  /** The no-fly zones. */
  List<Zone> zones();

  /** Other aircraft, each as the space that must be kept from it. */
  List<Hazard> traffic();

  /** The storms. */
  List<Hazard> storms();

  /** Whether a fix is in the world and the band, and clear of every obstacle. */
  boolean isFree(Fix fix);

  /**
   * What a leg costs under {@code score: integral}; positive infinity if it is forbidden. A path of
   * legs with finite costs passes the check, if it keeps to the fuel limit.
   */
  double legCost(Fix from, Fix to);

  /** A leg's fuel, in minutes of the greatest flow; positive infinity if it is forbidden. */
  double legFuelMin(Fix from, Fix to);
}
