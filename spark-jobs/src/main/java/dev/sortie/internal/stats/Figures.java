package dev.sortie.internal.stats;

import dev.sortie.api.Status;
import dev.sortie.internal.study.Metric;

/** What the metrics need of one run. A count or a cost that it lacks is NaN. */
public record Figures(Status status, double cpuMs, double expansions, double cost) {
  /** Stands for a time that the clock was too coarse to see. */
  private static final double LEAST_MS = 1e-3;

  /** Whether it has a route that passed the check. */
  public boolean isSolved() {
    return status == Status.SOLVED;
  }

  /** This run's ratio; NaN if it has none, as for expansions where a planner counts none. */
  public double ratio(Metric metric, Figures baseline) {
    double top = top(metric, baseline);
    double bottom = bottom(metric, baseline);
    boolean isCovered = metric == Metric.SPEEDUP_PAR2 || (isSolved() && baseline.isSolved());
    return isCovered && top > 0 && bottom > 0 ? top / bottom : Double.NaN;
  }

  double top(Metric metric, Figures baseline) {
    return metric == Metric.COST_RATIO ? cost : baseline.effort(metric, this);
  }

  double bottom(Metric metric, Figures baseline) {
    return metric == Metric.COST_RATIO ? baseline.cost : effort(metric, baseline);
  }

  private double effort(Metric metric, Figures other) {
    if (metric == Metric.EXPANSION_RATIO) {
      return expansions;
    }
    double ownMs = Math.max(LEAST_MS, cpuMs);
    boolean gaveUp = status == Status.NO_ROUTE && other.isSolved();
    if (gaveUp || status == Status.ERROR || status == Status.INVALID_ROUTE) {
      // Failing fast must not count as a win.
      return 2 * Math.max(ownMs, other.cpuMs * (other.status.isLimit() ? 2 : 1));
    }
    return status.isLimit() ? 2 * ownMs : ownMs;
  }
}
