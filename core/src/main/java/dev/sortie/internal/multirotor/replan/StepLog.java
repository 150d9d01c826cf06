package dev.sortie.internal.multirotor.replan;

import dev.sortie.api.Budget;

/** The planning steps of one flight, as run columns. A step that fails counts too. */
public final class StepLog {
  /** How many plans were made. */
  public static final String STEPS = "replanning_steps";

  /** The CPU time of the slowest. */
  public static final String LONGEST_MS = "longest_step_ms";

  /** The expansions of the one with the most. */
  public static final String MOST_EXPANSIONS = "longest_step_expansions";

  /** The expansions of the first, which is the plan that a run without replanning makes. */
  public static final String FIRST_EXPANSIONS = "first_step_expansions";

  /** The share that took longer than the deadline. */
  public static final String LATE_SHARE = "late_step_share";

  private final double deadlineMs;
  private final Budget flight;
  private int steps;
  private int late;
  private double longestMs;
  private double mostExpansions;

  StepLog(double deadlineS, Budget flight) {
    this.deadlineMs = deadlineS * 1000;
    this.flight = flight;
  }

  int steps() {
    return steps;
  }

  void add(Budget step, double cpuMs) {
    flight.absorb(step);
    if (steps++ == 0) {
      flight.report(FIRST_EXPANSIONS, (double) step.expansions());
    }
    late += cpuMs > deadlineMs ? 1 : 0;
    longestMs = Math.max(longestMs, cpuMs);
    mostExpansions = Math.max(mostExpansions, (double) step.expansions());
    flight.report(STEPS, (double) steps);
    flight.report(LONGEST_MS, longestMs);
    flight.report(MOST_EXPANSIONS, mostExpansions);
    flight.report(LATE_SHARE, (double) late / steps);
  }
}
