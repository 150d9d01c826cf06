package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Move;
import dev.sortie.internal.flight.kernel.PriceBook;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Pace;
import dev.sortie.internal.flight.lattice.Step;
import dev.sortie.internal.flight.model.Mission;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sweeps time forwards through the nodes whose cost, with a clear sky's from there on, is within a
 * cap. That leaves few steps, so each is priced only once it passes, and only rows that are reached
 * are kept. An expansion is one column, with all its slots, at one tick.
 */
final class CappedSweep {
  private static final int MARGIN = ClearSky.MARGIN;

  /** A route, and its cost in fixed point. */
  record Arrival(List<Node> points, int units) {}

  private final GridProblem problem;
  private final Mission mission;
  private final Grid grid;
  private final Kernel kernel;
  private final Lattice lattice;
  private final ClearSky sky;
  private final PriceBook prices;
  private final Budget budget;
  private final boolean isFuzzy;
  private final int longestTicks;
  private final double reachCells;
  private final Lattice.StepSink pusher = this::push;

  /** The rows of costs, one after another. */
  private int[] costs = new int[2 * MARGIN];

  private int used;

  /** By column and tick: where its row is, or 0. By tick: the columns that have one. */
  private final int[][] rows;

  private final IntArrayList[] reached;
  private final LongArrayList promising = new LongArrayList();
  private boolean wasNarrowed;
  private int cap;

  /** The row in hand, and the hazards near it. */
  private int x;

  private int y;
  private int column;
  private int tick;
  private int source;
  private long trafficSlots;
  private boolean isStormNear;

  CappedSweep(GridProblem problem, Kernel kernel, Lattice lattice, ClearSky sky, Budget budget) {
    this.problem = problem;
    this.kernel = kernel;
    this.lattice = lattice;
    this.sky = sky;
    this.budget = budget;
    mission = problem.mission();
    grid = problem.grid();
    prices = new PriceBook(sky.prices, budget);
    isFuzzy = mission.cost().fuzzy() != null;
    longestTicks = lattice.longestTicks();
    // A widened corridor's cells lie within its radius, and a cell's diagonal, of the track.
    double besideCells =
        mission.corridor().isWidened()
            ? mission.corridor().radiusNmi() / grid.scale.sideNmi() + 1
            : 0;
    reachCells = Pace.RING * Math.sqrt(2) + besideCells;
    budget.allocate(4L * grid.size.columns());
    rows = new int[grid.size.columns()][];
    reached = new IntArrayList[mission.latestTick() + 1];
    Arrays.setAll(reached, any -> new IntArrayList());
  }

  /** Whether the last sweep's beam left anything out. If not, it found the best within its cap. */
  boolean wasNarrowed() {
    return wasNarrowed;
  }

  /** The best route within a cap that a sweep finds with a beam. */
  @Nullable Arrival run(int newCap, Beam beam) {
    clear();
    cap = newCap;
    Node start = mission.start();
    int first = row(grid.column(start), start.tick());
    costs[first + grid.slot(start)] = 0;
    Node last = null;
    int units = 0;
    for (tick = start.tick(); tick <= mission.latestTick(); tick++) {
      Node there = mission.goal().at(tick);
      int total = cost(there) + problem.arrivalUnits(tick);
      if (total <= cap) {
        last = there;
        units = total;
        cap = total - 1;
      }
      findPromising();
      wasNarrowed |= beam.narrow(promising, grid.size, candidate -> candidate);
      for (int i = 0; i < promising.size(); i++) {
        expand((int) promising.getLong(i));
      }
    }
    return last == null
        ? null
        : new Arrival(new Backtrack(problem, lattice, this::cost).routeTo(last), units);
  }

  private void clear() {
    for (int each = 0; each < reached.length; each++) {
      for (int i = 0; i < reached[each].size(); i++) {
        rows[reached[each].getInt(i)][each] = 0;
      }
      reached[each].clear();
    }
    used = MARGIN;
    wasNarrowed = false;
  }

  private int cost(Node node) {
    int[] byTick = rows[grid.column(node)];
    return byTick == null || node.tick() >= byTick.length || byTick[node.tick()] == 0
        ? Pricer.FORBIDDEN
        : costs[byTick[node.tick()] + grid.slot(node)];
  }

