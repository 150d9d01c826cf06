package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.ColumnPrices;
import dev.sortie.internal.flight.kernel.Fan;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Move;
import dev.sortie.internal.flight.lattice.Lattice;
import java.util.Arrays;

/** Relaxes every track from one column at one tick, for all slots at once. */
final class RowRelaxer {
  /** The slack that skips no track. */
  static final int ANY_SLACK = Integer.MAX_VALUE;

  /** The most levels that a track of the full grid climbs. */
  private static final int MOST_CLIMB = 2;

  private final GridProblem problem;
  private final Grid grid;
  private final Kernel kernel;
  private final ColumnPrices prices;
  private final Nodes nodes;
  private final Budget budget;
  private final Fan[] fans;
  private final boolean fuzzy;

  /** By column and bundle: the row that it reaches if it leaves at tick 0. */
  private final int[][] targets;

  /** By column and move: the least that it adds to any slot's cost plus bound. */
  private final int[][] detours;

  private final int[] source;

  RowRelaxer(GridProblem problem, Kernel kernel, Lattice lattice, Nodes nodes, Budget budget) {
    this.problem = problem;
    grid = problem.grid();
    fuzzy = problem.mission().cost().fuzzy() != null;
    this.kernel = kernel;
    this.nodes = nodes;
    this.budget = budget;
    prices = new ColumnPrices(kernel, lattice, budget);
    budget.allocate(12L * grid.size.columns());
    fans = new Fan[grid.size.columns()];
    targets = new int[grid.size.columns()][];
    detours = new int[grid.size.columns()][];
    source = new int[kernel.width + 2 * Fan.MARGIN];
    Arrays.fill(source, Pricer.FORBIDDEN);
  }

  /**
   * Relaxes the tracks from the slots whose cost and estimate are within a bound.
   *
   * @param slack what the best of those leaves of the bound. Once any is given, the estimates must
   *     stay as they are and the bound must not rise
   */
  void relax(int column, int tick, PageBounds remaining, int bound, int slack) {
    Fan fan = fan(column);
    int[] estimates = remaining.rows();
    int estimatesAt = nodes.page(column) * kernel.width;
    int[] least = slack == ANY_SLACK ? null : detours(column, estimates, bound);
    int row = nodes.index(column, 0, tick);
    long live = 0;
    for (int slot = 0; slot < grid.slots; slot++) {
      int cost = nodes.costs[row + slot];
      boolean within = cost + estimates[estimatesAt + slot] <= bound;
      source[Fan.MARGIN + slot] = within ? cost : Pricer.FORBIDDEN;
      live |= within ? 1L << slot : 0;
    }
    int x = column / grid.size.deep();
    int y = column % grid.size.deep();
    long trafficSlots =
        problem.slotsAffected(grid.traffic.slotsNear(x, y, tick, fan.reachCells, fan.ticks));
    if (grid.isFlat) {
      trafficSlots &= widened(live, MOST_CLIMB) | widened(live, -MOST_CLIMB);
    }
    boolean stormNear = grid.storms.slotsNear(x, y, tick, fan.reachCells, fan.ticks) != 0;
    for (int bundle = 0; bundle < targets[column].length; bundle++) {
      int target = targets[column][bundle] + tick * nodes.width;
      int first = fan.firstMoves[bundle];
      int end = fan.firstMoves[bundle + 1];
      while (least != null && first < end && least[first] > slack) {
        first++;
      }
      while (least != null && first < end && least[end - 1] > slack) {
        end--;
      }
      if (first == end) {
        continue;
      }
      if (trafficSlots == 0 && !stormNear) {
        kernel.relax(source, fan, first, end, 0, nodes.costs, target);
      } else if (kernel.improves(source, fan, first, end, nodes.costs, target)) {
        for (int i = first; i < end; i++) {
          relaxAmongHazards(fan, i, target, column, tick, trafficSlots, stormNear);
        }
      }
    }
    budget.generate(targets[column].length);
  }

  private void relaxAmongHazards(
      Fan fan, int i, int target, int column, int tick, long trafficSlots, boolean stormNear) {
    int[] costs = nodes.costs;
    int row = i * kernel.width;
    long cheaper =
        kernel.below(source, fan.sourceOffsets[i], fan.rows, row, costs, target) & grid.allSlots();
    if (cheaper == 0) {
      return;
    }
    Move move = fan.moves[i];
    int storm = stormNear ? move.stormCost(column, tick) : 0;
    long nearTraffic = widened(trafficSlots, move.track.dz);
    if ((nearTraffic & cheaper) == 0 && !fuzzy) {
      kernel.relax(source, fan, i, i + 1, storm, costs, target);
      return;
    }
    for (; cheaper != 0; cheaper &= cheaper - 1) {
      int to = Long.numberOfTrailingZeros(cheaper);
      int from = to + fan.sourceOffsets[i] - Fan.MARGIN;
      int total = source[Fan.MARGIN + from] + fan.rows[row + to] + storm;
      if (total < costs[target + to]) {
        if (fuzzy) {
          total =
              source[Fan.MARGIN + from] + problem.units(grid.node(column, from, tick), move.track);
        } else if ((nearTraffic >> to & 1) != 0) {
          total += move.trafficCost(column, from, tick);
        }
        costs[target + to] = Math.min(total, costs[target + to]);
      }
    }
  }

  /** Some slots, and all that are up to {@code dz} above them, or below if it is negative. */
  private static long widened(long slots, int dz) {
    long wide = slots;
    for (int step = 0; step < Math.abs(dz); step++) {
      wide |= dz > 0 ? wide << 1 : wide >>> 1;
    }
    return wide;
  }

  private int[] detours(int column, int[] estimates, int bound) {
    if (detours[column] == null) {
      Fan fan = fans[column];
      budget.allocate(4L * fan.moves.length);
      for (int slot = 0; slot < grid.slots; slot++) {
        int here = estimates[nodes.page(column) * kernel.width + slot];
        source[Fan.MARGIN + slot] = here <= bound ? -here : Pricer.FORBIDDEN;
      }
      detours[column] = new int[fan.moves.length];
      for (int i = 0; i < fan.moves.length; i++) {
        int there = nodes.page(column + fan.moves[i].columnOffset) * kernel.width;
        detours[column][i] =
            kernel.leastSum(
                source, fan.sourceOffsets[i], fan.rows, i * kernel.width, estimates, there);
      }
    }
    return detours[column];
  }

  private Fan fan(int column) {
    if (fans[column] == null) {
      prices.load(column);
      budget.allocate(prices.count * (12L + 4L * grid.slots));
      Fan fan = new Fan(prices, grid, kernel.width);
      targets[column] = new int[fan.firstMoves.length - 1];
      for (int bundle = 0; bundle < targets[column].length; bundle++) {
        Move move = fan.moves[fan.firstMoves[bundle]];
        targets[column][bundle] = nodes.index(column + move.columnOffset, 0, move.track.ticks);
      }
      fans[column] = fan;
    }
    return fans[column];
  }
}
