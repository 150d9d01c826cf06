package dev.sortie.internal.stats;

import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.study.Metric;
import java.io.Serializable;
import java.util.function.IntToDoubleFunction;

/** A planner's runs beside the baseline's. */
record Pair(PlannerRuns baseline, PlannerRuns planner) {
  /** The counts that all of a planner's comparisons share. */
  record Counts(long scenarios, long onlyPlannerSolved, long onlyBaselineSolved)
      implements Serializable {
    Counts plus(Counts other) {
      return new Counts(
          scenarios + other.scenarios,
          onlyPlannerSolved + other.onlyPlannerSolved,
          onlyBaselineSolved + other.onlyBaselineSolved);
    }

    ComparisonRow.Pairing pairing(ClusteredRatio pairs, long timedApart, int clusterSize) {
      return new ComparisonRow.Pairing(
          pairs.count(),
          scenarios - pairs.count(),
          onlyPlannerSolved,
          onlyBaselineSolved,
          timedApart,
          pairs.clusters(),
          clusterSize == 1 ? "pair" : "world");
    }
  }

  /** NaN if a run has none. */
  double ratio(Metric metric, int run) {
    return baseline.status[run] == null || planner.status[run] == null
        ? Double.NaN
        : planner.figures(run).ratio(metric, baseline.figures(run));
  }

  Counts counts() {
    return new Counts(
        planner.firstRuns().count(),
        onlySolvedBy(planner, baseline),
        onlySolvedBy(baseline, planner));
  }

  private static long onlySolvedBy(PlannerRuns solver, PlannerRuns other) {
    return other.runs().filter(run -> solver.solved(run) && !other.solved(run)).count();
  }

  /** NaN for no runs. */
  static double average(int[] runs, IntToDoubleFunction figure) {
    double sum = 0;
    for (int run : runs) {
      sum += figure.applyAsDouble(run);
    }
    return sum / runs.length;
  }
}
