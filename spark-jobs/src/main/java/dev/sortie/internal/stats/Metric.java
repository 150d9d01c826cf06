package dev.sortie.internal.stats;

import dev.sortie.api.Status;
import java.util.Locale;

/** What is compared: in each scenario, one planner's figure over the other's. */
enum Metric {
  SPEEDUP,
  EXPANSION_RATIO,
  COST_RATIO,
  SPEEDUP_PAR2;

  /** Stands for a time that the clock was too coarse to see. */
  private static final double LEAST_MS = 1e-3;

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isTimed() {
    return this == SPEEDUP || this == SPEEDUP_PAR2;
  }

  /** Whether a pair of runs has a ratio. A planner that counts no expansions has none of those. */
  boolean covers(PlannerRuns baseline, PlannerRuns planner, int run) {
    boolean ran = baseline.status[run] != null && planner.status[run] != null;
    return ran
        && (this == SPEEDUP_PAR2 || (baseline.solved(run) && planner.solved(run)))
        && top(baseline, planner, run) > 0
        && bottom(baseline, planner, run) > 0;
  }

  double top(PlannerRuns baseline, PlannerRuns planner, int run) {
    return this == COST_RATIO ? planner.cost[run] : figure(baseline, planner, run);
  }

  double bottom(PlannerRuns baseline, PlannerRuns planner, int run) {
    return this == COST_RATIO ? baseline.cost[run] : figure(planner, baseline, run);
  }

  private double figure(PlannerRuns runs, PlannerRuns other, int run) {
    if (this == EXPANSION_RATIO) {
      return runs.expansions[run];
    }
    double cpuMs = Math.max(LEAST_MS, runs.cpuMs[run]);
    Status status = runs.status[run];
    boolean gaveUp = status == Status.NO_ROUTE && other.solved(run);
    if (gaveUp || status == Status.ERROR || status == Status.INVALID_ROUTE) {
      // Failing fast must not count as a win.
      double otherMs = other.cpuMs[run] * (other.status[run].isLimit() ? 2 : 1);
      return 2 * Math.max(cpuMs, otherMs);
    }
    return status.isLimit() ? 2 * cpuMs : cpuMs;
  }
}
