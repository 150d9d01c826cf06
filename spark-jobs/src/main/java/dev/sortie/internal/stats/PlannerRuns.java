package dev.sortie.internal.stats;

import dev.sortie.api.Status;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * One planner's runs in one variant: all that the statistics need, in flat arrays. A scenario's
 * repeats stand side by side.
 */
public final class PlannerRuns {
  /** The {@code timing_method} of rows that the first release wrote. */
  public static final int OLD_TIMING_METHOD = 1;

  final String name;
  final int repeats;
  final Status[] status;
  final double[] cpuMs;
  final double[] expansions;
  final double[] cost;
  final BitSet timedApart = new BitSet();
  final BitSet cutOff = new BitSet();
  final OwnMeasures ownMeasures = new OwnMeasures();

  /** Negative while no run has counted any. */
  long peakBytes = -1;

  long timedOldWay;
  long solvedCold;

  /** Whether the clock ended any run, so that its outcome depends on its process's speed too. */
  boolean metTimeLimit;

  /** Each run's process, numbered from 1. It is 0 where the row names none. */
  final int[] process;

  final Map<Object, Integer> processNumbers = new HashMap<>();

  /** A plug-in's CPU and wall time in setting up, by process. */
  final Map<Object, double[]> setUpMs = new HashMap<>();

  /** The domain's measures. Decimal sums are exact, so the order of the rows does not matter. */
  final Map<String, BigDecimal> sums = new HashMap<>();

  final Map<String, Integer> counts = new HashMap<>();

  /** The domain's counts of mishaps, by run; NaN where a run has none. */
  final Map<String, float[]> events = new LinkedHashMap<>();

  /** Makes room for every repeat of every scenario. */
  public PlannerRuns(String name, int scenarios, int repeats) {
    this.name = name;
    this.repeats = repeats;
    status = new Status[scenarios * repeats];
    cpuMs = new double[status.length];
    expansions = new double[status.length];
    cost = new double[status.length];
    process = new int[status.length];
  }

  /** Takes a row of the runs table. */
  public void add(Map<String, Object> run, List<String> measures) {
    int at = index(run);
    status[at] = Status.valueOf(String.valueOf(run.get("status")).toUpperCase(Locale.ROOT));
    cpuMs[at] = number(run, "cpu_ms");
    expansions[at] = number(run, "expansions");
    cost[at] = number(run, "cost");
    cutOff.set(at, run.get("cut_off_by") != null);
    metTimeLimit |=
        status[at] == Status.TIME_LIMIT || Status.TIME_LIMIT.label().equals(run.get("cut_off_by"));
    if (run.get("peak_bytes") instanceof Number bytes) {
      peakBytes = Math.max(peakBytes, bytes.longValue());
    }
    addTiming(at, run);
    if (run.get("measures") instanceof Map<?, ?> own) {
      ownMeasures.add(at, own);
    }
    for (String measure : measures) {
      if (Double.isFinite(number(run, measure))) {
        sums.merge(measure, new BigDecimal(number(run, measure)), BigDecimal::add);
        counts.merge(measure, 1, Integer::sum);
      }
    }
  }

  private void addTiming(int at, Map<String, Object> run) {
    timedApart.set(at, Boolean.FALSE.equals(run.get("side_by_side")));
    timedOldWay += number(run, "timing_method") == OLD_TIMING_METHOD ? 1 : 0;
    solvedCold += solved(at) && number(run, "warm_up_runs") == 0 ? 1 : 0;
    if (run.get("process") instanceof String id) {
      process[at] = processNumbers.computeIfAbsent(id, key -> processNumbers.size() + 1);
      if (run.get("setup_cpu_ms") instanceof Double ms) {
        setUpMs.putIfAbsent(id, new double[] {ms, number(run, "setup_wall_ms")});
      }
    }
  }

  /** Takes the counts of mishaps from a row of the runs table. */
  public void addEvents(Map<String, Object> run, List<String> columns) {
    for (String column : columns) {
      if (Double.isFinite(number(run, column))) {
        events.computeIfAbsent(column, key -> noCounts())[index(run)] = (float) number(run, column);
      }
    }
  }

  private float[] noCounts() {
    float[] none = new float[status.length];
    Arrays.fill(none, Float.NaN);
    return none;
  }

  boolean solved(int run) {
    return status[run] == Status.SOLVED;
  }

  /** The runs that have a row. */
  IntStream runs() {
    return IntStream.range(0, status.length).filter(run -> status[run] != null);
  }

  /** The scenarios that have rows. Their repeats are written together. */
  IntStream scenarios() {
    return IntStream.range(0, status.length / repeats).filter(s -> status[s * repeats] != null);
  }

  IntStream repeatsOf(int scenario) {
    return IntStream.range(scenario * repeats, (scenario + 1) * repeats);
  }

  private int index(Map<String, Object> run) {
    return ((int) number(run, "scenario")) * repeats + (int) number(run, "repeat");
  }

  private static double number(Map<String, Object> run, String column) {
    return run.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }
}
