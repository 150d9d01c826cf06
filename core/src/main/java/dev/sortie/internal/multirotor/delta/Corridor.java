package dev.sortie.internal.multirotor.delta;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.multirotor.MultirotorProblem;

/** The positions to which a search on the grid confines the search on the lattice. */
public abstract class Corridor {
  /** The run column of the cells that the grid searches expanded. */
  public static final String GRID_EXPANSIONS = "grid_expansions";

  final Grid grid;
  final Grid.Block start;
  final Grid.Block goal;

  Corridor(MultirotorProblem problem) {
    grid = new Grid(problem);
    start = grid.around(problem.start().positionM(), 0);
    goal = grid.around(problem.goal().positionM(), problem.goal().toleranceM());
  }

  /** Whether free cells join the start to the goal. If none do, no trajectory does. */
  public static boolean isConnected(MultirotorProblem problem, Budget budget) {
    return new Tunnel(problem, budget).exists();
  }

  /** Whether the grid has a path. Without one the corridor cannot be widened. */
  public abstract boolean exists();

  /** Sets the width, which never shrinks. The work done for earlier widths is kept. */
  public abstract void widen(double widthM);

  /** Whether a state's position is inside. */
  public boolean contains(Lattice lattice, long state) {
    return contains(cell(lattice, state));
  }

  /** Whether a point is inside. */
  public boolean contains(double x, double y, double z) {
    return contains(grid.cellAt(x, y, z));
  }

  abstract boolean contains(int cell);

  /** The cells expanded so far. */
  public abstract long gridExpansions();

  int cell(Lattice lattice, long state) {
    return grid.cellAt(
        lattice.along(state, 0).positionM(),
        lattice.along(state, 1).positionM(),
        lattice.along(state, 2).positionM());
  }
}
