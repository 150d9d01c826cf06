package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The cost of every node reached. A column gets its page of rows, one for each tick, when a track
 * first leads there, so memory follows the search and not the world.
 */
final class Nodes {
  /** Room around the pages, since tracks that leave the slots are read before they are refused. */
  private static final int MARGIN = 2 * Grid.MOST_LANES;

  /** Below every cost, so that no track improves such a node. */
  private static final int OUT_OF_TIME = Integer.MIN_VALUE / 4;

  /** The least cost found so far for each node. */
  int[] costs = new int[MARGIN];

  final int width;

  private final Grid grid;
  private final Size size;
  private final Budget budget;
  private final int usableLength;
  private final int pageLength;
  private final int[] pageOfColumn;
  private final IntArrayList columnOfPage = new IntArrayList();
  private int capacity;

  /** Pages run on past the last tick, which saves a test on every track. */
  Nodes(GridProblem problem, int width, int longestTicks, Budget budget) {
    grid = problem.grid();
    size = grid.size;
    this.width = width;
    this.budget = budget;
    usableLength = (problem.mission().latestTick() + 1) * width;
    pageLength = usableLength + longestTicks * width;
    budget.allocate(8L * size.columns());
    pageOfColumn = new int[size.columns()];
    Arrays.fill(pageOfColumn, -1);
  }

  /** A node's index. Each later tick adds the width. */
  int index(int column, int slot, int tick) {
    int page = pageOfColumn[column];
    return MARGIN + (page < 0 ? addPage(column) : page) * pageLength + tick * width + slot;
  }

  int index(Node node) {
    return index(grid.column(node), grid.slot(node), node.tick());
  }

  /** A node's cost; {@link Pricer#FORBIDDEN} if nothing has reached it. */
  int cost(Node node) {
    if (pageOfColumn[size.column(node.x(), node.y())] < 0) {
      return Pricer.FORBIDDEN;
    }
    int stored = costs[index(node)];
    return stored < 0 ? Pricer.FORBIDDEN : stored;
  }

  /** Lets no track improve a node that none can reach. */
  void shut(int node) {
    costs[node] = OUT_OF_TIME;
  }

  /** The columns that have a page. The list grows as they get one. */
  IntArrayList columns() {
    return columnOfPage;
  }

  /** The place in that list of a column that has a page. */
  int page(int column) {
    return pageOfColumn[column];
  }

  int column(int node) {
    return columnOfPage.getInt((node - MARGIN) / pageLength);
  }

  int tick(int node) {
    return (node - MARGIN) % pageLength / width;
  }

  int slot(int node) {
    return (node - MARGIN) % width;
  }

  private int addPage(int column) {
    int page = columnOfPage.size();
    if (page == capacity) {
      capacity = Math.min(size.columns(), Math.max(256, 3 * page));
      // Counted by slots and not lanes, so that a limit cuts in at the same point on any machine.
      long pageBytes = 4L * pageLength / width * grid.slots;
      budget.allocate(capacity * pageBytes);
      costs = Arrays.copyOf(costs, Math.toIntExact(2 * MARGIN + (long) capacity * pageLength));
      budget.release(page * pageBytes);
    }
    int from = MARGIN + page * pageLength;
    Arrays.fill(costs, from, from + usableLength, Pricer.FORBIDDEN);
    Arrays.fill(costs, from + usableLength, from + pageLength, OUT_OF_TIME);
    columnOfPage.add(column);
    pageOfColumn[column] = page;
    return page;
  }
}
