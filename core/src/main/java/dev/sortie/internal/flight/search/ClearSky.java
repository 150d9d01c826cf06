package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.StepRows;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Step;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * The cost to the goal under a clear sky: with no aircraft, storms or deadline, and so with no time
 * axis. It is searched backwards, a column at a time, and only as far as it is asked for. A step is
 * priced only once a horizon, which moves ahead of the keys, comes to where it may lead.
 */
final class ClearSky implements Remaining {
  /** Room at both ends of the costs, since a vector reads past a column's own slots. */
  static final int MARGIN = 2 * Grid.MOST_LANES;

  /** The horizon moves by at least this part of the bound on the whole way. */
  private static final int STRIDE_PARTS = 20;

  private static final int UNSEEN = Integer.MAX_VALUE;

  /** By cell, after the margin: the cost of the best way that is known. */
  final int[] costs;

  final Floors floors;
  final StepRows prices;

  private final Grid grid;
  private final Lattice lattice;
  private final Kernel kernel;
  private final FromStart ahead;
  private final Budget budget;

  /** Whether its work counts as expansions, and not only as time. */
  private final boolean isCounted;

  /** Each entry is a key and a column. A key is a cost plus the bound from the start to it. */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  /**
   * By column: the slots that have fallen since they were passed on, and the least of their keys.
   */
  private final long[] fallen;

  private final int[] keys;

  /** By column: the least key at which it was passed on. */
  private final int[] firstKeys;

  /** The columns with steps that lead beyond the horizon. */
  private final IntArrayList unfinished = new IntArrayList();

  private int horizon;

  private final int startCell;
  private final int goalBound;
  private final Lattice.StepSink puller = this::pull;
  private final Lattice.StepSink terminalPuller = this::pullTerminal;
  private final Predicate<Step> dueTest = this::isDue;

  /** The column in hand, and those of its slots that are being passed on. */
  private int x;

  private int y;
  private int column;
  private long passing;

  /** A step is due if it adds more than the one to the column's key, and at most the other. */
  private long doneDetour;

  private long dueDetour;
  private boolean hasLaterSteps;

  ClearSky(
      GridProblem problem,
      Pricer pricer,
      Kernel kernel,
      Lattice lattice,
      Budget budget,
      boolean isCounted) {
    this.isCounted = isCounted;
    this.lattice = lattice;
    this.kernel = kernel;
    this.budget = budget;
    grid = problem.grid();
    budget.allocate(4L * grid.size.columns() * (grid.slots + 7));
    prices = new StepRows(kernel, budget);
    floors = new Floors(grid, pricer, kernel);
    ahead = new FromStart(problem, pricer, lattice, floors);
    startCell = MARGIN + grid.cell(problem.mission().start());
    costs = new int[grid.size.columns() * grid.slots + 2 * MARGIN];
    keys = new int[grid.size.columns()];
    fallen = new long[grid.size.columns()];
    Arrays.fill(costs, Pricer.FORBIDDEN);
    firstKeys = new int[grid.size.columns()];
    Arrays.fill(keys, Integer.MAX_VALUE);
    Arrays.fill(firstKeys, UNSEEN);
    Node goal = problem.mission().goal();
    costs[MARGIN + grid.cell(goal)] = 0;
    goalBound = ahead.to(grid.column(goal)) + ahead.perLevel * grid.slot(goal);
    fallen[grid.column(goal)] = 1L << grid.slot(goal);
    horizon = goalBound + stride();
    enqueue(grid.column(goal), goalBound);
    // Terminal tracks may beat the bound, so the goal goes first whatever its key.
    expand();
  }

