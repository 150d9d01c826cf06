package dev.sortie.internal.stats;

import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.study.Metric;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;

/**
 * The sums behind one ratio of a planner to the baseline. A scenario is one pair however often it
 * is repeated.
 */
final class RatioTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Metric metric;
  private final int clusterSize;
  private final Sample ratios;
  private final TimedRatio mean = new TimedRatio();
  private final TimedRatio logMean = new TimedRatio();
  private final TimedRatio ofMeans = new TimedRatio();
  private long timedApart;
  private long cutOff;

  /** Sums a pair's runs, given those of every planner. */
  RatioTally(Metric metric, Pair pair, List<PlannerRuns> all) {
    this.metric = metric;
    PlannerRuns baseline = pair.baseline();
    PlannerRuns planner = pair.planner();
    clusterSize =
        metric.isTimed() ? planner.design.timedClusterSize() : planner.design.clusterSize();
    IntToDoubleFunction top = run -> planner.figures(run).top(metric, baseline.figures(run));
    IntToDoubleFunction bottom = run -> planner.figures(run).bottom(metric, baseline.figures(run));
    IntToDoubleFunction each = run -> pair.ratio(metric, run);
    DoubleArrayList found = new DoubleArrayList();
    for (int firstRun : planner.firstRuns().toArray()) {
      int[] runs =
          planner.repeatsOf(firstRun).filter(r -> !Double.isNaN(pair.ratio(metric, r))).toArray();
      if (runs.length == 0) {
        continue;
      }
      int cluster = planner.cluster(firstRun, clusterSize);
      long first = baseline.process[runs[0]];
      long second = planner.process[runs[0]];
      double log = Pair.average(runs, run -> StrictMath.log(each.applyAsDouble(run)));
      double ratio = runs.length == 1 ? each.applyAsDouble(runs[0]) : StrictMath.exp(log);
      found.add(ratio);
      mean.add(cluster, first, second, ratio, 1);
      logMean.add(cluster, first, second, log, 1);
      int[] common =
          Arrays.stream(runs)
              .filter(r -> metric == Metric.SPEEDUP_PAR2 || all.stream().allMatch(p -> p.solved(r)))
              .toArray();
      if (common.length > 0) {
        ofMeans.add(
            cluster, first, second, Pair.average(common, top), Pair.average(common, bottom));
      }
      boolean isApart = planner.timedApart.get(runs[0]) || baseline.timedApart.get(runs[0]);
      timedApart += metric.isTimed() && isApart ? 1 : 0;
      cutOff +=
          Arrays.stream(runs).anyMatch(r -> baseline.cutOff.get(r) || planner.cutOff.get(r))
              ? 1
              : 0;
    }
    ratios = new Sample(found.doubleStream());
  }

  void merge(RatioTally other) {
    ratios.merge(other.ratios);
    mean.merge(other.mean);
    logMean.merge(other.logMean);
    ofMeans.merge(other.ofMeans);
    timedApart += other.timedApart;
    cutOff += other.cutOff;
  }

  /**
   * The row, with no corrected p-value yet. Where a time limit was met, all depends on the
   * processes.
   */
  ComparisonRow row(Design design, String planner, Pair.Counts counts, boolean metTimeLimit) {
    boolean byProcess = metric.isTimed() || metTimeLimit;
    Function<TimedRatio, Estimate> estimate =
        it -> valid(design, it, byProcess ? it.estimate() : it.overWorlds().estimate());
    Double p = byProcess ? logMean.pValueOfZero() : logMean.overWorlds().pValueOfZero();
    // The bootstrap's own chance must not decide when a study stops.
    Estimate logs =
        !design.isSequential()
            ? estimate.apply(logMean)
            : valid(
                design,
                logMean,
                byProcess ? logMean.studentEstimate() : logMean.overWorlds().studentEstimate());
    Estimate plain = estimate.apply(mean).map(ratio -> Math.max(0, ratio));
    return new ComparisonRow(
        design.variant(),
        planner,
        design.planners().get(0),
        metric.label(),
        counts.pairing(mean.overWorlds(), timedApart, clusterSize),
        ratios.spread().withMean(plain.value()),
        plain.low(),
        plain.high(),
        logs.map(StrictMath::exp),
        estimate.apply(ofMeans).map(ratio -> Math.max(0, ratio)),
        ofMeans.overWorlds().count(),
        null,
        design.isSequential() ? Sequential.pValue(p, logMean.overWorlds().clusters()) : p,
        cutOff,
        byProcess ? (Long) logMean.processes() : null,
        byProcess ? (Boolean) logMean.coversProcesses() : null,
        design.isSequential(),
        null);
  }

  private static Estimate valid(Design design, TimedRatio sums, Estimate fixed) {
    return design.isSequential() ? Sequential.widened(fixed, sums.overWorlds().clusters()) : fixed;
  }
}
