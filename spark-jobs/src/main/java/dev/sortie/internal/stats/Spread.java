package dev.sortie.internal.stats;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;

/** A sample's mean, deviation and percentiles. */
public final class Spread {
  /** The names of the statistics, as they appear in column names. */
  public static final List<String> NAMES =
      List.of("mean", "sd", "min", "p01", "p25", "p50", "p75", "p99", "max");

  private static final double[] SHARES = {0, 0.01, 0.25, 0.5, 0.75, 0.99, 1};

  private Spread() {}

  /** Puts the statistics that exist into a row. Percentiles interpolate, as NumPy's do. */
  public static void put(Map<String, Object> row, String prefix, DoubleStream sample) {
    double[] sorted = sample.filter(Double::isFinite).sorted().toArray();
    if (sorted.length == 0) {
      return;
    }
    row.put(prefix + "mean", StatUtils.mean(sorted));
    if (sorted.length > 1) {
      row.put(prefix + "sd", Math.sqrt(StatUtils.variance(sorted)));
    }
    for (int i = 0; i < SHARES.length; i++) {
      double rank = SHARES[i] * (sorted.length - 1);
      double below = sorted[(int) rank];
      row.put(
          prefix + NAMES.get(i + 2), below + rank % 1 * (sorted[(int) Math.ceil(rank)] - below));
    }
  }
}
