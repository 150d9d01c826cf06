package dev.sortie.internal.cli;

import dev.sortie.api.Status;
import dev.sortie.internal.pipeline.Findings;
import dev.sortie.internal.report.Rows;
import dev.sortie.internal.stats.ClusteredRatio;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a reader must know before quoting a study's figures. */
final class Warnings {
  private Warnings() {}

  static List<String> of(Findings findings) {
    List<String> warnings = new ArrayList<>(ofFailures(findings));
    warnings.addAll(ofTiming(findings));
    warnings.addAll(ofSamples(findings));
    return warnings;
  }

  private static List<String> ofFailures(Findings findings) {
    List<String> warnings = new ArrayList<>();
    for (Status status : Status.values()) {
      if (status != Status.SOLVED && status != Status.NO_ROUTE) {
        String effect =
            status.isLimit()
                ? ". Its mean time is too low, and only speedup_par2 covers those runs."
                : ". The runs table gives each reason.";
        totals(findings.summary().stream(), status.label())
            .forEach(
                (planner, runs) ->
                    warnings.add(
                        planner + " has " + runs + " " + status.label() + " runs" + effect));
      }
    }
    totals(findings.summary().stream(), "cut_off")
        .forEach(
            (planner, runs) ->
                warnings.add(
                    planner
                        + " has "
                        + runs
                        + " solved runs that a limit cut off. Their cost is the best found by then, and their time is not that of a whole search."));
    boolean repeats = findings.summary().stream().anyMatch(row -> Rows.count(row, "repeats") > 1);
    totals(metric(findings, "cost_ratio"), "only_baseline_solved")
        .forEach(
            (planner, count) ->
                warnings.add(
                    planner
                        + "'s ratios leave out "
                        + count
                        + (repeats ? " runs" : " scenarios")
                        + " that only the baseline solved."));
    return warnings;
  }

  private static List<String> ofTiming(Findings findings) {
    List<String> warnings = new ArrayList<>();
    long old =
        findings.summary().stream().mapToLong(r -> Rows.count(r, "runs_timed_old_way")).sum();
    if (old > 0) {
      warnings.add(
          old
              + " runs were timed the old way (timing_method 1): after a short warm-up, without a plug-in's threads and child processes, and with no record of their process. Run the study in a new folder before you quote its times.");
    }
    totals(findings.summary().stream(), "solved_cold")
        .forEach(
            (planner, runs) ->
                warnings.add(
                    planner
                        + " has "
                        + runs
                        + " solved runs with no warm-up, whose times are far too long. It crashed, hung or filled its heap while warming up."));
    if (metric(findings, "speedup").anyMatch(Warnings::leavesProcessesOut)) {
      warnings.add(
          "some speedups were timed in too few processes, so their intervals and p-values cover the choice of worlds alone. They leave out how processes differ, often by several percent."
              + (old > 0 ? "" : " To cover it, run in a new folder with --set processes=8."));
    }
    totals(metric(findings, "speedup_par2"), "pairs_timed_apart")
        .forEach(
            (planner, count) ->
                warnings.add(
                    planner
                        + " was not timed side by side with the baseline in "
                        + count
                        + " scenarios."));
    return warnings;
  }

  private static boolean leavesProcessesOut(Map<String, Object> row) {
    return row.get("geomean_ci_low") != null && !Boolean.TRUE.equals(row.get("covers_processes"));
  }

  private static List<String> ofSamples(Findings findings) {
    List<String> warnings = new ArrayList<>();
    boolean tooFew =
        findings.summary().stream().anyMatch(row -> row.get("success_ci_low") == null)
            || findings.comparisons().stream()
                .anyMatch(
                    row -> row.get("ci_low") == null || row.get("ratio_of_means_ci_low") == null);
    if (tooFew) {
      warnings.add(
          "too few samples for some intervals and p-values, which are null. They need "
              + ClusteredRatio.MIN_CLUSTERS
              + " worlds, or as many pairs on a fixed map; a count of mishaps needs as many in which it shows.");
    }
    if (metric(findings, "cost_ratio").anyMatch(Warnings::tiesOnFewSamples)) {
      warnings.add(
          "a cost ratio tied in every sample, so its interval has no width. Rare differences need more worlds to show.");
    }
    return warnings;
  }

  /** With 60 ties, fewer than 5% of all samples would differ, at 95% confidence. */
  private static boolean tiesOnFewSamples(Map<String, Object> row) {
    return row.get("ci_low") instanceof Double low
        && low.equals(row.get("ci_high"))
        && row.get("clusters") instanceof Long clusters
        && clusters < 60;
  }

  private static Stream<Map<String, Object>> metric(Findings findings, String name) {
    return findings.comparisons().stream().filter(row -> name.equals(row.get("metric")));
  }

  /** A column's sum over all variants, for each planner where it is not 0. */
  private static Map<String, Long> totals(Stream<Map<String, Object>> rows, String column) {
    Map<String, Long> totals = new LinkedHashMap<>();
    rows.forEach(
        row -> {
          if (row.get(column) instanceof Long count && count > 0) {
            totals.merge(String.valueOf(row.get("planner")), count, Long::sum);
          }
        });
    return totals;
  }
}
