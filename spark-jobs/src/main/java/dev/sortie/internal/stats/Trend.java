package dev.sortie.internal.stats;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tests whether a figure rises or falls with a feature. It is a t-test on the products of their
 * centred ranks, with errors that are clustered as those of a speedup are. Ranks keep a few slow
 * runs from deciding it.
 */
public final class Trend {
  private Trend() {}

  /**
   * The two-sided p-value of no trend; null with too few clusters, or if either side is constant.
   * Each array has an entry for each observation, and those of a cluster are in a row. One that is
   * not finite on both sides is left out.
   */
  public static @Nullable Double pValue(
      double[] feature,
      double[] figure,
      int[] clusters,
      long[] firstProcess,
      long[] secondProcess) {
    int[] kept =
        IntStream.range(0, feature.length)
            .filter(at -> Double.isFinite(feature[at]) && Double.isFinite(figure[at]))
            .toArray();
    double[] xs = centredRanks(feature, kept);
    double[] ys = centredRanks(figure, kept);
    if (Arrays.stream(xs).allMatch(x -> x == 0) || Arrays.stream(ys).allMatch(y -> y == 0)) {
      return null;
    }
    TimedRatio products = new TimedRatio();
    for (int i = 0; i < kept.length; i++) {
      int at = kept[i];
      products.add(clusters[at], firstProcess[at], secondProcess[at], xs[i] * ys[i], 1);
    }
    return products.pValueOfZero();
  }

  /** For each value, how many are below it less how many are above. */
  private static double[] centredRanks(double[] values, int[] kept) {
    double[] sorted = Arrays.stream(kept).mapToDouble(at -> values[at]).sorted().toArray();
    return Arrays.stream(kept)
        .mapToDouble(
            at ->
                countBelow(sorted, values[at])
                    - (sorted.length - countBelow(sorted, Math.nextUp(values[at]))))
        .toArray();
  }

  private static int countBelow(double[] sorted, double value) {
    int low = 0;
    int high = sorted.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
