package dev.sortie.internal.flight.model;

import dev.sortie.internal.units.Units;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/**
 * The layers of a world.
 *
 * @param units those in which it was written, for messages
 */
public record World(
    Size size,
    Terrain terrain,
    Skyline skyline,
    People people,
    Wind wind,
    List<Zone> zones,
    List<Hazard> aircraft,
    List<Hazard> storms,
    Rules rules,
    Units units) {
  /**
   * The rules of the air, and how fast forecasts age.
   *
   * @param clearanceFt above the ground, and all that stands on it
   * @param maxAglFt above the bare ground; infinite if there is no band
   * @param cruisingAboveFt above this the cruising-level rule is a constraint, and below it a cost;
   *     infinite if there is no such rule
   */
  public record Rules(
      double clearanceFt,
      double maxAglFt,
      double cruisingAboveFt,
      double sigmaNmi,
      double sigmaNmiPerMin) {
    /** Whether there is a greatest height above the ground. */
    public boolean hasBand() {
      return Double.isFinite(maxAglFt);
    }

    /** Whether each direction has its own levels. */
    public boolean hasCruisingLevels() {
      return Double.isFinite(cruisingAboveFt);
    }

    /** The uncertainty of a hazard's position. */
    public double sigmaNmiAt(double minute) {
      return sigmaNmi + sigmaNmiPerMin * minute;
    }

    /** How far a hazard's fringe reaches. The margin keeps rounding from deciding exact ties. */
    public double fringeNmiAt(double minute) {
      return 2 * sigmaNmiAt(minute) + 1e-9;
    }
  }

  /** The size of its cells. */
  public Scale scale() {
    return size.scale();
  }

  /** The normalised population density, from 0 to 1. */
  public double population(double xNmi, double yNmi) {
    return people.density(xNmi, yNmi);
  }

  /** The most that the ground, or what stands on it, may reach at a place. */
  public double surfaceFt(double xNmi, double yNmi) {
    double canopyFt = skyline.canopyFt(new Envelope(xNmi, xNmi, yNmi, yNmi));
    return Math.max(terrain.heightFt(xNmi, yNmi) + canopyFt, skyline.roofFt(xNmi, yNmi));
  }

  /** The likeliest height of what a vehicle would stand on at a place. */
  public double footingFt(double xNmi, double yNmi) {
    double canopyFt = skyline.canopyFt(new Envelope(xNmi, xNmi, yNmi, yNmi));
    return Math.max(terrain.likelyFt(xNmi, yNmi) + canopyFt, skyline.roofFt(xNmi, yNmi));
  }

  /** The same world with another wind, and other aircraft and storms. */
  public World with(Wind wind, List<Hazard> aircraft, List<Hazard> storms) {
    return new World(size, terrain, skyline, people, wind, zones, aircraft, storms, rules, units);
  }

  /** The same world with other zones. */
  public World withZones(List<Zone> others) {
    return new World(size, terrain, skyline, people, wind, others, aircraft, storms, rules, units);
  }
}
