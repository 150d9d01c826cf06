package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.api.Settings;
import dev.sortie.api.Status;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.RegionKeys;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Solution;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OptimalityTest {
  private static final int WORLDS = Flights.IS_THOROUGH ? 204 : 72;

  private static final String SIDE_BY_SIDE =
      """
      regions:
        - {x_nmi: [0, 4], spacing: {x: 2, y: 2}, ring: 2}
        - {x_nmi: [4, 6], spacing: {x: 1, y: 1}, ring: 1, minutes: [1], climb_levels: 1}
        - {x_nmi: [6, 10], spacing: {x: 3, y: 4, z: 2}}
      """;

  private record Entrant(String planner, String settings, Regions regions) {}

  private static final List<Entrant> LATTICES =
      List.of(
          new Entrant("vector-astar", "", Regions.FULL_GRID),
          new Entrant("msa1", "", Regions.MSA1),
          new Entrant("msa2", "coarse_above_ft: 3000\n", Flights.msa2(3)),
          new Entrant(
              "msa",
              SIDE_BY_SIDE,
              Document.parse(SIDE_BY_SIDE, "")
                  .interpret(keys -> RegionKeys.read(Settings.of(keys)))));

  @Test
  void everyExactPlannerCostsWhatDijkstraDoes() {
    int solved = IntStream.range(0, WORLDS).parallel().map(OptimalityTest::solvedLattices).sum();
    assertThat(solved).isBetween(2 * WORLDS, 4 * WORLDS - WORLDS / 20);
  }

  private static int solvedLattices(int seed) {
    int solved = 0;
    FlightCase problem = Flights.small(seed);
    for (Entrant entrant : LATTICES) {
      Double best = Dijkstra.cost(problem, entrant.regions);
      solved += best == null ? 0 : 1;
      for (String heuristic :
          List.of(
              "heuristic: straight",
              seed % 4 < 2 ? "heuristic: relaxed" : "heuristic: clear-sky")) {
        assertWithin(1, best, problem, entrant.planner, entrant.settings + heuristic, seed);
        if (seed % 3 == 1) {
          assertWithin(
              2,
              best,
              problem,
              entrant.planner,
              entrant.settings + heuristic + "\nweight: 2",
              seed);
        } else if (seed % 3 == 0) {
          assertWithin(
              1,
              best,
              problem,
              entrant.planner,
              entrant.settings + heuristic + "\nanytime: true",
              seed);
        }
      }
      String textbook = List.of("anytime: true", "heuristic: zero", "").get(seed % 3);
      if (seed % 2 == 0) {
        String settings = entrant.settings + "engine: textbook\n" + textbook;
        assertWithin(1, best, problem, entrant.planner, settings, seed);
      } else if (seed % 3 == 1) {
        assertWithin(1, best, problem, entrant.planner, entrant.settings + "heuristic: zero", seed);
      }
      if (entrant.planner.equals("vector-astar")) {
        assertWithin(1, best, problem, "plain-astar", seed % 3 == 0 ? "anytime: true" : "{}", seed);
        assertWithin(1, best, problem, "wavefront", "{}", seed);
        assertWithin(1, best, problem, "wavefront", "vector: false", seed);
        assertWithin(1, best, problem, "clear-sky", "{}", seed);
        assertWithin(100, best, problem, "wavefront", "beam: 1", seed);
      }
    }
    return solved;
  }

  static void assertWithin(
      double factor, Double best, FlightCase problem, String planner, String settings, int seed) {
    RunResult run = Flights.plan(problem, planner, settings);
    String label = "seed " + seed + ", " + planner + ", " + settings + ": " + run.reason();
    assertThat(run.status()).as(label).isEqualTo(best == null ? Status.NO_ROUTE : Status.SOLVED);
    if (best != null) {
      // The check's cost is exact, and the oracle's is rounded up by a few millionths a track.
      double rounding = 1e-4 * problem.mission().cost().totalWeight();
      assertThat(run.cost()).as(label).isBetween(best - rounding, factor * best);
      double lastCost = Double.POSITIVE_INFINITY;
      for (Solution solution : run.solutions()) {
        double bound = solution.bound();
        assertThat(bound).as(label).isBetween(1.0, solution.setting() + 1e-9);
        assertThat(solution.cost())
            .as(label)
            .isLessThanOrEqualTo(bound * best)
            .isLessThanOrEqualTo(lastCost + rounding);
        lastCost = solution.cost();
      }
      if (settings.contains("anytime") || settings.contains("weight")) {
        assertThat(lastCost).as(label).isEqualTo(run.cost());
        assertThat((Double) run.measures().get("cost_bound"))
            .as(label)
            .isLessThanOrEqualTo(factor + 1e-9);
      }
    }
  }

  @Test
  void theStraightHeuristicIsConsistentOnEveryEdge() {
    long edges = 0;
    for (int seed = 0; seed < 48; seed++) {
      // Hazards only remove edges or add cost, so without them one minute stands for all.
      FlightCase problem = Flights.small(seed, "world.aircraft=[]", "world.storms=[]");
      assertThat(problem.costToGoalAtLeast(problem.goal())).isZero();
      for (Entrant entrant : LATTICES) {
        Lattice lattice = new Lattice(entrant.regions, problem);
        for (int cell = 0; cell < 11 * 10 * 7; cell++) {
          Node from = new Node(cell % 11, cell / 11 % 10, cell / 110, 0);
          for (Track track : Flights.tracksFrom(lattice, from)) {
            Node to = track.after(from);
            double drop = problem.costToGoalAtLeast(from) - problem.costToGoalAtLeast(to);
            if (drop > 0 && drop > problem.trackCost(from, to)) {
              throw new AssertionError("seed " + seed + ": from " + from + " to " + to);
            }
            edges++;
          }
        }
      }
    }
    assertThat(edges).isGreaterThan(1_000_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {2000, 8000, 16_000, 17_000, 33_000, 60_000})
  void theSweepsAreExactAtAnyNumberOfLevels(int ceilingFt) {
    for (int seed = 0; seed < (Flights.IS_THOROUGH ? 12 : 4); seed++) {
      FlightCase problem =
          Flights.small(
              seed,
              "world.size={x_nmi: 17, y_nmi: 9, minutes: 50, ceiling_ft: " + ceilingFt + "}",
              "world.terrain.height_ft=100",
              "world.aircraft.altitude_ft=[0, " + ceilingFt + "]",
              "endpoints.max_altitude_ft=60000",
              "vehicle.ceiling_ft=100000");
      RunResult astar = Flights.plan(problem, "vector-astar", "{}");
      for (String planner : List.of("wavefront", "clear-sky")) {
        RunResult vector = Flights.plan(problem, planner, "{}");
        RunResult scalar = Flights.plan(problem, planner, "vector: false");
        assertThat(vector.status()).isEqualTo(astar.status()).isIn(Status.SOLVED, Status.NO_ROUTE);
        if (astar.cost() != null) {
          assertThat(vector.cost())
              .as("seed %d", seed)
              .isCloseTo(astar.cost(), withinPercentage(0.002));
        }
        assertThat(vector)
            .usingRecursiveComparison()
            .ignoringFields("effort.cpuMs", "effort.wallMs")
            .isEqualTo(scalar);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{max_climb_fpm: 10000}",
        "{fuel: {climb: 0.9}}",
        "{fuel: {base: 0.85}}",
        "{max_descent_fpm: 4000, max_airspeed_kn: 300}"
      })
  void theSweepsAreExactForAnyVehicle(String vehicle) {
    for (int seed = 0; seed < 48; seed++) {
      FlightCase problem =
          Flights.small(
              seed,
              "world.size={x_nmi: 24, y_nmi: 14, minutes: 40}",
              "endpoints={}",
              "cost={fuel: 1}",
              "vehicle=" + vehicle);
      Double best = Flights.plan(problem, "vector-astar", "{}").cost();
      assertWithin(1.0001, best, problem, "wavefront", "{}", seed);
      assertWithin(1.0001, best, problem, "clear-sky", "{}", seed);
    }
  }

  private static FlightCase stormy(int seed, int minutes, String storms) {
    String size = "world.size={x_nmi: 30, y_nmi: 24, minutes: %d}".formatted(minutes);
    return Flights.small(seed, size, "endpoints={}", "world.storms=" + storms);
  }

  @Test
  void clearSkyDoesNotCrossTheWorldWhenTimeIsTooShort() {
    FlightCase problem = stormy(1, 6, "{count: 0}");
    RunResult run = Flights.plan(problem, "clear-sky", "{}");
    assertThat(run.status()).isEqualTo(Status.NO_ROUTE);
    assertThat(run.effort().expansions())
        .isPositive()
        .isEqualTo(Flights.plan(problem, "wavefront", "{}").effort().expansions());
  }

  @Test
  void clearSkyDoesNotCrossTheWorldForAStartThatIsShutIn() {
    int shutIn = 0;
    for (int seed = 0; seed < 60; seed++) {
      FlightCase problem = stormy(seed, 90, "{count: 8, radius_nmi: [5, 8]}");
      RunResult forwards = Flights.plan(problem, "wavefront", "{}");
      if (forwards.status() == Status.NO_ROUTE && forwards.effort().expansions() < 100) {
        RunResult run = Flights.plan(problem, "clear-sky", "{}");
        assertThat(run.status()).isEqualTo(Status.NO_ROUTE);
        assertThat(run.effort().expansions()).isEqualTo(forwards.effort().expansions());
        shutIn++;
      }
    }
    assertThat(shutIn).isPositive();
  }

  @Test
  void clearSkyIsExactWhereStormsCostMuch() {
    int dear = 0;
    for (int seed = 0; seed < 20; seed++) {
      FlightCase problem = stormy(seed, 60, "{count: 3, radius_nmi: [3, 6]}");
      Double best = Flights.plan(problem, "vector-astar", "{}").cost();
      assertWithin(1.0001, best, problem, "clear-sky", "{}", seed);
      assertWithin(1.0001, best, problem, "vector-astar", "heuristic: clear-sky", seed);
      // Under the clear sky's exact costs, a search is long only where hazards cost much.
      RunResult guided = Flights.plan(problem, "vector-astar", "heuristic: relaxed");
      dear += guided.effort().expansions() > 1000 ? 1 : 0;
    }
    assertThat(dear).isGreaterThan(1);
  }

  @Test
  void tuningLeavesTheExpansionsOfTheTextbookSearch() {
    for (int seed = 0; seed < 60; seed += 6) {
      FlightCase problem = Flights.small(seed);
      // Only nodes that tie with the goal may differ.
      assertThat(Flights.plan(problem, "vector-astar", "{}").effort().expansions())
          .isCloseTo(Flights.plan(problem, "plain-astar", "{}").effort().expansions(), within(2L));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=1",
        "cost={fuzzy: {}}",
        "corridor={min_tolerance_nmi: 0.3}",
        "vehicle.fuel.limit_min=4"
      })
  void bothEnginesExpandTheSameNodesForTheSameCost(String change) {
    int solved = 0;
    for (int seed = 0; seed < 8; seed++) {
      FlightCase problem = Flights.small(seed, change);
      for (Entrant entrant : LATTICES) {
        String settings = entrant.settings + "heuristic: " + (seed % 2 == 0 ? "zero" : "straight");
        RunResult tuned = Flights.plan(problem, entrant.planner, settings);
        RunResult textbook =
            Flights.plan(problem, entrant.planner, settings + "\nengine: textbook");
        assertThat(textbook.status()).isEqualTo(tuned.status());
        assertThat(textbook.cost()).isEqualTo(tuned.cost());
        assertThat(textbook.effort().expansions())
            .isCloseTo(tuned.effort().expansions(), withinPercentage(1));
        solved += tuned.cost() == null ? 0 : 1;
      }
    }
    assertThat(solved).isPositive();
  }
}
