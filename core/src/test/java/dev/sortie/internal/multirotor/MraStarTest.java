package dev.sortie.internal.multirotor;

import static dev.sortie.internal.multirotor.Problems.NONE;
import static dev.sortie.internal.multirotor.Problems.PAPER;
import static dev.sortie.internal.multirotor.Problems.at;
import static dev.sortie.internal.multirotor.Problems.box;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Budget;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MraStarTest {
  private static final List<String> POLICIES = List.of("RR", "RR-a", "wRR", "CF", "SHF", "SHF-a");
  private static final List<String> RULES =
      List.of("none none", "count none", "queue none", "queue g+h", "queue g+wh", "queue waypoint");

  /** A cup that opens towards the start: a local minimum of the heuristic. */
  private static final MultirotorProblem TRAP =
      new MultirotorProblem(
          Problems.world(at(64, 64), box(40, 12, 42, 52), box(24, 12, 42, 14), box(24, 50, 42, 52)),
          PAPER,
          State.atRest(at(6, 32)),
          new Goal(at(57.25, 33.5), 0.25, true));

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void staysWithinItsBoundUnderEveryPolicyAndRule(int seed) {
    Vec3 sizeM = seed < 10 ? at(16, 12) : new Vec3(4, 3, 1);
    MultirotorProblem problem = Problems.random(seed, PAPER, sizeM, 6);
    double optimum = Problems.cost(problem, "lattice-astar", "heuristic", "zero");
    int run = seed;
    for (String policy : POLICIES) {
      for (String rule : RULES) {
        for (double bound : new double[] {1, 1.1, 2}) {
          run++;
          double cost =
              Problems.cost(
                  problem,
                  "mra-star",
                  "policy",
                  policy,
                  "stagnation",
                  rule.split(" ")[0],
                  "discard",
                  rule.split(" ")[1],
                  "bound",
                  bound,
                  "weight",
                  run % 2 == 0 ? bound : 3,
                  "levels",
                  2 + (run / 3 + run / 18) % 3,
                  "heuristic",
                  run % 5 < 3 ? "lqmt" : "auto",
                  "patience",
                  2,
                  "goal_closeness",
                  3 + run % 7);
          assertThat(cost)
              .as("%s, %s, bound %s", policy, rule, bound)
              .isLessThanOrEqualTo(bound * optimum + 1e-9);
        }
      }
    }
  }

  @Test
  void findsNoRouteThroughAClosedWall() {
    MultirotorProblem walled =
        Problems.restToRest(
            Problems.world(at(12, 4), box(6, 0, 6.25, 4)), PAPER, at(2, 2), at(10, 2));
    for (String planner : List.of("mra-star", "virtual-astar", "coarse-astar")) {
      assertThat(Problems.cost(walled, planner)).as(planner).isEqualTo(NONE);
    }
  }

  @Test
  void needsFarFewerExpansionsThanWeightedAStarInATrap() {
    long aStar = expansions("lattice-astar", "weight", 2, "heuristic", "lqmt", "reopen", false);
    assertThat(expansions("mra-star", "heuristic", "lqmt")).isLessThan(aStar / 4);
  }

  @Test
  void everyPolicyAndEveryStagnationRuleChangesTheSearch() {
    assertThat(POLICIES.stream().map(p -> expansions("mra-star", "policy", p, "heuristic", "lqmt")))
        .doesNotHaveDuplicates();
    assertThat(
            Stream.of("none", "count", "queue")
                .map(rule -> expansions("mra-star", "policy", "SHF", "stagnation", rule)))
        .doesNotHaveDuplicates();
  }

  @Test
  void theGoalQueueSavesExpansions() {
    assertThat(expansions("mra-star", "levels", 4))
        .isLessThan(expansions("mra-star", "levels", 4, "goal_queue", false));
  }

  @ParameterizedTest
  @ValueSource(strings = {"coarse-astar", "virtual-astar"})
  void theBaselinesFlyMostOfTheWayOnTheirLevel(String planner) {
    var outcome = Problems.planner(planner, "level", 1).plan(TRAP, Problems.budget());
    assertThat(Problems.cost(TRAP, outcome)).isLessThan(NONE);
    Trajectory route = outcome.route().orElseThrow();
    long coarseSteps =
        IntStream.range(1, route.waypoints().size())
            .filter(
                i -> route.waypoints().get(i).second() - route.waypoints().get(i - 1).second() == 1)
            .count();
    assertThat((double) coarseSteps).isGreaterThan(0.8 * route.end().second());
  }

  private static long expansions(String planner, Object... settings) {
    Budget budget = Problems.budget();
    assertThat(Problems.cost(TRAP, Problems.planner(planner, settings).plan(TRAP, budget)))
        .isLessThan(NONE);
    return budget.expansions();
  }
}
