package dev.sortie.internal.multirotor.search;

import dev.sortie.api.Budget;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/** Counts expansions by their f-value. */
public final class Histogram {
  /** The run column of each bin's lowest f-value. Empty bins are left out. */
  public static final String BINS = "f_bins";

  /** The run column of each bin's expansions. */
  public static final String COUNTS = "f_counts";

  private final double width;
  private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();

  Histogram(double width) {
    this.width = width;
  }

  void add(double f) {
    counts.addTo((long) (f / width), 1);
  }

  void report(Budget budget) {
    long[] bins = counts.keySet().toLongArray();
    Arrays.sort(bins);
    budget.report(BINS, Arrays.stream(bins).mapToObj(bin -> bin * width).toList());
    budget.report(COUNTS, Arrays.stream(bins).mapToObj(bin -> (double) counts.get(bin)).toList());
  }
}
