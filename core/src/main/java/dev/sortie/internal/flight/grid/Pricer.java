package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.FuzzyRules;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Rotors;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Vehicle;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The constraints and the cost, in fixed point. A track's cost has a fixed part, which does not
 * depend on when it is flown, and a part for the fringes of aircraft and storms.
 */
public final class Pricer {
  /** The cost of a forbidden track. No route costs this much. */
  public static final int FORBIDDEN = 1 << 29;

  /** The cost of a tick with every criterion at 1. */
  public static final int UNIT = 1 << 18;

  /** Keeps rounding from forbidding a track that is exactly at a limit, in kn or ft/min. */
  public static final float SLACK = 1e-3f;

  public final float minAirspeedKn;
  public final float maxAirspeedKn;
  public final float maxDescentFpm;
  public final float idleFuel;
  public final float baseFuel;
  public final float fuelPerFpm;

  /** The line in the fuel flow that no tick's cost is under. A weighted sum starts from it. */
  public final float timeRate;

  public final float fuelRate;
  public final float populationRate;
  public final float fuelLimit;
  public final float populationLimit;

  private final Mission mission;
  private final double totalWeight;
  private final @Nullable FuzzyTable fuzzy;
  private final float fuelPrice;
  private final Map<Criterion, Float> rates = new EnumMap<>(Criterion.class);
  private final Map<Criterion, Float> limits = new EnumMap<>(Criterion.class);
  private final int levels;
  private final ByLevel[] byLevel;
  private final boolean hasCruisingLevels;

  /** Null for a fixed wing. */
  public final @Nullable RotorFlow rotors;

  /**
   * The parts of a multicopter's power that a wing has not, as shares of the greatest. With an
   * airspeed v in knots, x is {@code perDownwash v^2}.
   */
  public record RotorFlow(float perSquareKn, float induced, float perDownwash, float perFpm) {
    float at(float squaredKn, float climbFpm) {
      float x = squaredKn * perDownwash;
      return induced / (float) Math.sqrt((float) Math.sqrt(x * x + 1) + x)
          + squaredKn * perSquareKn
          + Math.max(climbFpm, 0) * perFpm;
    }

    double least(double slowKn, double fastKn, double climbFpm) {
      double x = fastKn * fastKn * perDownwash;
      return induced / Math.sqrt(Math.sqrt(x * x + 1) + x)
          + slowKn * slowKn * perSquareKn
          + Math.max(climbFpm, 0) * perFpm;
    }
  }

  /** What depends on altitude, for tracks with one climb and direction, by the level reached. */
  public static final class ByLevel {
    /** NaN where the track cannot be flown at all, which fails every comparison. */
    public final float[] maxClimbFpm;

    /** The fuel flow's factors of airspeed cubed and of its inverse. */
    public final float[] drag;

    public final float[] lift;
    public final float[] rulesRate;

    /** The best of each over all levels. */
    private float bestClimbFpm = Float.NEGATIVE_INFINITY;

    private float leastDrag = Float.MAX_VALUE;
    private float leastLift = Float.MAX_VALUE;

