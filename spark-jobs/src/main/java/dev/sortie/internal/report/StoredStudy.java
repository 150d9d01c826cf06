package dev.sortie.internal.report;

import dev.sortie.api.InputException;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a results folder says about its study.
 *
 * @param study empty if it cannot be read again, as when the copy of a data file is gone
 * @param fault why not
 * @param variants each variant's statistics, in the study's order
 * @param isFinished if not, the statistics are those of the runs so far
 */
record StoredStudy(
    Optional<Study> study, String fault, Map<String, Findings> variants, boolean isFinished) {

  static StoredStudy read(Results results) {
    Optional<Study> study = Optional.empty();
    String fault = "";
    try {
      study = Optional.of(results.study());
    } catch (InputException e) {
      fault = String.valueOf(e.getMessage());
    }
    Findings findings = new Findings();
    results.read(Table.SUMMARY, findings.summary()::add);
    results.read(Table.COMPARISONS, findings.comparisons()::add);
    results.read(Table.MEASURES, findings.measures()::add);
    // A writer that was killed may have left a summary without its comparisons.
    long variants = findings.summary().stream().map(SummaryRow::variant).distinct().count();
    boolean isFinished =
        variants > 0
            && (findings.summary().size() == variants || !findings.comparisons().isEmpty());
    if (!isFinished && study.isPresent()) {
      findings = Findings.of(study.get(), results);
    }
    return new StoredStudy(study, fault, findings.byVariant(), isFinished);
  }

  Optional<Variant> variant(String name) {
    return study.flatMap(s -> s.variants().stream().filter(v -> v.name().equals(name)).findFirst());
  }

  /** What a reader must know before anything else. */
  List<String> notices() {
    List<String> notices = new ArrayList<>();
    if (!isFinished && study.isPresent()) {
      long done =
          variants.values().stream()
              .flatMap(variant -> variant.summary().stream())
              .mapToLong(SummaryRow::runs)
              .sum();
      long all =
          study.get().variants().stream().mapToLong(v -> v.runs() * v.planners().size()).sum();
      notices.add(
          String.format(
              Locale.ROOT,
              "This study is not finished: %,d of its %,d runs%s are in. The figures cover those"
                  + " alone, and quick scenarios tend to finish first. The same run command goes on"
                  + " from here.",
              done,
              all,
              study.get().until().isPresent() ? " so far" : ""));
    }
    if (study.isEmpty()) {
      notices.add(
          (isFinished
                  ? "The study's worlds cannot be rebuilt, so no route is drawn: "
                  : "This study is not finished, and its statistics cannot be worked out: ")
              + fault);
    }
    return notices;
  }
}
