package dev.sortie.internal.flight.check;

import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.FuzzyRules;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Rotors;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * The airspeed, the climb and each criterion's value, over a track or at one moment, worked out
 * again from their definitions.
 */
final class Rates {
  /** Planners may round, so their figures need only agree to this. */
  static final double TOLERANCE = 1e-3;

  /** Off the nodes, a climb or descent of fewer levels a tick counts as level flight. */
  static final double LEVEL_SHARE = 0.1;

  private final Mission mission;
  private final double topFt;
  private final double airspeedKn;
  private final double climbFpm;
  private final Map<Criterion, Double> values = new EnumMap<>(Criterion.class);

  /** The values that depend on the place and the time, and not on the motion. */
  record Exposure(double population, double traffic, double storm) {}

  /**
   * The rates of a motion in a wind.
   *
   * @param topFt where the climb is held against its limit
   */
  Rates(
      Mission mission,
      Segment motion,
      Wind.Velocity wind,
      double altitudeFt,
      double topFt,
      boolean isLevel,
      Exposure exposure) {
    this.mission = mission;
    this.topFt = topFt;
    airspeedKn =
        StrictMath.hypot(
            60.0 * motion.eastNmi() / motion.minutes() - wind.eastKn(),
            60.0 * motion.northNmi() / motion.minutes() - wind.northKn());
    climbFpm = motion.climbFt() / motion.minutes() - wind.upFpm();
    values.put(Criterion.TIME, 1.0);
    values.put(Criterion.FUEL, fuel(altitudeFt));
    values.put(Criterion.POPULATION, exposure.population);
    values.put(Criterion.TRAFFIC, exposure.traffic);
    values.put(Criterion.STORM, exposure.storm);
    values.put(Criterion.RULES, isLevel && isAtWrongLevel(motion, altitudeFt) ? 1.0 : 0.0);
  }

  /** The rates at one moment of a segment. */
  static Rates at(Mission mission, Segment segment, double share) {
    World world = mission.world();
    Coordinate place = segment.placeAt(share);
    double altitudeFt = segment.altitudeFtAt(share);
    double minute = segment.minuteAt(share);
    Exposure exposure =
        new Exposure(
            world.population(place.x, place.y),
            fringe(world.rules(), world.aircraft(), place, altitudeFt, minute),
            fringe(world.rules(), world.storms(), place, altitudeFt, minute));
    Wind.Velocity wind = world.wind().layer(altitudeFt).at(place.x, place.y);
    return new Rates(
        mission, segment, wind, altitudeFt, altitudeFt, isLevel(segment, world.scale()), exposure);
  }

  static boolean isLevel(Segment segment, Scale scale) {
    return Math.abs(segment.climbFt())
        < LEVEL_SHARE * scale.levelFpm() * (1 - 1e-6) * segment.minutes();
  }

  /** What a minute costs in all. */
  double cost() {
    double cost = fuzzyCost();
    for (Criterion criterion : Criterion.values()) {
      cost += mission.cost().weight(criterion) * value(criterion);
    }
    return cost;
  }

  double cost(Criterion criterion, double minutes) {
    return minutes * mission.cost().weight(criterion) * value(criterion);
  }

  /** What the fuzzy rules make a minute cost. */
  double fuzzyCost() {
    FuzzyRules rules = mission.cost().fuzzy();
    return rules == null ? 0 : infer(rules, new EnumMap<>(Criterion.class));
  }

  /** The mean cost of every combination of sets that agrees with the grades chosen so far. */
  private double infer(FuzzyRules rules, Map<Criterion, FuzzyRules.Grade> grades) {
    if (grades.size() == FuzzyRules.GRADED.size()) {
      return rules.cost(criterion -> Objects.requireNonNull(grades.get(criterion)));
    }
    Criterion next = FuzzyRules.GRADED.get(grades.size());
    double medium = rules.medium(next);
    double low = Math.max(0, 1 - value(next) / medium);
    double high = Math.max(0, (value(next) - medium) / (1 - medium));
    double cost = 0;
    for (FuzzyRules.Grade grade : FuzzyRules.Grade.values()) {
      double membership =
          switch (grade) {
            case LOW -> low;
            case MEDIUM -> 1 - low - high;
            case HIGH -> high;
          };
      if (membership > 0) {
        grades.put(next, grade);
        cost += membership * infer(rules, grades);
        grades.remove(next);
      }
    }
    return cost;
  }

