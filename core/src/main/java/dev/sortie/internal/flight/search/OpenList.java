package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * A priority queue of nodes that gives the least key first, and of equal keys the least node. Most
 * entries of a search are never taken, so they wait unsorted in buckets, and only the nearest
 * bucket is a heap.
 */
final class OpenList {
  private static final int BUCKET_SHIFT = 12;

  private final Budget budget;
  private final IntPredicate isOpen;
  private final LongHeapPriorityQueue heap = new LongHeapPriorityQueue();
  private long[][] buckets = new long[0][];
  private int[] sizes = new int[0];
  private int current = -1;
  private long countedBytes;

  /**
   * Entries of nodes that {@code isOpen} rejects are skipped, so lowering a key is adding again.
   */
  OpenList(Budget budget, IntPredicate isOpen) {
    this.budget = budget;
    this.isOpen = isOpen;
  }

  /** Adds a node. Neither argument is negative. */
  void add(int key, int node) {
    long entry = (long) key << Integer.SIZE | node;
    int bucket = key >> BUCKET_SHIFT;
    if (bucket <= current) {
      heap.enqueue(entry);
      return;
    }
    if (bucket >= sizes.length
        || buckets[bucket] == null
        || sizes[bucket] == buckets[bucket].length) {
      makeRoom(bucket);
    }
    buckets[bucket][sizes[bucket]++] = entry;
  }

  /** The key of the best open node, or -1 if there is none. */
  int leastKey() {
    while (true) {
      while (heap.isEmpty()) {
        if (current + 1 >= sizes.length) {
          return -1;
        }
        loadNextBucket();
      }
      if (isOpen.test((int) heap.firstLong())) {
        return (int) (heap.firstLong() >> Integer.SIZE);
      }
      heap.dequeueLong();
    }
  }

  /** Removes the best open node, or returns -1 if there is none. */
  int take() {
    return leastKey() < 0 ? -1 : (int) heap.dequeueLong();
  }

  /** Removes every node. */
  void clear() {
    heap.clear();
    buckets = new long[0][];
    sizes = new int[0];
    current = -1;
    budget.release(countedBytes);
    countedBytes = 0;
  }

  private void count(long bytes) {
    budget.allocate(bytes);
    countedBytes += bytes;
  }

  private void loadNextBucket() {
    long[] entries = buckets[++current];
    if (entries != null) {
      for (int i = 0; i < sizes[current]; i++) {
        if (isOpen.test((int) entries[i])) {
          heap.enqueue(entries[i]);
        }
      }
      // Its bytes stay counted, and so stand for the heap's.
      buckets[current] = null;
    }
  }

  private void makeRoom(int bucket) {
    if (bucket >= sizes.length) {
      int length = 2 * bucket + 1;
      count(8L * (length - sizes.length));
      buckets = Arrays.copyOf(buckets, length);
      sizes = Arrays.copyOf(sizes, length);
    }
    int length = Math.max(32, 2 * sizes[bucket]);
    count((long) Long.BYTES * (length - sizes[bucket]));
    buckets[bucket] =
        sizes[bucket] == 0 ? new long[length] : Arrays.copyOf(buckets[bucket], length);
  }
}
