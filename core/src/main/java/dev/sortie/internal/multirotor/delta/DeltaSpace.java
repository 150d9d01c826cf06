package dev.sortie.internal.multirotor.delta;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.multirotor.MultirotorProblem;

/**
 * The cells of every grid path that is at most delta longer than the shortest: equation 2 of
 * Schräder, Schleich and Behnke, "Two-step Planning of Dynamic UAV Trajectories using Iterative
 * δ-Spaces". With a goal region, a path ends anywhere in it.
 */
public final class DeltaSpace extends Corridor {
  private final GridLengths forward;

  /** It is guided by the forward lengths, and so expands the space's own cells alone. */
  private final GridLengths backward;

  private double shortest = -1;
  private double longest = -1;

  /** An empty space, to be widened. */
  public DeltaSpace(MultirotorProblem problem, Budget budget) {
    super(problem);
    double least = goal.distance(start.x0(), start.y0(), start.z0());
    forward = new GridLengths(grid, start, goal::distance, least, Double.POSITIVE_INFINITY, budget);
    backward =
        new GridLengths(
            grid, goal, (x, y, z) -> forward.length(grid.cell(x, y, z)), least, -1, budget);
  }

  @Override
  public boolean exists() {
    shortest = shortest < 0 ? forward.shortest() : shortest;
    return shortest < Double.POSITIVE_INFINITY;
  }

  @Override
  public void widen(double deltaM) {
    if (exists()) {
      longest = shortest + Math.rint(deltaM / grid.metresPerUnit);
      forward.expandUpTo(longest);
      backward.expandUpTo(longest);
    }
  }

  @Override
  boolean contains(int cell) {
    return forward.length(cell) + backward.length(cell) <= longest;
  }

  @Override
  public long gridExpansions() {
    return forward.expansions() + backward.expansions();
  }

  /** The length of the shortest grid path to the goal, from a state that is inside. */
  double metresToGoal(Lattice lattice, long state) {
    return backward.length(cell(lattice, state)) * grid.metresPerUnit;
  }
}
