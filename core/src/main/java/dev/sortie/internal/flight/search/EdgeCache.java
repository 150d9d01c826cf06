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

/** Each column's tracks with their fixed costs, priced once and used at every minute. */
final class EdgeCache {
  /** Moves that differ only in their climb. They end in neighbouring nodes, one to a lane. */
  static final class Bundle {
    /** By lane. A lane with no move is forbidden at every level. */
    final Move[] moves = new Move[Kernel.BUNDLE];

    final int columnOffset;
    final int minutes;

    /** The climb of lane 0. */
    final int dz;

    /** The column that had it last, and its place there. */
    private int column = -1;

    private int place;

    private Bundle(Move move, int dz) {
      columnOffset = move.columnOffset;
      minutes = move.track.minutes;
      this.dz = dz;
    }
  }

  /** The tracks from one column. */
  static final class Edges {
    final Bundle[] bundles;

    /** By bundle: the node that its lane 0 reaches from level 0 at minute 0. */
    final int[] targets;

    /** By level: the fixed costs of the bundles from {@code first[level]} on, lane by lane. */
    final int[][] costs;

    final int[] first;
    final double reachNmi;
    final int minutes;

    private Edges(ColumnPrices prices, Bundle[] bundles, int levels) {
      this.bundles = bundles;
      targets = new int[bundles.length];
      costs = new int[levels][];
      first = new int[levels];
      reachNmi = prices.reachNmi;
      minutes = prices.minutes;
    }

    /** How many bundles have costs at a level. */
    int count(int level) {
      return (costs[level].length - Kernel.BUNDLE_MARGIN) / Kernel.BUNDLE;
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

  /** For the column in hand: its bundles, the levels that have each, and each move's lane. */
  private Bundle[] bundles = new Bundle[0];

  private long[] bundleLevels = new long[0];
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
    budget.allocate(8L * count + 24L * grid.size.levels());
    Edges edges = new Edges(prices, Arrays.copyOf(bundles, count), grid.size.levels());
    for (int b = 0; b < count; b++) {
      Bundle bundle = bundles[b];
      edges.targets[b] = nodes.index(column + bundle.columnOffset, bundle.dz, bundle.minutes);
    }
    long open = ~grid.blockedLevels[column];
    for (int level = 0; level < edges.costs.length; level++) {
      edges.costs[level] = (open >> level & 1) == 0 ? NONE : emptyCosts(level, edges);
    }
    for (int i = 0; i < prices.count; i++) {
      int row = i * width + prices.moves[i].track.dz;
      int lane = lanes[i];
      for (long rest = prices.levels[i] & open; rest != 0; rest &= rest - 1) {
        int level = Long.numberOfTrailingZeros(rest);
        edges.costs[level][lane - edges.first[level] * Kernel.BUNDLE] = prices.rows[row + level];
      }
    }
    return edges;
  }

  /** Sorts the priced moves into bundles, and returns how many there are. */
  private int gather(int column) {
    if (bundles.length < prices.count) {
      bundles = new Bundle[2 * prices.count];
      bundleLevels = new long[bundles.length];
      lanes = new int[bundles.length];
    }
    int count = 0;
    for (int i = 0; i < prices.count; i++) {
      Bundle bundle = bundleOf(prices.moves[i]);
      if (bundle.column != column) {
        bundle.column = column;
        bundle.place = count;
        bundleLevels[count] = 0;
        bundles[count++] = bundle;
      }
      bundleLevels[bundle.place] |= prices.levels[i];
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
              List.of(track.dx, track.dy, dz, track.minutes), key -> new Bundle(move, dz));
      byMoveId[move.id].moves[track.dz - dz] = move;
    }
    return byMoveId[move.id];
  }

  /** Room for the run of bundles that the lattice has at a level, all forbidden. */
  private int[] emptyCosts(int level, Edges edges) {
    int first = 0;
    int end = edges.bundles.length;
    while (first < end && (bundleLevels[first] >> level & 1) == 0) {
      first++;
    }
    while (first < end && (bundleLevels[end - 1] >> level & 1) == 0) {
      end--;
    }
    budget.allocate(4L * Kernel.BUNDLE * (end - first));
    int[] costs = new int[Kernel.BUNDLE * (end - first) + Kernel.BUNDLE_MARGIN];
    Arrays.fill(costs, Pricer.FORBIDDEN);
    edges.first[level] = first;
    return costs;
  }
}
