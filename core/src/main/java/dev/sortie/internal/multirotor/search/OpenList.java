package dev.sortie.internal.multirotor.search;

import dev.sortie.api.Budget;
import java.util.Arrays;

/**
 * A priority queue of nodes. The lowest key is first, then the lowest tie-breaker, then the oldest
 * node. A node whose key falls is simply added again.
 *
 * <p>Most nodes are never taken out. So only those in the lowest band of keys are kept in order, in
 * a binary heap that fits the cache, and the rest wait unsorted in a list for each band.
 */
public final class OpenList {
  /** A band is 1/256 of a doubling of the key. */
  private static final int BAND_SHIFT = 52 - 8;

  private static final long FIRST_BAND = Double.doubleToRawLongBits(1) >> BAND_SHIFT;

  private final Budget budget;
  private Entries heap = new Entries();
  private int heapBand = -1;
  private Entries[] bands = new Entries[0];
  private int waiting;

  /** Two words an entry. Floating-point numbers that are not negative sort as their bits do. */
  private final class Entries {
    long[] words = {};
    int size;

    int grow() {
      if (2 * size == words.length) {
        int length = Math.toIntExact(2 * (size * 3L / 2 + 8));
        budget.allocate((long) length * Long.BYTES);
        words = Arrays.copyOf(words, length);
        budget.release(2L * size * Long.BYTES);
      }
      return size++;
    }
  }

  /** An empty list. */
  public OpenList(Budget budget) {
    this.budget = budget;
  }

  /** Whether it holds nothing. */
  public boolean isEmpty() {
    return heap.size + waiting == 0;
  }

  /** The first node. */
  public int top() {
    return (int) sorted()[1];
  }

  /** The first node's key; infinite if there is none. */
  public double topKey() {
    return isEmpty() ? Double.POSITIVE_INFINITY : Double.longBitsToDouble(sorted()[0]);
  }

  /** Adds a node. Neither number may be negative. */
  public void add(int node, double key, double tieBreaker) {
    long bits = Double.doubleToRawLongBits(key);
    long tie = ((long) Float.floatToRawIntBits((float) tieBreaker) << 32) | node;
    int band = (int) ((Double.doubleToRawLongBits(key + 1) >> BAND_SHIFT) - FIRST_BAND);
    if (band <= heapBand) {
      siftUp(heap.grow(), bits, tie);
      return;
    }
    if (band >= bands.length) {
      bands = Arrays.copyOf(bands, band + 256);
    }
    if (bands[band] == null) {
      bands[band] = new Entries();
    }
    int entry = bands[band].grow();
    bands[band].words[2 * entry] = bits;
    bands[band].words[2 * entry + 1] = tie;
    waiting++;
  }

  /** Removes the first node, and returns it. */
  public int pop() {
    long[] words = sorted();
    int first = (int) words[1];
    int size = --heap.size;
    // The last entry nearly always belongs at the bottom, so the hole goes all the way down first.
    int hole = 0;
    for (int child = 1; child < size; child = 2 * hole + 1) {
      child += before(words[2 * child + 2], words[2 * child + 3], words, child);
      copy(words, child, hole);
      hole = child;
    }
    siftUp(hole, words[2 * size], words[2 * size + 1]);
    return first;
  }

  /** The heap's words, after refilling it from the next band if it ran out. */
  private long[] sorted() {
    if (heap.size == 0) {
      budget.release((long) heap.words.length * Long.BYTES);
      heap.words = new long[0];
      do {
        heapBand++;
      } while (bands[heapBand] == null);
      heap = bands[heapBand];
      waiting -= heap.size;
      for (int entry = 1; entry < heap.size; entry++) {
        siftUp(entry, heap.words[2 * entry], heap.words[2 * entry + 1]);
      }
    }
    return heap.words;
  }

  private void siftUp(int from, long key, long tie) {
    long[] words = heap.words;
    int hole = from;
    while (hole > 0 && before(key, tie, words, (hole - 1) >> 1) == 1) {
      copy(words, (hole - 1) >> 1, hole);
      hole = (hole - 1) >> 1;
    }
    words[2 * hole] = key;
    words[2 * hole + 1] = tie;
  }

  /** 1 if a key and tie come before an entry, and otherwise 0: a subtraction with a borrow. */
  private static int before(long key, long tie, long[] words, int entry) {
    return (int) ((key - words[2 * entry] - ((tie - words[2 * entry + 1]) >>> 63)) >>> 63);
  }

  private static void copy(long[] words, int from, int to) {
    words[2 * to] = words[2 * from];
    words[2 * to + 1] = words[2 * from + 1];
  }
}
