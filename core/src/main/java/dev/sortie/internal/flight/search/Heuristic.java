package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.StraightLine;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.model.Size;
import java.util.Arrays;

/** A consistent lower bound on the cost from each cell to the goal. */
enum Heuristic {
  /** See {@link StraightLine}. */
  STRAIGHT,

  /** The exact cost on the planner's own lattice, were there no aircraft, storms or deadline. */
  RELAXED,
  /** The same near the best such route, and a weaker bound elsewhere, which takes far less work. */
  CLEAR_SKY,
  /** Zero everywhere, which makes the search Dijkstra's. */
  ZERO;

  /** {@link #CLEAR_SKY} is exact on the routes that cost at most this part more than the best. */
  private static final int SLACK_PARTS = 50;

  /** The bound by cell; {@link Pricer#FORBIDDEN} where the goal is known to be out of reach. */
  int[] estimates(
      GridProblem problem, Pricer pricer, Kernel kernel, Regions regions, Budget budget) {
    Grid grid = problem.grid();
    Size size = grid.size;
    budget.allocate(4L * size.columns() * grid.slots);
    int[] estimates = new int[size.columns() * grid.slots];
    for (int column = 0; this != ZERO && column < size.columns(); column++) {
      int estimate = problem.straightLine().from(column / size.deep(), column % size.deep());
      Arrays.fill(estimates, column * grid.slots, (column + 1) * grid.slots, estimate);
    }
    if (this == RELAXED || this == CLEAR_SKY) {
      long bytes = budget.bytes();
      ClearSky sky =
          new ClearSky(problem, pricer, kernel, new Lattice(regions, problem), budget, false);
      int least = sky.fromStart();
      sky.settleBelow(this == RELAXED ? Pricer.FORBIDDEN : least + least / SLACK_PARTS + 1);
      for (int column = 0; column < size.columns(); column++) {
        sky.raise(column, estimates, column * grid.slots);
      }
      budget.release(budget.bytes() - bytes);
    }
    return estimates;
  }
}
