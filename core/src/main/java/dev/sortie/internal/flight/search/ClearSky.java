package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.StraightLine;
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
  private final Grid grid;
  private final Lattice lattice;
  private final ColumnPrices prices;
  private final int width;
  private final StraightLine straight;
  private final Node start;
  private final Budget budget;

  /** By cell: the cost of the best way that is known. */
  private final int[] costs;

  /** Each entry is a key and a column. A key is a cost plus the bound from the start to it. */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  /** By column: the least key of its slots that have fallen since it was expanded. */
  private final int[] keys;

  private final int startCell;
  private int x;
  private int y;

  ClearSky(GridProblem problem, Kernel kernel, Lattice lattice, Budget budget) {
    this.lattice = lattice;
    this.budget = budget;
    grid = problem.grid();
    prices = new ColumnPrices(kernel, lattice, budget);
    width = kernel.width;
    straight = problem.straightLine();
    start = problem.mission().start();
    startCell = grid.cell(start);
    budget.allocate(4L * grid.size.columns() * (grid.slots + 3));
    costs = new int[grid.size.columns() * grid.slots];
    keys = new int[grid.size.columns()];
    Arrays.fill(costs, Pricer.FORBIDDEN);
    Arrays.fill(keys, Integer.MAX_VALUE);
    Node goal = problem.mission().goal();
    costs[grid.cell(goal)] = 0;
    enqueue(goal.x(), goal.y(), 0);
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
    while (leastKey() < cap) {
      expand();
    }
  }

  /** Whether every cost is exact. */
  boolean isWhole() {
    return queue.isEmpty();
  }

  @Override
  public void fill(int columnX, int columnY, int[] row, int at) {
    System.arraycopy(costs, grid.size.column(columnX, columnY) * grid.slots, row, at, grid.slots);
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
    int column = (int) queue.dequeueLong();
    keys[column] = Integer.MAX_VALUE;
    x = column / grid.size.deep();
    y = column % grid.size.deep();
    lattice.forEachStepInto(x, y, this::pull);
  }

  /** Lowers the costs of the column that a step leaves. It is priced only if it might. */
  private void pull(Step step, long fromSlots) {
    int fromX = x - step.dx();
    int fromY = y - step.dy();
    int source = grid.size.column(fromX, fromY);
    int from = source * grid.slots;
    int column = grid.size.column(x, y);
    int rise = grid.rise(source, column, step.dz());
    int to = column * grid.slots + rise;
    int floor = straight.over(step.dx(), step.dy());
    long hopeful = 0;
    for (long rest = fromSlots & ~grid.blockedSlots[source]; rest != 0; rest &= rest - 1) {
      int slot = Long.numberOfTrailingZeros(rest);
      hopeful |= costs[to + slot] + floor < costs[from + slot] ? 1L << slot : 0;
    }
    if (hopeful == 0) {
      return;
    }
    prices.load(fromX, fromY, step, hopeful);
    int least = Pricer.FORBIDDEN;
    for (int i = 0; i < prices.count; i++) {
      for (long rest = prices.slots[i]; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        int total = costs[to + slot] + prices.rows[i * width + slot + rise];
        if (total < costs[from + slot]) {
          costs[from + slot] = total;
          least = Math.min(least, total);
        }
      }
    }
    if (least < Pricer.FORBIDDEN) {
      enqueue(fromX, fromY, least);
    }
  }

  private void enqueue(int columnX, int columnY, int cost) {
    int column = grid.size.column(columnX, columnY);
    int key = cost + straight.over(columnX - start.x(), columnY - start.y());
    if (key < keys[column]) {
      keys[column] = key;
      budget.generate(1);
      queue.enqueue((long) key << Integer.SIZE | column);
    }
  }
}
