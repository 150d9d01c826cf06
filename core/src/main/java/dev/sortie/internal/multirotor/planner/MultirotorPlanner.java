package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Trajectory;
import java.util.function.Consumer;

/**
 * A built-in planner of primitives, which can say before a run whether it is defined for a problem.
 *
 * @param requirement throws {@link dev.sortie.api.InputException} if it is not
 */
public record MultirotorPlanner(
    Consumer<MultirotorProblem> requirement, Planner<MultirotorProblem, Trajectory> search)
    implements Planner<MultirotorProblem, Trajectory> {

  @Override
  public Outcome<Trajectory> plan(MultirotorProblem problem, Budget budget) {
    requireDefined(problem);
    return search.plan(problem, budget);
  }

  /** Throws {@link InputException} if this planner is not defined for a problem. */
  public void requireDefined(MultirotorProblem problem) {
    if (problem.vehicle().control() == Control.PATH) {
      throw new InputException(
          "vehicle.control",
          "path has no motion primitives for this planner to search; use grid-astar or theta-star");
    }
    requirement.accept(problem);
  }
}