    private ByLevel(Pricer pricer, Track track) {
      Vehicle vehicle = pricer.mission.vehicle();
      double topKn = vehicle.maxAirspeedKn();
      Scale scale = pricer.mission.scale();
      maxClimbFpm = new float[pricer.levels + Grid.MOST_LANES];
      drag = new float[maxClimbFpm.length];
      lift = new float[maxClimbFpm.length];
      rulesRate = new float[maxClimbFpm.length];
      Arrays.fill(maxClimbFpm, Float.NaN);
      for (int to = Math.max(0, track.dz); to < pricer.levels + Math.min(0, track.dz); to++) {
        double toFt = scale.altitudeFt(to);
        double fromFt = scale.altitudeFt(to - track.dz);
        double density = vehicle.hovers() ? 1 : Vehicle.densityRatio((fromFt + toFt) / 2);
        drag[to] = (float) (vehicle.fuel().drag() * density / (topKn * topKn * topKn));
        lift[to] = (float) (vehicle.fuel().lift() * topKn / density);
        leastDrag = Math.min(leastDrag, drag[to]);
        leastLift = Math.min(leastLift, lift[to]);
        boolean wrong = pricer.isWrong(track, to);
        rulesRate[to] = wrong ? pricer.rate(Criterion.RULES) : 0;
        boolean binding =
            toFt > pricer.mission.world().rules().cruisingAboveFt() + 1e-7
                || pricer.mission.cost().limit(Criterion.RULES) < 1;
        if (!wrong || !binding) {
          double share = 1 - Math.max(fromFt, toFt) / vehicle.ceilingFt();
          maxClimbFpm[to] = (float) (vehicle.maxClimbFpm() * share) + SLACK;
          bestClimbFpm = Math.max(bestClimbFpm, maxClimbFpm[to]);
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
    FuzzyRules rules = mission.cost().fuzzy();
    fuzzy = rules == null ? null : new FuzzyTable(rules, UNIT / totalWeight);
    timeRate = rate(Criterion.TIME) + (fuzzy == null ? 0 : fuzzy.leastRate());
    fuelPrice = rate(Criterion.FUEL);
    fuelRate = fuelPrice + (fuzzy == null ? 0 : fuzzy.leastFuelRate());
    populationRate = rate(Criterion.POPULATION);
    fuelLimit = limit(Criterion.FUEL);
    populationLimit = limit(Criterion.POPULATION);
    hasCruisingLevels = mission.world().rules().hasCruisingLevels();
    rotors =
        vehicle.rotors() == null ? null : rotorFlow(vehicle.rotors().curve(), vehicle.greatestW());
    byLevel = new ByLevel[6 * (levels + Grid.MOST_LANES)];
  }

  private static RotorFlow rotorFlow(Rotors.Curve curve, double greatestW) {
    double squared = Vehicle.MPS_PER_KN * Vehicle.MPS_PER_KN;
    return new RotorFlow(
        (float) (curve.bladesWPerMps2() * squared / greatestW),
        (float) (curve.inducedW() / greatestW),
        (float) (squared / (2 * curve.downwashMps() * curve.downwashMps())),
        (float) (curve.weightN() * Vehicle.MPS_PER_FPM / greatestW));
  }

  private boolean isWrong(Track track, int to) {
    return hasCruisingLevels && track.breaksCruisingRule(to);
  }

  private float rate(Criterion criterion) {
    return Objects.requireNonNull(rates.get(criterion));
  }

  private float limit(Criterion criterion) {
    return Objects.requireNonNull(limits.get(criterion));
  }

  /** A fixed-point cost in the user's units. */
  public double toCost(double units) {
    return units * totalWeight / UNIT * mission.scale().tickMin();
  }

  /** A cost in fixed point, rounded up; {@link #FORBIDDEN} if it is infinite. */
  int toUnits(double cost) {
    return (int) Math.min(FORBIDDEN, Math.ceil(cost / toCost(1)));
  }

  /** Whether the cost is fuzzy. The fringes' parts are then 0, and only {@link #cost} has them. */
  public boolean isFuzzy() {
    return fuzzy != null;
  }

  /** What the mission asks of the cells around each track. */
  public Corridor corridor() {
    return mission.corridor();
  }

  /** The tables for a track. */
  public ByLevel byLevel(Track track) {
    int way = track.breaksCruisingRule(0) ? 1 : track.breaksCruisingRule(1) ? 2 : 0;
    int kind = 3 * (track.dz + byLevel.length / 6) + way;
    if (byLevel[kind] == null) {
      byLevel[kind] = new ByLevel(this, track);
    }
    return byLevel[kind];
  }

  /**
   * A track's fuel flow, from its mean wind; NaN if it cannot be flown. The vector kernel does the
   * same operations as this and {@link #fixedCost} in the same order, so they agree to the last
   * bit.
   *
   * @param to the level that the track reaches
   * @param upFpm NaN if the track touches a blocked cell
   */
  public float fuel(Track track, int to, float windEastKn, float windNorthKn, float upFpm) {
    ByLevel tables = byLevel(track);
    float eastKn = track.eastKn - windEastKn;
    float northKn = track.northKn - windNorthKn;
    float squaredKn = eastKn * eastKn + northKn * northKn;
    float airspeedKn = (float) Math.sqrt(squaredKn);
    float climbFpm = track.climbFpm - upFpm;
    if (!(climbFpm <= tables.maxClimbFpm[to] && climbFpm >= -maxDescentFpm)
        || airspeedKn < minAirspeedKn
        || airspeedKn > maxAirspeedKn) {
      return Float.NaN;
    }
    float fuel =
        tables.drag[to] * (airspeedKn * airspeedKn * airspeedKn)
            + tables.lift[to] / (airspeedKn + Float.MIN_NORMAL)
            + fuelPerFpm * climbFpm
            + baseFuel
            + (rotors == null ? 0 : rotors.at(squaredKn, climbFpm));
    return fuel < idleFuel ? idleFuel : fuel > 1 ? 1 : fuel;
  }

  /** The winds that a track may meet. */
  public record Winds(
      float westKn, float eastKn, float southKn, float northKn, float downFpm, float upFpm) {}

  /**
   * A cost that a track is never under, in any of some winds; {@link #FORBIDDEN} if it can be flown
   * in none.
   *
   * @param to the level that it reaches, or -1 for any level
   */
  public int floor(Track track, int to, Winds winds) {
    // A mean of winds may stray from their range by its rounding.
    double eastLow = track.eastKn - winds.eastKn - SLACK;
    double eastHigh = track.eastKn - winds.westKn + SLACK;
    double northLow = track.northKn - winds.northKn - SLACK;
    double northHigh = track.northKn - winds.southKn + SLACK;
    double slowKn =
        Math.max(minAirspeedKn, length(nearest(eastLow, eastHigh), nearest(northLow, northHigh)));
    double fastKn =
        Math.min(
            maxAirspeedKn, length(Math.max(-eastLow, eastHigh), Math.max(-northLow, northHigh)));
    double climbFpm = Math.max(-maxDescentFpm, track.climbFpm - winds.upFpm - 10 * SLACK);
    ByLevel tables = byLevel(track);
    if (slowKn > fastKn
        || track.climbFpm - winds.downFpm + 10 * SLACK < -maxDescentFpm
        || !(climbFpm <= (to < 0 ? tables.bestClimbFpm : tables.maxClimbFpm[to]))) {
      return FORBIDDEN;
    }
    double fuel =
        (to < 0 ? tables.leastDrag : tables.drag[to]) * slowKn * slowKn * slowKn
            + (to < 0 ? tables.leastLift : tables.lift[to]) / fastKn
            + fuelPerFpm * climbFpm
            + baseFuel
            + (rotors == null ? 0 : rotors.least(slowKn, fastKn, climbFpm));
    double rate =
        timeRate
            + fuelRate * Math.max(idleFuel, Math.min(1, fuel))
            + (to < 0 ? 0 : tables.rulesRate[to]);
    return (int) (rate * track.ticks * (1 - 1e-4));
  }

  private static double nearest(double low, double high) {
    return low > 0 ? low : Math.min(0, high);
  }

  private static double length(double east, double north) {
    return Math.sqrt(east * east + north * north);
  }

  /**
   * The fixed part of a track's cost, from its means; never less than the exact value, and never 0.
   */
  public int fixedCost(Track track, int to, float fuel, float population) {
    return fuel <= fuelLimit && population <= populationLimit
        ? cost(track, to, fuel, population, 0, 0)
        : FORBIDDEN;
  }

  /** The cost of an allowed track. A weighted sum leaves the fringes to {@link #fringe}. */
  int cost(Track track, int to, float fuel, float population, float traffic, float storm) {
    float rate =
        fuzzy == null
            ? fuelRate * fuel
                + byLevel(track).rulesRate[to]
                + (timeRate + populationRate * population)
            : fuzzy.rate(fuel, population, traffic, storm, isWrong(track, to) ? 1 : 0)
                + fuelPrice * fuel;
    return (int) Math.rint(rate * track.ticks) + 1;
  }

  /** Prices the fringe of aircraft or of storms along one track. */
  public Fringe fringe(Criterion criterion, Track track) {
    float fullSum = (float) HazardLayer.FULL * track.cells.size();
    return new Fringe(rate(criterion) * track.ticks / fullSum, (int) (limit(criterion) * fullSum));
  }

  /** The price of one layer's values along one track. */
  public record Fringe(float costPerValue, int highestSum) {
    /** The cost of a sum of values, which is -1 for a blocked track. */
    public int cost(int sum) {
      return sum < 0 || sum > highestSum ? FORBIDDEN : (int) (costPerValue * sum);
    }
  }
}
