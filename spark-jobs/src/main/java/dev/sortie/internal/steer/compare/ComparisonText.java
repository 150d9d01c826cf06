package dev.sortie.internal.steer.compare;

import dev.sortie.internal.stats.Change;
import dev.sortie.internal.stats.Change.Measure;
import dev.sortie.internal.steer.compare.Comparison.Judged;
import dev.sortie.internal.text.MarkdownText;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** A comparison as Markdown, which reads in a terminal too. */
record ComparisonText(Comparison comparison) {
  String text() {
    List<String> parts = new ArrayList<>();
    parts.add("**" + MarkdownText.escape(headline()) + "**\n");
    parts.add(
        MarkdownText.escape(
                String.format(
                    Locale.ROOT,
                    "%s against %s, on %,d scenarios. A change is new against old, with its 95%% interval.",
                    comparison.newFolder,
                    comparison.oldFolder,
                    comparison.scenarios))
            + "\n");
    parts.add(
        comparison.notes.stream()
            .map(note -> "- " + MarkdownText.escape(note) + "\n")
            .collect(Collectors.joining()));
    parts.add(
        MarkdownText.table(
            List.of("Planner", "Metric", "Change", "Scenarios", "Tolerance", "Verdict"),
            comparison.changes.stream().map(this::row)));
    String movers =
        MarkdownText.table(
            List.of("Planner", "Metric", "Scenario", "Old", "New"),
            comparison.changes.stream()
                .filter(one -> one.change().measure() != Measure.SPEED || isClear(one))
                .flatMap(one -> one.change().movers().stream().map(it -> row(one.change(), it))));
    parts.add(
        movers.isEmpty() ? "" : "The scenarios that changed most, which `sortie case` prints:\n");
    parts.add(movers);
    return parts.stream().filter(part -> !part.isEmpty()).collect(Collectors.joining("\n"));
  }

  private static boolean isClear(Judged judged) {
    return judged.ruling() != Ruling.NO_CLEAR_CHANGE && judged.ruling() != Ruling.NOT_JUDGED;
  }

  private String headline() {
    List<String> worse = named(Ruling.REGRESSION);
    List<String> unsure = named(Ruling.UNSURE);
    if (!worse.isEmpty()) {
      return "Regression: " + String.join(", ", worse) + ".";
    }
    boolean isSpeedSkipped =
        comparison.changes.stream()
            .anyMatch(
                one ->
                    one.ruling() == Ruling.NOT_JUDGED && one.change().measure() == Measure.SPEED);
    String finding =
        unsure.isEmpty()
            ? "No regression."
            : "No clear regression. It takes more worlds to be sure of "
                + String.join(", ", unsure)
                + ".";
    return finding + (isSpeedSkipped ? " Speed was not judged." : "");
  }

  private List<String> named(Ruling ruling) {
    return comparison.changes.stream()
        .filter(one -> one.ruling() == ruling)
        .map(one -> one.change().planner() + "'s " + one.change().measure().label())
        .distinct()
        .toList();
  }

  private String planner(Change change) {
    return change.planner()
        + (change.variant().equals("base") ? "" : " [" + change.variant() + "]");
  }

  private List<String> row(Judged judged) {
    Change change = judged.change();
    boolean isRate = change.measure() == Measure.SUCCESS;
    Object[] percents =
        change.estimate().toList().stream().map(it -> 100 * (isRate ? it : it - 1) + 0.0).toArray();
    String unit = isRate ? " points" : "%%";
    String figure = "%+.2f" + unit + (percents.length == 3 ? " [%+.2f, %+.2f]" : "");
    return List.of(
        planner(change),
        change.measure().label(),
        percents.length == 0
            ? ""
            : judged.ruling() == Ruling.UNCHANGED
                ? "0"
                : String.format(Locale.ROOT, figure, percents),
        String.format(Locale.ROOT, "%,d", change.pairs()),
        Double.isFinite(judged.tolerance()) ? Text.show(100 * judged.tolerance()) + "%" : "any",
        judged.ruling().label().replace('_', ' '));
  }

  private List<String> row(Change change, Change.Mover mover) {
    return List.of(
        planner(change),
        change.measure() == Measure.SPEED ? "speedup" : change.measure().label(),
        String.valueOf(mover.scenario()),
        show(mover.before()),
        show(mover.after()));
  }

  private static String show(Object figure) {
    return figure instanceof Double ? Text.show(figure) : figure.toString();
  }
}
