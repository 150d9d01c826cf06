package dev.sortie.internal.stats;

import dev.sortie.internal.input.Trees;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/**
 * One planner's rows of the comparisons table, with uncorrected p-values. A scenario is one pair
 * however often it is repeated.
 *
 * @param all every planner of the variant, the baseline first
 */
record Comparison(
    String variant,
    int clusterSize,
    int timedClusterSize,
    List<PlannerRuns> all,
    PlannerRuns planner) {
  Stream<Map<String, Object>> rows() {
    return Stream.concat(
        Arrays.stream(Metric.values()).map(this::compare),
        baseline().events.keySet().stream()
            .filter(planner.events::containsKey)
            .map(this::compareEvents));
  }

  private PlannerRuns baseline() {
    return all.get(0);
  }

  private Map<String, Object> compare(Metric metric) {
    PlannerRuns baseline = baseline();
    IntToDoubleFunction top = run -> metric.top(baseline, planner, run);
    IntToDoubleFunction bottom = run -> metric.bottom(baseline, planner, run);
    boolean byProcess = metric.isTimed() || baseline.metTimeLimit || planner.metTimeLimit;
    int size = metric.isTimed() ? timedClusterSize : clusterSize;
    DoubleArrayList ratios = new DoubleArrayList();
    TimedRatio mean = new TimedRatio();
    TimedRatio logMean = new TimedRatio();
    TimedRatio ofMeans = new TimedRatio();
    long timedApart = 0;
    long cutOff = 0;
    for (int s : planner.scenarios().toArray()) {
      int[] runs = planner.repeatsOf(s).filter(r -> metric.covers(baseline, planner, r)).toArray();
      if (runs.length == 0) {
        continue;
      }
      int first = byProcess ? baseline.process[runs[0]] : 0;
      int second = byProcess ? planner.process[runs[0]] : 0;
      IntToDoubleFunction each = run -> top.applyAsDouble(run) / bottom.applyAsDouble(run);
      double log = average(runs, run -> StrictMath.log(each.applyAsDouble(run)));
      double ratio = runs.length == 1 ? each.applyAsDouble(runs[0]) : StrictMath.exp(log);
      ratios.add(ratio);
      mean.add(s / size, first, second, ratio, 1);
      logMean.add(s / size, first, second, log, 1);
      int[] common =
          Arrays.stream(runs)
              .filter(r -> metric == Metric.SPEEDUP_PAR2 || all.stream().allMatch(p -> p.solved(r)))
              .toArray();
      if (common.length > 0) {
        ofMeans.add(s / size, first, second, average(common, top), average(common, bottom));
      }
      boolean isApart = planner.timedApart.get(runs[0]) || baseline.timedApart.get(runs[0]);
      timedApart += metric.isTimed() && isApart ? 1 : 0;
      cutOff += Arrays.stream(runs).anyMatch(this::isCutOff) ? 1 : 0;
    }
    Map<String, Object> row = pairing(metric.label(), mean.overWorlds(), size);
    row.put("pairs_timed_apart", timedApart);
    row.put("pairs_cut_off", cutOff);
    Spread.put(row, "", ratios.doubleStream());
    mean.estimate().map(ratio -> Math.max(0, ratio)).putInto(row, "mean", "");
    logMean.estimate().map(StrictMath::exp).putInto(row, "geomean", "geomean_");
    row.put("ratio_of_means_pairs", ofMeans.overWorlds().count());
    ofMeans.estimate().map(r -> Math.max(0, r)).putInto(row, "ratio_of_means", "ratio_of_means_");
    row.put("p_value_raw", logMean.pValueOfZero());
    if (byProcess) {
      row.put("processes", logMean.processes());
      row.put("covers_processes", logMean.coversProcesses());
    }
    return row;
  }

  private boolean isCutOff(int run) {
    return baseline().cutOff.get(run) || planner.cutOff.get(run);
  }

  /** Counts are mostly 0 and so have no ratio per scenario: this takes their difference. */
  private Map<String, Object> compareEvents(String event) {
    float[] baseCounts = Objects.requireNonNull(baseline().events.get(event));
    float[] counts = Objects.requireNonNull(planner.events.get(event));
    double[] before = new double[counts.length / planner.repeats];
    double[] after = new double[before.length];
    for (int s = 0; s < before.length; s++) {
      int[] runs =
          planner.repeatsOf(s).filter(r -> !Float.isNaN(counts[r] - baseCounts[r])).toArray();
      before[s] = average(runs, run -> baseCounts[run]);
      after[s] = average(runs, run -> counts[run]);
    }
    int[] paired = planner.scenarios().filter(s -> !Double.isNaN(after[s])).toArray();
    int size = clusterSize;
    ClusteredRatio change = new ClusteredRatio();
    ClusteredRatio ofMeans = new ClusteredRatio();
    for (int s : paired) {
      change.add(s / size, after[s] - before[s], 1);
      ofMeans.add(s / size, after[s], before[s]);
    }
    Map<String, Object> row = pairing(event + "_change", change, size);
    row.put("pairs_timed_apart", 0L);
    Spread.put(row, "", Arrays.stream(paired).mapToDouble(s -> after[s] - before[s]));
    boolean differs = enoughWith(paired, s -> after[s] != before[s]);
    (differs ? change.estimate() : change.estimate().withoutInterval()).putInto(row, "mean", "");
    Estimate ratio = ofMeans.estimate().map(r -> Math.max(0, r));
    boolean happens =
        differs && enoughWith(paired, s -> after[s] > 0) && enoughWith(paired, s -> before[s] > 0);
    row.put("ratio_of_means_pairs", ofMeans.count());
    (happens ? ratio : ratio.withoutInterval()).putInto(row, "ratio_of_means", "ratio_of_means_");
    row.put("p_value_raw", differs ? change.pValueOfZero() : null);
    return row;
  }

  /** For a rare event, only the samples in which it shows say anything of its spread. */
  private boolean enoughWith(int[] scenarios, IntPredicate shows) {
    return Arrays.stream(scenarios).filter(shows).map(s -> s / clusterSize).distinct().count()
        >= ClusteredRatio.MIN_CLUSTERS;
  }

  /** The columns that say who was compared, and on how much. */
  private Map<String, Object> pairing(String metric, ClusteredRatio pairs, int size) {
    Map<String, Object> row = Trees.map("variant", variant, "planner", planner.name);
    row.put("baseline", baseline().name);
    row.put("metric", metric);
    row.put("pairs", pairs.count());
    row.put("left_out", planner.scenarios().count() - pairs.count());
    row.put("only_planner_solved", onlySolvedBy(planner, baseline()));
    row.put("only_baseline_solved", onlySolvedBy(baseline(), planner));
    row.put("clusters", (long) pairs.clusters());
    row.put("resampled_by", size == 1 ? "pair" : "world");
    return row;
  }

  private static long onlySolvedBy(PlannerRuns solver, PlannerRuns other) {
    return other.runs().filter(run -> solver.solved(run) && !other.solved(run)).count();
  }

  /** NaN for no runs. */
  private static double average(int[] runs, IntToDoubleFunction figure) {
    double sum = 0;
    for (int run : runs) {
      sum += figure.applyAsDouble(run);
    }
    return sum / runs.length;
  }
}
