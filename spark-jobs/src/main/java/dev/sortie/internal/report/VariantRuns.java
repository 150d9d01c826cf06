package dev.sortie.internal.report;

import dev.sortie.api.Status;
import dev.sortie.internal.pipeline.Findings;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Table;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * One variant's scenarios and runs, in arrays by planner and then by position. Each repeat of a
 * scenario has a position.
 */
final class VariantRuns {
  private static final Set<String> KEYS = Set.of("variant", "scenario", "world", "pair");
  private static final Set<String> RUN_COLUMNS =
      Set.of(
          "variant",
          "scenario",
          "planner",
          "status",
          "reason",
          "cpu_ms",
          "cost",
          "repeat",
          "process",
          "cut_off_by");

  final String name;
  final List<String> planners;

  final int repeats;

  /** The scenario at each position, ascending. */
  final int[] scenarios;

  final int[] worlds;
  final Map<String, double[]> features = new TreeMap<>();

  /** Null where a planner has not run. */
  final String[][] status;

  final String[][] reason;
  final double[][] cpuMs;
  final double[][] cost;

  /** Numbered from 1, and 0 where the row names none. */
  final int[][] process;

  private final int[] numbers;
  private final Map<String, Integer> processNumbers = new HashMap<>();

  /** The limit that cut off a solved run, by planner and position. */
  private final Map<List<Integer>, String> cutOffBy = new HashMap<>();

  private VariantRuns(String name, Findings findings, IntArrayList found) {
    this.name = name;
    planners = findings.summary().stream().map(row -> Rows.text(row, "planner")).toList();
    repeats = repeats(findings);
    numbers = found.intStream().sorted().toArray();
    scenarios =
        IntStream.range(0, numbers.length * repeats).map(at -> numbers[at / repeats]).toArray();
    process = new int[planners.size()][scenarios.length];
    worlds = new int[scenarios.length];
    status = new String[planners.size()][scenarios.length];
    reason = new String[planners.size()][scenarios.length];
    cpuMs = new double[planners.size()][scenarios.length];
    cost = new double[planners.size()][scenarios.length];
  }

  static int repeats(Findings findings) {
    return (int)
        findings.summary().stream()
            .mapToLong(row -> Rows.count(row, "repeats"))
            .reduce(1, Math::max);
  }

  /** Reads some variants, given with their statistics, as far as some runs of each planner. */
  static Map<String, VariantRuns> read(
      Results results, Map<String, Findings> chosen, long mostRuns) {
    Map<String, IntArrayList> numbers = new LinkedHashMap<>();
    Map<String, Long> scenarioLimits = new HashMap<>();
    chosen.forEach(
        (name, findings) -> {
          numbers.put(name, new IntArrayList());
          scenarioLimits.put(name, Math.max(1, mostRuns / repeats(findings)));
        });
    results.read(
        Table.SCENARIOS,
        KEYS::contains,
        row -> {
          String name = Rows.text(row, "variant");
          IntArrayList found = numbers.get(name);
          if (found != null
              && Rows.count(row, "scenario") < scenarioLimits.getOrDefault(name, 0L)) {
            found.add((int) Rows.count(row, "scenario"));
          }
        });
    Map<String, VariantRuns> variants = new LinkedHashMap<>();
    numbers.forEach(
        (name, found) ->
            variants.put(
                name, new VariantRuns(name, Objects.requireNonNull(chosen.get(name)), found)));
    results.read(Table.SCENARIOS, column -> true, into(variants, VariantRuns::addScenario));
    results.read(Table.RUNS, RUN_COLUMNS::contains, into(variants, VariantRuns::addRun));
    return variants;
  }

  /** Hands each row to its variant, if that is one of these and has the row's scenario. */
  static Consumer<Map<String, Object>> into(
      Map<String, VariantRuns> variants, BiConsumer<VariantRuns, Map<String, Object>> add) {
    return row -> {
      VariantRuns variant = variants.get(Rows.text(row, "variant"));
      if (variant != null && variant.position(row) >= 0) {
        add.accept(variant, row);
      }
    };
  }

  /** Negative if the row's scenario is not here. */
  int position(Map<String, Object> row) {
    int index = Arrays.binarySearch(numbers, (int) Rows.count(row, "scenario"));
    return index < 0 ? index : index * repeats + (int) Rows.count(row, "repeat");
  }

  private void addScenario(Map<String, Object> row) {
    int at = position(row);
    Arrays.fill(worlds, at, at + repeats, (int) Rows.count(row, "world"));
    row.forEach(
        (column, value) -> {
          if (value instanceof Number number && !KEYS.contains(column)) {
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

  private void addRun(Map<String, Object> row) {
    int planner = planners.indexOf(Rows.text(row, "planner"));
    int at = position(row);
    if (planner >= 0) {
      status[planner][at] = Rows.text(row, "status").intern();
      reason[planner][at] = Rows.text(row, "reason").intern();
      cpuMs[planner][at] = Rows.number(row, "cpu_ms");
      cost[planner][at] = Rows.number(row, "cost");
      if (row.get("process") instanceof String id) {
        process[planner][at] = processNumbers.computeIfAbsent(id, key -> processNumbers.size() + 1);
      }
      if (row.get("cut_off_by") instanceof String limit) {
        cutOffBy.put(List.of(planner, at), limit.intern());
      }
    }
  }

  /** Empty if no limit cut the run off. */
  String cutOffBy(int planner, int at) {
    return cutOffBy.getOrDefault(List.of(planner, at), "");
  }

  IntStream positions() {
    return IntStream.range(0, scenarios.length);
  }

  boolean ran(int planner, int at) {
    return status[planner][at] != null;
  }

  boolean solved(int planner, int at) {
    return Status.SOLVED.label().equals(status[planner][at]);
  }

  /** The CPU time of any run but an error, as in the summary; otherwise NaN. */
  double timeMs(int planner, int at) {
    boolean timed = ran(planner, at) && !Status.ERROR.label().equals(status[planner][at]);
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
