package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;

/** Which hazards the tracks from a column may meet. It is worked out once for all its slots. */
final class NearbyHazards {
  /** Set in an answer if a storm is near. The bits of the slots tell of aircraft. */
  static final long STORM = 1L << 63;

  /** No column has so many slots. */
  private static final long KNOWN = 1L << 62;

  private final GridProblem problem;
  private final Budget budget;
  private final long[][] byColumn;

  NearbyHazards(GridProblem problem, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    budget.allocate(4L * problem.grid().size.columns());
    byColumn = new long[problem.grid().size.columns()][];
  }

  /** Zero if there are none. */
  long at(int column, int tick, EdgeCache.Edges from) {
    if (byColumn[column] == null) {
      budget.allocate(8L * (problem.mission().latestTick() + 1));
      byColumn[column] = new long[problem.mission().latestTick() + 1];
    }
    if (byColumn[column][tick] == 0) {
      Grid grid = problem.grid();
      int x = column / grid.size.deep();
      int y = column % grid.size.deep();
      long traffic = grid.traffic.slotsNear(x, y, tick, from.reachCells, from.ticks);
      long storms = grid.storms.slotsNear(x, y, tick, from.reachCells, from.ticks);
      byColumn[column][tick] =
          (problem.slotsAffected(traffic) & (KNOWN - 1)) | (storms == 0 ? 0 : STORM) | KNOWN;
    }
    return byColumn[column][tick] & ~KNOWN;
  }
}
