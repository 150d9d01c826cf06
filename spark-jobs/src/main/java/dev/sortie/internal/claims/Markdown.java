package dev.sortie.internal.claims;

import static dev.sortie.internal.text.MarkdownText.escape;
import static dev.sortie.internal.text.MarkdownText.table;

import dev.sortie.api.Status;
import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One results folder as Markdown tables. */
public final class Markdown {
  /** The kinds of table. One holds the rows of any number of folders. */
  public enum Kind {
    VERDICTS,
    FIGURES,
    PLANNERS,
    RUNS
  }

  private static final List<String> VERDICT_HEADINGS =
      List.of("The paper says", "Ours", "Verdict", "Study");
  private static final List<String> RUN_HEADINGS =
      List.of(
          "Study", "Scenarios", "Runs", "At a limit", "Invalid or error", "Planning, CPU minutes");

  private final Study study;
  private final Findings findings;
  private final Reckoning reckoning;

  /** Works the statistics out from the folder's runs. */
  public Markdown(Results results) {
    study = results.study();
    findings = Findings.of(study, results);
    reckoning = new Reckoning(study, results, findings.byVariant());
  }

  /** The study's name. */
  public String name() {
    return study.name();
  }

  /** The tables of a kind for some folders. */
  public static String write(Kind kind, List<Markdown> folders) {
    Stream<Markdown> each = folders.stream();
    return switch (kind) {
      case VERDICTS -> table(VERDICT_HEADINGS, each.flatMap(Markdown::verdicts));
      case RUNS -> table(RUN_HEADINGS, each.map(Markdown::runs));
      case FIGURES -> each.map(it -> it.withCaveat(it.figures())).collect(Collectors.joining("\n"));
      case PLANNERS ->
          each.map(it -> it.withCaveat(it.planners())).collect(Collectors.joining("\n"));
    };
  }

  /** The statistics behind the tables. */
  public Findings findings() {
    return findings;
  }

  private String withCaveat(String tables) {
    return tables.isEmpty() || sum(SummaryRow::runs) == allRuns()
        ? tables
        : "From "
            + count(sum(SummaryRow::runs))
            + " of the study's "
            + count(allRuns())
            + " runs.\n\n"
            + tables;
  }

  private Stream<List<String>> verdicts() {
    String name = name() + (sum(SummaryRow::runs) < allRuns() ? " (in part)" : "");
    return reckoning.claims().stream()
        .map(it -> List.of(it.claim().says(), it.ours(), it.text(), name));
  }

  private String figures() {
    List<String> parts = new ArrayList<>();
    List<Reading> loose =
        study.variants().stream().flatMap(it -> reckoning.figures(it).stream()).toList();
    for (Judgement judged : reckoning.claims()) {
      String verdict = judged.verdict().label();
      parts.add("**" + escape(judged.claim().says()) + ".** " + verdict + ".\n");
      parts.add(readings(judged.readings(), true));
    }
    if (!loose.isEmpty()) {
      parts.add("**Other figures.**\n");
      parts.add(readings(loose, false));
    }
    parts.removeIf(String::isEmpty);
    return String.join("\n", parts);
  }

  private static String readings(List<Reading> readings, boolean isJudged) {
    int columns = isJudged ? 6 : 5;
    return table(
        List.of("Of", "Figure", "Paper", "Ours", "Scenarios", "Test").subList(0, columns),
        readings.stream()
            .map(
                it ->
                    List.of(
                            it.subject(),
                            it.quantity(),
                            it.published(),
                            it.ours(),
                            count(it.scenarios()),
                            it.test())
                        .subList(0, columns)));
  }

  /** Geometric means against the baseline, and mean changes in the counts of mishaps. */
  private String planners() {
    List<String> metrics =
        findings.comparisons().stream()
            .map(ComparisonRow::metric)
            .filter(metric -> !metric.equals("speedup_par2"))
            .distinct()
            .toList();
    List<String> headings = new ArrayList<>(List.of("Planner", "Solved", "CPU ms", "Expansions"));
    headings.addAll(metrics);
    Map<String, Findings> byVariant = findings.byVariant();
    return table(
        headings,
        findings.summary().stream()
            .map(
                row ->
                    planner(row, Objects.requireNonNull(byVariant.get(row.variant())), metrics)));
  }

  private List<String> planner(SummaryRow row, Findings variant, List<String> metrics) {
    List<String> cells = new ArrayList<>();
    cells.add(row.planner() + (study.variants().size() > 1 ? ", " + row.variant() : ""));
    cells.add(row.outcomes().solved() + "/" + row.runs());
    cells.add(Numbers.show(Estimate.of(row.cpuMs().mean()), ""));
    cells.add(Numbers.show(Estimate.of(row.expansions().mean()), ""));
    for (String metric : metrics) {
      cells.add(
          variant
              .comparison(row.planner(), metric)
              .map(it -> Numbers.show(it.isChange() ? it.mean() : it.geomean(), metric))
              .orElse(""));
    }
    return cells;
  }

  private List<String> runs() {
    double cpuMs = 0;
    for (SummaryRow row : findings.summary()) {
      cpuMs +=
          Objects.requireNonNullElse(row.cpuMs().mean(), 0.0)
              * (double) (row.runs() - row.outcomes().error());
    }
    return List.of(
        name(),
        count(study.variants().stream().mapToLong(Variant::scenarios).sum()),
        count(sum(SummaryRow::runs))
            + (sum(SummaryRow::runs) < allRuns() ? " of " + count(allRuns()) : ""),
        count(
            Stream.of(Status.values())
                .filter(Status::isLimit)
                .mapToLong(it -> sum(row -> row.outcomes().of(it)))
                .sum()),
        count(sum(row -> row.outcomes().invalidRoute() + row.outcomes().error())),
        String.format(Locale.ROOT, "%.1f", cpuMs / 60_000));
  }

  private long allRuns() {
    return study.variants().stream().mapToLong(it -> it.runs() * it.planners().size()).sum();
  }

  private long sum(ToLongFunction<SummaryRow> count) {
    return findings.summary().stream().mapToLong(count).sum();
  }

  private static String count(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }
}
