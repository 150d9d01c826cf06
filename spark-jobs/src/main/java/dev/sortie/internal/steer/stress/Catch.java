package dev.sortie.internal.steer.stress;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.steer.Lab;
import dev.sortie.internal.study.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** What a search for bad scenarios found, for people and for stress.json. */
public final class Catch {
  /** A chart of the search shows no more scenarios than this. */
  private static final int MOST_POINTS = 2000;

  private final String planner;
  private final String baseline;
  private final Metric metric;
  private final Hunt hunt;
  private final Map<String, Shrinking> shrunk;

  /**
   * One written case.
   *
   * @param ratio NaN for a failure
   * @param foundAt how many scenarios had been run by then
   */
  public record Entry(
      String file,
      String status,
      String reason,
      double ratio,
      int foundAt,
      int features,
      int featuresAtFirst) {}

  Catch(String planner, String baseline, Metric metric, Hunt hunt, Map<String, Shrinking> shrunk) {
    this.planner = planner;
    this.baseline = baseline;
    this.metric = metric;
    this.hunt = hunt;
    this.shrunk = shrunk;
  }

  /** The failures, and then the worst. */
  public List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    shrunk.forEach(
        (name, one) ->
            entries.add(
                new Entry(
                    name + ".yaml",
                    one.duel.planner().status().label(),
                    Objects.toString(one.duel.planner().reason(), ""),
                    one.duel.ratio(),
                    one.find.number(),
                    one.features(),
                    one.featuresAtFirst)));
    return entries;
  }

  /** The finding first. */
  public List<String> sentences() {
    long failed = hunt.duels.stream().filter(Duel::isFailure).count();
    String failures =
        String.format(
            Locale.ROOT,
            "%s failed %s of the %,d scenarios that %s solved, of %,d tried.",
            planner,
            failed == 0 ? "none" : String.format(Locale.ROOT, "%,d", failed),
            baselineSolved(),
            baseline,
            hunt.duels.size());
    Shrinking worst = shrunk.get("worst/1");
    String ratios =
        worst == null
            ? "No scenario had a %s: the two solved none together, or one counts no expansions.%s"
                .formatted(metric.label(), firstFault())
            : worstRatio(worst);
    return List.of(
        failed > 0 ? failures : ratios,
        failed > 0 ? ratios : failures,
        "These scenarios were searched for, so they say nothing of how often such things happen.");
  }

  private long baselineSolved() {
    return hunt.duels.stream().filter(duel -> Lab.figures(duel.baseline()).isSolved()).count();
  }

  /** A shrunk case may have fewer features than the study's ranges allow, so both are given. */
  private String worstRatio(Shrinking worst) {
    String usual =
        String.format(Locale.ROOT, ", where the median ordinary scenario has %.3g", usualRatio());
    return String.format(
        Locale.ROOT,
        "The worst %s of %s against %s is %.4g%s. The worst shrunk case has %.4g.",
        metric.label(),
        planner,
        baseline,
        hunt.worst(1).get(0).duel().ratio(),
        hunt.knowsUsual() ? usual : "",
        worst.duel.ratio());
  }

  private String firstFault() {
    return hunt.duels.stream()
        .map(duel -> duel.baseline().reason())
        .filter(Objects::nonNull)
        .findFirst()
        .map(reason -> " The baseline's first failure: " + reason)
        .orElse("");
  }

  private double usualRatio() {
    return StrictMath.exp(hunt.usualBadness() * (metric.isBetterHigh() ? -1 : 1));
  }

  /** The contents of stress.json. */
  public Map<String, Object> keys() {
    List<?> cases =
        entries().stream()
            .map(
                entry ->
                    Trees.map(
                        "file", entry.file,
                        "status", entry.status,
                        "reason", entry.reason,
                        "ratio", entry.ratio,
                        "found_at", entry.foundAt,
                        "features", entry.features,
                        "features_at_first", entry.featuresAtFirst))
            .toList();
    return Trees.map(
        "planner", planner,
        "baseline", baseline,
        "metric", metric.label(),
        "scenarios", hunt.duels.size(),
        "baseline_solved", baselineSolved(),
        "worst_ratio",
            hunt.worst(1).stream().map(it -> it.duel().ratio()).findFirst().orElse(Double.NaN),
        "failures", hunt.duels.stream().filter(Duel::isFailure).count(),
        "sentences", sentences(),
        "cases", cases,
        "ratios", ratios());
  }

  /** Scenarios by their number, evenly thinned but for each that was the worst so far. */
  private List<List<Number>> ratios() {
    List<List<Number>> points = new ArrayList<>();
    double worst = Double.NEGATIVE_INFINITY;
    int stride = hunt.duels.size() / MOST_POINTS + 1;
    for (int i = 0; i < hunt.duels.size(); i++) {
      Duel duel = hunt.duels.get(i);
      if (duel.badness() > worst || (i % stride == 0 && !Double.isNaN(duel.ratio()))) {
        worst = Math.max(worst, duel.badness());
        points.add(List.of(i + 1, duel.ratio()));
      }
    }
    return points;
  }
}
