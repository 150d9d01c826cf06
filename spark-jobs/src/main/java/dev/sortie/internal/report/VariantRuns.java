package dev.sortie.internal.report;

import dev.sortie.api.Status;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.RunRow;
import dev.sortie.internal.results.ScenarioRow;
import dev.sortie.internal.results.Span;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Findings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One variant's scenarios and runs, in arrays by planner and then by position. Each repeat of a
 * scenario has a position.
 */
final class VariantRuns {
  final String name;
  final List<String> planners;

  final int repeats;

  /** The scenario at each position, ascending. */
  final int[] scenarios;

  final int[] worlds;
  final Map<String, double[]> features = new TreeMap<>();

  /** Null where a planner has not run. */
  final Status[][] status;

  final String[][] reason;
  final double[][] cpuMs;
  final double[][] cost;

  /** 0 where the row names none. */
  final long[][] process;

  private final int[] numbers;

  /** The limit that cut off a solved run, by planner and position. */
  private final Map<List<Integer>, Status> cutOffBy = new HashMap<>();

  private VariantRuns(String name, Findings findings, IntArrayList found) {
    this.name = name;
    planners = findings.summary().stream().map(SummaryRow::planner).toList();
    repeats = repeats(findings);
    numbers = found.intStream().sorted().toArray();
    scenarios =
        IntStream.range(0, numbers.length * repeats).map(at -> numbers[at / repeats]).toArray();
    process = new long[planners.size()][scenarios.length];
    worlds = new int[scenarios.length];
    status = new Status[planners.size()][scenarios.length];
    reason = new String[planners.size()][scenarios.length];
    cpuMs = new double[planners.size()][scenarios.length];
    cost = new double[planners.size()][scenarios.length];
  }

  static int repeats(Findings findings) {
    return (int) findings.summary().stream().mapToLong(SummaryRow::repeats).reduce(1, Math::max);
  }

  /** Reads some variants, given with their statistics, as far as some runs of each planner. */
  static Map<String, VariantRuns> read(
      Results results, Map<String, Findings> chosen, long mostRuns) {
    Map<String, IntArrayList> numbers = new LinkedHashMap<>();
    List<Span> spans = new ArrayList<>();
    chosen.forEach(
        (name, findings) -> {
          numbers.put(name, new IntArrayList());
          spans.add(new Span(name, 0, (int) Math.max(1, mostRuns / repeats(findings))));
        });
    results.read(
        Table.SCENARIO_KEYS,
        spans,
        row -> Objects.requireNonNull(numbers.get(row.variant())).add(row.scenario()));
    Map<String, VariantRuns> variants = new LinkedHashMap<>();
    numbers.forEach(
        (name, found) ->
            variants.put(
                name, new VariantRuns(name, Objects.requireNonNull(chosen.get(name)), found)));
    results.read(
        Table.SCENARIOS,
        spans,
        row -> Objects.requireNonNull(variants.get(row.variant())).addScenario(row));
    results.read(
        Table.RUNS, spans, row -> Objects.requireNonNull(variants.get(row.variant())).addRun(row));
    return variants;
  }

  /** From its first scenario to its last. */
  Span span() {
    return new Span(name, 0, numbers.length == 0 ? 0 : numbers[numbers.length - 1] + 1);
  }

  /** Negative if the scenario is not here, as when a study that is running has just added it. */
  int position(int scenario, int repeat) {
    int index = Arrays.binarySearch(numbers, scenario);
    return index < 0 ? index : index * repeats + repeat;
  }

  private void addScenario(ScenarioRow row) {
    int at = position(row.scenario(), 0);
    if (at < 0) {
      return;
    }
    Arrays.fill(worlds, at, at + repeats, row.world());
    row.own()
        .forEach(
            (column, value) -> {
              if (value instanceof Number number) {
                double[] values = features.computeIfAbsent(column, key -> unknown());
                Arrays.fill(values, at, at + repeats, number.doubleValue());
              }
            });
  }

  private double[] unknown() {
    double[] values = new double[scenarios.length];
    Arrays.fill(values, Double.NaN);
    return values;
  }

  private void addRun(RunRow row) {
    int planner = planners.indexOf(row.planner());
    int at = position(row.scenario(), row.repeat());
    if (planner >= 0 && at >= 0) {
      status[planner][at] = row.status();
      reason[planner][at] = Objects.toString(row.reason(), "").intern();
      cpuMs[planner][at] = row.cpuMs();
      cost[planner][at] = Ratio.orNaN(row.cost());
      process[planner][at] = row.timing().processNumber();
      if (row.cutOffBy() != null) {
        cutOffBy.put(List.of(planner, at), row.cutOffBy());
      }
    }
  }

  /** Empty if no limit cut the run off. */
  String cutOffBy(int planner, int at) {
    return Optional.ofNullable(cutOffBy.get(List.of(planner, at))).map(Status::label).orElse("");
  }

  IntStream positions() {
    return IntStream.range(0, scenarios.length);
  }

  boolean ran(int planner, int at) {
    return status[planner][at] != null;
  }

  boolean solved(int planner, int at) {
    return status[planner][at] == Status.SOLVED;
  }

  /** 1 or 0; NaN where the planner has not run. */
  double success(int planner, int at) {
    return ran(planner, at) ? (solved(planner, at) ? 1 : 0) : Double.NaN;
  }

  double solvedCost(int planner, int at) {
    return solved(planner, at) ? cost[planner][at] : Double.NaN;
  }

  /** Over the repeats that have a figure, of the scenario that begins at a position; or NaN. */
  double meanOfRepeats(int at, IntToDoubleFunction figure) {
    return IntStream.range(at, at + repeats)
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  /** The CPU time of any run but an error, as in the summary; otherwise NaN. */
  double timeMs(int planner, int at) {
    boolean timed = ran(planner, at) && status[planner][at] != Status.ERROR;
    return timed ? cpuMs[planner][at] : Double.NaN;
  }

  /** NaN unless the planner and the baseline both solved the scenario. */
  double speedup(int planner, int at) {
    return ratio(planner, at, cpuMs[0][at], cpuMs[planner][at]);
  }

  double costRatio(int planner, int at) {
    return ratio(planner, at, cost[planner][at], cost[0][at]);
  }

  private double ratio(int planner, int at, double top, double bottom) {
    boolean paired = planner > 0 && solved(0, at) && solved(planner, at);
    return paired && top > 0 && bottom > 0 ? top / bottom : Double.NaN;
  }
}
