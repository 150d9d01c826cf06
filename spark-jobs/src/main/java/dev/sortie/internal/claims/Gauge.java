package dev.sortie.internal.claims;

import dev.sortie.internal.claims.Samples.Runs;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.stats.ClusteredRatio;
import dev.sortie.internal.stats.TimedRatio;
import dev.sortie.internal.study.Figure;
import dev.sortie.internal.study.Variant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Measures a figure from runs: a mean, or a ratio of two planners on the same scenarios.
 *
 * @param other null for a plain mean
 * @param solvers only the runs that all of these solved count
 */
record Gauge(Figure figure, Runs own, @Nullable Runs other, List<Runs> solvers) {
  private static final Map<String, String> COMPARED =
      Map.of("speedup", "cpu_ms", "expansion_ratio", "expansions", "cost_ratio", "cost");

  /** An estimate, and the scenarios that it rests on. */
  record Measured(Estimate estimate, long scenarios) {}

  /** The column of the runs table behind a metric. */
  static String column(String metric) {
    return COMPARED.getOrDefault(metric, metric);
  }

  /** Whether a metric is a ratio to the baseline, unless another planner is named. */
  static boolean isCompared(String metric) {
    return COMPARED.containsKey(metric);
  }

  static boolean isTimed(String metric) {
    return column(metric).endsWith("_ms");
  }

  Measured measure() {
    own.need(column(figure.metric()));
    Variant variant = own.variant;
    boolean isTimed = isTimed(figure.metric());
    int size = variant.isFixedMap() ? 1 : variant.pairsPerWorld();
    TimedRatio ratio = new TimedRatio();
    ClusteredRatio rate = new ClusteredRatio();
    boolean isSigned = false;
    for (int scenario = 0; scenario < variant.scenarios(); scenario++) {
      int[] runs =
          IntStream.range(scenario * variant.repeats(), (scenario + 1) * variant.repeats())
              .filter(this::counts)
              .toArray();
      if (runs.length == 0) {
        continue;
      }
      double top = Arrays.stream(runs).mapToDouble(this::top).average().orElseThrow();
      double bottom = Arrays.stream(runs).mapToDouble(this::bottom).average().orElseThrow();
      int first = isTimed ? own.process(runs[0]) : 0;
      int second = isTimed && other != null ? other.process(runs[0]) : first;
      if (isRatioOfMeans()) {
        ratio.add(scenario / size, first, second, top, bottom);
      } else {
        double each = isGeomean() ? StrictMath.log(top / bottom) : top / bottom;
        ratio.add(scenario / size, first, second, each, 1);
      }
      rate.add(scenario / size, top, 1);
      isSigned |= top < 0 || bottom < 0;
    }
    // An interval may reach past 0, which no count or time does.
    double least = isSigned ? Double.NEGATIVE_INFINITY : 0;
    Estimate estimate =
        Samples.isRate(figure.metric()) && other == null
            ? rate.rate()
            : ratio.estimate().map(isGeomean() ? StrictMath::exp : value -> Math.max(least, value));
    return new Measured(estimate, rate.count());
  }

  private boolean isGeomean() {
    return figure.statistic().equals("geomean") && !isRatioOfMeans();
  }

  private boolean isRatioOfMeans() {
    return figure.statistic().equals("ratio_of_means") || Samples.isRate(figure.metric());
  }

  private boolean counts(int run) {
    boolean isDefined =
        isRatioOfMeans() || (isGeomean() ? top(run) > 0 && bottom(run) > 0 : bottom(run) != 0);
    return isDefined
        && Double.isFinite(top(run) + bottom(run))
        && solvers.stream().allMatch(runs -> runs.solved(run));
  }

  /** A speedup and an expansion ratio have the other planner on top, so that more is better. */
  private boolean isInverted() {
    return isCompared(figure.metric()) && !figure.metric().equals("cost_ratio");
  }

  private double top(int run) {
    return value(isInverted() ? other : own, run);
  }

  private double bottom(int run) {
    return value(isInverted() ? own : other, run);
  }

  private double value(@Nullable Runs runs, int run) {
    return runs == null ? 1 : runs.value(column(figure.metric()), run);
  }
}
