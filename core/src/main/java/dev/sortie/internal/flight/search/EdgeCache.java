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

/** Each column's tracks with their fixed costs, priced once and used at every minute. */
final class EdgeCache {
  /** The tracks from one column. */
  static final class Edges {
    final Move[] moves;

    /** By move: the node that it reaches from level 0 at minute 0. */
    final int[] targets;

    /** By level: the fixed costs of the moves from {@code first[level]} on. */
    final int[][] costs;

    final int[] first;
    final double reachNmi;
    final int minutes;

    private Edges(ColumnPrices prices, int levels) {
      moves = Arrays.copyOf(prices.moves, prices.count);
      targets = new int[prices.count];
      costs = new int[levels][];
      first = new int[levels];
      reachNmi = prices.reachNmi;
      minutes = prices.minutes;
    }
  }

  private static final int[] NONE = {};

  private final Grid grid;
  private final ColumnPrices prices;
  private final Nodes nodes;
  private final Budget budget;
  private final int width;
  private final Edges[] byColumn;

  /** By move: where its cost from level 0 would be among the rows. */
  private int[] rowStarts = NONE;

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
    budget.allocate(8L * prices.count + 24L * grid.size.levels());
    Edges edges = new Edges(prices, grid.size.levels());
    rowStarts = rowStarts.length < prices.count ? new int[2 * prices.count] : rowStarts;
    for (int i = 0; i < prices.count; i++) {
      Track track = prices.moves[i].track;
      edges.targets[i] =
          nodes.index(column + prices.moves[i].columnOffset, track.dz, track.minutes);
      rowStarts[i] = i * width + track.dz;
    }
    for (int level = 0; level < edges.costs.length; level++) {
      boolean blocked = (grid.blockedLevels[column] >> level & 1) != 0;
      edges.costs[level] = blocked ? NONE : costsFrom(level, edges);
    }
    return edges;
  }

  /** One lane of the rows, cut to the run of moves that the lattice has at that level. */
  private int[] costsFrom(int level, Edges edges) {
    long[] levels = prices.levels;
    int first = 0;
    int end = prices.count;
    while (first < end && (levels[first] >> level & 1) == 0) {
      first++;
    }
    while (first < end && (levels[end - 1] >> level & 1) == 0) {
      end--;
    }
    budget.allocate(4L * (end - first));
    int[] costs = new int[end - first];
    for (int i = first; i < end; i++) {
      boolean has = (levels[i] >> level & 1) != 0;
      costs[i - first] = has ? prices.rows[rowStarts[i] + level] : Pricer.FORBIDDEN;
    }
    edges.first[level] = first;
    return costs;
  }
}
