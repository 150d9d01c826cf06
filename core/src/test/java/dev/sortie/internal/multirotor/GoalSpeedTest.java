package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.multirotor.check.TrajectoryCheck;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import java.util.List;
import org.junit.jupiter.api.Test;

class GoalSpeedTest {
  private static MultirotorProblem within(double toleranceMps) {
    return new MultirotorProblem(
        Problems.world(Problems.at(8, 3), Problems.box(3, 0, 4, 2)),
        Problems.PAPER,
        State.atRest(Problems.at(0.5, 0.5)),
        new Goal(Problems.at(7, 2), 0.3, false, toleranceMps));
  }

  @Test
  void everyToleranceCostsWhatDijkstraFinds() {
    double tighter = Problems.NONE;
    for (double toleranceMps : List.of(0.0, 1.0, 2.5, Problems.NONE)) {
      MultirotorProblem problem = within(toleranceMps);
      double best = new PlainGraph(problem).costToGo(problem.start());
      assertThat(Problems.cost(problem, "lattice-astar")).isEqualTo(best).isLessThan(tighter);
      for (String planner : List.of("se3-refined", "mra-star", "delta-space", "tunnel")) {
        assertThat(Problems.cost(problem, planner)).as(planner).isLessThan(2 * best);
      }
      tighter = best;
    }
  }

  @Test
  void aToleranceBelowTheLeastSpeedEndsOnlyWhereTheLatticeCanStop() {
    for (double toleranceMps : List.of(0.0, 0.5, 1.0)) {
      MultirotorProblem near = within(0);
      Goal between = new Goal(Problems.at(6.75, 2), 0, false, toleranceMps);
      var problem = new MultirotorProblem(near.world(), near.vehicle(), near.start(), between);
      assertThat(Feasibility.isGoalOnLattice(problem))
          .isEqualTo(Problems.cost(problem, "lattice-astar") < Problems.NONE)
          .isEqualTo(toleranceMps == 1);
    }
  }

  @Test
  void theCheckRefusesAFasterArrival() {
    var fast = Problems.planner("lattice-astar").plan(within(Problems.NONE), Problems.budget());
    assertThat(new TrajectoryCheck(within(1), fast.route().orElseThrow()).fault())
        .hasValueSatisfying(fault -> assertThat(fault).contains("tolerance_mps"));
  }
}
