package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The cost of every node reached. A column gets its page of rows, one for each minute, when a track
 * first leads there, so memory follows the search and not the world.
 */
final class Nodes {
  /** Room around the pages, since tracks that leave the levels are read before they are refused. */
  private static final int MARGIN = Grid.MOST_LEVELS;

  /** Below every cost, so that no track improves such a node. */
  private static final int OUT_OF_TIME = Integer.MIN_VALUE / 4;

  /** The least cost found so far for each node. */
  int[] costs = new int[MARGIN];

  final int width;

  private final Size size;
  private final Budget budget;
  private final int usableLength;
  private final int pageLength;
  private final int[] pageOfColumn;
  private final IntArrayList columnOfPage = new IntArrayList();
  private int capacity;

  /** Pages run on past the last minute, which saves a test on every track. */
  Nodes(Mission mission, int width, int longestMinutes, Budget budget) {
    this.size = mission.world().size();
    this.width = width;
    this.budget = budget;
    usableLength = (mission.latestMinute() + 1) * width;
    pageLength = usableLength + longestMinutes * width;
    budget.allocate(8L * size.columns());
    pageOfColumn = new int[size.columns()];
    Arrays.fill(pageOfColumn, -1);
  }

  /** A node's index. Each later minute adds the width. */
  int index(int column, int level, int minute) {
    int page = pageOfColumn[column];
    return MARGIN + (page < 0 ? addPage(column) : page) * pageLength + minute * width + level;
  }

  int index(Waypoint node) {
    return index(
        size.column(node.xNmi(), node.yNmi()), Size.level(node.altitudeFt()), node.minute());
  }

  /** A node's cost; {@link Pricer#FORBIDDEN} if nothing has reached it. */
  int cost(Waypoint node) {
    if (pageOfColumn[size.column(node.xNmi(), node.yNmi())] < 0) {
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

  int column(int node) {
    return columnOfPage.getInt((node - MARGIN) / pageLength);
  }

  int minute(int node) {
    return (node - MARGIN) % pageLength / width;
  }

  int level(int node) {
    return (node - MARGIN) % width;
  }

  private int addPage(int column) {
    int page = columnOfPage.size();
    if (page == capacity) {
      capacity = Math.min(size.columns(), Math.max(256, 3 * page));
      // Counted by levels and not lanes, so that a limit cuts in at the same point on any machine.
      long pageBytes = 4L * pageLength / width * size.levels();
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
