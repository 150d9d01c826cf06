package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.kernel.ColumnPrices;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Move;
import dev.sortie.internal.flight.lattice.Lattice;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Each column's tracks with their fixed costs, priced once and used at every tick. */
final class EdgeCache {
  /** Moves that differ only in their climb. They end in neighbouring nodes, one to a lane. */
  static final class Bundle {
    /** By lane. A lane with no move is forbidden at every slot. */
    final Move[] moves = new Move[Kernel.BUNDLE];

    final int columnOffset;
    final int ticks;

    /** The climb of lane 0. */
    final int dz;

    /** The column that had it last, and its place there. */
    private int column = -1;

    private int place;

    private Bundle(Move move, int dz) {
      columnOffset = move.columnOffset;
      ticks = move.track.ticks;
      this.dz = dz;
    }
  }

  /** The tracks from one column. */
  static final class Edges {
    final Bundle[] bundles;

    /** By bundle: the node that its lane 0 reaches from slot 0 at tick 0. */
    final int[] targets;

    /** By slot: the fixed costs of the bundles from {@code first[slot]} on, lane by lane. */
    final int[][] costs;

    final int[] first;
    final double reachCells;
    final int ticks;

    private Edges(ColumnPrices prices, Bundle[] bundles, int slots) {
      this.bundles = bundles;
      targets = new int[bundles.length];
      costs = new int[slots][];
      first = new int[slots];
      reachCells = prices.reachCells;
      ticks = prices.ticks;
    }

    /** How many bundles have costs at a slot. */
    int count(int slot) {
      return (costs[slot].length - Kernel.BUNDLE_MARGIN) / Kernel.BUNDLE;
    }
  }

  private static final int[] NONE = new int[Kernel.BUNDLE_MARGIN];

  private final Grid grid;
  private final ColumnPrices prices;
  private final Nodes nodes;
  private final Budget budget;
  private final int width;
  private final Edges[] byColumn;
  private final Map<List<Integer>, Bundle> known = new HashMap<>();
  private Bundle[] byMoveId = new Bundle[0];

  /** For the column in hand: its bundles, the slots that have each, and each move's lane. */
  private Bundle[] bundles = new Bundle[0];

  private long[] bundleSlots = new long[0];
  private int[] lanes = NONE;

  EdgeCache(Grid grid, Kernel kernel, Lattice lattice, Nodes nodes, Budget budget) {
    this.grid = grid;
    this.nodes = nodes;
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

  private Edges price(int column) {
    prices.load(column);
    int count = gather(column);
    budget.allocate(8L * count + 24L * grid.slots);
    Edges edges = new Edges(prices, Arrays.copyOf(bundles, count), grid.slots);
    for (int b = 0; b < count; b++) {
      Bundle bundle = bundles[b];
      int target = column + bundle.columnOffset;
      edges.targets[b] = nodes.index(target, grid.rise(column, target, bundle.dz), bundle.ticks);
    }
    long open = ~grid.blockedSlots[column];
    for (int slot = 0; slot < edges.costs.length; slot++) {
      edges.costs[slot] = (open >> slot & 1) == 0 ? NONE : emptyCosts(slot, edges);
    }
    for (int i = 0; i < prices.count; i++) {
      int row = i * width + prices.rises[i];
      int lane = lanes[i];
      for (long rest = prices.slots[i] & open; rest != 0; rest &= rest - 1) {
        int slot = Long.numberOfTrailingZeros(rest);
        edges.costs[slot][lane - edges.first[slot] * Kernel.BUNDLE] = prices.rows[row + slot];
      }
    }
    return edges;
  }

  /** Sorts the priced moves into bundles, and returns how many there are. */
  private int gather(int column) {
    if (bundles.length < prices.count) {
      bundles = new Bundle[2 * prices.count];
      bundleSlots = new long[bundles.length];
      lanes = new int[bundles.length];
    }
    int count = 0;
    for (int i = 0; i < prices.count; i++) {
      Bundle bundle = bundleOf(prices.moves[i]);
      if (bundle.column != column) {
        bundle.column = column;
        bundle.place = count;
        bundleSlots[count] = 0;
        bundles[count++] = bundle;
      }
      bundleSlots[bundle.place] |= prices.slots[i];
      lanes[i] = bundle.place * Kernel.BUNDLE + prices.moves[i].track.dz - bundle.dz;
    }
    return count;
  }

  private Bundle bundleOf(Move move) {
    if (move.id >= byMoveId.length) {
      byMoveId = Arrays.copyOf(byMoveId, 2 * move.id + 1);
    }
    if (byMoveId[move.id] == null) {
      Track track = move.track;
      int dz = track.dz - Math.floorMod(track.dz + Kernel.BUNDLE / 2, Kernel.BUNDLE);
      byMoveId[move.id] =
          known.computeIfAbsent(
              List.of(track.dx, track.dy, dz, track.ticks), key -> new Bundle(move, dz));
      byMoveId[move.id].moves[track.dz - dz] = move;
    }
    return byMoveId[move.id];
  }

  /** Room for the run of bundles that the lattice has at a slot, all forbidden. */
  private int[] emptyCosts(int slot, Edges edges) {
    int first = 0;
    int end = edges.bundles.length;
    while (first < end && (bundleSlots[first] >> slot & 1) == 0) {
      first++;
    }
    while (first < end && (bundleSlots[end - 1] >> slot & 1) == 0) {
      end--;
    }
    budget.allocate(4L * Kernel.BUNDLE * (end - first));
    int[] costs = new int[Kernel.BUNDLE * (end - first) + Kernel.BUNDLE_MARGIN];
    Arrays.fill(costs, Pricer.FORBIDDEN);
    edges.first[slot] = first;
    return costs;
  }
}
