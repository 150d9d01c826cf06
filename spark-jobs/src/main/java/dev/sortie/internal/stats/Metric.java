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

  /** Whether a scenario has a ratio. A planner that counts no expansions has none of those. */
  boolean covers(PlannerRuns baseline, PlannerRuns planner, int scenario) {
    boolean ran = baseline.status[scenario] != null && planner.status[scenario] != null;
    return ran
        && (this == SPEEDUP_PAR2 || (baseline.solved(scenario) && planner.solved(scenario)))
        && top(baseline, planner, scenario) > 0
        && bottom(baseline, planner, scenario) > 0;
  }

  double top(PlannerRuns baseline, PlannerRuns planner, int scenario) {
    return this == COST_RATIO ? planner.cost[scenario] : figure(baseline, planner, scenario);
  }

  double bottom(PlannerRuns baseline, PlannerRuns planner, int scenario) {
    return this == COST_RATIO ? baseline.cost[scenario] : figure(planner, baseline, scenario);
  }

  private double figure(PlannerRuns runs, PlannerRuns other, int scenario) {
    if (this == EXPANSION_RATIO) {
      return runs.expansions[scenario];
    }
    double cpuMs = Math.max(LEAST_MS, runs.cpuMs[scenario]);
    Status status = runs.status[scenario];
    boolean gaveUp = status == Status.NO_ROUTE && other.solved(scenario);
    if (gaveUp || status == Status.ERROR || status == Status.INVALID_ROUTE) {
      // Failing fast must not count as a win.
      double otherMs = other.cpuMs[scenario] * (other.status[scenario].isLimit() ? 2 : 1);
      return 2 * Math.max(cpuMs, otherMs);
    }
    return status.isLimit() ? 2 * cpuMs : cpuMs;
  }
}
