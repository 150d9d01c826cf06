package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.AxisFrame;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Dynamics;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.multirotor.MultirotorProblem;
import java.util.Arrays;

/**
 * The {@link Lqmt} cost to the goal region, which is admissible and consistent, or to its centre.
 */
final class LqmtHeuristic implements Heuristic {
  private static final int EFFORT_BYTES = 100;
  private static final int PIECE_BYTES = 80;

  private final Lattice lattice;
  private final boolean toCentre;
  private final Budget budget;
  private final Lqmt lqmt;

  /** By axis and axis state; made on first use. */
  private final AxisEffort[][] efforts = new AxisEffort[3][0];

  LqmtHeuristic(Lattice lattice, boolean toCentre, Budget budget) {
    this.toCentre = toCentre;
    this.lattice = lattice;
    this.budget = budget;
    lqmt = new Lqmt(lattice.problem().vehicle());
  }

  @Override
  public double estimate(long state) {
    if (lattice.isGoal(state)) {
      return 0;
    }
    double farthestM = HeuristicKind.farthestM(lattice, state);
    for (int axis = 0; axis < 3 && toCentre; axis++) {
      double centreM = lattice.problem().goal().positionM().get(axis);
      farthestM = Math.max(farthestM, Math.abs(centreM - lattice.along(state, axis).positionM()));
    }
    return estimateOver(state, farthestM);
  }

  /** The estimate if the flight lasts as long as some distance takes at top speed. */
  double estimateOver(long state, double leastM) {
    return lqmt.cost(effort(state, 0), effort(state, 1), effort(state, 2), leastM);
  }

  private AxisEffort effort(long state, int axis) {
    int id = Lattice.id(state, axis);
    if (id >= efforts[axis].length) {
      efforts[axis] = Arrays.copyOf(efforts[axis], 2 * id + 64);
    }
    if (efforts[axis][id] == null) {
      efforts[axis][id] = solve(lattice.along(state, axis), axis);
    }
    return efforts[axis][id];
  }

  private AxisEffort solve(AxisState from, int axis) {
    AxisFrame frame = lattice.axis(axis).frame();
    MultirotorProblem problem = lattice.problem();
    Dynamics dynamics = lattice.dynamics();
    double[] state = new double[dynamics.order()];
    Arrays.setAll(state, k -> from.units(k) * dynamics.unit(k));
    double[] rates = new double[toCentre || problem.goal().atRest() ? state.length - 1 : 0];
    double unitM = dynamics.unit(0);
    double centreM = problem.goal().positionM().minus(problem.start().positionM()).get(axis);
    AxisEffort effort =
        toCentre
            ? new AxisEffort(state, centreM, centreM, rates)
            : new AxisEffort(state, frame.goalFirst() * unitM, frame.goalLast() * unitM, rates);
    budget.allocate(EFFORT_BYTES + (long) PIECE_BYTES * effort.untilS.length);
    return effort;
  }
}
