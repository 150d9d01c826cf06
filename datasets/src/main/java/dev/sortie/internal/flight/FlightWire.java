package dev.sortie.internal.flight;

import static dev.sortie.flight.Fix.M_PER_FT;
import static dev.sortie.flight.Fix.M_PER_NMI;
import static dev.sortie.internal.flight.model.Vehicle.MPS_PER_FPM;
import static dev.sortie.internal.flight.model.Vehicle.MPS_PER_KN;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightWorld;
import dev.sortie.internal.domain.Wire;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.model.Bump;
import dev.sortie.internal.flight.model.CostModel;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.FuzzyRules;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Rotors;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.replan.InvalidPlanException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A flight's problems and routes, for planners in other languages. */
final class FlightWire implements Wire<FlightProblem, FlightPlan> {
  @Override
  public Object worldOf(FlightProblem problem) {
    return ((GridProblem) problem).grid();
  }

  @Override
  public WorldMessage world(FlightProblem problem) {
    Mission mission = ((GridProblem) problem).mission();
    World world = mission.world();
    FlightWorld sky = problem.world();
    Wind wind = world.wind();
    Map<String, Object> keys =
        Trees.map(
            "lowest_m", row(sky.lowest()).subList(0, 3),
            "highest_m", row(sky.highest()).subList(0, 3),
            "hills",
                bumps(
                    world.terrain() instanceof Terrain.Hills all ? all.hills() : List.of(),
                    M_PER_FT),
            "towns", bumps(world.people().towns(), 1),
            "draughts", bumps(wind.draughts(), MPS_PER_FPM),
            "wind_seeds", wind.seeds().stream().map(FlightWire::row).toList(),
            "wind_blend_m", wind.blendNmi() * M_PER_NMI,
            "steady_wind_mps",
                List.of(
                    wind.error().eastKn() * MPS_PER_KN,
                    wind.error().northKn() * MPS_PER_KN,
                    wind.updraughtFpm() * MPS_PER_FPM),
            "zones", sky.zones().stream().map(FlightWire::zone).toList(),
            "traffic", sky.traffic().stream().map(FlightWire::row).toList(),
            "storms", sky.storms().stream().map(FlightWire::row).toList());
    return new WorldMessage(keys, FlightArrays.of(mission));
  }

  private static List<List<Double>> bumps(List<Bump> bumps, double unit) {
    return bumps.stream()
        .map(
            b ->
                List.of(
                    b.xNmi() * M_PER_NMI,
                    b.yNmi() * M_PER_NMI,
                    b.peak() * unit,
                    b.sigmaNmi() * M_PER_NMI))
        .toList();
  }

  private static List<Double> row(Fix fix) {
    return List.of(fix.xM(), fix.yM(), fix.altitudeM(), fix.second());
  }

  private static List<Double> row(Wind.Seed seed) {
    return List.of(
        seed.xNmi() * M_PER_NMI,
        seed.yNmi() * M_PER_NMI,
        seed.fromDeg(),
        seed.knots() * MPS_PER_KN,
        seed.veerDegPer1000Ft() / (1000 * M_PER_FT),
        seed.knotsPer1000Ft() * MPS_PER_KN / (1000 * M_PER_FT));
  }

  private static List<Double> row(FlightWorld.Hazard h) {
    return List.of(
        h.xM(), h.yM(), h.eastMps(), h.northMps(), h.radiusM(), h.floorM(), h.ceilingM());
  }

  private static Map<String, Object> zone(FlightWorld.Zone zone) {
    return Trees.map(
        "name", zone.name(),
        "rings_m",
            zone.rings().stream()
                .map(ring -> ring.stream().map(at -> List.of(at.xM(), at.yM())).toList())
                .toList(),
        "radius_m", zone.radiusM(),
        "floor_m", finite(zone.floorM()),
        "ceiling_m", finite(zone.ceilingM()),
        "floor_is_agl", zone.floorIsAgl(),
        "ceiling_is_agl", zone.ceilingIsAgl());
  }

  /** JSON has no infinity. */
  private static double finite(double value) {
    return Math.max(-1e30, Math.min(1e30, value));
  }

