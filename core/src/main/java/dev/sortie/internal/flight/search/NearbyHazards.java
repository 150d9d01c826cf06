package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;

/** Which hazards the tracks from a column may meet. It is worked out once for all its levels. */
final class NearbyHazards {
  /** Set in an answer if a storm is near. The bits of the levels tell of aircraft. */
  static final long STORM = 1L << 63;

  /** No world has so many levels. */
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
  long at(int column, int minute, EdgeCache.Edges from) {
    if (byColumn[column] == null) {
      budget.allocate(8L * (problem.latestMinute() + 1));
      byColumn[column] = new long[problem.latestMinute() + 1];
    }
    if (byColumn[column][minute] == 0) {
      Grid grid = problem.grid();
      int x = column / grid.size.yNmi();
      int y = column % grid.size.yNmi();
      long traffic = grid.traffic.levelsNear(x, y, minute, from.reachNmi, from.minutes);
      long storms = grid.storms.levelsNear(x, y, minute, from.reachNmi, from.minutes);
      byColumn[column][minute] =
          (problem.levelsAffected(traffic) & (KNOWN - 1)) | (storms == 0 ? 0 : STORM) | KNOWN;
    }
    return byColumn[column][minute] & ~KNOWN;
  }
}