  Optional<String> fault() {
    Vehicle vehicle = mission.vehicle();
    Units units = mission.world().units();
    double maxClimbFpm = vehicle.maxClimbFpm() * (1 - topFt / vehicle.ceilingFt());
    if (exceeds(airspeedKn, vehicle.maxAirspeedKn(), 0.01)) {
      return Optional.of("is too fast, at an airspeed of " + units.show(airspeedKn, Unit.KN));
    } else if (exceeds(-airspeedKn, -vehicle.minAirspeedKn(), 0.01)) {
      return Optional.of("is too slow, at an airspeed of " + units.show(airspeedKn, Unit.KN));
    } else if (exceeds(climbFpm, maxClimbFpm, 0.02)) {
      return Optional.of("climbs too fast, at " + units.show(climbFpm, Unit.FPM));
    } else if (exceeds(-climbFpm, vehicle.maxDescentFpm(), 0.02)) {
      return Optional.of("descends too fast, at " + units.show(-climbFpm, Unit.FPM));
    } else if (value(Criterion.RULES) > 0
        && topFt > mission.world().rules().cruisingAboveFt() + 1e-7) {
      return Optional.of("is at the wrong cruising level for its heading");
    }
    return Arrays.stream(Criterion.values())
        .filter(criterion -> exceeds(value(criterion), mission.cost().limit(criterion), 1e-4))
        .map(c -> "is over the limit on " + c.key(vehicle) + ", at " + Text.show(value(c)))
        .findFirst();
  }

  /** The least slack serves limits near 0, where a share of the limit is no slack at all. */
  private static boolean exceeds(double value, double limit, double leastSlack) {
    return value > limit + Math.max(TOLERANCE * Math.abs(limit), leastSlack);
  }

  double value(Criterion criterion) {
    return values.getOrDefault(criterion, 0.0);
  }

  private double fuel(double altitudeFt) {
    Rotors rotors = mission.vehicle().rotors();
    if (rotors != null) {
      double powerW =
          rotors.curve().powerW(airspeedKn * Vehicle.MPS_PER_KN, climbFpm * Vehicle.MPS_PER_FPM);
      return Math.min(1, powerW / mission.vehicle().greatestW());
    }
    Vehicle.Fuel fuel = mission.vehicle().fuel();
    double q = Math.max(1e-30, airspeedKn / mission.vehicle().maxAirspeedKn());
    double density = Vehicle.densityRatio(altitudeFt);
    double flow =
        fuel.base()
            + fuel.drag() * density * q * q * q
            + fuel.lift() / (density * q)
            + fuel.climb() * climbFpm / 1000;
    return Math.min(1, Math.max(fuel.idle(), flow));
  }

  static double fringe(
      World.Rules rules, List<Hazard> hazards, Coordinate place, double altitudeFt, double minute) {
    double highest = 0;
    for (Hazard hazard : hazards) {
      if (hazard.spans(altitudeFt)) {
        double distanceNmi =
            StrictMath.hypot(place.x - hazard.xAt(minute), place.y - hazard.yAt(minute));
        double outsideNmi = Math.max(0, distanceNmi - hazard.radiusNmi());
        if (outsideNmi <= rules.fringeNmiAt(minute)) {
          double sigmas = outsideNmi / rules.sigmaNmiAt(minute);
          highest = Math.max(highest, StrictMath.exp(-0.5 * sigmas * sigmas));
        }
      }
    }
    return highest;
  }

  /** Headings below 180 degrees belong in the odd levels, such as 1500 and 3500 ft. */
  private boolean isAtWrongLevel(Segment motion, double altitudeFt) {
    return mission.world().rules().hasCruisingLevels()
        && !motion.isUpright()
        && Math.floorMod(mission.scale().level(altitudeFt), 2)
            != (motion.headingDeg() < 180 ? 1 : 0);
  }
}
