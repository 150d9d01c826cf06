package dev.sortie.internal.multirotor.delta;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.search.PagedValues;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The length of the shortest grid path from a block to every cell that is near enough to the best
 * way onwards. It keeps no paths, so in open air it follows only one of those that are equal: the
 * one with its diagonal steps first (Sturtevant and Rabin, "Canonical Orderings on Grids").
 */
final class GridLengths {
  private static final int EXPANSIONS_PER_CLOCK_READ = 4096;

  /** Keys in one bucket are taken in any order, so a cell is now and then expanded again. */
  private static final double BUCKET = Grid.CELL / 16;

  /** Steps are numbered by their x, y and z in base 3. This one stays, as a source has. */
  private static final int NO_STEP = 13;

  private static final int STEP_BITS = 5;

  /** By step: its x, y and z, and the steps along some of its own axes. */
  private static final int[][] OFFSETS =
      IntStream.range(0, 27)
          .mapToObj(s -> new int[] {s / 9 - 1, s / 3 % 3 - 1, s % 3 - 1})
          .toArray(int[][]::new);

  private static final int[][] ONWARD =
      IntStream.range(0, 27).mapToObj(GridLengths::onward).toArray(int[][]::new);

  /**
   * A consistent bound on the rest of the way. It may be too high where the sum is over the limit.
   */
  @FunctionalInterface
  interface Rest {
    double from(int x, int y, int z);
  }

  private final Grid grid;
  private final Rest rest;
  private final Budget budget;
  private final PagedValues lengths;

  /** An entry is a cell and the step into it. Bucket 0 begins at the first key. */
  private final List<LongArrayList> buckets = new ArrayList<>();

  private LongArrayList overLimit = new LongArrayList();
  private final double firstKey;
  private int current;
  private double limit;
  private long expansions;
  private long waiting;
  private long countedEntries;

  /** No key is below the first. The cells whose keys are over the limit wait for a higher one. */
  GridLengths(
      Grid grid, Grid.Block source, Rest rest, double firstKey, double limit, Budget budget) {
    this.grid = grid;
    this.rest = rest;
    this.firstKey = firstKey;
    this.limit = limit;
    this.budget = budget;
    lengths = new PagedValues(grid.count(), budget);
    grid.forEachFreeCell(source, (x, y, z) -> reach(x, y, z, NO_STEP, 0));
  }

  private static int[] onward(int step) {
    return IntStream.range(0, 27)
        .filter(next -> next != NO_STEP)
        .filter(
            next ->
                step == NO_STEP
                    || IntStream.range(0, 3)
                        .allMatch(
                            a -> OFFSETS[next][a] == 0 || OFFSETS[next][a] == OFFSETS[step][a]))
        .toArray();
  }

  /** Exact for a cell whose key has been passed, and otherwise too high. */
  double length(int cell) {
    return lengths.get(cell);
  }

  long expansions() {
    return expansions;
  }

  /** The length of the shortest path to where the rest is 0; infinite if there is none. */
  double shortest() {
    double best = Double.POSITIVE_INFINITY;
    while (current < buckets.size() && current <= bucket(best)) {
      best = Math.min(best, expandBucket());
    }
    return best;
  }

  /** Expands every cell with a key of at most this. */
  void expandUpTo(double key) {
    if (key > limit) {
      limit = key;
      LongArrayList again = overLimit;
      overLimit = new LongArrayList();
      waiting -= again.size();
      for (long entry : again) {
        int cell = (int) (entry >> STEP_BITS);
        add(
            entry,
            length(cell)
                + rest.from(grid.along(cell, 0), grid.along(cell, 1), grid.along(cell, 2)));
      }
    }
    while (current < buckets.size() && current <= bucket(key)) {
      expandBucket();
    }
  }

  private int bucket(double key) {
    return (int) ((key - firstKey) / BUCKET);
  }

  /** Returns the least length of its cells that have no way left. */
  private double expandBucket() {
    double best = Double.POSITIVE_INFINITY;
    LongArrayList entries = buckets.get(current);
    while (!entries.isEmpty()) {
      long entry = entries.popLong();
      waiting--;
      int cell = (int) (entry >> STEP_BITS);
      int x = grid.along(cell, 0);
      int y = grid.along(cell, 1);
      int z = grid.along(cell, 2);
      double length = length(cell);
      double left = rest.from(x, y, z);
      // Otherwise it has been reached again, with a lower key.
      if (bucket(length + left) == current) {
        best = left == 0 ? Math.min(best, length) : best;
        expand(x, y, z, (int) entry & ((1 << STEP_BITS) - 1), length);
      }
    }
    entries.trim();
    current++;
    return best;
  }

  private void expand(int x, int y, int z, int lastStep, double length) {
    if (expansions++ % EXPANSIONS_PER_CLOCK_READ == 0) {
      budget.checkTime();
    }
    boolean inOpenAir = grid.isFreeAround(x, y, z);
    for (int step : ONWARD[inOpenAir ? lastStep : NO_STEP]) {
      int[] offset = OFFSETS[step];
      int a = x + offset[0];
      int b = y + offset[1];
      int c = z + offset[2];
      double through = length + Grid.step(offset[0], offset[1], offset[2]);
      if (grid.holds(a, b, c)
          && through < length(grid.cell(a, b, c))
          && (inOpenAir || grid.isFree(x, y, z, a, b, c))) {
        reach(a, b, c, step, through);
      }
    }
  }

  private void reach(int x, int y, int z, int step, double length) {
    int cell = grid.cell(x, y, z);
    lengths.set(cell, length);
    add((long) cell << STEP_BITS | step, length + rest.from(x, y, z));
  }

  private void add(long entry, double key) {
    if (++waiting > countedEntries) {
      budget.allocate(2L * Long.BYTES * (countedEntries + 1024));
      countedEntries += countedEntries + 1024;
    }
    if (key > limit) {
      overLimit.add(entry);
      return;
    }
    int bucket = bucket(key);
    while (bucket >= buckets.size()) {
      buckets.add(new LongArrayList());
    }
    buckets.get(bucket).add(entry);
    current = Math.min(current, bucket);
  }
}
