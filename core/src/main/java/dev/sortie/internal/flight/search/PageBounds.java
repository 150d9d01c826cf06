package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** A row of lower bounds on the cost to the goal for each column that has a page of nodes. */
final class PageBounds {
  /** The bound in a lane past the last slot. With any cost at all, it is over every limit. */
  private static final int NO_SLOT = 2 * Pricer.FORBIDDEN - 1;

  private final Grid grid;
  private final Nodes nodes;
  private final int width;
  private final Budget budget;
  private final Remaining remaining;
  private int[] rows = new int[0];
  private int pages;

  PageBounds(Grid grid, Nodes nodes, int width, Remaining remaining, Budget budget) {
    this.grid = grid;
    this.nodes = nodes;
    this.width = width;
    this.remaining = remaining;
    this.budget = budget;
  }

  /** The rows of all pages so far, in their order. */
  int[] rows() {
    for (; pages < nodes.columns().size(); pages++) {
      int column = nodes.columns().getInt(pages);
      int at = pages * width;
      budget.allocate(4L * grid.slots + Long.BYTES);
      rows = IntArrays.grow(rows, at + width);
      Arrays.fill(rows, at, at + width, NO_SLOT);
      remaining.fill(column / grid.size.deep(), column % grid.size.deep(), rows, at);
    }
    return rows;
  }

  /** Forgets them, for when the bounds have changed. */
  void clear() {
    budget.release((4L * grid.slots + Long.BYTES) * pages);
    pages = 0;
  }
}
