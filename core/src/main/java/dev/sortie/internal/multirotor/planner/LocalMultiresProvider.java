package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Successors;
import dev.sortie.internal.multirotor.multires.MultiresSuccessors;
import dev.sortie.multirotor.MultirotorProblem;

/** A* on a lattice that grows coarser away from the start. */
public abstract class LocalMultiresProvider extends MultirotorProvider {
  private final boolean variable;

  private LocalMultiresProvider(String name, String durations, boolean variable) {
    super(name, "Coarser far from the start, with " + durations + " (Schleich and Behnke)");
    this.variable = variable;
  }

  /** With one duration for each level. */
  public static final class Fixed extends LocalMultiresProvider {
    /** For the service loader. */
    public Fixed() {
      super("local-multires-fixed", "one duration a level", false);
    }
  }

  /** With durations that depend on speed. */
  public static final class Variable extends LocalMultiresProvider {
    /** For the service loader. */
    public Variable() {
      super("local-multires-variable", "durations that follow speed", true);
    }
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    HeuristicKind heuristic = SearchSettings.heuristic(settings);
    SearchSettings search = SearchSettings.read(settings);
    return new MultirotorPlanner(
        this::require,
        (problem, budget) -> {
          Lattice lattice = new Lattice(problem, budget);
          Successors successors =
              new MultiresSuccessors(lattice, search.rings(lattice), variable, budget);
          return search.search(lattice, successors, heuristic.create(lattice, budget), budget);
        });
  }

  private void require(MultirotorProblem problem) {
    requireAcceleration(problem);
    if (!problem.goal().atRest()) {
      throw new InputException("goal.at_rest", name() + " needs a goal at rest");
    }
  }
}
