package dev.sortie.internal.claims;

import dev.sortie.api.Status;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Some columns of the runs table, for each planner of each variant. */
final class Samples {
  /** These stand for columns that are 1 in a run with their status, and 0 in any other. */
  private static final Map<String, Status> RATES =
      Map.of("success_rate", Status.SOLVED, "no_route_rate", Status.NO_ROUTE);

  private final Map<List<?>, Runs> byPlanner = new HashMap<>();
  private final Map<Object, Integer> processes = new HashMap<>();

  /** One planner's runs in one variant. A scenario's repeats stand side by side. */
  static final class Runs {
    final Variant variant;
    final BitSet solved = new BitSet();
    final int[] process;
    private final Map<String, double[]> columns = new HashMap<>();

    private Runs(Variant variant) {
      this.variant = variant;
      process = new int[(int) variant.runs()];
    }

    /** NaN where a run has no value. */
    double value(String column, int run) {
      double[] values = columns.get(column);
      return values == null || run >= values.length ? Double.NaN : values[run];
    }

    private void put(String column, int run, double value) {
      if (!columns.containsKey(column)) {
        columns.put(column, new double[process.length]);
        Arrays.fill(columns.get(column), Double.NaN);
      }
      columns.get(column)[run] = value;
    }
  }

  Samples(Study study, Results results, Set<String> columns) {
    for (Variant variant : study.variants()) {
      for (PlannerEntry planner : variant.planners()) {
        byPlanner.put(List.of(variant.name(), planner.name()), new Runs(variant));
      }
    }
    Set<String> wanted = new HashSet<>(columns);
    wanted.addAll(List.of("variant", "planner", "scenario", "repeat", "status", "process"));
    results.read(Table.RUNS, wanted::contains, row -> add(row, columns));
  }

  private void add(Map<String, Object> row, Set<String> columns) {
    Runs runs = byPlanner.get(Arrays.asList(row.get("variant"), row.get("planner")));
    if (runs == null) {
      return;
    }
    int run =
        (Integer) row.getOrDefault("scenario", 0) * runs.variant.repeats()
            + (Integer) row.getOrDefault("repeat", 0);
    runs.solved.set(run, Status.SOLVED.label().equals(row.get("status")));
    RATES.forEach(
        (rate, status) -> runs.put(rate, run, status.label().equals(row.get("status")) ? 1 : 0));
    runs.process[run] =
        processes.computeIfAbsent(row.getOrDefault("process", ""), id -> processes.size());
    for (String column : columns) {
      if (row.get(column) instanceof Number number
          && !Status.ERROR.label().equals(row.get("status"))) {
        runs.put(column, run, number.doubleValue());
      }
    }
  }

  Optional<Runs> of(Variant variant, String planner) {
    return Optional.ofNullable(byPlanner.get(List.of(variant.name(), planner)));
  }

  static boolean isRate(String metric) {
    return RATES.containsKey(metric);
  }
}
