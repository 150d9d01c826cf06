package dev.sortie.internal.cli;

import dev.sortie.internal.claims.Judgement;
import dev.sortie.internal.claims.Reading;
import dev.sortie.internal.claims.Reckoning;
import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.MeasureRow;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.stats.Findings;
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
          .append(" below 1.\n")
          .append(
              "Ratios cover the scenarios that both solved; mean CPU ms includes unsolved ones.\n");
    }
    if (study.until().isPresent()) {
      text.append(
          "The ratios' intervals are widened, so that they hold although the study chose when to stop.\n");
    }
    if (findings.comparisons().stream().anyMatch(ComparisonRow::isChange)) {
      text.append(
          "The mean of a _change is the planner's count less the baseline's, per flight.\n");
    }
    return text.toString();
  }

  private String summary(Findings variant) {
    TextTable table =
        new TextTable(
            1, "planner", "solved", "success rate", "mean CPU ms", "expansions", "cost", "peak MB");
    for (SummaryRow row : variant.summary()) {
      table.add(
          row.planner(),
          row.outcomes().solved() + "/" + row.runs(),
          show(row.success()),
          row.cpuMs().mean(),
          row.expansions().mean(),
          row.cost().mean(),
          row.peakBytesMax() == null ? null : row.peakBytesMax() / 1048576.0);
    }
    return table.text();
  }

  private String comparisons(Findings variant) {
    TextTable table =
        new TextTable(2, "planner", "metric", "pairs", "geomean", "mean", "ratio of means", "p");
    for (ComparisonRow row : variant.comparisons()) {
      Double p = row.pValue();
      table.add(
          row.planner(),
          row.metric(),
          row.pairing().pairs(),
          show(row.geomean()),
          show(row.mean()),
          row.ratioOfMeans().value(),
          p == null ? null : p < 0.001 ? "<0.001" : String.format(Locale.ROOT, "%.3f", p));
    }
    return table.text();
  }

  private String measures(Findings variant) {
    TextTable table = new TextTable(2, "planner", "measure", "runs", "mean", "median");
    for (MeasureRow row : variant.measures()) {
      String name = row.measure().replaceAll("\\p{Cntrl}", " ");
      table.add(row.planner(), name, row.runs(), show(row.mean()), row.spread().p50());
    }
    return table.text();
  }

  private String setUps(Findings variant) {
    TextTable table =
        new TextTable(1, "untimed set-up of", "processes", "mean CPU ms", "mean wall ms");
    for (SummaryRow row : variant.summary()) {
      Double wallMs = row.setupWallMsMean();
      if (wallMs != null && wallMs >= LEAST_SET_UP_MS) {
        table.add(row.planner(), row.processes(), row.setupCpuMsMean(), wallMs);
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
          show(reading.measured()),
          figure.value().isPresent() ? (Double) figure.value().getAsDouble() : null);
    }
    String text = table.text();
    return text.isEmpty() ? "" : "Beside " + study.published().source() + ":\n\n" + text;
  }

  private static String show(Estimate estimate) {
    List<String> parts = estimate.toList().stream().map(TextTable::show).toList();
    if (parts.size() == 3) {
      return parts.get(0) + " [" + parts.get(1) + ", " + parts.get(2) + "]";
    }
    return parts.isEmpty() ? "-" : parts.get(0);
  }
}
