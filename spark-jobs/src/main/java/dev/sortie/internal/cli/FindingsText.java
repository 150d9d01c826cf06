package dev.sortie.internal.cli;

import dev.sortie.internal.claims.Judgement;
import dev.sortie.internal.claims.Reading;
import dev.sortie.internal.claims.Reckoning;
import dev.sortie.internal.pipeline.Findings;
import dev.sortie.internal.report.Rows;
import dev.sortie.internal.study.Figure;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A study's printed comparison. */
record FindingsText(Study study, Findings findings, Reckoning reckoning) {
  /** Calling a set-up that does nothing takes less. */
  private static final double LEAST_SET_UP_MS = 20;

  String text() {
    StringBuilder text = new StringBuilder();
    Map<String, Findings> byVariant = findings.byVariant();
    for (Variant variant : study.variants()) {
      text.append(
          String.format(
              Locale.ROOT,
              "%s%s: %,d scenarios in %,d %s, %sagainst %s%n%n",
              study.name(),
              study.variants().size() > 1 ? " [" + variant.name() + "]" : "",
              variant.scenarios(),
              variant.worlds(),
              variant.worlds() == 1 ? "world" : "worlds",
              variant.repeats() == 1 ? "" : variant.repeats() + " repeats of each, ",
              variant.planners().get(0).name()));
      Findings rows = Objects.requireNonNull(byVariant.get(variant.name()));
      text.append(summary(rows)).append(comparisons(rows)).append(measures(rows));
      text.append(setUps(rows)).append(published(variant));
    }
    text.append(claims());
    if (!findings.comparisons().isEmpty()) {
      text.append("Brackets hold 95% intervals, and p is corrected for all the tests shown.\n")
          .append("A speedup or expansion_ratio above 1 beats the baseline; so does a cost_ratio")
          .append(" below 1.\n");
    }
    if (findings.comparisons().stream()
        .anyMatch(row -> String.valueOf(row.get("metric")).endsWith("_change"))) {
      text.append(
          "The mean of a _change is the planner's count less the baseline's, per flight.\n");
    }
    return text.toString();
  }

  private String summary(Findings variant) {
    TextTable table =
        new TextTable(
            1, "planner", "solved", "success rate", "mean CPU ms", "expansions", "cost", "peak MB");
    for (Map<String, Object> row : variant.summary()) {
      table.add(
          row.get("planner"),
          row.get("solved") + "/" + row.get("runs"),
          interval(row, "success_rate", "success_"),
          row.get("cpu_ms_mean"),
          row.get("expansions_mean"),
          row.get("cost_mean"),
          row.get("peak_bytes_max") instanceof Long bytes ? bytes / 1048576.0 : null);
    }
    return table.text();
  }

  private String comparisons(Findings variant) {
    TextTable table =
        new TextTable(2, "planner", "metric", "pairs", "geomean", "mean", "ratio of means", "p");
    for (Map<String, Object> row : variant.comparisons()) {
      table.add(
          row.get("planner"),
          row.get("metric"),
          row.get("pairs"),
          interval(row, "geomean", "geomean_"),
          interval(row, "mean", ""),
          row.get("ratio_of_means"),
          row.get("p_value") instanceof Double p
              ? (p < 0.001 ? "<0.001" : String.format(Locale.ROOT, "%.3f", p))
              : null);
    }
    return table.text();
  }

  private String measures(Findings variant) {
    TextTable table = new TextTable(2, "planner", "measure", "runs", "mean", "median");
    for (Map<String, Object> row : variant.measures()) {
      String name = String.valueOf(row.get("measure")).replaceAll("\\p{Cntrl}", " ");
      table.add(
          row.get("planner"), name, row.get("runs"), interval(row, "mean", ""), row.get("p50"));
    }
    return table.text();
  }

  private String setUps(Findings variant) {
    TextTable table =
        new TextTable(1, "untimed set-up of", "processes", "mean CPU ms", "mean wall ms");
    for (Map<String, Object> row : variant.summary()) {
      if (row.get("setup_wall_ms_mean") instanceof Double ms && ms >= LEAST_SET_UP_MS) {
        table.add(row.get("planner"), row.get("processes"), row.get("setup_cpu_ms_mean"), ms);
      }
    }
    return table.text();
  }

  private String claims() {
    StringBuilder text = new StringBuilder();
    for (Judgement judged : reckoning.claims()) {
      text.append("  " + judged.claim().says() + "\n    " + judged.text() + "\n");
      text.append(judged.ours().isEmpty() ? "" : "    Ours: " + judged.ours() + "\n");
    }
    return text.isEmpty()
        ? ""
        : "The claims of " + study.published().source() + ":\n\n" + text + "\n";
  }

  private String published(Variant variant) {
    TextTable table = new TextTable(3, "planner", "figure", "statistic", "measured", "published");
    for (Reading reading : reckoning.figures(variant)) {
      Figure figure = reading.figure();
      table.add(
          figure.side().planner()
              + (reading.against().isEmpty() ? "" : " against " + reading.against()),
          figure.metric(),
          figure.statistic(),
          show(reading.measured().toList()),
          figure.value().isPresent() ? (Double) figure.value().getAsDouble() : null);
    }
    String text = table.text();
    return text.isEmpty() ? "" : "Beside " + study.published().source() + ":\n\n" + text;
  }

  private static String interval(Map<String, Object> row, String column, String prefix) {
    return show(Rows.estimate(row, column, prefix));
  }

  private static String show(List<Double> estimate) {
    List<String> parts = estimate.stream().map(TextTable::show).toList();
    if (parts.size() == 3) {
      return parts.get(0) + " [" + parts.get(1) + ", " + parts.get(2) + "]";
    }
    return parts.isEmpty() ? "-" : parts.get(0);
  }
}
