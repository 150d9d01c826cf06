package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Heuristic;
import org.jspecify.annotations.Nullable;

/**
 * The highest of {@code auto} and of two bounds that see obstacles: {@link CellDistances}, and
 * {@link PlanSearch} where that exists. Each is worked out only once the search has grown enough to
 * pay for it, so estimates rise as it goes. All are admissible on the uniform lattice.
 */
final class ObstacleHeuristic implements Heuristic {
  /** The states that are estimated before the plan is searched, and for each later step of that. */
  private static final int STATES_BEFORE_PLAN = 5000;

  private static final int STATES_PER_PLAN_STEP = 8;

  /** Without a limit, the plan would flood the world to reach a start that is walled in. */
  private static final int FIRST_PLAN_STEPS_PER_STATE = 16;

  /** The cells are searched once there is an estimated state for so many of their blocks. */
  private static final int BLOCKS_PER_STATE = 2;

  private final Lattice lattice;
  private final Budget budget;
  private final Heuristic plain;
  private final LqmtHeuristic lqmt;
  private final CellDistances cells;
  private @Nullable PlanSearch plan;
  private boolean hasReachedStart;
  private long asked;

  ObstacleHeuristic(Lattice lattice, Budget budget) {
    this.lattice = lattice;
    this.budget = budget;
    lqmt = new LqmtHeuristic(lattice, false, budget);
    plain =
        HeuristicKind.ONE_D.isDefinedFor(lattice.problem())
            ? new OneDimensionalHeuristic(lattice, budget)
            : lqmt;
    cells = new CellDistances(lattice.problem());
  }

  @Override
  public double estimate(long state) {
    work();
    double aroundM =
        cells.fromM(
            lattice.along(state, 0).positionM(),
            lattice.along(state, 1).positionM(),
            lattice.along(state, 2).positionM());
    if (aroundM == Double.POSITIVE_INFINITY) {
      return aroundM;
    }
    boolean isLonger = aroundM > 0 && aroundM > HeuristicKind.farthestM(lattice, state);
    double most = isLonger ? lqmt.estimateOver(state, aroundM) : 0;
    if (plain instanceof OneDimensionalHeuristic axes) {
      most = Math.max(most, axes.estimate(state));
      return plan == null ? most : Math.max(most, plan.bound(state) + axes.verticalEffort(state));
    }
    return isLonger ? most : plain.estimate(state);
  }

  private void work() {
    asked++;
    if (asked == cells.blocks() / BLOCKS_PER_STATE + 1) {
      cells.search(budget);
    }
    if (asked == STATES_BEFORE_PLAN) {
      plan = PlanSearch.of(lattice, budget);
    }
    if (plan != null && !hasReachedStart) {
      hasReachedStart = plan.reachStart(asked * FIRST_PLAN_STEPS_PER_STATE);
    } else if (plan != null && asked % STATES_PER_PLAN_STEP == 0) {
      plan.step();
    }
  }
}
