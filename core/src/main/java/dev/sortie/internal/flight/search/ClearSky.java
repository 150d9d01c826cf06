package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.ColumnPrices;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Step;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;

/**
 * The cost to the goal under a clear sky: with no aircraft, storms or deadline, and so with no time
 * axis. It is searched backwards, a column at a time, and only as far as it is asked for.
 */
final class ClearSky implements Remaining {
  /** Room at both ends of the costs, since a vector reads past a column's own slots. */
  static final int MARGIN = 2 * Grid.MOST_LANES;

  /** By cell, after the margin: the cost of the best way that is known. */
  final int[] costs;

  final Floors floors;

  private final Grid grid;
  private final Lattice lattice;
  private final Kernel kernel;
  private final ColumnPrices prices;
  private final FromStart ahead;
  private final Budget budget;

  /** Each entry is a key and a column. A key is a cost plus the bound from the start to it. */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  /**
   * By column: the slots that have fallen since they were passed on, and the least of their keys.
   */
  private final long[] fallen;

  private final int[] keys;
  private final int startCell;
  private final int goalBound;
  private final Lattice.StepSink puller = this::pull;

  /** The column in hand, and those of its slots that are being passed on. */
  private int x;

  private int y;
  private int column;
  private long passing;

  ClearSky(GridProblem problem, Pricer pricer, Kernel kernel, Lattice lattice, Budget budget) {
    this.lattice = lattice;
    this.kernel = kernel;
    this.budget = budget;
    grid = problem.grid();
    budget.allocate(4L * grid.size.columns() * (grid.slots + 5));
    prices = new ColumnPrices(kernel, lattice, budget);
    floors = new Floors(grid, pricer, kernel.width);
    ahead = new FromStart(problem, pricer, lattice, floors);
    startCell = MARGIN + grid.cell(problem.mission().start());
    costs = new int[grid.size.columns() * grid.slots + 2 * MARGIN];
    keys = new int[grid.size.columns()];
    fallen = new long[grid.size.columns()];
    Arrays.fill(costs, Pricer.FORBIDDEN);
    Arrays.fill(keys, Integer.MAX_VALUE);
    Node goal = problem.mission().goal();
    costs[MARGIN + grid.cell(goal)] = 0;
    goalBound = ahead.to(grid.column(goal)) + ahead.perLevel * grid.slot(goal);
    fallen[grid.column(goal)] = 1L << grid.slot(goal);
    // Terminal tracks may beat the bound, so the goal goes first whatever its key.
    enqueue(grid.column(goal), Integer.MIN_VALUE);
  }

  /** The cost from the start; {@link Pricer#FORBIDDEN} if there is no way. */
  int fromStart() {
    while (leastKey() < costs[startCell]) {
      expand();
    }
    return costs[startCell];
  }

  /**
   * Makes the costs exact on every route that is cheaper than a cap. Elsewhere they are too high.
   */
  void settleBelow(int cap) {
    // A route that waits for its window may pass the goal, and gain on the bound by a terminal
    // track.
    int gain = Math.max(0, goalBound - costs[startCell]);
    while (leastKey() < cap + gain) {
      expand();
    }
  }

  /** Whether every cost is exact. */
  boolean isWhole() {
    return queue.isEmpty();
  }

  @Override
  public void fill(int columnX, int columnY, int[] row, int at) {
    System.arraycopy(
        costs, MARGIN + grid.size.column(columnX, columnY) * grid.slots, row, at, grid.slots);
  }

  private int leastKey() {
    while (!queue.isEmpty()) {
      int key = (int) (queue.firstLong() >> Integer.SIZE);
      if (keys[(int) queue.firstLong()] == key) {
        return key;
      }
      queue.dequeueLong();
    }
    return Integer.MAX_VALUE;
  }

  private void expand() {
    budget.expand();
    column = (int) queue.dequeueLong();
    keys[column] = Integer.MAX_VALUE;
    passing = fallen[column];
    fallen[column] = 0;
    x = column / grid.size.deep();
    y = column % grid.size.deep();
    lattice.forEachStepInto(x, y, puller);
  }

  /** Lowers the costs of the column that a step leaves. It is priced only if its floor might. */
  private void pull(Step step, long fromSlots) {
    int source = column - grid.size.column(step.dx(), step.dy());
    int rise = grid.rise(source, column, step.dz());
    // Lanes count the slots reached.
    int to = MARGIN + column * grid.slots;
    int from = MARGIN + source * grid.slots - rise;
    long hopeful =
        kernel.below(costs, to, floors.of(step), 0, costs, from)
            & passing
            & Grid.before(fromSlots & ~grid.blockedSlots[source], -rise);
    if (hopeful == 0) {
      return;
    }
    prices.load(x - step.dx(), y - step.dy(), step, Grid.before(hopeful, rise));
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < prices.count; i++) {
      int row = i * kernel.width;
      long lower =
          kernel.below(costs, to, prices.rows, row, costs, from)
              & Grid.before(prices.slots[i], -rise);
      fallen[source] |= Grid.before(lower, rise);
      for (; lower != 0; lower &= lower - 1) {
        int lane = Long.numberOfTrailingZeros(lower);
        costs[from + lane] = costs[to + lane] + prices.rows[row + lane];
        least = Math.min(least, costs[from + lane] + ahead.perLevel * (lane - rise));
      }
    }
    if (least < Integer.MAX_VALUE) {
      enqueue(source, least + ahead.to(source));
    }
  }

  private void enqueue(int waiting, int key) {
    if (key < keys[waiting]) {
      keys[waiting] = key;
      budget.generate(1);
      queue.enqueue((long) key << Integer.SIZE | waiting);
    }
  }
}
