package dev.sortie.internal.steer.tune;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Metric;
import dev.sortie.internal.study.Tuning;
import dev.sortie.internal.study.Variant;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * What is said of a race. The winner's figures come from the fresh worlds alone.
 *
 * @param fresh empty if no settings keep to the limits
 */
record Verdict(Tuning tuning, Variant variant, Standings standings, Optional<Findings> fresh) {
  /** The contents of tune.json. */
  Map<String, Object> keys() {
    Map<String, Object> keys =
        Trees.map(
            "planner", tuning.planner(),
            "baseline", variant.planners().get(0).name(),
            "goal", tuning.goal().label(),
            "speed", Standings.speed(tuning).label(),
            "found", fresh.isPresent(),
            "runs", standings.runs,
            "scenarios", standings.scenarios);
    Map<String, Object> limits = Trees.map();
    tuning.worstAllowed().forEach((metric, worst) -> limits.put(metric.label(), worst));
    tuning.failureRate().ifPresent(rate -> limits.put(Tuning.FAILURE_RATE, rate));
    keys.put("subject_to", limits);
    if (fresh.isPresent()) {
      Map<String, Object> figures = Trees.map();
      for (Metric metric : Metric.values()) {
        figures.put(metric.label(), fresh(metric).toList());
      }
      figures.put(Tuning.FAILURE_RATE, Estimate.of(freshFailureRate()).toList());
      keys.put("settings", standings.first().values());
      keys.put("fresh", figures);
      keys.put("holds", freshBreaches().isEmpty());
    }
    keys.put("sentences", sentences());
    keys.put("warnings", warnings());
    keys.put("candidates", standings.candidates());
    return keys;
  }

  List<String> sentences() {
    Candidate first = standings.first();
    String effort =
        String.format(
            Locale.ROOT,
            "The search tried %,d settings in %,d runs, on %,d other scenarios.",
            standings.candidates().size(),
            standings.runs,
            standings.scenarios);
    if (fresh.isEmpty()) {
      List<String> breaches =
          breaches(
              metric -> standings.geomean(first, metric),
              standings.failureRate(first),
              standings.mostFailures);
      return List.of(
          "No settings of " + tuning.planner() + " were found that meet the constraints.",
          "The nearest were "
              + YamlWriter.inline(first.values())
              + (breaches.isEmpty()
                  ? ", on too few scenarios to tell."
                  : ": " + String.join("; ", breaches) + "."),
          effort);
    }
    List<String> figures = new ArrayList<>();
    for (Metric metric : List.of(Standings.speed(tuning), Metric.COST_RATIO)) {
      figures.add(metric.label() + " is " + show(fresh(metric).toList()));
    }
    return List.of(
        "The best settings of "
            + tuning.planner()
            + " are "
            + YamlWriter.inline(first.values())
            + ".",
        String.format(
            Locale.ROOT,
            "Of %,d fresh scenarios, it fails %,d that %s solves. On the %,d that both solve, its %s.",
            pairing().pairs() + pairing().leftOut(),
            pairing().onlyBaselineSolved(),
            variant.planners().get(0).name(),
            pairing().pairs(),
            String.join(", and its ", figures)),
        effort);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    if (fresh.isPresent()) {
      freshBreaches()
          .forEach(
              it ->
                  warnings.add(
                      "a constraint does not hold on the fresh worlds: "
                          + it
                          + ". Tune with more runs."));
      if (!standings.isSure() && warnings.isEmpty()) {
        warnings.add(
            "no settings met the constraints by a margin, so on other worlds they may not hold.");
      }
    }
    if (!standings.faults.isEmpty()) {
      warnings.add(
          "%d of the search's %d runs ended in an error or an invalid route, and counted as failures. For whole numbers, write a range as {whole: [1, 9]}. The first had %s"
              .formatted(standings.faults.size(), standings.runs, standings.faults.get(0)));
    }
    return warnings;
  }

  private double freshFailureRate() {
    long solved = fresh.orElseThrow().summary().get(0).outcomes().solved();
    return (double) pairing().onlyBaselineSolved() / (double) solved;
  }

  /** The default limit on failures ranks the candidates, and says nothing of other worlds. */
  private List<String> freshBreaches() {
    return breaches(
        metric -> fresh(metric).toList().stream().findFirst().orElse(Double.NaN),
        freshFailureRate(),
        tuning.failureRate().orElse(1));
  }

  private List<String> breaches(
      ToDoubleFunction<Metric> geomean, double failureRate, double mostFailures) {
    List<String> breaches = new ArrayList<>();
    tuning
        .worstAllowed()
        .forEach(
            (metric, worst) -> {
              double figure = geomean.applyAsDouble(metric);
              if (!Standings.isWithin(metric, figure, worst)) {
                breaches.add(breach(metric.label(), figure, worst));
              }
            });
    if (failureRate > mostFailures) {
      breaches.add(breach(Tuning.FAILURE_RATE, failureRate, mostFailures));
    }
    return breaches;
  }

  private static String breach(String name, double figure, double worst) {
    return name
        + " is "
        + show(Estimate.of(figure).toList())
        + ", where the limit is "
        + Text.show(worst);
  }

  private ComparisonRow row(Metric metric) {
    return fresh.orElseThrow().comparison(tuning.planner(), metric.label()).orElseThrow();
  }

  private Estimate fresh(Metric metric) {
    return row(metric).geomean();
  }

  private ComparisonRow.Pairing pairing() {
    return row(Metric.COST_RATIO).pairing();
  }

  private static String show(List<Double> ends) {
    return ends.isEmpty()
        ? "unknown"
        : String.format(
            Locale.ROOT, ends.size() == 3 ? "%.4g [%.4g, %.4g]" : "%.4g", ends.toArray());
  }
}
