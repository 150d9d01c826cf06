package dev.sortie.internal.multirotor;

import static dev.sortie.internal.multirotor.Problems.NONE;
import static dev.sortie.internal.multirotor.Problems.PAPER;
import static dev.sortie.internal.multirotor.Problems.at;
import static dev.sortie.internal.multirotor.Problems.box;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.internal.multirotor.delta.DeltaHeuristics;
import dev.sortie.internal.multirotor.delta.DeltaSpace;
import dev.sortie.internal.multirotor.delta.Tunnel;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DeltaSpaceTest {
  private static final Vehicle JERK = Problems.vehicle(Control.JERK, 2, 1, 1, 1, 10, 0);

  /** The shortest way winds through a slalom; a longer way round it is quicker to fly. */
  private static final MultirotorProblem SLALOM =
      Problems.restToRest(
          Problems.world(
              at(30, 16), box(8, 7, 22, 8), box(8, 0, 9, 4), box(14, 3, 15, 7), box(20, 0, 21, 4)),
          PAPER,
          at(2, 3),
          at(28, 3));

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
  void equalsItsDefinitionAsItGrows(int seed) {
    MultirotorProblem problem =
        Problems.random(seed, PAPER, seed < 5 ? at(7, 5) : new Vec3(4, 3, 1.5), 4);
    List<Vec3> cells = centres(problem);
    Vec3 startM = problem.start().positionM();
    Vec3 goalM = problem.goal().positionM();
    Map<Vec3, Double> fromStart = lengths(problem, cell -> holds(cell, startM, 0));
    Map<Vec3, Double> toGoal =
        lengths(problem, cell -> holds(cell, goalM, problem.goal().toleranceM()));
    Map<Vec3, Double> through = new HashMap<>();
    cells.forEach(
        c -> through.put(c, fromStart.getOrDefault(c, NONE) + toGoal.getOrDefault(c, NONE)));
    double shortest = through.values().stream().min(Double::compare).orElseThrow();
    DeltaSpace space = new DeltaSpace(problem, Problems.budget());
    assertThat(space.exists()).isEqualTo(shortest < NONE);
    for (double deltaM : shortest < NONE ? new double[] {0, 0.3, 0.5, 1, 2.5} : new double[0]) {
      space.widen(deltaM);
      assertThat(cells.stream().filter(c -> space.contains(c.x(), c.y(), c.z())).toList())
          .as("delta %s", deltaM)
          .isEqualTo(
              cells.stream().filter(c -> through.get(c) <= shortest + deltaM + 1e-9).toList());
    }
  }

  /** Whether a cell, with its lower faces, holds a point within a distance of this one. */
  private static boolean holds(Vec3 cell, Vec3 pointM, double reachM) {
    return cell.minus(pointM).minus(new Vec3(1e-6, 1e-6, 1e-6)).largest() < 0.125 + reachM;
  }

  private static List<Vec3> centres(MultirotorProblem problem) {
    List<Vec3> cells = new ArrayList<>();
    Vec3 size = problem.world().sizeM();
    for (double x = 0.125; x < size.x(); x += 0.25) {
      for (double y = 0.125; y < size.y(); y += 0.25) {
        for (double z = size.z() > 0 ? 0.125 : 0; z <= size.z(); z += 0.25) {
          cells.add(new Vec3(x, y, z));
        }
      }
    }
    return cells;
  }

  /** Relaxes every pair of neighbours until nothing changes. */
  private static Map<Vec3, Double> lengths(MultirotorProblem problem, Predicate<Vec3> isSource) {
    Map<Vec3, Double> lengths = new HashMap<>();
    List<Vec3> changed =
        new ArrayList<>(
            centres(problem).stream().filter(isSource).filter(problem.map()::isFree).toList());
    changed.forEach(cell -> lengths.put(cell, 0.0));
    for (int i = 0; i < changed.size(); i++) {
      Vec3 a = changed.get(i);
      for (int step = 0; step < 27; step++) {
        Vec3 b = a.plus(new Vec3(step % 3 - 1, step / 3 % 3 - 1, step / 9 - 1).times(0.25));
        Vec3 low = Vec3.of(axis -> Math.min(a.get(axis), b.get(axis)));
        Vec3 high = a.plus(b).minus(low);
        double length = lengths.get(a) + b.minus(a).length();
        if (length < lengths.getOrDefault(b, NONE) - 1e-12
            && problem.map().isFree(low.x(), low.y(), low.z(), high.x(), high.y(), high.z())) {
          lengths.put(b, length);
          changed.add(b);
        }
      }
    }
    return lengths;
  }

  @Test
  void aTunnelIsTheCellsNearItsPath() {
    List<Vec3> cells = centres(SLALOM);
    Tunnel tunnel = new Tunnel(SLALOM, Problems.budget());
    tunnel.widen(0);
    List<Vec3> path = cells.stream().filter(c -> tunnel.contains(c.x(), c.y(), 0)).toList();
    assertThat(path).hasSize(26 * 4 + 1);
    tunnel.widen(1.3);
    assertThat(cells)
        .allMatch(
            c ->
                tunnel.contains(c.x(), c.y(), 0)
                    == path.stream().anyMatch(p -> p.minus(c).length() <= 1.3));
  }

  @ParameterizedTest
  @CsvSource({"delta-space, delta_m", "tunnel, radius_m"})
  void aWideOrAnytimeSearchFindsTheOptimum(String planner, String width) {
    for (int seed = 0; seed < 16; seed++) {
      Vec3 sizeM = seed < 12 ? at(14, 10) : new Vec3(6, 4, 2);
      MultirotorProblem problem = Problems.random(seed, seed % 5 == 0 ? JERK : PAPER, sizeM, 7);
      double optimum = Problems.cost(problem, "lattice-astar");
      assertThat(Problems.cost(problem, planner, width, 1000))
          .as("seed %d", seed)
          .isEqualTo(optimum);
      assertThat(Problems.cost(problem, planner, width, 0.5)).isGreaterThanOrEqualTo(optimum);
      for (String heuristic : List.of("lqmt", "auto")) {
        assertThat(
                Problems.cost(
                    problem,
                    planner,
                    width,
                    0,
                    "anytime",
                    true,
                    "heuristic",
                    heuristic,
                    "reopen",
                    seed % 2 == 0))
            .as("anytime, seed %d", seed)
            .isEqualTo(optimum);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"delta-space, delta_m", "tunnel, radius_m"})
  void anytimeCostsFallToThoseOfPlanningEachWidthAfresh(String planner, String width) {
    var anytime = Problems.planner(planner, width, 0.25, "step_m", 0.25, "anytime", true);
    Budget budget = Problems.budget();
    anytime.plan(SLALOM, budget);
    List<Budget.Solution> found = budget.solutions();
    assertThat(found.stream().map(solution -> solution.outcome().cost().orElseThrow()).toList())
        .hasSizeGreaterThan(1)
        .doesNotHaveDuplicates()
        .isSortedAccordingTo(Comparator.reverseOrder())
        .isEqualTo(
            found.stream().map(s -> Problems.cost(SLALOM, planner, width, s.setting())).toList());
    Budget cutShort = new Budget(new Limits(found.get(0).expansions() + 1, 1024, 600));
    assertThat(Problems.cost(SLALOM, anytime.plan(SLALOM, cutShort)))
        .isEqualTo(found.get(0).outcome().cost().orElseThrow());
  }

  @Test
  void aWeightedAnytimeSearchKeepsUpWithPlanningAfresh() {
    assertThat(Problems.cost(SLALOM, "tunnel", "weight", 2, "anytime", true, "radius_m", 0.25))
        .isLessThanOrEqualTo(Problems.cost(SLALOM, "tunnel", "weight", 2, "radius_m", 100))
        .isLessThan(Problems.cost(SLALOM, "tunnel", "weight", 2, "radius_m", 0.25));
  }

  @Test
  void briefRoundsExpandLessAndStillReachTheOptimumWithWeightOne() {
    Budget brief = Problems.budget();
    Budget thorough = Problems.budget();
    for (Budget budget : List.of(brief, thorough)) {
      Problems.planner(
              "tunnel",
              "weight",
              2,
              "anytime",
              true,
              "radius_m",
              0.25,
              "thorough",
              budget == thorough)
          .plan(SLALOM, budget);
    }
    assertThat(brief.expansions()).isLessThan(thorough.expansions());
    assertThat(
            Problems.cost(SLALOM, "tunnel", "anytime", true, "radius_m", 0.25, "thorough", false))
        .isEqualTo(Problems.cost(SLALOM, "lattice-astar"));
  }

  @Test
  void aWeightedAnytimeSearchDoesNotGoOnToProveTheOptimum() {
    var open = Problems.restToRest(Problems.world(at(40, 40)), PAPER, at(2, 2), at(38, 30));
    Budget weighted = Problems.budget();
    Budget optimal = Problems.budget();
    Problems.planner("delta-space", "anytime", true, "weight", 1.2).plan(open, weighted);
    Problems.planner("delta-space", "anytime", true).plan(open, optimal);
    assertThat(weighted.expansions()).isLessThan(optimal.expansions() / 2);
  }

  /** Worked by hand: a step of full control takes 0.5 s, gains 1 m/s and costs 8 + 2. */
  @ParameterizedTest
  @CsvSource({"0, 20, 80, 128", "4, 20, 80, 104", "0, 2, 8, 40", "4, 1, 4, 40"})
  void theDeltaHeuristicsFollowTheirEquations(
      double speedMps, double metres, double distance, double profile) {
    State start = new State(at(2, 2), at(speedMps, 0), Vec3.ZERO, Vec3.ZERO);
    var problem =
        new MultirotorProblem(
            Problems.world(at(30, 4)), PAPER, start, new Goal(at(2 + metres, 2), 0, true));
    DeltaSpace space = new DeltaSpace(problem, Problems.budget());
    space.widen(1);
    var heuristics = new DeltaHeuristics(new Lattice(problem, Problems.budget()), space);
    assertThat(heuristics.distance().estimate(Lattice.START)).isEqualTo(distance);
    assertThat(heuristics.profile().estimate(Lattice.START)).isEqualTo(profile);
  }

  @Test
  void refusesALastWidthBelowTheFirst() {
    assertThatThrownBy(() -> Problems.planner("tunnel", "radius_m", 2, "max_radius_m", 1))
        .hasMessageContaining("max_radius_m: must be at least radius_m");
  }

  @ParameterizedTest
  @ValueSource(strings = {"delta-distance", "delta-profile"})
  void theDeltaHeuristicsKnowTheWayRoundAWall(String heuristic) {
    MultirotorProblem around =
        Problems.restToRest(
            Problems.world(at(30, 30), box(14, 0, 16, 24)), PAPER, at(8, 3), at(22, 3));
    Budget blind = Problems.budget();
    Budget informed = Problems.budget();
    double best =
        Problems.cost(
            around, Problems.planner("delta-space", "heuristic", "min-time").plan(around, blind));
    assertThat(
            Problems.cost(
                around,
                Problems.planner("delta-space", "heuristic", heuristic).plan(around, informed)))
        .isBetween(best, 1.2 * best);
    assertThat(informed.expansions()).isLessThan(blind.expansions());
  }
}
