package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.api.Settings;
import dev.sortie.api.Status;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.check.RouteCheck;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.kernel.ColumnPrices;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.RegionKeys;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.model.Ends;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.RunResult;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Multicopters in small random towns, with a band, against Dijkstra's search and the plain prices.
 */
class LowLevelSearchTest {
  private static final int WORLDS = Flights.IS_THOROUGH ? 24 : 8;

  private static final String TOWN =
      """
      worlds: 100000
      pairs_per_world: 1
      world:
        cell: {side_m: 50, height_m: 15, seconds: 4}
        size: {x_m: 550, y_m: 450, seconds: 112}
        terrain: {count: [1, 3], height_m: [10, 70], sigma_m: [100, 300]}
        buildings: {count: [2, 8], tower_share: 0.3, tower_height_m: [30, 90]}
        population: {count: [1, 3], sigma_m: [80, 200]}
        wind: {ground_mps: [0, 9]}
        no_fly: {count: [0, 1], radius_m: [10, 60]}
        aircraft: {count: [0, 4], crossing_s: [15, 70], speed_mps: [3, 15], agl_m: [20, 80]}
      vehicle: {type: multicopter}
      rules: {clearance_m: 15, max_agl_m: 95, separation_m: 25}
      endpoints: {min_distance_m: 250, clear_start_s: 12}
      planners: [vector-astar]
      """;

  private static final List<List<String>> TWISTS =
      List.of(
          List.of(),
          List.of("cost={energy: 1}"),
          List.of("endpoints.earliest_s=85", "endpoints.latest_s=95"),
          List.of("cost={time: 1, traffic: 20}", "world.aircraft.count=5", "rules.sigma_m=30"),
          List.of("cost={fuzzy: {}}", "world.storms={count: 1, radius_m: [10, 40]}"),
          List.of(
              "corridor={min_tolerance_m: 15, min_tolerance_3d_m: 4}", "endpoints.altitude=any"),
          List.of(
              "world.wind={from_deg: 200, speed_mps: 5, draughts: [{x_m: 250, y_m: 200, up_mps: -2, sigma_m: 150}]}"),
          List.of(
              "vehicle={min_airspeed_mps: 10, max_airspeed_mps: 24}",
              "world.terrain.height_m=[5, 25]"));

  private static final String PLANES = "regions: [{spacing: {x: 2, y: 3, z: 2}}]\n";

  private static FlightCase town(int seed, String... changes) {
    String yaml =
        Document.parse(TOWN, "town")
            .set(TWISTS.get(seed % TWISTS.size()))
            .set(List.of(changes))
            .interpret(YamlWriter::write);
    return (FlightCase) Flights.study(yaml).variants().get(0).world(seed).apply(0).problem();
  }

  private static Map<String, Regions> lattices() {
    return Map.of(
        "vector-astar",
        Regions.FULL_GRID,
        "msa1",
        Regions.MSA1,
        "msa2",
        RegionKeys.msa2(Settings.of(Map.of())),
        "msa",
        Document.parse(PLANES, "").interpret(keys -> RegionKeys.read(Settings.of(keys))));
  }

  @Test
  void everyExactPlannerCostsWhatDijkstraDoes() {
    int solved =
        IntStream.range(0, WORLDS).parallel().map(LowLevelSearchTest::solvedLattices).sum();
    assertThat(solved).isGreaterThan(2 * WORLDS);
  }

  private static int solvedLattices(int seed) {
    FlightCase problem = town(seed);
    int solved = 0;
    for (Map.Entry<String, Regions> lattice : lattices().entrySet()) {
      String planner = lattice.getKey();
      Double best = Dijkstra.cost(problem, lattice.getValue());
      solved += best == null ? 0 : 1;
      for (String engine :
          List.of(
              "heuristic: straight",
              "heuristic: relaxed",
              "heuristic: clear-sky",
              "engine: textbook")) {
        OptimalityTest.assertWithin(
            1, best, problem, planner, (planner.equals("msa") ? PLANES : "") + engine, seed);
      }
      if (planner.equals("vector-astar")) {
        OptimalityTest.assertWithin(1, best, problem, planner, "anytime: true", seed);
        OptimalityTest.assertWithin(1, best, problem, "plain-astar", "{}", seed);
        OptimalityTest.assertWithin(1, best, problem, "wavefront", "vector: false", seed);
        OptimalityTest.assertWithin(1, best, problem, "clear-sky", "{}", seed);
      }
    }
    return solved;
  }

