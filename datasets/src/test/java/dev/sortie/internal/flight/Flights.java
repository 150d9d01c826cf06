package dev.sortie.internal.flight;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Node;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.check.RouteCheck;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Pace;
import dev.sortie.internal.flight.lattice.Region;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.model.Ends;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Study;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Cases and small random worlds for the tests. */
final class Flights {
  static final Catalog CATALOG = Catalog.builtIn();

  /** Whether the comparisons with Dijkstra take all their worlds. */
  static final boolean IS_THOROUGH = !System.getenv().getOrDefault("SORTIE_THOROUGH", "").isEmpty();

  /** Thirty miles due east. */
  static final String EAST =
      """
      start: {x_nmi: 3, y_nmi: 24, altitude_ft: 1500}
      goal: {x_nmi: 33, y_nmi: 24, altitude_ft: 1500}
      """;

  private static final String SMALL =
      """
      worlds: 100000
      pairs_per_world: 1
      world:
        size: {x_nmi: 11, y_nmi: 10, ceiling_ft: 7000, minutes: 12}
        terrain: {count: [0, 3], height_ft: [200, 2000], sigma_nmi: [0.3, 3]}
        population: {count: [0, 4], sigma_nmi: [1, 3]}
        wind: {ground_kn: [0, 35]}
        no_fly: {count: [0, 2], radius_nmi: [0.1, 1.5], ceiling_ft: [2000, 7000]}
        aircraft: {count: [0, 3], crossing_min: [0, 8], altitude_ft: [1000, 7000]}
        storms: {count: [0, 1], radius_nmi: [0.25, 2]}
      rules: {separation_nmi: 1, cruising_above_ft: 4000}
      endpoints: {min_distance_nmi: 5, clear_start_min: 1}
      planners: [vector-astar]
      """;

  /** Settings that reach other branches of the cost and the constraints. */
  private static final List<List<String>> TWISTS =
      List.of(
          List.of(),
          List.of("cost={time: 1}"),
          List.of("endpoints.earliest_min=5", "endpoints.latest_min=7"),
          List.of("cost={fuel: 2, traffic: 5, storm: 1}", "vehicle.max_airspeed_kn=200"),
          List.of("cost.limits={population: 0.4, fuel: 0.5, traffic: 0.1, storm: 0, rules: 0}"),
          List.of(
              "world.wind={from_deg: 200, knots: 20, up_fpm: -100, draughts:"
                  + " [{x_nmi: 5, y_nmi: 5, up_fpm: 900, sigma_nmi: 3}]}",
              "vehicle={min_airspeed_kn: 0, fuel: {climb: 1.5}}"),
          List.of("cost={fuzzy: {medium: {fuel: 0.3, storm: 0.1}}}", "world.storms.count=1"),
          List.of(
              "corridor={min_tolerance_nmi: 0.6, min_tolerance_ft: 300}",
              "endpoints.min_distance_nmi=3"));

  private Flights() {}

  static Study study(String yaml) {
    return Study.restore(yaml, InputFiles.onDisk(Path.of("")), CATALOG);
  }

  static Case read(String yaml, String planner, String... changes) {
    Document document = Document.parse(yaml, "case.yaml").set(List.of(changes));
    return Case.read(document, InputFiles.onDisk(Path.of("")), planner, CATALOG);
  }

  static FlightCase problem(String yaml, String... changes) {
    return (FlightCase) read(yaml, "msa1", changes).scenario().problem();
  }

  static RunResult plan(String yaml, String planner, String... changes) {
    Case chosen = read(yaml, planner, changes);
    return chosen.scenario().run(chosen.planner(), new Budget(chosen.limits()));
  }

  static RunResult plan(FlightCase problem, String planner, String settings) {
    FlightDomain domain = new FlightDomain();
    var provider =
        CATALOG.planners(domain).stream().filter(p -> p.name().equals(planner)).findFirst();
    Map<String, Object> keys = Document.parse(settings, "settings").interpret(tree -> tree);
    return new Scenario<>(domain, problem)
        .run(
            PlannerEntry.of(planner, provider.orElseThrow(), keys, ""), new Budget(Limits.DEFAULT));
  }

  static FlightCase small(int seed, String... changes) {
    String yaml =
        Document.parse(SMALL, "small")
            .set(TWISTS.get(seed % TWISTS.size()))
            .set(List.of(changes))
            .interpret(YamlWriter::write);
    return (FlightCase) study(yaml).variants().get(0).world(seed).apply(0).problem();
  }

  static List<Track> tracksFrom(Lattice lattice, Node node) {
    return lattice.stepsFrom(node).stream().flatMap(step -> step.tracks().stream()).toList();
  }

  static Regions msa2(int boundaryLevel) {
    return problem -> Region.msa2(Pace.of(problem.mission()), boundaryLevel, false);
  }

  static int altitudeFt(int level) {
    return 1000 * level + 500;
  }

  static Node node(Waypoint point) {
    return Scale.DEFAULT
        .node(point)
        .orElse(new Node(point.xNmi(), point.yNmi(), -1, point.minute()));
  }

  static RouteCheck check(Mission mission, FlightRoute route) {
    return new RouteCheck(mission, route.points().stream().map(Flights::node).toList());
  }

  /** Another flight in a mission's world. */
  static Mission between(Mission whole, Waypoint from, Waypoint to, int latestTick) {
    return new Mission(
        whole.world(),
        whole.vehicle(),
        whole.cost(),
        whole.corridor(),
        whole.fuelLimitMin(),
        node(from),
        node(to),
        latestTick,
        Ends.NONE);
  }
}
