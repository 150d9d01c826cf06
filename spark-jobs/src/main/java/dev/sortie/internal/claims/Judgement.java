package dev.sortie.internal.claims;

import dev.sortie.internal.study.Published.Claim;
import dev.sortie.internal.study.Standard.Outcome;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** A claim, its readings, and the verdict that follows from them. */
public record Judgement(Claim claim, List<Reading> readings) {
  /** What can be said of a claim. */
  public enum Verdict {
    HOLDS("Holds"),
    DOES_NOT_HOLD("Does not hold"),
    DEPENDS("Depends"),
    NOT_TESTED("Not tested");

    private final String label;

    Verdict(String label) {
      this.label = label;
    }

    /** As printed. */
    public String label() {
      return label;
    }
  }

  /** A miss counts against a paper only where the study says how our own side was ruled out. */
  public Verdict verdict() {
    if (!claim.notTested().isEmpty()) {
      return Verdict.NOT_TESTED;
    } else if (!has(Outcome.MISSED)) {
      return has(Outcome.OPEN) ? Verdict.NOT_TESTED : Verdict.HOLDS;
    } else if (!claim.dependsOn().isEmpty() && (isMixed() || !claim.rangeIn().isEmpty())) {
      return Verdict.DEPENDS;
    }
    return claim.ruledOut().isEmpty() ? Verdict.NOT_TESTED : Verdict.DOES_NOT_HOLD;
  }

  /** Whether each metric that one reading misses is met by another. */
  private boolean isMixed() {
    return metrics(Outcome.MET).containsAll(metrics(Outcome.MISSED));
  }

  private List<String> metrics(Outcome outcome) {
    return readings.stream()
        .filter(it -> it.outcome().filter(outcome::equals).isPresent())
        .map(it -> it.figure().metric())
        .toList();
  }

  /** The verdict, and why. */
  public String text() {
    return verdict().label()
        + switch (verdict()) {
          case HOLDS ->
              readings.stream().anyMatch(Reading::fallsShort)
                  ? ", though ours falls somewhat short of the paper's figure"
                  : "";
          case DOES_NOT_HOLD -> ". " + claim.ruledOut();
          case DEPENDS ->
              " on "
                  + claim.dependsOn()
                  + (claim.rangeIn().isEmpty() ? "" : "; " + claim.rangeIn() + " has the range");
          case NOT_TESTED -> ": " + whyNotTested();
        };
  }

  private String whyNotTested() {
    if (!claim.notTested().isEmpty()) {
      return claim.notTested();
    }
    return has(Outcome.MISSED)
        ? "ours differs, and our own set-up has not been ruled out"
        : "a figure is missing, or its interval is too wide to decide";
  }

  /** Our figures in short: for each quantity the one reading, or the range of several. */
  public String ours() {
    List<Reading> judged = readings.stream().filter(it -> it.outcome().isPresent()).toList();
    List<Reading> shown =
        (judged.isEmpty() ? readings : judged)
            .stream().filter(it -> it.measured().value() != null).toList();
    return shown.stream()
        .map(Reading::quantity)
        .distinct()
        .map(name -> range(shown.stream().filter(it -> it.quantity().equals(name)).toList()))
        .collect(Collectors.joining("; "));
  }

  private static String range(List<Reading> alike) {
    Reading first = alike.get(0);
    String metric = first.figure().metric();
    DoubleSummaryStatistics values =
        alike.stream()
            .mapToDouble(it -> Objects.requireNonNull(it.measured().value()))
            .summaryStatistics();
    String least = Numbers.show(values.getMin(), metric);
    String most = Numbers.show(values.getMax(), metric);
    String range = least.equals(most) ? least : least + " to " + most;
    String statistic = first.figure().statistic();
    return first.metric()
        + (List.of("geomean", "min", "max").contains(statistic) ? " (" + statistic + ") " : " ")
        + (alike.size() == 1 ? first.ours() : range);
  }

  private boolean has(Outcome outcome) {
    return !metrics(outcome).isEmpty();
  }
}
