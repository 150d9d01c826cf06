package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The cost of every node reached, and the move that gave it. A column gets its page of minutes by
 * levels when a track first leads there, so memory follows the search and not the world.
 */
final class Nodes {
  /** Below every cost, so that no track improves such a node. */
  static final int CLOSED = -1;

  int[] costs = new int[0];
  int[] moves = new int[0];

  private final Size size;
  private final Budget budget;
  private final int usableLength;
  private final int pageLength;
  private final int[] pageOfColumn;
  private final IntArrayList columnOfPage = new IntArrayList();

  /** Pages run on past the last minute with closed nodes, which saves a test on every track. */
  Nodes(Size size, int lastMinute, int longestMinutes, Budget budget) {
    this.size = size;
    this.budget = budget;
    usableLength = (lastMinute + 1) * size.levels();
    pageLength = usableLength + longestMinutes * size.levels();
    budget.allocate(8L * size.columns());
    pageOfColumn = new int[size.columns()];
    Arrays.fill(pageOfColumn, -1);
  }

  /** A node's index. Each later minute adds the number of levels. */
  int index(int column, int level, int minute) {
    int page = pageOfColumn[column];
    return (page < 0 ? addPage(column) : page) * pageLength + minute * size.levels() + level;
  }

  int column(int node) {
    return columnOfPage.getInt(node / pageLength);
  }

  int minute(int node) {
    return node % pageLength / size.levels();
  }

  int level(int node) {
    return node % size.levels();
  }

  private int addPage(int column) {
    int page = columnOfPage.size();
    int from = page * pageLength;
    if (from == costs.length) {
      long pages = Math.min(size.columns(), Math.max(64, 2L * page));
      long length = pages * pageLength;
      budget.allocate(8 * length);
      costs = Arrays.copyOf(costs, Math.toIntExact(length));
      moves = Arrays.copyOf(moves, costs.length);
      budget.release(8L * from);
    }
    Arrays.fill(costs, from, from + usableLength, Pricer.FORBIDDEN);
    Arrays.fill(costs, from + usableLength, from + pageLength, CLOSED);
    columnOfPage.add(column);
    pageOfColumn[column] = page;
    return page;
  }
}
