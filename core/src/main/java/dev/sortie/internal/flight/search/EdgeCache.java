package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.ColumnPrices;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Move;
import dev.sortie.internal.flight.lattice.Lattice;
import java.util.Arrays;

/**
 * Each column's tracks with their fixed costs, priced once and used at every tick. A slot's tracks
 * are sorted into tiers by their detour, which is what they add to a node's cost plus estimate.
 */
final class EdgeCache {
  /** The last has every detour that is too long for the others. */
  static final int TIERS = 32;

  /** So many tiers hold the shorter half of the detours. */
  private static final int TIERS_TO_MEDIAN = 6;

  /** The tracks from one column. */
  static final class Edges {
    final Move[] moves;

    /** By move: the node that it reaches from slot 0 at tick 0. */
    final int[] targets;

    /** A fixed cost in the high half and a move in the low one, by slot and then by tier. */
    final long[] entries;

    /** By slot and tier, and one more: its first entry. */
    final int[] firsts;

    final double reachCells;
    final int ticks;

    private Edges(ColumnPrices prices, int entryCount, int slots) {
      moves = Arrays.copyOf(prices.moves, prices.count);
      targets = new int[prices.count];
      entries = new long[entryCount];
      firsts = new int[slots * TIERS + 1];
      reachCells = prices.reachCells;
      ticks = prices.ticks;
    }
  }

  private final Grid grid;
  private final ColumnPrices prices;
  private final Nodes nodes;
  private final Budget budget;
  private final int[] estimates;
  private final int width;
  private final Edges[] byColumn;

  /** A tier spans 2 to this power; negative until a column with some track has been priced. */
  private int tierShift = -1;

  /** For the column in hand: its entries as they were priced, and each one's detour and slot. */
  private long[] entries = new long[0];

  private int[] detours = new int[0];
  private int[] places = new int[0];

  EdgeCache(
      Grid grid, Kernel kernel, Lattice lattice, Nodes nodes, int[] estimates, Budget budget) {
    this.grid = grid;
    this.nodes = nodes;
    this.estimates = estimates;
    this.budget = budget;
    prices = new ColumnPrices(kernel, lattice, budget);
    width = kernel.width;
    budget.allocate(4L * grid.size.columns());
    byColumn = new Edges[grid.size.columns()];
  }

  Edges from(int column) {
    if (byColumn[column] == null) {
      byColumn[column] = price(column);
    }
    return byColumn[column];
  }

  /** The span of a tier, in fixed point. */
  int tierUnits() {
    return 1 << Math.max(0, tierShift);
  }

  /** How many tiers it takes to hold every detour up to some length. */
  int tiersUpTo(int detour) {
    return detour < 0 ? 0 : Math.min(TIERS - 1, detour >> tierShift) + 1;
  }

  private Edges price(int column) {
    prices.load(column);
    int count = gather(column);
    budget.allocate(8L * (count + prices.count) + 4L * grid.slots * TIERS);
    Edges edges = new Edges(prices, count, grid.slots);
    for (int i = 0; i < prices.count; i++) {
      Move move = prices.moves[i];
      edges.targets[i] = nodes.index(column + move.columnOffset, prices.rises[i], move.track.ticks);
    }
    if (tierShift < 0 && count > 0) {
      int[] sorted = Arrays.copyOf(detours, count);
      Arrays.sort(sorted);
      int span = Math.min(Pricer.UNIT, Math.max(1, sorted[count / 2] / TIERS_TO_MEDIAN));
      tierShift = Integer.numberOfTrailingZeros(Integer.highestOneBit(span + span / 2));
    }
    sort(edges, count);
    return edges;
  }

  /** Lists the tracks that can be flown towards the goal, and returns how many there are. */
  private int gather(int column) {
    if (entries.length <= prices.count * grid.slots) {
      entries = new long[2 * prices.count * grid.slots + 1];
      detours = new int[entries.length];
      places = new int[entries.length];
    }
    long open = ~grid.blockedSlots[column];
    int here = column * grid.slots;
    int count = 0;
    for (int i = 0; i < prices.count; i++) {
      int row = i * width + prices.rises[i];
      int there = here + prices.moves[i].columnOffset * grid.slots + prices.rises[i];
      for (long rest = prices.slots[i] & open; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        int cost = prices.rows[row + slot];
        int onward = cost + estimates[there + slot];
        entries[count] = (long) cost << Integer.SIZE | i;
        detours[count] = onward - estimates[here + slot];
        places[count] = slot * TIERS;
        // With no branch, which could not be predicted.
        count += (onward - Pricer.FORBIDDEN) >>> 31;
      }
    }
    return count;
  }

  /** A counting sort. */
  private void sort(Edges edges, int count) {
    int[] firsts = edges.firsts;
    for (int i = 0; i < count; i++) {
      places[i] += Math.min(TIERS - 1, Math.max(0, detours[i]) >> tierShift);
      firsts[places[i]]++;
    }
    for (int place = 1; place < firsts.length; place++) {
      firsts[place] += firsts[place - 1];
    }
    for (int i = 0; i < count; i++) {
      edges.entries[--firsts[places[i]]] = entries[i];
    }
  }
}
