package dev.sortie.internal.flight.search;

import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The columns that a sweep follows in one tick. The most promising all crowd against the storm that
 * is in their way, so a beam may prefer those that lie apart, some of which get round it.
 *
 * @param blockCells the side of the blocks that each get one column before any gets two
 */
record Beam(int columns, int blockCells) {
  static final Beam WHOLE = best(Integer.MAX_VALUE);

  /** So many are followed wherever they lie. */
  private static final int LEADERS = 4;

  /** Takes the most promising. */
  static Beam best(int columns) {
    return new Beam(columns, 1);
  }

  /**
   * Cuts a list down to the beam, and returns whether that left anything out.
   *
   * @param entries each has its key in the high half
   * @param columnOf takes the low half
   */
  boolean narrow(LongArrayList entries, Size size, IntUnaryOperator columnOf) {
    if (entries.size() <= columns) {
      return false;
    }
    long[] sorted = entries.elements();
    Arrays.sort(sorted, 0, entries.size());
    IntSet blocks = new IntOpenHashSet(columns);
    LongArrayList passedOver = new LongArrayList();
    int kept = 0;
    for (int i = 0; i < entries.size() && kept < columns; i++) {
      int column = columnOf.applyAsInt((int) sorted[i]);
      int block = size.column(column / size.deep() / blockCells, column % size.deep() / blockCells);
      if (blocks.add(block) || i < LEADERS) {
        sorted[kept++] = sorted[i];
      } else {
        passedOver.add(sorted[i]);
      }
    }
    passedOver.getElements(0, sorted, kept, columns - kept);
    entries.size(columns);
    return true;
  }
}