  @Test
  void theHeuristicIsConsistentAndBothKernelsPriceEveryEdgeAsThePlainCodeDoes() {
    long edges = 0;
    for (int seed = 0; seed < 2 * TWISTS.size(); seed++) {
      FlightCase problem = town(seed, "world.aircraft=[]", "world.storms=[]");
      Grid grid = problem.grid();
      Kernel kernel = Kernels.create(grid, new Pricer(problem.mission()), seed < TWISTS.size());
      ColumnPrices prices =
          new ColumnPrices(
              kernel, new Lattice(Regions.FULL_GRID, problem), new Budget(Limits.DEFAULT));
      for (int column = 0; column < grid.size.columns(); column++) {
        prices.load(column);
        for (int i = 0; i < prices.count; i++) {
          for (long rest = prices.slots[i]; rest != 0; rest &= rest - 1) {
            int slot = Long.numberOfTrailingZeros(rest);
            Node from = grid.node(column, slot, 0);
            Track track = prices.moves[i].track;
            int units = Math.min(Pricer.FORBIDDEN, problem.units(from, track));
            double drop =
                problem.costToGoalAtLeast(from) - problem.costToGoalAtLeast(track.after(from));
            if (units != prices.rows[i * kernel.width + slot + prices.rises[i]]
                || drop > problem.trackCost(from, track.after(from))) {
              throw new AssertionError("seed " + seed + ": " + from + " to " + track.after(from));
            }
            edges++;
          }
        }
      }
    }
    assertThat(edges).isGreaterThan(300_000);
  }

  @Test
  void theStepsIntoColumnsAreTheStepsOutOfThem() {
    for (FlightCase problem : List.of(town(0), town(7), Flights.small(0))) {
      for (Regions regions : lattices().values()) {
        Lattice lattice = new Lattice(regions, problem);
        Set<List<?>> out = new HashSet<>();
        Set<List<?>> in = new HashSet<>();
        Size size = problem.grid().size;
        for (int column = 0; column < size.columns(); column++) {
          int x = column / size.deep();
          int y = column % size.deep();
          lattice.forEachStep(x, y, (step, slots) -> out.add(List.of(x, y, step.id(), slots)));
          Lattice.StepSink into =
              (step, slots) -> in.add(List.of(x - step.dx(), y - step.dy(), step.id(), slots));
          lattice.forEachStepInto(x, y, step -> true, into);
          lattice.forEachTerminalStepInto(x, y, into);
        }
        assertThat(in.equals(out) && !in.isEmpty()).isTrue();
      }
    }
  }

  @Test
  void everyAllowedTrackPassesTheCheckAtItsPrice() {
    Random random = new Random(5);
    int allowed = 0;
    for (int seed = 0; seed < 2 * TWISTS.size(); seed++) {
      FlightCase problem = town(seed);
      Mission whole = problem.mission();
      Grid grid = problem.grid();
      for (int trial = 0; trial < 400; trial++) {
        Node from =
            grid.node(
                random.nextInt(grid.size.columns()),
                random.nextInt(grid.slots),
                random.nextInt(15));
        int reach = random.nextInt(4);
        Node to =
            new Node(
                from.x() + random.nextInt(-reach, reach + 1),
                from.y() + random.nextInt(-reach, reach + 1),
                from.level() + random.nextInt(-2, 3),
                from.tick() + random.nextInt(1, 8));
        double cost = problem.trackCost(from, to);
        if (Double.isFinite(cost)) {
          Mission one =
              new Mission(
                  whole.world(),
                  whole.vehicle(),
                  whole.cost(),
                  whole.corridor(),
                  1e9,
                  from,
                  to,
                  99,
                  Ends.NONE);
          RouteCheck check = new RouteCheck(one, List.of(from, to));
          assertThat(check.fault()).as("seed %d", seed).isEmpty();
          assertThat(cost / check.totals().cost())
              .as("seed %d, %s to %s", seed, from, to)
              .isBetween(0.9995, 1.0005);
          allowed++;
        }
      }
    }
    assertThat(allowed).isGreaterThan(500);
  }

  @ParameterizedTest
  @ValueSource(strings = {"replanning={}", "score=integral", "vehicle.battery_wh=4.5"})
  void noRouteIsInvalid(String change) {
    List<Status> statuses =
        IntStream.range(0, 4 * TWISTS.size())
            .filter(
                seed -> seed % TWISTS.size() != TWISTS.size() - 1 || !change.contains("battery"))
            .mapToObj(seed -> Flights.plan(town(seed, change), "clear-sky", "{}"))
            .peek(
                run ->
                    assertThat(run.status()).as(run.reason()).isIn(Status.SOLVED, Status.NO_ROUTE))
            .map(RunResult::status)
            .toList();
    assertThat(Collections.frequency(statuses, Status.SOLVED)).isGreaterThan(TWISTS.size());
  }
}
