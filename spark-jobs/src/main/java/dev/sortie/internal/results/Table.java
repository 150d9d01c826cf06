package dev.sortie.internal.results;

import dev.sortie.api.Status;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.stats.Spread;
import dev.sortie.internal.study.RunResult;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The tables of a results folder. */
public enum Table {
  SCENARIOS,
  ROUTES,
  SOLUTIONS,
  RUNS,
  SUMMARY,
  COMPARISONS,
  MEASURES;

  /** What {@code runs.timing_method} holds for the rows that this build writes. */
  public static final int TIMING_METHOD = 2;

  /** The tables that grow as scenarios finish. Runs is last: its file commits a piece. */
  public static final List<Table> GROWING = List.of(SCENARIOS, ROUTES, SOLUTIONS, RUNS);

  /** The table's folder. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The numeric run columns of a domain, whose means the summary gives. */
  public static List<String> measures(Domain<?, ?> domain) {
    return domain.runColumns().stream()
        .filter(column -> column.type() != Column.Type.TEXT)
        .filter(column -> column.type() != Column.Type.DOUBLE_LIST)
        .map(Column::name)
        .toList();
  }

  /** The table's columns in one domain. */
  public List<Column> columns(Domain<?, ?> domain) {
    List<Column> columns = new ArrayList<>();
    add(columns, Column.Type.TEXT, "variant");
    switch (this) {
      case SCENARIOS -> {
        add(columns, Column.Type.INT, "scenario", "world", "pair");
        add(columns, Column.Type.TEXT, "case_name");
        columns.addAll(domain.scenarioColumns());
      }
      case ROUTES -> {
        add(columns, Column.Type.INT, "scenario");
        add(columns, Column.Type.TEXT, "planner");
        add(columns, Column.Type.INT, "step");
        columns.addAll(domain.routeColumns());
        add(columns, Column.Type.INT, "repeat");
      }
      case SOLUTIONS -> {
        add(columns, Column.Type.INT, "scenario");
        add(columns, Column.Type.TEXT, "planner");
        columns.addAll(RunResult.SOLUTION_COLUMNS);
        add(columns, Column.Type.INT, "repeat");
      }
      case RUNS -> addRuns(columns, domain);
      case SUMMARY -> addSummary(columns, domain);
      case COMPARISONS -> addComparisons(columns);
      case MEASURES -> {
        add(columns, Column.Type.TEXT, "planner", "measure");
        add(columns, Column.Type.LONG, "runs", "clusters");
        Spread.NAMES.forEach(name -> add(columns, Column.Type.DOUBLE, name));
        add(columns, Column.Type.DOUBLE, "ci_low", "ci_high");
      }
    }
    return columns;
  }

  /** A new column goes last in any table, since programs may count columns. */
  private static void addRuns(List<Column> columns, Domain<?, ?> domain) {
    add(columns, Column.Type.INT, "scenario", "world");
    add(columns, Column.Type.TEXT, "planner", "status", "reason");
    add(columns, Column.Type.DOUBLE, "cost");
    add(columns, Column.Type.LONG, "expansions", "generated");
    add(columns, Column.Type.DOUBLE, "cpu_ms", "wall_ms");
    add(columns, Column.Type.LONG, "peak_bytes");
    add(columns, Column.Type.BOOLEAN, "side_by_side");
    columns.addAll(domain.runColumns());
    add(columns, Column.Type.INT, "repeat");
    add(columns, Column.Type.LONG, "seed");
    add(columns, Column.Type.TEXT, "cut_off_by", "process");
    add(columns, Column.Type.INT, "timing_method", "warm_up_runs");
    add(columns, Column.Type.DOUBLE, "setup_cpu_ms", "setup_wall_ms");
    add(columns, Column.Type.DOUBLE_MAP, "measures");
    add(columns, Column.Type.TEXT, "output");
  }

  private static void addSummary(List<Column> columns, Domain<?, ?> domain) {
    add(columns, Column.Type.TEXT, "planner");
    add(columns, Column.Type.LONG, "runs");
    Arrays.stream(Status.values())
        .forEach(status -> add(columns, Column.Type.LONG, status.label()));
    add(columns, Column.Type.DOUBLE, "success_rate", "success_ci_low", "success_ci_high");
    for (String figure : List.of("cpu_ms_", "expansions_", "cost_")) {
      Spread.NAMES.forEach(name -> add(columns, Column.Type.DOUBLE, figure + name));
    }
    add(columns, Column.Type.LONG, "peak_bytes_max");
    measures(domain).forEach(name -> add(columns, Column.Type.DOUBLE, name + "_mean"));
    add(columns, Column.Type.LONG, "repeats", "cut_off", "processes", "runs_timed_old_way");
    add(columns, Column.Type.DOUBLE, "setup_cpu_ms_mean", "setup_wall_ms_mean");
    add(columns, Column.Type.LONG, "solved_cold");
  }

  private static void addComparisons(List<Column> columns) {
    add(columns, Column.Type.TEXT, "planner", "baseline", "metric");
    add(columns, Column.Type.LONG, "pairs", "left_out", "only_planner_solved");
    add(columns, Column.Type.LONG, "only_baseline_solved", "pairs_timed_apart", "clusters");
    add(columns, Column.Type.TEXT, "resampled_by");
    Spread.NAMES.forEach(name -> add(columns, Column.Type.DOUBLE, name));
    add(columns, Column.Type.DOUBLE, "ci_low", "ci_high");
    for (String name : List.of("geomean", "ratio_of_means")) {
      add(columns, Column.Type.DOUBLE, name, name + "_ci_low", name + "_ci_high");
    }
    add(columns, Column.Type.LONG, "ratio_of_means_pairs");
    add(columns, Column.Type.DOUBLE, "p_value", "p_value_raw");
    add(columns, Column.Type.LONG, "pairs_cut_off", "processes");
    add(columns, Column.Type.BOOLEAN, "covers_processes");
  }

  private static void add(List<Column> columns, Column.Type type, String... names) {
    Arrays.stream(names).forEach(name -> columns.add(new Column(name, type)));
  }

  /** A row's values in the order of some columns. */
  public static Object[] values(List<Column> columns, Map<String, Object> row) {
    Object[] values = new Object[columns.size()];
    for (int i = 0; i < values.length; i++) {
      Object value = row.get(columns.get(i).name());
      // Kryo knows these two classes.
      if (value instanceof Map<?, ?> map) {
        values[i] = new HashMap<>(map);
      } else {
        values[i] = value instanceof List<?> list ? new ArrayList<>(list) : value;
      }
    }
    return values;
  }
}
