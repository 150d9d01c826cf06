package dev.sortie.internal.cli;

import dev.sortie.internal.pipeline.Findings;
import dev.sortie.internal.study.Published;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A study's printed comparison. */
record FindingsText(Study study, Findings findings) {
  String text() {
    StringBuilder text = new StringBuilder();
    for (Variant variant : study.variants()) {
      text.append(
          String.format(
              Locale.ROOT,
              "%s%s: %,d scenarios in %,d %s, against %s%n%n",
              study.name(),
              study.variants().size() > 1 ? " [" + variant.name() + "]" : "",
              variant.scenarios(),
              variant.worlds(),
              variant.worlds() == 1 ? "world" : "worlds",
              variant.planners().get(0).name()));
      text.append(summary(variant)).append(comparisons(variant)).append(published(variant));
    }
    if (!findings.comparisons().isEmpty()) {
      text.append("Brackets hold 95% intervals, and p is corrected for all the tests shown.\n")
          .append("A speedup or expansion_ratio above 1 beats the baseline; so does a cost_ratio")
          .append(" below 1.\n");
    }
    return text.toString();
  }

  private String summary(Variant variant) {
    TextTable table =
        new TextTable(
            1, "planner", "solved", "success rate", "mean CPU ms", "expansions", "cost", "peak MB");
    for (Map<String, Object> row : of(variant, findings.summary())) {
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

  private String comparisons(Variant variant) {
    TextTable table =
        new TextTable(2, "planner", "metric", "pairs", "geomean", "mean", "ratio of means", "p");
    for (Map<String, Object> row : of(variant, findings.comparisons())) {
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

  private String published(Variant variant) {
    TextTable table = new TextTable(3, "planner", "figure", "statistic", "measured", "published");
    for (Published.Figure figure : study.published().figures()) {
      measured(variant, figure)
          .ifPresent(
              ours ->
                  table.add(
                      figure.planner(), figure.metric(), figure.statistic(), ours, figure.value()));
    }
    String text = table.text();
    return text.isEmpty() ? "" : "Beside " + study.published().source() + ":\n\n" + text;
  }

  private Optional<String> measured(Variant variant, Published.Figure figure) {
    String prefix = figure.statistic().equals("mean") ? "" : figure.statistic() + "_";
    Stream<String> compared =
        of(variant, findings.comparisons()).stream()
            .filter(row -> figure.planner().equals(row.get("planner")))
            .filter(row -> figure.metric().equals(row.get("metric")))
            .map(row -> interval(row, figure.statistic(), prefix));
    Stream<String> summarised =
        of(variant, findings.summary()).stream()
            .filter(row -> figure.planner().equals(row.get("planner")))
            .map(row -> row.getOrDefault(figure.metric() + "_mean", row.get(figure.metric())))
            .map(TextTable::show);
    return Stream.concat(compared, summarised).findFirst();
  }

  private static List<Map<String, Object>> of(Variant variant, List<Map<String, Object>> rows) {
    return rows.stream().filter(row -> variant.name().equals(row.get("variant"))).toList();
  }

  private static String interval(Map<String, Object> row, String column, String prefix) {
    Object low = row.get(prefix + "ci_low");
    Object high = row.get(prefix + "ci_high");
    return TextTable.show(row.get(column))
        + (low == null ? "" : " [" + TextTable.show(low) + ", " + TextTable.show(high) + "]");
  }
}
