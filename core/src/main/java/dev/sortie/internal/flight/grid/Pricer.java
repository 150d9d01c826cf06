package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Vehicle;

/**
 * The constraints and the weighted sum, in fixed point. A track's cost has a fixed part, which does
 * not depend on when it is flown, and a part for the fringes of aircraft and storms.
 */
public final class Pricer {
  /** The cost of a forbidden track. No route costs this much. */
  public static final int FORBIDDEN = 1 << 29;

  /** The cost of a minute with every criterion at 1. */
  public static final int UNIT = 1 << 18;

  /** Keeps rounding from forbidding a track that is exactly at a limit, in kn or ft/min. */
  static final float SLACK = 1e-3f;

  private final Mission mission;
  private final float minAirspeedKn;
  private final float maxAirspeedKn;
  private final float maxDescentFpm;
  private final float[] maxClimbFpm;

  /** By the sum of a track's two levels: the fuel flow's factors of airspeed cubed and inverted. */
  private final float[] drag;

  private final float[] lift;
  private final float idleFuel;
  private final float baseFuel;
  private final float fuelPerFpm;
  private final float timeRate;
  private final float fuelRate;
  private final float populationRate;
  private final float fuelLimit;
  private final float populationLimit;

  /** By level: what a minute at the wrong cruising level costs, or infinity. */
  private final float[] wrongLevelRate;

  /** Prepares the tables for one mission. */
  public Pricer(Mission mission) {
    this.mission = mission;
    Vehicle vehicle = mission.vehicle();
    int levels = mission.world().size().levels();
    minAirspeedKn = (float) vehicle.minAirspeedKn() - SLACK;
    maxAirspeedKn = (float) vehicle.maxAirspeedKn() + SLACK;
    maxDescentFpm = (float) vehicle.maxDescentFpm() + SLACK;
    idleFuel = (float) vehicle.fuel().idle();
    baseFuel = (float) vehicle.fuel().base();
    fuelPerFpm = (float) (vehicle.fuel().climb() / 1000);
    timeRate = rate(Criterion.TIME);
    fuelRate = rate(Criterion.FUEL);
    populationRate = rate(Criterion.POPULATION);
    fuelLimit = limit(Criterion.FUEL);
    populationLimit = limit(Criterion.POPULATION);
    maxClimbFpm = new float[levels];
    wrongLevelRate = new float[levels];
    for (int z = 0; z < levels; z++) {
      int altitudeFt = Size.altitudeFt(z);
      maxClimbFpm[z] =
          (float) (vehicle.maxClimbFpm() * (1 - altitudeFt / vehicle.ceilingFt())) + SLACK;
      boolean binding =
          altitudeFt > mission.world().rules().cruisingAboveFt()
              || mission.cost().limit(Criterion.RULES) < 1;
      wrongLevelRate[z] = binding ? Float.POSITIVE_INFINITY : rate(Criterion.RULES);
    }
    drag = new float[2 * levels];
    lift = new float[2 * levels];
    double topKn = vehicle.maxAirspeedKn();
    for (int sum = 0; sum < drag.length; sum++) {
      double density = Vehicle.densityRatio((sum + 1) * Size.LEVEL_FT / 2.0);
      drag[sum] = (float) (vehicle.fuel().drag() * density / (topKn * topKn * topKn));
      lift[sum] = (float) (vehicle.fuel().lift() * topKn / density);
    }
  }

  /** What a minute costs with one criterion at 1. */
  public float rate(Criterion criterion) {
    return (float) (UNIT * mission.cost().weight(criterion) / mission.cost().totalWeight());
  }

  /** The highest value of a criterion that a track may have. */
  public float limit(Criterion criterion) {
    return (float) mission.cost().limit(criterion) + 1e-6f;
  }

  /** A fixed-point cost in the user's units. */
  public double toCost(long units) {
    return units * mission.cost().totalWeight() / UNIT;
  }

  /**
   * The fixed part of a track's cost, from its means. Rounded up, so it is never 0. Called for
   * every track of every cell that a search reaches.
   */
  public int fixedCost(
      Track track, int level, float windEastKn, float windNorthKn, float upFpm, float population) {
    float eastKn = track.eastKn - windEastKn;
    float northKn = track.northKn - windNorthKn;
    float airspeedKn = (float) Math.sqrt(eastKn * eastKn + northKn * northKn);
    float climbFpm = track.climbFpm - upFpm;
    if (airspeedKn < minAirspeedKn
        || airspeedKn > maxAirspeedKn
        || climbFpm > maxClimbFpm[level + Math.max(0, track.dz)]
        || climbFpm < -maxDescentFpm) {
      return FORBIDDEN;
    }
    int middle = 2 * level + track.dz;
    float fuel =
        baseFuel
            + drag[middle] * (airspeedKn * airspeedKn * airspeedKn)
            + lift[middle] / (airspeedKn + Float.MIN_NORMAL)
            + fuelPerFpm * climbFpm;
    fuel = fuel < idleFuel ? idleFuel : fuel > 1 ? 1 : fuel;
    float rules = track.breaksCruisingRule(level) ? wrongLevelRate[level] : 0;
    float cost = (timeRate + fuelRate * fuel + populationRate * population + rules) * track.minutes;
    boolean allowed = fuel <= fuelLimit && population <= populationLimit && cost < FORBIDDEN;
    return allowed ? (int) cost + 1 : FORBIDDEN;
  }

  /** Prices the fringe of aircraft or of storms along one track. */
  public Fringe fringe(Criterion criterion, Track track) {
    float fullSum = (float) HazardLayer.FULL * track.cells.size();
    return new Fringe(
        rate(criterion) * track.minutes / fullSum, (int) (limit(criterion) * fullSum));
  }

  /** The price of one layer's values along one track. */
  public record Fringe(float costPerValue, int highestSum) {
    /** The cost of a sum of values, which is -1 for a blocked track. */
    public int cost(int sum) {
      return sum < 0 || sum > highestSum ? FORBIDDEN : (int) (costPerValue * sum);
    }
  }
}
