package dev.sortie.internal.claims;

import dev.sortie.api.Status;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.RunRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/**
 * Columns of the runs table, for each planner of each variant. Each is read when a figure first
 * needs it.
 */
final class Samples {
  /** These stand for columns that are 1 in a run with their status, and 0 in any other. */
  private static final Map<String, Status> RATES =
      Map.of("success_rate", Status.SOLVED, "no_route_rate", Status.NO_ROUTE);

  /** Earlier columns are let go, so as to hold no more values than these, or one column. */
  private static final long MOST_VALUES = 25_000_000;

  private final Study study;
  private final Results results;
  private final Map<List<String>, Runs> byPlanner = new HashMap<>();
  private final Map<String, Integer> processes = new HashMap<>();
  private long heldValues;

  /** One planner's runs in one variant. A scenario's repeats stand side by side. */
  final class Runs {
    final Variant variant;
    private Status[] status = new Status[0];
    private int[] process = new int[0];
    private final Map<String, double[]> columns = new HashMap<>();

    private Runs(Variant variant) {
      this.variant = variant;
    }

    /** Reads a column, if it is not here. Only then may it, or anything else, be asked for. */
    void need(String column) {
      if (status.length == 0 || (!isRate(column) && !columns.containsKey(column))) {
        read(column);
      }
    }

    boolean solved(int run) {
      return run < status.length && status[run] == Status.SOLVED;
    }

    int process(int run) {
      return process[run];
    }

    /** NaN where a run has no value. */
    double value(String column, int run) {
      if (run >= status.length || status[run] == null) {
        return Double.NaN;
      } else if (isRate(column)) {
        return status[run] == RATES.get(column) ? 1 : 0;
      }
      return Objects.requireNonNull(columns.get(column))[run];
    }

    private void makeRoom(String column, boolean isAlone) {
      if (isAlone) {
        columns.clear();
      }
      if (status.length == 0) {
        status = new Status[(int) variant.runs()];
        process = new int[status.length];
      }
      double[] values = new double[status.length];
      Arrays.fill(values, Double.NaN);
      columns.put(column, values);
    }
  }

  Samples(Study study, Results results) {
    this.study = study;
    this.results = results;
    for (Variant variant : study.variants()) {
      for (PlannerEntry planner : variant.planners()) {
        byPlanner.put(List.of(variant.name(), planner.name()), new Runs(variant));
      }
    }
  }

  private void read(String column) {
    long all = byPlanner.values().stream().mapToLong(runs -> runs.variant.runs()).sum();
    boolean isAlone = heldValues + all > MOST_VALUES;
    heldValues = all + (isAlone ? 0 : heldValues);
    byPlanner.values().forEach(runs -> runs.makeRoom(column, isAlone));
    int at = Table.RUNS.columns(study.domain()).stream().map(Column::name).toList().indexOf(column);
    Function<RunRow, Object[]> values = Table.RUNS.values(study.domain());
    results.read(
        Table.RUNS,
        row -> {
          Runs runs = byPlanner.get(List.of(row.variant(), row.planner()));
          if (runs != null && row.scenario() < runs.variant.scenarios()) {
            int run = row.scenario() * runs.variant.repeats() + row.repeat();
            runs.status[run] = row.status();
            runs.process[run] =
                processes.computeIfAbsent(
                    String.valueOf(row.timing().process()), id -> processes.size());
            if (at >= 0
                && row.status() != Status.ERROR
                && values.apply(row)[at] instanceof Number number) {
              Objects.requireNonNull(runs.columns.get(column))[run] = number.doubleValue();
            }
          }
        });
  }

  Optional<Runs> of(Variant variant, String planner) {
    return Optional.ofNullable(byPlanner.get(List.of(variant.name(), planner)));
  }

  static boolean isRate(String metric) {
    return RATES.containsKey(metric);
  }
}
