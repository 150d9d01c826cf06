package dev.sortie.internal.stats;

import dev.sortie.api.Status;
import dev.sortie.internal.results.RunRow;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * One planner's runs of consecutive scenarios, in flat arrays. A scenario's repeats stand side by
 * side.
 */
final class PlannerRuns {
  final Design design;
  final Status[] status;
  final double[] cpuMs;
  final double[] expansions;
  final double[] cost;
  final BitSet timedApart = new BitSet();
  final BitSet cutOff = new BitSet();
  final Totals totals = new Totals();
  final OwnMeasures ownMeasures = new OwnMeasures();

  /**
   * Each run's process, by a number that is the same in every share. It is 0 where the row names
   * none.
   */
  final long[] process;

  /** The domain's counts of mishaps, by run; NaN where a run has none. */
  final Map<String, float[]> events = new HashMap<>();

  private final int firstScenario;

  /** Makes room for every repeat of some scenarios. */
  PlannerRuns(Design design, int from, int to) {
    this.design = design;
    firstScenario = from;
    status = new Status[(to - from) * design.repeats()];
    cpuMs = new double[status.length];
    expansions = new double[status.length];
    cost = new double[status.length];
    process = new long[status.length];
  }

  void add(RunRow run) {
    int at = (run.scenario() - firstScenario) * design.repeats() + run.repeat();
    status[at] = run.status();
    cpuMs[at] = run.cpuMs();
    expansions[at] = run.expansions() == null ? Double.NaN : run.expansions().doubleValue();
    cost[at] = Objects.requireNonNullElse(run.cost(), Double.NaN);
    cutOff.set(at, run.cutOffBy() != null);
    timedApart.set(at, !run.sideBySide());
    process[at] = run.timing().processNumber();
    totals.add(run, design.measures());
    if (run.measures() != null) {
      ownMeasures.add(at, run.measures());
    }
    for (String event : design.events()) {
      if (run.own().get(event) instanceof Number count) {
        events.computeIfAbsent(event, key -> noCounts())[at] = count.floatValue();
      }
    }
  }

  private float[] noCounts() {
    float[] none = new float[status.length];
    Arrays.fill(none, Float.NaN);
    return none;
  }

  Figures figures(int run) {
    return new Figures(status[run], cpuMs[run], expansions[run], cost[run]);
  }

  boolean solved(int run) {
    return status[run] == Status.SOLVED;
  }

  /** The runs that have a row. */
  IntStream runs() {
    return IntStream.range(0, status.length).filter(run -> status[run] != null);
  }

  /** The first run of each scenario that has rows. Its repeats are written together. */
  IntStream firstRuns() {
    return runs().filter(run -> run % design.repeats() == 0);
  }

  IntStream repeatsOf(int firstRun) {
    return IntStream.range(firstRun, firstRun + design.repeats());
  }

  /** The independent sample that a run is in, given how many scenarios make one. */
  int cluster(int run, int size) {
    return (firstScenario + run / design.repeats()) / size;
  }
}
