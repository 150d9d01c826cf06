package dev.sortie.internal.stats;

import dev.sortie.internal.results.Spread;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * Any number of values in bounded room: each distinct one, with its count. When there are too many,
 * all lose their last bits until few enough differ. That touches only the percentiles, and is the
 * same in whatever order samples merge.
 */
final class Sample implements Serializable {
  static final int MOST_DISTINCT = 1 << 16;

  private static final long serialVersionUID = 1L;

  private double[] values = new double[0];
  private long[] counts = new long[0];
  private int droppedBits;
  private long size;
  private double mean;
  private double squares;
  private double min = Double.POSITIVE_INFINITY;
  private double max = Double.NEGATIVE_INFINITY;

  /** Of the finite ones among some values. */
  Sample(DoubleStream all) {
    double[] sorted = all.filter(Double::isFinite).sorted().toArray();
    if (sorted.length > 0) {
      size = sorted.length;
      mean = StatUtils.mean(sorted);
      squares = StatUtils.variance(sorted) * (sorted.length - 1);
      min = sorted[0];
      max = sorted[sorted.length - 1];
      long[] ones = new long[sorted.length];
      Arrays.fill(ones, 1);
      keep(sorted, ones);
    }
  }

  void merge(Sample other) {
    if (other.size == 0) {
      return;
    }
    double gap = other.mean - mean;
    double share = (double) other.size / (double) (size + other.size);
    squares += other.squares + gap * gap * share * (double) size;
    mean += gap * share;
    size += other.size;
    min = Math.min(min, other.min);
    max = Math.max(max, other.max);
    droppedBits = Math.max(droppedBits, other.droppedBits);
    double[] sorted = new double[values.length + other.values.length];
    long[] times = new long[sorted.length];
    int own = 0;
    for (int i = 0; i < sorted.length; i++) {
      int theirs = i - own;
      boolean isOwn =
          theirs == other.values.length
              || (own < values.length && cut(values[own]) <= cut(other.values[theirs]));
      sorted[i] = isOwn ? values[own] : other.values[theirs];
      times[i] = isOwn ? counts[own++] : other.counts[theirs];
    }
    keep(sorted, times);
  }

  private void keep(double[] sorted, long[] times) {
    int distinct = squeeze(sorted, times, sorted.length);
    while (distinct > MOST_DISTINCT) {
      droppedBits++;
      distinct = squeeze(sorted, times, distinct);
    }
    values = Arrays.copyOf(sorted, distinct);
    counts = Arrays.copyOf(times, distinct);
  }

  /** Joins the values that are now equal, and returns how many are left. */
  private int squeeze(double[] sorted, long[] times, int length) {
    int kept = 0;
    for (int i = 0; i < length; i++) {
      double value = cut(sorted[i]);
      if (kept > 0 && sorted[kept - 1] == value) {
        times[kept - 1] += times[i];
      } else {
        sorted[kept] = value;
        times[kept++] = times[i];
      }
    }
    return kept;
  }

  private double cut(double value) {
    return Double.longBitsToDouble(Double.doubleToRawLongBits(value) & (-1L << droppedBits));
  }

  Spread spread() {
    return size == 0
        ? Spread.NONE
        : new Spread(
            mean,
            size > 1 ? (Double) Math.sqrt(squares / (size - 1.0)) : null,
            min,
            percentile(0.01),
            percentile(0.25),
            percentile(0.5),
            percentile(0.75),
            percentile(0.99),
            max);
  }

  /** It interpolates, as NumPy's does. */
  private double percentile(double share) {
    double rank = share * (size - 1.0);
    double below = at((long) rank);
    return below + rank % 1 * (at((long) Math.ceil(rank)) - below);
  }

  private double at(long rank) {
    int index = 0;
    for (long passed = counts[0]; passed <= rank; passed += counts[index]) {
      index++;
    }
    return Math.max(min, Math.min(max, values[index]));
  }
}