  private void findPromising() {
    promising.clear();
    for (int i = 0; i < reached[tick].size(); i++) {
      int candidate = reached[tick].getInt(i);
      int best = Integer.MAX_VALUE;
      for (int slot = 0; slot < grid.slots; slot++) {
        best =
            Math.min(
                best,
                costs[rows[candidate][tick] + slot]
                    + sky.costs[MARGIN + candidate * grid.slots + slot]);
      }
      if (best <= cap) {
        promising.add((long) best << Integer.SIZE | candidate);
      }
    }
  }

  private void expand(int next) {
    budget.expand();
    column = next;
    x = column / grid.size.deep();
    y = column % grid.size.deep();
    source = rows[column][tick];
    trafficSlots =
        problem.slotsAffected(grid.traffic.slotsNear(x, y, tick, reachCells, longestTicks));
    isStormNear = grid.storms.slotsNear(x, y, tick, reachCells, longestTicks) != 0;
    long live = 0;
    for (int slot = 0; slot < grid.slots; slot++) {
      live |=
          costs[source + slot] + sky.costs[MARGIN + column * grid.slots + slot] <= cap
              ? 1L << slot
              : 0;
    }
    lattice.forEachStep(x, y, live, pusher);
  }

  private void push(Step step, long fromSlots) {
    int target = column + grid.size.column(step.dx(), step.dy());
    int rise = grid.rise(column, target, step.dz());
    // Lanes count the slots reached.
    int from = source - rise;
    int onward = MARGIN + target * grid.slots;
    long hopeful = Grid.before(fromSlots, -rise);
    if (Long.bitCount(hopeful) == 1) {
      // As for every terminal step, whose whole row of floors would not pay.
      int lane = Long.numberOfTrailingZeros(hopeful);
      int left = cap - costs[from + lane] - sky.costs[onward + lane];
      hopeful = left >= 0 && sky.floors.at(step, lane) <= left ? hopeful : 0;
    } else {
      hopeful &= kernel.within(costs, from, sky.floors.of(step), 0, sky.costs, onward, cap);
    }
    if (hopeful == 0) {
      return;
    }
    prices.open(x, y, step);
    hopeful &= Grid.before(prices.slots, -rise);
    for (int rest = prices.flyable; rest != 0; rest &= rest - 1) {
      int m = Integer.numberOfTrailingZeros(rest);
      int row = prices.first + m * kernel.width;
      long lanes = hopeful & kernel.within(costs, from, prices.rows, row, sky.costs, onward, cap);
      if (lanes != 0 && tick + prices.moves[m].track.ticks <= mission.latestTick()) {
        relax(prices.moves[m], row, lanes, target, rise);
      }
    }
  }

  /** Hazards only add cost, so they are read for tracks that could still win, and only if near. */
  private void relax(Move move, int row, long lanes, int target, int rise) {
    int arrival = tick + move.track.ticks;
    int to = rows[target] == null ? 0 : rows[target][arrival];

    long rest =
        to == 0 ? lanes : lanes & kernel.below(costs, source - rise, prices.rows, row, costs, to);
    int storm = rest != 0 && isStormNear ? move.stormCost(column, tick) : 0;
    for (; rest != 0 && storm < Pricer.FORBIDDEN; rest &= rest - 1) {
      int lane = Long.numberOfTrailingZeros(rest);
      int slot = lane - rise;
      int most = cap - sky.costs[MARGIN + target * grid.slots + lane];
      most = to == 0 ? most : Math.min(most, costs[to + lane] - 1);
      int total = costs[source + slot] + prices.rows[row + lane] + storm;
      if (total <= most && isFuzzy && (isStormNear || trafficSlots != 0)) {
        total = costs[source + slot] + problem.units(grid.node(column, slot, tick), move.track);
      } else if (total <= most && move.passes(trafficSlots, slot)) {
        total += move.trafficCost(column, slot, tick);
      }
      if (total <= most) {
        to = to == 0 ? row(target, arrival) : to;
        costs[to + lane] = total;
      }
    }
  }

  /** Adds a row that nothing has reached. */
  private int row(int where, int when) {
    if (rows[where] == null) {
      budget.allocate(4L * reached.length);
      rows[where] = new int[reached.length];
    }
    if (used + grid.slots + MARGIN > costs.length) {
      budget.allocate(4L * costs.length + 4L * costs.length / grid.slots);
      costs = Arrays.copyOf(costs, 2 * costs.length);
    }
    budget.generate(1);
    Arrays.fill(costs, used, used + grid.slots, Pricer.FORBIDDEN);
    rows[where][when] = used;
    reached[when].add(where);
    used += grid.slots;
    return rows[where][when];
  }
}
