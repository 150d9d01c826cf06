package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import java.util.List;
import java.util.stream.Stream;

/** The heuristics that any search can have. All but one are admissible on the uniform lattice. */
public enum HeuristicKind {
  /** {@code 1d} where that is defined, and {@code lqmt} elsewhere. */
  AUTO("auto"),
  ZERO("zero"),
  MIN_TIME("min-time"),
  LQMT("lqmt"),
  ONE_D("1d"),
  /** {@code auto}, raised by what the obstacles cost. It takes a body for a sphere. */
  OBSTACLES("obstacles"),
  /** Aims to stop at the goal's centre whatever the goal allows, so it is not admissible. */
  LQMT_CENTRE("lqmt-centre");

  private final String label;

  HeuristicKind(String label) {
    this.label = label;
  }

  /** The name in files. */
  public String label() {
    return label;
  }

  /** Every kind, for a planner whose default is {@code lqmt}. */
  public static List<HeuristicKind> lqmtFirst() {
    return Stream.concat(Stream.of(LQMT), Stream.of(values())).distinct().toList();
  }

  /** Whether this heuristic exists for a problem. */
  public boolean isDefinedFor(MultirotorProblem problem) {
    return this != ONE_D
        || (problem.vehicle().control() == Control.ACCELERATION && problem.goal().atRest());
  }

  /** Refuses a problem for which it does not. */
  public void requireDefinedFor(MultirotorProblem problem) {
    if (!isDefinedFor(problem)) {
      throw new InputException(
          "heuristic", "1d needs acceleration control and a goal at rest; use lqmt");
    }
  }

  /** Makes the heuristic for one search. */
  public Heuristic create(Lattice lattice, Budget budget) {
    MultirotorProblem problem = lattice.problem();
    requireDefinedFor(problem);
    double costPerM = problem.vehicle().rho() / problem.vehicle().limit(1);
    return switch (this) {
      case AUTO -> (ONE_D.isDefinedFor(problem) ? ONE_D : LQMT).create(lattice, budget);
      case ZERO -> state -> 0;
      case MIN_TIME -> state -> costPerM * farthestM(lattice, state);
      case LQMT, LQMT_CENTRE -> new LqmtHeuristic(lattice, this == LQMT_CENTRE, budget);
      case OBSTACLES ->
          problem.world().obstacles().isEmpty()
              ? AUTO.create(lattice, budget)
              : new ObstacleHeuristic(lattice, budget);
      case ONE_D -> new OneDimensionalHeuristic(lattice, budget);
    };
  }

  /** The longest distance to the goal region along any axis. */
  static double farthestM(Lattice lattice, long state) {
    int units = 0;
    for (int axis = 0; axis < 3; axis++) {
      int position = lattice.along(state, axis).units(0);
      units = Math.max(units, lattice.axis(axis).frame().unitsToGoal(position));
    }
    return units * lattice.dynamics().unit(0);
  }
}
