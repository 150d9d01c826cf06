package dev.sortie.internal.steer.tune;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.study.Metric;
import dev.sortie.internal.study.Tuning;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How a race ended. Its figures flatter the winner, which was chosen for them. */
final class Standings {
  /** With fewer, keeping to a limit may be luck. */
  private static final int LEAST_SCENARIOS = 5;

  private static final double TIE = 1e-9;

  final double mostFailures;
  final int runs;
  final int scenarios;

  /** The settings and the reason of each run that ended in an error or an invalid route. */
  final List<String> faults;

  private final Tuning tuning;
  private final List<Showing> showings;
  private @Nullable Candidate first;
  private boolean hasWinner;
  private boolean isSure;

  Standings(
      Tuning tuning,
      double mostFailures,
      List<Showing> showings,
      List<String> faults,
      int runs,
      int scenarios) {
    this.faults = faults;
    this.mostFailures = mostFailures;
    this.tuning = tuning;
    this.showings = showings;
    this.runs = runs;
    this.scenarios = scenarios;
  }

  /** The metric of effort that is set against cost: the first that the keys name. */
  static Metric speed(Tuning tuning) {
    return Stream.concat(Stream.of(tuning.goal()), tuning.worstAllowed().keySet().stream())
        .filter(Metric::isBetterHigh)
        .findFirst()
        .orElse(Metric.SPEEDUP);
  }

  Standings wonBy(Candidate winner, boolean isClearlyWithin) {
    first = winner;
    hasWinner = true;
    isSure = isClearlyWithin;
    return this;
  }

  Standings nearest(Candidate leastBad) {
    first = leastBad;
    return this;
  }

  Optional<Candidate> winner() {
    return hasWinner ? Optional.of(first()) : Optional.empty();
  }

  /** The winner, or else the candidate that came nearest to the limits. */
  Candidate first() {
    return Objects.requireNonNull(first);
  }

  /** Whether the winner is within the limits by a margin. */
  boolean isSure() {
    return isSure;
  }

  private Stream<Showing> of(Candidate candidate) {
    return showings.stream().filter(showing -> showing.candidate().equals(candidate));
  }

  /** NaN if it has none. */
  double geomean(Candidate candidate, Metric metric) {
    return StrictMath.exp(
        of(candidate).flatMapToDouble(one -> one.logs(metric)).average().orElse(Double.NaN));
  }

  double failureRate(Candidate candidate) {
    return of(candidate).flatMapToDouble(Showing::failures).average().orElse(Double.NaN);
  }

  private int scenarios(Candidate candidate) {
    return of(candidate).mapToInt(showing -> showing.runs().size()).sum();
  }

  /** Whether its own runs, of which there are some, did. */
  boolean keptToLimits(Candidate candidate) {
    return scenarios(candidate) >= Math.min(LEAST_SCENARIOS, runs / 30)
        && failureRate(candidate) <= Math.min(mostFailures, Math.nextDown(1.0))
        && tuning.worstAllowed().entrySet().stream()
            .allMatch(it -> isWithin(it.getKey(), geomean(candidate, it.getKey()), it.getValue()));
  }

  static boolean isWithin(Metric metric, double figure, double worstAllowed) {
    return metric.isBetterHigh() ? figure >= worstAllowed - TIE : figure <= worstAllowed + TIE;
  }

  /** Every candidate, for tune.json. */
  List<Map<String, Object>> candidates() {
    return showings.stream().map(Showing::candidate).distinct().map(this::keys).toList();
  }

  private Map<String, Object> keys(Candidate candidate) {
    Metric speed = speed(tuning);
    return Trees.map(
        "settings",
        candidate.values(),
        "scenarios",
        scenarios(candidate),
        speed.label(),
        geomean(candidate, speed),
        Metric.COST_RATIO.label(),
        geomean(candidate, Metric.COST_RATIO),
        Tuning.FAILURE_RATE,
        failureRate(candidate));
  }
}
