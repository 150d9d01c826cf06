package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Vehicle;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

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
  public static final float SLACK = 1e-3f;

  public final float minAirspeedKn;
  public final float maxAirspeedKn;
  public final float maxDescentFpm;
  public final float idleFuel;
  public final float baseFuel;
  public final float fuelPerFpm;
  public final float timeRate;
  public final float fuelRate;
  public final float populationRate;
  public final float fuelLimit;
  public final float populationLimit;

  private final Mission mission;
  private final double totalWeight;
  private final Map<Criterion, Float> rates = new EnumMap<>(Criterion.class);
  private final Map<Criterion, Float> limits = new EnumMap<>(Criterion.class);
  private final int levels;
  private final ByLevel[] byLevel;

  /** What depends on altitude, for tracks with one climb and direction, by the level reached. */
  public static final class ByLevel {
    /** NaN where the track cannot be flown at all, which fails every comparison. */
    public final float[] maxClimbFpm = new float[Grid.MOST_LEVELS];

    /** The fuel flow's factors of airspeed cubed and of its inverse. */
    public final float[] drag = new float[Grid.MOST_LEVELS];

    public final float[] lift = new float[Grid.MOST_LEVELS];
    public final float[] rulesRate = new float[Grid.MOST_LEVELS];

    private ByLevel(Pricer pricer, Track track) {
      Vehicle vehicle = pricer.mission.vehicle();
      double topKn = vehicle.maxAirspeedKn();
      Arrays.fill(maxClimbFpm, Float.NaN);
      for (int to = Math.max(0, track.dz); to < pricer.levels + Math.min(0, track.dz); to++) {
        int toFt = Size.altitudeFt(to);
        int fromFt = Size.altitudeFt(to - track.dz);
        double density = Vehicle.densityRatio((fromFt + toFt) / 2.0);
        drag[to] = (float) (vehicle.fuel().drag() * density / (topKn * topKn * topKn));
        lift[to] = (float) (vehicle.fuel().lift() * topKn / density);
        boolean wrong = track.breaksCruisingRule(to);
        rulesRate[to] = wrong ? pricer.rate(Criterion.RULES) : 0;
        boolean binding =
            toFt > pricer.mission.world().rules().cruisingAboveFt()
                || pricer.mission.cost().limit(Criterion.RULES) < 1;
        if (!wrong || !binding) {
          double share = 1 - Math.max(fromFt, toFt) / vehicle.ceilingFt();
          maxClimbFpm[to] = (float) (vehicle.maxClimbFpm() * share) + SLACK;
        }
      }
    }
  }

  /** Prepares for one mission. */
  public Pricer(Mission mission) {
    this.mission = mission;
    totalWeight = mission.cost().totalWeight();
    for (Criterion criterion : Criterion.values()) {
      rates.put(criterion, (float) (UNIT * mission.cost().weight(criterion) / totalWeight));
      limits.put(criterion, (float) mission.cost().limit(criterion) + 1e-6f);
    }
    Vehicle vehicle = mission.vehicle();
    levels = mission.world().size().levels();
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
    byLevel = new ByLevel[4 * Grid.MOST_LEVELS];
  }

  private float rate(Criterion criterion) {
    return Objects.requireNonNull(rates.get(criterion));
  }

  private float limit(Criterion criterion) {
    return Objects.requireNonNull(limits.get(criterion));
  }

  /** A fixed-point cost in the user's units. */
  public double toCost(long units) {
    return units * totalWeight / UNIT;
  }

  /** The tables for a track. */
  public ByLevel byLevel(Track track) {
    int kind = 2 * (track.dz + Grid.MOST_LEVELS) + (track.breaksCruisingRule(0) ? 1 : 0);
    if (byLevel[kind] == null) {
      byLevel[kind] = new ByLevel(this, track);
    }
    return byLevel[kind];
  }

  /**
   * The fixed part of a track's cost, from its means; never less than the exact value, and never 0.
   * The vector kernel does the same operations in the same order, so the two agree to the last bit.
   *
   * @param to the level that the track reaches
   * @param upFpm NaN if the track touches a blocked cell
   */
  public int fixedCost(
      Track track, int to, float windEastKn, float windNorthKn, float upFpm, float population) {
    ByLevel tables = byLevel(track);
    float eastKn = track.eastKn - windEastKn;
    float northKn = track.northKn - windNorthKn;
    float airspeedKn = (float) Math.sqrt(eastKn * eastKn + northKn * northKn);
    float climbFpm = track.climbFpm - upFpm;
    if (!(climbFpm <= tables.maxClimbFpm[to] && climbFpm >= -maxDescentFpm)
        || airspeedKn < minAirspeedKn
        || airspeedKn > maxAirspeedKn) {
      return FORBIDDEN;
    }
    float fuel =
        tables.drag[to] * (airspeedKn * airspeedKn * airspeedKn)
            + tables.lift[to] / (airspeedKn + Float.MIN_NORMAL)
            + fuelPerFpm * climbFpm
            + baseFuel;
    fuel = fuel < idleFuel ? idleFuel : fuel > 1 ? 1 : fuel;
    float rate = fuelRate * fuel + tables.rulesRate[to] + (timeRate + populationRate * population);
    boolean allowed = fuel <= fuelLimit && population <= populationLimit;
    return allowed ? (int) Math.rint(rate * track.minutes) + 1 : FORBIDDEN;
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
