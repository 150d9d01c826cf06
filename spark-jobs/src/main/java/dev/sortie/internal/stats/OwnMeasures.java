package dev.sortie.internal.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** What one plug-in reported in some runs. */
final class OwnMeasures {
  /** A long list would otherwise give as many rows. The runs table keeps them all. */
  private static final int MOST_NAMES = 100;

  private final TreeMap<String, Reports> byName = new TreeMap<>(new Order());

  /** Single numbers first, and then each list's items in order. */
  private record Order() implements Comparator<String>, Serializable {
    private static final Comparator<String> ORDER =
        Comparator.<String, Boolean>comparing(name -> name.endsWith("]"))
            .thenComparing(name -> name.endsWith("]") ? name.length() : 0)
            .thenComparing(Comparator.naturalOrder());

    @Override
    public int compare(String first, String second) {
      return ORDER.compare(first, second);
    }
  }

  private record Reports(IntArrayList runs, DoubleArrayList values) {}

  /** Of one measure. */
  record Sums(ClusteredRatio mean, Sample sample) implements Serializable {
    Sums merge(Sums other) {
      mean.merge(other.mean);
      sample.merge(other.sample);
      return this;
    }
  }

  void add(int run, Map<String, Double> measures) {
    measures.forEach(
        (name, value) -> {
          if (Double.isFinite(value)) {
            Reports reports =
                byName.computeIfAbsent(
                    name, key -> new Reports(new IntArrayList(), new DoubleArrayList()));
            reports.runs.add(run);
            reports.values.add(value.doubleValue());
            trim(byName);
          }
        });
  }

  static void trim(NavigableMap<String, ?> measures) {
    while (measures.size() > MOST_NAMES) {
      measures.pollLastEntry();
    }
  }

  /** Each measure's sums, given each run's independent sample. */
  NavigableMap<String, Sums> sums(IntUnaryOperator cluster) {
    NavigableMap<String, Sums> sums = new TreeMap<>(new Order());
    byName.forEach(
        (name, reports) -> {
          ClusteredRatio mean = new ClusteredRatio();
          int[] order = IntStream.range(0, reports.runs.size()).toArray();
          IntArrays.quickSortIndirect(order, reports.runs.toIntArray());
          for (int i : order) {
            mean.add(cluster.applyAsInt(reports.runs.getInt(i)), reports.values.getDouble(i), 1);
          }
          sums.put(name, new Sums(mean, new Sample(reports.values.doubleStream())));
        });
    return sums;
  }
}
