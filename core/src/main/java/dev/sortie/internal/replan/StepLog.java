package dev.sortie.internal.replan;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;

/** Runs and times the planning steps of one flight. A step that fails counts too. */
public final class StepLog {
  /** How many plans were made. */
  public static final String STEPS = "replanning_steps";

  /** The CPU time of the slowest. */
  public static final String LONGEST_MS = "longest_step_ms";

  /** The expansions of the one with the most. */
  public static final String MOST_EXPANSIONS = "longest_step_expansions";

  /** The expansions of the first, which is the plan that a run without replanning makes. */
  public static final String FIRST_EXPANSIONS = "first_step_expansions";

  /** The share that missed their deadline. */
  public static final String LATE_SHARE = "late_step_share";

  /** The steps' CPU time. It becomes the run's, which so leaves out the simulation between them. */
  public static final String CPU_MS = "steps_cpu_ms";

  /** Likewise their wall time. */
  public static final String WALL_MS = "steps_wall_ms";

  private final Budget flight;
  private int steps;
  private int late;
  private double lastCpuMs;
  private long lastExpansions;
  private List<Interim> lastInterims = List.of();

  /** A route that an anytime planner had after so much of a step. */
  public record Interim(Outcome<?> outcome, double cpuS, long expansions) {}

  /** The limits on expansions and memory apply to each step, and the clock to the flight. */
  public StepLog(Budget flight) {
    this.flight = flight;
  }

  /** Makes one plan, with a new planner. */
  public <P, R> Outcome<R> plan(Supplier<Planner<P, R>> planners, P problem) {
    Budget step = flight.forStep();
    long startCpuNanos = step.cpuNanos();
    long startNanos = System.nanoTime();
    try {
      return planners.get().plan(problem, step);
    } finally {
      double wallMs = (System.nanoTime() - startNanos) / 1e6;
      lastCpuMs = (step.cpuNanos() - startCpuNanos) / 1e6;
      lastExpansions = step.expansions();
      lastInterims =
          step.solutions().stream()
              .map(
                  s ->
                      new Interim(
                          s.outcome(), (s.threadCpuNanos() - startCpuNanos) / 1e9, s.expansions()))
              .toList();
      merge(WALL_MS, wallMs, Double::sum);
      merge(CPU_MS, lastCpuMs, Double::sum);
      merge(LONGEST_MS, lastCpuMs, Math::max);
      merge(MOST_EXPANSIONS, (double) lastExpansions, Math::max);
      merge(FIRST_EXPANSIONS, (double) lastExpansions, (first, later) -> first);
      flight.report(STEPS, (double) ++steps);
      flight.report(LATE_SHARE, (double) late / steps);
      flight.absorb(step);
    }
  }

  /** Marks the last step as having missed its deadline. */
  public void countLate() {
    flight.report(LATE_SHARE, (double) ++late / steps);
  }

  /** The steps so far. */
  public int steps() {
    return steps;
  }

  /** The CPU time of the last step. */
  public double lastCpuS() {
    return lastCpuMs / 1000;
  }

  /** The expansions of the last step. */
  public long lastExpansions() {
    return lastExpansions;
  }

  /** The improvements that the last step reported, in order. */
  public List<Interim> lastInterims() {
    return lastInterims;
  }

  private void merge(String column, double value, DoubleBinaryOperator with) {
    flight.report(
        column,
        flight.measures().get(column) instanceof Double old
            ? with.applyAsDouble(old, value)
            : value);
  }
}
