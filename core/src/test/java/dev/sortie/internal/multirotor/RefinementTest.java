package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;
import dev.sortie.internal.multirotor.se3.Guide;
import dev.sortie.internal.multirotor.se3.PriorHeuristic;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.internal.multirotor.search.Nodes;
import dev.sortie.internal.multirotor.search.SearchTree;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefinementTest {
  private static final Vehicle JERK = Problems.vehicle(Control.JERK, 3, 1, 0.5, 1, 10, 0);
  private static final MultirotorProblem AROUND =
      new MultirotorProblem(
          Problems.world(Problems.at(24, 10), Problems.box(10, 0, 11, 7)),
          JERK,
          State.atRest(Problems.at(2, 2)),
          new Goal(Problems.at(20, 2), 0.5, false));

  @Test
  void aGuideSavesExpansionsAndASlowOneCostsTime() {
    Budget direct = Problems.budget();
    Budget refined = Problems.budget();
    double optimum = Problems.cost(AROUND, Problems.planner("lattice-astar").plan(AROUND, direct));
    assertThat(Problems.cost(AROUND, Problems.planner("se3-refined").plan(AROUND, refined)))
        .isBetween(optimum, 1.3 * optimum);
    assertThat(refined.expansions()).isLessThan(direct.expansions());
    // At 1 m/s along each axis the guide needs 17.5 s or more, at 10 a second.
    assertThat(Problems.cost(AROUND, "se3-refined", "prior", "velocity", "prior_u_max", 1))
        .isGreaterThan(Math.max(170, 1.5 * optimum));
  }

  @Test
  void theGuideKeepsToWhatTheLatticeCanFly() {
    // Acceleration moves in steps of 6, so it never reaches its limit of 10.
    Vehicle vehicle =
        new Vehicle(
            Control.JERK, List.of(20.0, 10.0), 60, 30, 0.2, 1e4, 0, false, Optional.empty());
    var problem =
        new MultirotorProblem(
            Problems.world(Problems.at(14, 1)),
            vehicle,
            State.atRest(Problems.at(0, 0.5)),
            new Goal(Problems.at(12.5, 0.5), 0.5, false));
    Budget budget = Problems.budget();
    Problems.planner("se3-refined").plan(problem, budget);
    assertThat((Double) budget.measures().get("prior_duration_s"))
        .isBetween(Math.sqrt(2 * 12 / 6.0), 2.5);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyStateIsJudgedAtTheTimeOfItsBestPathOrOfItsFirst(boolean retime) {
    Budget budget = Problems.budget();
    var slow =
        new MultirotorProblem(
            AROUND.world(),
            Problems.vehicle(Control.VELOCITY, 1, 1, 0.5, 1, 10, 0),
            AROUND.start(),
            AROUND.goal());
    Trajectory guide = Problems.planner("lattice-astar").plan(slow, budget).route().orElseThrow();
    Lattice lattice = new Lattice(AROUND, budget);
    Heuristic heuristic =
        new PriorHeuristic(
            lattice, Guide.of(guide), new PriorHeuristic.Options(retime, true), state -> 0, budget);
    SearchTree tree = new SearchTree(lattice, new UniformSuccessors(lattice), heuristic, budget);
    Nodes nodes = tree.nodes();
    int shortened = 0;
    // The newest node first, so that long paths are found before short ones.
    Deque<Integer> open = new ArrayDeque<>(List.of(SearchTree.ROOT));
    Map<Integer, Integer> depths = new HashMap<>(Map.of(SearchTree.ROOT, 0));
    for (int expansions = 0; expansions < 3000; expansions++) {
      int parent = open.pop();
      int depth = depths.get(parent) + 1;
      for (int i = depth < 8 ? tree.expand(parent, 0) - 1 : -1; i >= 0; i--) {
        int node = tree.improved(i);
        shortened += depths.getOrDefault(node, depth) > depth ? 1 : 0;
        depths.merge(node, depth, (first, best) -> retime ? best : first);
        open.push(node);
        assertThat(nodes.h(node))
            .isEqualTo(heuristic.estimate(nodes.state(node), depths.get(node)));
      }
    }
    assertThat(shortened).isPositive();
  }

  @Test
  void aGreedinessBelowOneFollowsASlowGuideOnlyIfStatesKeepTheirFirstTime() {
    Budget kept = Problems.budget();
    Budget retimed = Problems.budget();
    for (Budget budget : List.of(kept, retimed)) {
      var planner =
          Problems.planner(
              "se3-refined",
              "prior",
              "velocity",
              "prior_u_max",
              1,
              "greediness",
              0.8,
              "retime",
              budget == retimed);
      assertThat(Problems.cost(AROUND, planner.plan(AROUND, budget))).isFinite();
    }
    assertThat(kept.expansions()).isLessThan(retimed.expansions() / 5);
  }

  @Test
  void aChainEndsWithAGuideThatHasToAccelerate() {
    Budget velocity = Problems.budget();
    Budget chain = Problems.budget();
    Problems.planner("se3-refined", "prior", "velocity").plan(AROUND, velocity);
    var outcome = Problems.planner("se3-refined", "prior", "chain").plan(AROUND, chain);
    assertThat(Problems.cost(AROUND, outcome)).isFinite();
    // From rest, 1 m/s^2 and 3 m/s need 7.3 s for 17.5 m. With no limit on acceleration, 5.8 s.
    assertThat((Double) chain.measures().get("prior_duration_s")).isGreaterThan(7.3);
    assertThat((Double) velocity.measures().get("prior_duration_s")).isBetween(5.8, 7.3);
    assertThat((Double) chain.measures().get("prior_expansions"))
        .isGreaterThan((Double) velocity.measures().get("prior_expansions"));
  }

  @Test
  void theGridsPathGuidesAtTheSpeedAskedFor() {
    Budget budget = Problems.budget();
    var outcome =
        Problems.planner("se3-refined", "prior", "path", "prior_u_max", 1).plan(AROUND, budget);
    assertThat(Problems.cost(AROUND, outcome)).isBetween(170.0, 230.0);
    // The way round the wall is never steeper than a diagonal, so x sets the time: 17.5 m.
    assertThat(budget.measures())
        .containsEntry("prior_duration_s", 18.0)
        .containsKey("grid_expansions");

    List<Vec3> cornerM = List.of(Problems.at(0, 0), Problems.at(3, 3), Problems.at(3, 5));
    assertThat(Guide.along(cornerM, 2).states())
        .extracting(State::positionM)
        .containsExactly(
            Problems.at(0, 0), Problems.at(2, 2), Problems.at(3, 4), Problems.at(3, 5));
  }
}
