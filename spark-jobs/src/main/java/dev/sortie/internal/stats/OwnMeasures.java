package dev.sortie.internal.stats;

import dev.sortie.internal.input.Trees;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What one plug-in reported in one variant, and its rows of the measures table. */
final class OwnMeasures {
  /** A long list would otherwise give as many rows. The runs table keeps them all. */
  static final int MOST_NAMES = 100;

  /** Single numbers first, and then each list's items in order. */
  private static final Comparator<String> ORDER =
      Comparator.<String, Boolean>comparing(name -> name.endsWith("]"))
          .thenComparing(name -> name.endsWith("]") ? name.length() : 0)
          .thenComparing(Comparator.naturalOrder());

  private final TreeMap<String, Sample> samples = new TreeMap<>(ORDER);

  private record Sample(IntArrayList runs, DoubleArrayList values) {}

  void add(int run, Map<?, ?> measures) {
    measures.forEach(
        (name, value) -> {
          if (value instanceof Double number && Double.isFinite(number)) {
            Sample sample =
                samples.computeIfAbsent(
                    name.toString(), key -> new Sample(new IntArrayList(), new DoubleArrayList()));
            sample.runs.add(run);
            sample.values.add(number.doubleValue());
            if (samples.size() > MOST_NAMES) {
              samples.pollLastEntry();
            }
          }
        });
  }

  /** A row for each measure, given how many runs in a row are one independent sample. */
  List<Map<String, Object>> rows(String variant, String planner, int clusterRuns) {
    List<Map<String, Object>> rows = new ArrayList<>();
    samples.forEach(
        (name, sample) -> {
          ClusteredRatio mean = new ClusteredRatio();
          int[] order = IntStream.range(0, sample.runs.size()).toArray();
          IntArrays.quickSortIndirect(order, sample.runs.toIntArray());
          for (int i : order) {
            mean.add(sample.runs.getInt(i) / clusterRuns, sample.values.getDouble(i), 1);
          }
          Map<String, Object> row = Trees.map("variant", variant, "planner", planner);
          row.put("measure", name);
          row.put("runs", mean.count());
          row.put("clusters", (long) mean.clusters());
          Spread.put(row, "", sample.values.doubleStream());
          mean.estimate().putInto(row, "mean", "");
          rows.add(row);
        });
    return rows;
  }
}