  @Override
  public Map<String, Object> problem(FlightProblem problem) {
    Mission mission = ((GridProblem) problem).mission();
    FlightWorld.Aircraft vehicle = problem.world().vehicle();
    Vehicle.Fuel fuel = mission.vehicle().fuel();
    World.Rules rules = mission.world().rules();
    Scale scale = mission.scale();
    Map<String, Object> keys =
        Trees.map(
            "start",
            row(problem.world().start()),
            "goal",
            row(problem.world().goal()),
            "latest_s",
            problem.world().highest().second(),
            "min_airspeed_mps",
            vehicle.minAirspeedMps(),
            "max_airspeed_mps",
            vehicle.maxAirspeedMps(),
            "max_climb_mps",
            vehicle.maxClimbMps(),
            "max_descent_mps",
            vehicle.maxDescentMps(),
            "ceiling_m",
            vehicle.ceilingM(),
            "fuel_limit_min",
            finite(problem.fuelLimitMin()),
            "fuel",
            Trees.map(
                "idle",
                fuel.idle(),
                "base",
                fuel.base(),
                "drag",
                fuel.drag(),
                "lift",
                fuel.lift(),
                "climb_per_mps",
                fuel.climb() / (1000 * MPS_PER_FPM)),
            "clearance_m",
            rules.clearanceFt() * M_PER_FT,
            "margin_m",
            mission.corridor().radiusNmi() * M_PER_NMI,
            "vertical_margin_m",
            mission.corridor().toleranceFt() * M_PER_FT,
            "max_agl_m",
            finite(rules.maxAglFt() * M_PER_FT),
            "cell_m",
            scale.sideNmi() * M_PER_NMI,
            "tick_s",
            scale.tickMin() * 60,
            "step_m",
            FlightArrays.stepM(scale),
            "level_m",
            scale.heightFt() * M_PER_FT,
            "has_cruising_levels",
            rules.hasCruisingLevels(),
            "cruising_above_m",
            finite(rules.cruisingAboveFt() * M_PER_FT),
            "sigma_m",
            rules.sigmaNmi() * M_PER_NMI,
            "sigma_mps",
            rules.sigmaNmiPerMin() * M_PER_NMI / 60,
            "cost",
            cost(mission.cost()));
    Rotors rotors = mission.vehicle().rotors();
    if (rotors != null) {
      keys.put("power", power(rotors.curve(), mission.vehicle().greatestW()));
    }
    return keys;
  }

  private static Map<String, Object> power(Rotors.Curve curve, double greatestW) {
    return Trees.map(
        "blades_w", curve.bladesW(),
        "blades_w_per_mps2", curve.bladesWPerMps2(),
        "drag_w_per_mps3", curve.dragWPerMps3(),
        "induced_w", curve.inducedW(),
        "downwash_mps", curve.downwashMps(),
        "weight_n", curve.weightN(),
        "greatest_w", greatestW);
  }

  private static Map<String, Object> cost(CostModel cost) {
    List<Criterion> all = List.of(Criterion.values());
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("criteria", all.stream().map(Criterion::key).toList());
    keys.put("weights_per_s", all.stream().map(criterion -> cost.weight(criterion) / 60).toList());
    keys.put("limits", all.stream().map(cost::limit).toList());
    FuzzyRules fuzzy = cost.fuzzy();
    if (fuzzy != null) {
      keys.put("fuzzy_mediums", FuzzyRules.GRADED.stream().map(fuzzy::medium).toList());
      keys.put(
          "fuzzy_per_s",
          IntStream.range(0, (int) Math.pow(3, FuzzyRules.GRADED.size()))
              .mapToObj(index -> fuzzy.cost(criterion -> grade(index, criterion)) / 60)
              .toList());
    }
    return keys;
  }

  /** A criterion's digit of an index in base 3. The first criterion's is the highest. */
  private static FuzzyRules.Grade grade(int index, Criterion criterion) {
    int later = FuzzyRules.GRADED.size() - 1 - FuzzyRules.GRADED.indexOf(criterion);
    return List.of(FuzzyRules.Grade.LOW, FuzzyRules.Grade.MEDIUM, FuzzyRules.Grade.HIGH)
        .get(index / (int) Math.pow(3, later) % 3);
  }

  @Override
  public FlightPlan route(FlightProblem problem, Map<?, ?> message) {
    if (message.containsKey("pieces")) {
      throw new InvalidPlanException("is a polynomial, and a flight's route is rows of places");
    }
    List<double[]> rows =
        Wire.rows(message.get("points"), "x, y, altitude and perhaps the second", 3, 4);
    boolean isTimed = rows.get(0).length == 4;
    return new FlightPath(
        rows.stream().map(row -> new Fix(row[0], row[1], row[2], isTimed ? row[3] : 0)).toList(),
        isTimed);
  }
}
