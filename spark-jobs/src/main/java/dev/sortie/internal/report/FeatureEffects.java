package dev.sortie.internal.report;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.stats.ClusteredRatio;
import dev.sortie.internal.stats.TimedRatio;
import dev.sortie.internal.units.Units;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How each planner's results change with the features of the scenarios. */
final class FeatureEffects {
  private static final int MOST_BINS = 5;
  private static final int LEAST_IN_BIN = 12;

  private final VariantRuns runs;
  private final int[] clusters;

  /** The processes of a figure that depends on none. */
  private final long[] none;

  /** On a fixed map the independent sample is the pair, and otherwise it is the world. */
  FeatureEffects(VariantRuns runs, boolean isFixedMap) {
    this.runs = runs;
    clusters = isFixedMap ? runs.scenarios : runs.worlds;
    none = new long[clusters.length];
  }

  /**
   * How many tests were made, and those of the features that passed one, in their order. Each has
   * its bins, with every planner's estimates in them.
   */
  Map<String, Object> keys(List<String> telling, Units units) {
    List<String> known = telling.stream().filter(runs.features::containsKey).toList();
    FeatureTests tests = new FeatureTests(runs, clusters, known);
    List<FeatureTests.Effect> passed = tests.passed();
    List<Map<String, Object>> features = new ArrayList<>();
    for (String column : known) {
      List<?> found =
          passed.stream()
              .filter(effect -> effect.feature().equals(column))
              .map(e -> Trees.map("measure", e.measure(), "planner", e.planner(), "p", e.pValue()))
              .toList();
      if (!found.isEmpty()) {
        double perUnit = units.columnValue(column, 1);
        double[] stored = Objects.requireNonNull(runs.features.get(column));
        double[] values = Arrays.stream(stored).map(value -> perUnit * value).toArray();
        List<?> bins = bins(values).stream().map(members -> bin(values, members)).toList();
        features.add(Trees.map("name", units.columnName(column), "effects", found, "bins", bins));
      }
    }
    return Trees.map("featureTests", tests.count(), "features", features);
  }

  /** Positions of scenarios, in bins of about equal size that never part equal values. */
  private List<int[]> bins(double[] values) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
    int count = Math.min(MOST_BINS, Math.max(2, sorted.length / runs.repeats / LEAST_IN_BIN));
    List<int[]> bins = new ArrayList<>();
    int from = 0;
    while (from < sorted.length) {
      int end = from + Math.max(1, (sorted.length - from) / Math.max(1, count - bins.size()));
      if (from == 0 && sorted[end - 1] == sorted[sorted.length - 1]) {
        // Most scenarios have the greatest value, so the others are the first bin.
        while (end > 1 && sorted[end - 1] == sorted[sorted.length - 1]) {
          end--;
        }
      }
      while (end < sorted.length && sorted[end] == sorted[end - 1]) {
        end++;
      }
      double least = sorted[from];
      double most = sorted[end - 1];
      bins.add(runs.positions().filter(at -> values[at] >= least && values[at] <= most).toArray());
      from = end;
    }
    return bins;
  }

  private Map<String, Object> bin(double[] values, int[] members) {
    DoubleSummaryStatistics range =
        Arrays.stream(members).mapToDouble(at -> values[at]).summaryStatistics();
    List<?> planners =
        IntStream.range(0, runs.planners.size()).mapToObj(p -> estimates(p, members)).toList();
    return Trees.map(
        "least", range.getMin(),
        "mean", range.getAverage(),
        "most", range.getMax(),
        "scenarios", members.length / runs.repeats,
        "planners", planners);
  }

  /** In the order of the page's measures: success, speedup, cost ratio, CPU time and cost. */
  private List<List<Double>> estimates(int planner, int[] members) {
    ClusteredRatio success = new ClusteredRatio();
    Arrays.stream(members)
        .filter(at -> runs.ran(planner, at))
        .forEach(at -> success.add(clusters[at], runs.solved(planner, at) ? 1 : 0, 1));
    long[] own = runs.process[planner];
    return Stream.of(
            success.rate(),
            mean(members, runs.process[0], own, at -> Math.log(runs.speedup(planner, at)))
                .map(Math::exp),
            mean(members, none, none, at -> Math.log(runs.costRatio(planner, at))).map(Math::exp),
            mean(members, own, own, at -> runs.timeMs(planner, at)).map(ms -> Math.max(0, ms)),
            mean(members, none, none, at -> runs.solvedCost(planner, at)))
        .map(e -> Stream.of(e.value(), e.low(), e.high()).filter(Objects::nonNull).toList())
        .toList();
  }

  /** Over scenarios, each with the mean of its repeats, given the processes of the two sides. */
  private Estimate mean(int[] members, long[] first, long[] second, IntToDoubleFunction figure) {
    TimedRatio mean = new TimedRatio();
    for (int i = 0; i < members.length; i += runs.repeats) {
      int at = members[i];
      double value = runs.meanOfRepeats(at, figure);
      if (Double.isFinite(value)) {
        mean.add(clusters[at], first[at], second[at], value, 1);
      }
    }
    return mean.studentEstimate();
  }
}
