package dev.sortie.internal.multirotor.delta;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.search.OpenList;
import dev.sortie.internal.multirotor.search.PagedValues;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** A* over a grid from one block of cells to another, for one shortest path. */
final class GridSearch {
  private static final int EXPANSIONS_PER_CLOCK_READ = 4096;

  private final Grid grid;
  private final Grid.Block target;
  private final Budget budget;
  private final PagedValues lengths;
  private final OpenList open;
  private long expansions;
  private int arrival = -1;

  GridSearch(Grid grid, Grid.Block source, Grid.Block target, Budget budget) {
    this.grid = grid;
    this.target = target;
    this.budget = budget;
    lengths = new PagedValues(grid.count(), budget);
    open = new OpenList(budget);
    grid.forEachFreeCell(source, (x, y, z) -> reach(x, y, z, 0));
  }

  /** The length of the best path found to a cell: the shortest, once it has been expanded. */
  private double length(int cell) {
    return lengths.get(cell);
  }

  long expansions() {
    return expansions;
  }

  /** The length of the shortest path to the target; infinite if there is none. */
  double shortest() {
    while (arrival < 0 && !open.isEmpty()) {
      expandNext();
    }
    return arrival < 0 ? Double.POSITIVE_INFINITY : length(arrival);
  }

  /** The cells of one shortest path, from its end back. Call {@link #shortest} first. */
  IntArrayList path() {
    IntArrayList path = new IntArrayList();
    for (int cell = arrival; cell >= 0; cell = before(cell)) {
      path.add(cell);
    }
    return path;
  }

  private int before(int cell) {
    int x = grid.along(cell, 0);
    int y = grid.along(cell, 1);
    int z = grid.along(cell, 2);
    for (int a = Math.max(0, x - 1); a <= Math.min(grid.sizes[0] - 1, x + 1); a++) {
      for (int b = Math.max(0, y - 1); b <= Math.min(grid.sizes[1] - 1, y + 1); b++) {
        for (int c = Math.max(0, z - 1); c <= Math.min(grid.sizes[2] - 1, z + 1); c++) {
          int other = grid.cell(a, b, c);
          if (other != cell
              && length(other) + Grid.step(a - x, b - y, c - z) == length(cell)
              && grid.isFree(x, y, z, a, b, c)) {
            return other;
          }
        }
      }
    }
    return -1;
  }

  private void expandNext() {
    double key = open.topKey();
    int cell = open.pop();
    int x = grid.along(cell, 0);
    int y = grid.along(cell, 1);
    int z = grid.along(cell, 2);
    double length = length(cell);
    double left = target.distance(x, y, z);
    if (key > length + left) {
      return;
    } else if (left == 0 && arrival < 0) {
      arrival = cell;
    }
    if (expansions++ % EXPANSIONS_PER_CLOCK_READ == 0) {
      budget.checkTime();
    }
    int x0 = Math.max(0, x - 1);
    int y0 = Math.max(0, y - 1);
    int z0 = Math.max(0, z - 1);
    int x1 = Math.min(grid.sizes[0] - 1, x + 1);
    int y1 = Math.min(grid.sizes[1] - 1, y + 1);
    int z1 = Math.min(grid.sizes[2] - 1, z + 1);
    boolean inOpenAir = grid.isFree(x0, y0, z0, x1, y1, z1);
    for (int a = x0; a <= x1; a++) {
      for (int b = y0; b <= y1; b++) {
        for (int c = z0; c <= z1; c++) {
          double through = length + Grid.step(a - x, b - y, c - z);
          if (through < length(grid.cell(a, b, c))
              && (inOpenAir || grid.isFree(x, y, z, a, b, c))) {
            reach(a, b, c, through);
          }
        }
      }
    }
  }

  private void reach(int x, int y, int z, double length) {
    double left = target.distance(x, y, z);
    lengths.set(grid.cell(x, y, z), length);
    open.add(grid.cell(x, y, z), length + left, left);
  }
}
