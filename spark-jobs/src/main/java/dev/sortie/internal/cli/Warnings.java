package dev.sortie.internal.cli;

import dev.sortie.api.Status;
import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Look;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.stats.ClusteredRatio;
import dev.sortie.internal.stats.Findings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader must know before quoting a study's figures. */
final class Warnings {
  private Warnings() {}

  static List<String> of(Findings findings) {
    List<String> warnings = new ArrayList<>(ofFailures(findings));
    warnings.addAll(ofTiming(findings));
    warnings.addAll(ofSamples(findings));
    if (findings.comparisons().stream()
        .anyMatch(row -> Look.MOST_WORLDS.equals(row.stoppedBecause()))) {
      warnings.add(
          "the interval is still wider than until asks. Raise worlds, and run again to go on.");
    }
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
        totals(findings, row -> row.outcomes().of(status))
            .forEach(
                (planner, runs) ->
                    warnings.add(
                        planner + " has " + runs + " " + status.label() + " runs" + effect));
      }
    }
    totals(findings, row -> Objects.requireNonNullElse(row.cutOff(), 0L))
        .forEach(
            (planner, runs) ->
                warnings.add(
                    planner
                        + " has "
                        + runs
                        + " solved runs that a limit cut off. Their cost is the best found by then, and their time is not that of a whole search."));
    boolean repeats = findings.summary().stream().anyMatch(row -> row.repeats() > 1);
    totals(findings, "cost_ratio", ComparisonRow.Pairing::onlyBaselineSolved)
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
    long old = findings.summary().stream().mapToLong(SummaryRow::runsTimedOldWay).sum();
    if (old > 0) {
      warnings.add(
          old
              + " runs were timed the old way (timing_method 1): after a short warm-up, without a plug-in's threads and child processes, and with no record of their process. Run the study in a new folder before you quote its times.");
    }
    totals(findings, row -> Objects.requireNonNullElse(row.solvedCold(), 0L))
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
    totals(findings, "speedup_par2", ComparisonRow.Pairing::pairsTimedApart)
        .forEach(
            (planner, count) ->
                warnings.add(
                    planner
                        + " was not timed side by side with the baseline in "
                        + count
                        + " scenarios."));
    return warnings;
  }

  private static boolean leavesProcessesOut(ComparisonRow row) {
    return row.geomean().low() != null && !Boolean.TRUE.equals(row.coversProcesses());
  }

  private static List<String> ofSamples(Findings findings) {
    List<String> warnings = new ArrayList<>();
    boolean tooFew =
        findings.summary().stream().anyMatch(row -> row.success().low() == null)
            || findings.comparisons().stream()
                .anyMatch(row -> row.ciLow() == null || row.ratioOfMeans().low() == null);
    if (tooFew) {
      warnings.add(
          "too few samples for some intervals and p-values, which are null. They need "
              + ClusteredRatio.MIN_CLUSTERS
              + " worlds, or as many pairs on a fixed map; a rare event, such as a storm entry, must occur in as many.");
    }
    if (metric(findings, "cost_ratio").anyMatch(Warnings::tiesOnFewSamples)) {
      warnings.add(
          "a cost ratio tied in every sample, so its interval has no width. Rare differences need more worlds to show.");
    }
    return warnings;
  }

  /** With 60 ties, fewer than 5% of all samples would differ, at 95% confidence. */
  private static boolean tiesOnFewSamples(ComparisonRow row) {
    return row.ciLow() != null && row.ciLow().equals(row.ciHigh()) && row.pairing().clusters() < 60;
  }

  private static Stream<ComparisonRow> metric(Findings findings, String name) {
    return findings.comparisons().stream().filter(row -> name.equals(row.metric()));
  }

  /** A count's sum over all variants, for each planner where it is not 0. */
  private static Map<String, Long> totals(Findings findings, ToLongFunction<SummaryRow> count) {
    return totals(
        findings.summary().stream().map(row -> Map.entry(row.planner(), count.applyAsLong(row))));
  }

  private static Map<String, Long> totals(
      Findings findings, String metric, ToLongFunction<ComparisonRow.Pairing> count) {
    return totals(
        metric(findings, metric)
            .map(row -> Map.entry(row.planner(), count.applyAsLong(row.pairing()))));
  }

  private static Map<String, Long> totals(Stream<Map.Entry<String, Long>> counts) {
    return counts
        .filter(count -> count.getValue() > 0)
        .collect(
            Collectors.toMap(
                Map.Entry::getKey, Map.Entry::getValue, Long::sum, LinkedHashMap::new));
  }
}
