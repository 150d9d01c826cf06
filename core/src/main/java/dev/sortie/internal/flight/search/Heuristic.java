package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.StraightLine;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.model.Size;
import java.util.Arrays;

/** A consistent lower bound on the cost from each cell to the goal. */
enum Heuristic {
  /** See {@link StraightLine}. */
  STRAIGHT,

  /** The exact cost on the planner's own lattice, were there no aircraft, storms or deadline. */
  RELAXED,
  /** Zero everywhere, which makes the search Dijkstra's. */
  ZERO;

  /** The bound by cell; {@link Pricer#FORBIDDEN} where the goal cannot be reached. */
  int[] estimates(GridProblem problem, Pricer pricer, EdgeCache edges, Budget budget) {
    Grid grid = problem.grid();
    Size size = grid.size;
    budget.allocate(4L * size.columns() * grid.slots);
    int[] estimates = new int[size.columns() * grid.slots];
    if (this == RELAXED) {
      relax(estimates, problem, edges, budget);
    }
    if (this != STRAIGHT) {
      return estimates;
    }
    StraightLine straight = new StraightLine(problem.mission(), problem.grid(), pricer);
    for (int column = 0; column < size.columns(); column++) {
      int estimate = straight.from(column / size.deep(), column % size.deep());
      Arrays.fill(estimates, column * grid.slots, (column + 1) * grid.slots, estimate);
    }
    return estimates;
  }

  /**
   * Bellman and Ford's method, in rings outwards from the goal so that most cells settle in the
   * first sweep. Later sweeps look only at the tracks into columns that have changed.
   */
  private static void relax(int[] estimates, GridProblem problem, EdgeCache edges, Budget budget) {
    Grid grid = problem.grid();
    Size size = grid.size;
    Node goal = problem.mission().goal();
    Arrays.fill(estimates, Pricer.FORBIDDEN);
    estimates[grid.cell(goal)] = 0;
    long[] order = new long[size.columns()];
    for (int column = 0; column < order.length; column++) {
      int east = column / size.deep() - goal.x();
      int north = column % size.deep() - goal.y();
      order[column] = ((long) east * east + (long) north * north) << Integer.SIZE | column;
    }
    Arrays.sort(order);
    int[] changedAt = new int[size.columns()];
    int[] visitedAt = new int[size.columns()];
    int clock = 1;
    changedAt[(int) order[0]] = clock;
    for (int settledAt = 0; settledAt != clock; ) {
      settledAt = clock;
      for (long entry : order) {
        budget.checkTime();
        int column = (int) entry;
        boolean changed =
            pull(estimates, grid, column, edges.from(column), changedAt, visitedAt[column]);
        visitedAt[column] = clock;
        changedAt[column] = changed ? ++clock : changedAt[column];
      }
    }
  }

  private static boolean pull(
      int[] estimates, Grid grid, int column, EdgeCache.Edges from, int[] changedAt, int since) {
    int slots = from.costs.length;
    boolean changed = false;
    for (int b = 0; b < from.bundles.length; b++) {
      EdgeCache.Bundle bundle = from.bundles[b];
      int target = column + bundle.columnOffset;
      int rise = grid.rise(column, target, bundle.dz);
      for (int slot = 0; changedAt[target] > since && slot < slots; slot++) {
        int at = b - from.first[slot];
        for (int lane = 0; at >= 0 && at < from.count(slot) && lane < Kernel.BUNDLE; lane++) {
          int cost = from.costs[slot][at * Kernel.BUNDLE + lane];
          if (cost < Pricer.FORBIDDEN) {
            int through = cost + estimates[target * slots + slot + rise + lane];
            changed |= through < estimates[column * slots + slot];
            estimates[column * slots + slot] = Math.min(through, estimates[column * slots + slot]);
          }
        }
      }
    }
    return changed;
  }
}
