package dev.sortie.internal.multirotor;

import static dev.sortie.internal.multirotor.Problems.NONE;
import static dev.sortie.internal.multirotor.Problems.PAPER;
import static dev.sortie.internal.multirotor.Problems.at;
import static dev.sortie.internal.multirotor.Problems.box;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Edges;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.internal.multirotor.multires.MultiresSuccessors;
import dev.sortie.internal.multirotor.search.Histogram;
import dev.sortie.internal.multirotor.search.Rings;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LocalMultiresTest {
  private static final World TOWN =
      Problems.world(at(64, 24), box(24, 6, 30, 16), box(44, 0, 48, 8));

  /** The goal is in the outermost level, and on none of the coarse grids. */
  private static final MultirotorProblem FAR =
      Problems.restToRest(TOWN, PAPER, at(4, 10), at(57.5, 16.5));

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyPrimitiveEndsOnTheGridOfItsLevel(boolean variable) {
    Lattice lattice = new Lattice(FAR, Problems.budget());
    var successors =
        new MultiresSuccessors(lattice, new Rings(lattice, 4, 32), variable, Problems.budget());
    Edges edges = new Edges();
    List<Long> states = new ArrayList<>(List.of(Lattice.START));
    Set<Long> seen = new HashSet<>(states);
    Set<String> kinds = new HashSet<>();
    for (int i = 0; i < states.size(); i++) {
      double fromCellM = cellM(lattice.unpack(states.get(i)));
      successors.list(states.get(i), 0, edges);
      for (int edge = 0; edge < edges.size(); edge++) {
        if (!lattice.isGoal(edges.end(edge)) && seen.add(edges.end(edge))) {
          states.add(edges.end(edge));
          State end = lattice.unpack(edges.end(edge));
          assertThat(end.positionM().x() % cellM(end) + end.positionM().y() % cellM(end)).isZero();
          Primitive primitive = successors.primitives(edge).get(0);
          assertThat(Math.abs(primitive.x().control())).isLessThanOrEqualTo(2);
          kinds.add(fromCellM + " m, " + primitive.seconds() + " s");
        }
      }
    }
    String[] fixed = {"0.25 m, 0.5 s", "0.5 m, 1.0 s", "1.0 m, 2.0 s", "2.0 m, 4.0 s"};
    if (variable) {
      assertThat(kinds).contains("0.25 m, 0.5 s", "2.0 m, 0.5 s", "2.0 m, 2.0 s");
    } else {
      assertThat(kinds).containsExactlyInAnyOrder(fixed);
    }
  }

  private static double cellM(State state) {
    double reachM = state.positionM().minus(at(4, 10)).largest();
    return reachM <= 8 ? 0.25 : reachM <= 16 ? 0.5 : reachM <= 32 ? 1 : 2;
  }

  @ParameterizedTest
  @ValueSource(strings = {"local-multires-fixed", "local-multires-variable"})
  void goalActionsReachAGoalOffTheGridFromAnyVelocity(String planner) {
    for (int speed = -3; speed <= 3; speed++) {
      State start = new State(at(4, 10), at(speed, 1), Vec3.ZERO, Vec3.ZERO);
      Goal goal = new Goal(at(57.5 + speed * 0.25, 16.25), 0, true);
      MultirotorProblem problem = new MultirotorProblem(TOWN, PAPER, start, goal);
      double optimum = Problems.cost(problem, "lattice-astar");
      assertThat(Problems.cost(problem, planner)).as("at %d m/s", speed).isLessThan(1.2 * optimum);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"local-multires-fixed", "local-multires-variable"})
  void oneLevelIsTheUniformLattice(String planner) {
    for (int seed : new int[] {0, 1, 3, 4, 5, 7}) {
      MultirotorProblem problem = Problems.random(seed, PAPER, at(20, 12), 6);
      assertThat(Problems.cost(problem, planner, "levels", 1))
          .as("seed %d", seed)
          .isEqualTo(Problems.cost(problem, "lattice-astar"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lattice-astar", "local-multires-fixed", "local-multires-variable"})
  void levelAStarExpandsLess(String planner) {
    Budget plain = Problems.budget();
    Budget level = Problems.budget();
    Problems.planner(planner).plan(FAR, plain);
    assertThat(Problems.cost(FAR, Problems.planner(planner, "level_astar", true).plan(FAR, level)))
        .isLessThan(NONE);
    assertThat(level.expansions()).isLessThan(plain.expansions());
  }

  @Test
  @SuppressWarnings("unchecked")
  void theHistogramHoldsEveryExpansionAndNoneAboveTheOptimum() {
    Budget budget = Problems.budget();
    double cost =
        Problems.cost(FAR, Problems.planner("lattice-astar", "histogram_bin", 4).plan(FAR, budget));
    List<Double> counts = (List<Double>) budget.measures().get(Histogram.COUNTS);
    assertThat(counts.stream().mapToLong(Double::longValue).sum()).isEqualTo(budget.expansions());
    assertThat((List<Double>) budget.measures().get(Histogram.BINS))
        .hasSameSizeAs(counts)
        .isSorted()
        .allMatch(f -> f % 4 == 0 && f <= cost);
  }
}
