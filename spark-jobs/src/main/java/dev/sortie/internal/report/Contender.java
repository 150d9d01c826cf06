package dev.sortie.internal.report;

import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.stats.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * One planner's results in one variant, in words.
 *
 * @param summary its row of the summary table
 * @param charged its speedup with failures charged
 * @param lost how many scenarios only the baseline solved
 * @param won how many the baseline failed and this planner solved
 */
record Contender(
    String name,
    String baseline,
    SummaryRow summary,
    Ratio speedup,
    Ratio charged,
    Ratio cost,
    long lost,
    long won,
    List<Mishap> mishaps) {

  /** Every planner of a variant, the baseline first. */
  static List<Contender> all(Findings variant) {
    List<Contender> all = new ArrayList<>();
    for (SummaryRow row : variant.summary()) {
      String name = row.planner();
      Optional<ComparisonRow.Pairing> pairing =
          variant.comparison(name, "speedup").map(ComparisonRow::pairing);
      all.add(
          new Contender(
              name,
              all.isEmpty() ? name : all.get(0).name,
              row,
              Ratio.of(variant, name, "speedup"),
              Ratio.of(variant, name, "speedup_par2"),
              Ratio.of(variant, name, "cost_ratio"),
              pairing.map(ComparisonRow.Pairing::onlyBaselineSolved).orElse(0L),
              pairing.map(ComparisonRow.Pairing::onlyPlannerSolved).orElse(0L),
              Mishap.all(variant, name)));
    }
    return all;
  }

  long runs() {
    return summary.runs();
  }

  long solved() {
    return summary.outcomes().solved();
  }

  /** Faster where both solved, and still so with its failures charged. */
  boolean isFaster() {
    return speedup.isAboveOne() && charged.isAboveOne();
  }

  boolean isSlower() {
    return speedup.isBelowOne() && charged.isBelowOne();
  }

  /** Whether its success rate's interval lies wholly above another's. */
  boolean solvesMoreThan(Contender other) {
    return Ratio.orNaN(summary.success().low()) > Ratio.orNaN(other.summary.success().high());
  }

  /** All that was found about this planner. */
  String sentences() {
    if (runs() == 0) {
      return name + " has no finished runs.";
    } else if (name.equals(baseline)) {
      return name + " solved " + successWords() + "." + cutOffWords() + timeWords();
    }
    String compared =
        speedup.exists()
            ? name + " " + speedWords() + ". Its routes " + costWords() + "."
            : name + " solved no scenario that " + baseline + " solved.";
    return compared
        + " It solved "
        + successWords()
        + "."
        + cutOffWords()
        + failureWords()
        + mishapWords(m -> m.isFewer() || m.isMore());
  }

  String mishapWords(Predicate<Mishap> told) {
    return mishaps.stream()
        .filter(told)
        .map(mishap -> " It has " + mishap.words(baseline) + ".")
        .collect(Collectors.joining());
  }

  String speedWords() {
    String figure = speedup.times() + speedup.timesInterval();
    if (speedup.isAboveOne()) {
      return "is " + speedup.times() + " as fast as " + baseline + speedup.timesInterval();
    } else if (speedup.isBelowOne()) {
      return "is slower than " + baseline + ", with a speedup of " + figure;
    }
    return "is not clearly faster or slower than " + baseline + ", with a speedup of " + figure;
  }

  String costWords() {
    if (!cost.exists()) {
      return "have no cost to compare";
    } else if (cost.isTie()) {
      return "cost the same, to within 0.01%";
    } else if (cost.isAboveOne() || cost.isBelowOne()) {
      return "cost " + cost.percent() + cost.percentInterval();
    }
    String measured = cost.value() == 1 ? "the same" : cost.percent();
    return "are not clearly cheaper or dearer: " + measured + cost.percentInterval();
  }

  String successWords() {
    List<Double> rate = summary.success().toList();
    String interval =
        rate.size() < 3
            ? ""
            : String.format(
                Locale.ROOT,
                " (95%% interval %.1f%% to %.1f%%)",
                100 * rate.get(1),
                100 * rate.get(2));
    return String.format(Locale.ROOT, "%,d of %s%s", solved(), scenarios(runs()), interval);
  }

  String failureWords() {
    String words = "";
    if (lost > 0) {
      words += " It failed " + scenarios(lost) + " that " + baseline + " solved.";
    }
    if (won > 0) {
      words += " It solved " + scenarios(won) + " that " + baseline + " failed.";
    }
    if (lost + won > 0 && charged.exists()) {
      words += " With failures charged, its speedup is " + charged.times();
      words += charged.timesInterval() + ".";
    }
    return words;
  }

  private String cutOffWords() {
    long count = Objects.requireNonNullElse(summary.cutOff(), 0L);
    return count == 0 ? "" : " A limit cut it off, with a route, in " + scenarios(count) + ".";
  }

  private String timeWords() {
    double median = Ratio.orNaN(summary.cpuMs().p50());
    return Double.isNaN(median)
        ? ""
        : " Its median run took "
            + Ratio.digits(median, 3)
            + " ms of CPU time, and its longest "
            + Ratio.digits(Ratio.orNaN(summary.cpuMs().max()), 3)
            + " ms.";
  }

  /** A count of runs, which are as many as scenarios unless those are repeated. */
  String scenarios(long count) {
    String noun = summary.repeats() > 1 ? "run" : "scenario";
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
