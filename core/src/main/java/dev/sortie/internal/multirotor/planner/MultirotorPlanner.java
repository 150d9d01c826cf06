package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Trajectory;
import java.util.function.Consumer;

/**
 * A built-in planner, which can say before a run whether it is defined for a problem.
 *
 * @param requirement throws {@link dev.sortie.api.InputException} if it is not
 */
public record MultirotorPlanner(
    Consumer<MultirotorProblem> requirement, Planner<MultirotorProblem, Trajectory> search)
    implements Planner<MultirotorProblem, Trajectory> {

  @Override
  public Outcome<Trajectory> plan(MultirotorProblem problem, Budget budget) {
    requirement.accept(problem);
    return search.plan(problem, budget);
  }
}
