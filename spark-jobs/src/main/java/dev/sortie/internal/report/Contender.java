package dev.sortie.internal.report;

import dev.sortie.internal.pipeline.Findings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
    Map<String, Object> summary,
    Ratio speedup,
    Ratio charged,
    Ratio cost,
    long lost,
    long won,
    List<Mishap> mishaps) {

  /** Every planner of a variant, the baseline first. */
  static List<Contender> all(Findings variant) {
    List<Contender> all = new ArrayList<>();
    for (Map<String, Object> row : variant.summary()) {
      String name = Rows.text(row, "planner");
      Map<String, Object> speedup = Rows.comparison(variant, name, "speedup");
      all.add(
          new Contender(
              name,
              all.isEmpty() ? name : all.get(0).name,
              row,
              Ratio.of(speedup),
              Ratio.of(Rows.comparison(variant, name, "speedup_par2")),
              Ratio.of(Rows.comparison(variant, name, "cost_ratio")),
              Rows.count(speedup, "only_baseline_solved"),
              Rows.count(speedup, "only_planner_solved"),
              Mishap.all(variant, name)));
    }
    return all;
  }

  long runs() {
    return Rows.count(summary, "runs");
  }

  long solved() {
    return Rows.count(summary, "solved");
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
    return Rows.number(summary, "success_ci_low") > Rows.number(other.summary, "success_ci_high");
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
    List<Double> rate = Rows.estimate(summary, "success_rate", "success_");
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
    long count = Rows.count(summary, "cut_off");
    return count == 0 ? "" : " A limit cut it off, with a route, in " + scenarios(count) + ".";
  }

  private String timeWords() {
    double median = Rows.number(summary, "cpu_ms_p50");
    return Double.isNaN(median)
        ? ""
        : " Its median run took "
            + Ratio.digits(median, 3)
            + " ms of CPU time, and its longest "
            + Ratio.digits(Rows.number(summary, "cpu_ms_max"), 3)
            + " ms.";
  }

  /** A count of runs, which are as many as scenarios unless those are repeated. */
  String scenarios(long count) {
    String noun = Rows.count(summary, "repeats") > 1 ? "run" : "scenario";
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
