package dev.sortie.internal.stats;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Holm's correction, which bounds the chance of any false finding among several tests. */
public final class Holm {
  private Holm() {}

  /** The corrected p-values, in the order given. */
  public static double[] adjust(double[] raw) {
    List<Integer> order =
        IntStream.range(0, raw.length).boxed().sorted(Comparator.comparing(i -> raw[i])).toList();
    double[] adjusted = new double[raw.length];
    double highest = 0;
    for (int rank = 0; rank < raw.length; rank++) {
      highest = Math.max(highest, Math.min(1, (raw.length - rank) * raw[order.get(rank)]));
      adjusted[order.get(rank)] = highest;
    }
    return adjusted;
  }
}