  /** The cost from the start; {@link Pricer#FORBIDDEN} if there is no way. */
  int fromStart() {
    while (leastKey() < costs[startCell]) {
      if (leastQueued() <= horizon) {
        expand();
      } else {
        int from = unfinished.isEmpty() ? leastQueued() : horizon;
        moveHorizon(Math.min(costs[startCell], from + stride()));
      }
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
    moveHorizon(cap + gain);
    while (leastQueued() < cap + gain) {
      expand();
    }
  }

  /**
   * Raises a column's lower bounds to the exact costs where those are known. Elsewhere the way from
   * the start and on to the goal is known to cost at least the least key. Consistent bounds stay
   * so.
   */
  void raise(int at, int[] bounds, int first) {
    long left = (long) leastKey() - ahead.to(at);
    for (int slot = 0; slot < grid.slots; slot++) {
      long known =
          Math.min(costs[MARGIN + at * grid.slots + slot], left - (long) ahead.perLevel * slot);
      bounds[first + slot] = (int) Math.max(bounds[first + slot], known);
    }
  }

  /** Whether every cost is exact. */
  boolean isWhole() {
    return queue.isEmpty() && unfinished.isEmpty();
  }

  @Override
  public void fill(int columnX, int columnY, int[] row, int at) {
    System.arraycopy(
        costs, MARGIN + grid.size.column(columnX, columnY) * grid.slots, row, at, grid.slots);
  }

  /** No way that is yet to be followed has a lower key. */
  private int leastKey() {
    return unfinished.isEmpty() ? leastQueued() : Math.min(leastQueued(), horizon + 1);
  }

  private int stride() {
    return Math.max(
        Pricer.UNIT / 16, Math.max(goalBound / STRIDE_PARTS, (horizon - goalBound) / 4));
  }

  private int leastQueued() {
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
    if (isCounted) {
      budget.expand();
    } else {
      budget.checkTime();
    }
    int next = (int) queue.dequeueLong();
    int first = firstKeys[next];
    long slots = keys[next] < first ? grid.allSlots() : fallen[next];
    firstKeys[next] = Math.min(first, keys[next]);
    keys[next] = Integer.MAX_VALUE;
    fallen[next] = 0;
    if (passOn(next, slots, Integer.MIN_VALUE) && first == UNSEEN) {
      unfinished.add(next);
    }
    lattice.forEachTerminalStepInto(x, y, terminalPuller);
  }

  private void moveHorizon(int to) {
    if (to <= horizon) {
      return;
    }
    budget.checkTime();
    int before = horizon;
    horizon = to;
    int kept = 0;
    for (int i = 0; i < unfinished.size(); i++) {
      if (passOn(unfinished.getInt(i), grid.allSlots(), before)) {
        unfinished.set(kept++, unfinished.getInt(i));
      }
    }
    unfinished.size(kept);
  }

  /** Follows a column's steps from one horizon to the present one. Returns whether any are left. */
  private boolean passOn(int next, long slots, int before) {
    column = next;
    x = column / grid.size.deep();
    y = column % grid.size.deep();
    passing = slots;
    long base = (long) firstKeys[column] - ahead.over(column);
    doneDetour = before - base;
    dueDetour = horizon - base;
    hasLaterSteps = false;
    lattice.forEachStepInto(x, y, dueTest, puller);
    return hasLaterSteps;
  }

  private boolean isDue(Step step) {
    int floor = floors.least(step);
    long detour =
        (long) floor
            - (long) ahead.perLevel * step.dz()
            + ahead.over(column - grid.size.column(step.dx(), step.dy()));
    hasLaterSteps |= detour > dueDetour && floor < Pricer.FORBIDDEN;
    return detour > doneDetour && detour <= dueDetour;
  }

  /** An ordinary step is priced only if its floor might lower a cost. */
  private void pull(Step step, long fromSlots) {
    int source = column - grid.size.column(step.dx(), step.dy());
    int rise = grid.rise(source, column, step.dz());
    // Lanes count the slots reached.
    int to = MARGIN + column * grid.slots;
    int from = MARGIN + source * grid.slots - rise;
    long lanes = passing & Grid.before(fromSlots & ~grid.blockedSlots[source], -rise);
    long hopeful =
        lanes == 0 ? 0 : lanes & kernel.below(costs, to, floors.of(step), 0, costs, from);
    if (hopeful != 0) {
      lower(step, source, rise, hopeful);
    }
  }

  /** A terminal step is taken too seldom for its floors to pay. */
  private void pullTerminal(Step step, long fromSlots) {
    int source = column - grid.size.column(step.dx(), step.dy());
    int rise = grid.rise(source, column, step.dz());
    long lanes = passing & Grid.before(fromSlots & ~grid.blockedSlots[source], -rise);
    if (lanes != 0) {
      lower(step, source, rise, lanes);
    }
  }

  /** Lowers the costs of the column that a step leaves, by way of some slots that it reaches. */
  private void lower(Step step, int source, int rise, long hopeful) {
    int to = MARGIN + column * grid.slots;
    int from = MARGIN + source * grid.slots - rise;

    long open = prices.priceLeast(x - step.dx(), y - step.dy(), step, Grid.before(hopeful, rise));
    long lower =
        open == 0
            ? 0
            : kernel.below(costs, to, prices.row, 0, costs, from) & Grid.before(open, -rise);
    if (lower == 0) {
      return;
    }
    fallen[source] |= Grid.before(lower, rise);
    int least = Integer.MAX_VALUE;
    for (; lower != 0; lower &= lower - 1) {
      int lane = Long.numberOfTrailingZeros(lower);
      int cost = costs[to + lane] + prices.row[lane];
      costs[from + lane] = cost;
      least = Math.min(least, cost + ahead.perLevel * (lane - rise));
    }
    enqueue(source, least + ahead.to(source));
  }

  private void enqueue(int waiting, int key) {
    if (key < keys[waiting]) {
      keys[waiting] = key;
      budget.generate(isCounted ? 1 : 0);
      queue.enqueue((long) key << Integer.SIZE | waiting);
    }
  }
}
