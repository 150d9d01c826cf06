package dev.sortie.internal.report;

import dev.sortie.internal.stats.Holm;
import dev.sortie.internal.stats.Trend;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Finds the features that some planner's results follow, correcting for all that was tried. */
final class FeatureTests {
  private static final double LEVEL = 0.05;

  /** Two exact planners' costs differ in their last digits, which is no effect. */
  private static final double COST_STEP = 1e-4;

  /** A trend of a planner's measure, which is numbered as the page has them, along a feature. */
  record Effect(String feature, int measure, int planner, double pValue) {}

  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Measure(IntToDoubleFunction figure, long[] firstProcess, long[] secondProcess) {}

  private final VariantRuns runs;
  private final int[] clusters;
  private final List<Effect> tried = new ArrayList<>();

  FeatureTests(VariantRuns runs, int[] clusters, List<String> features) {
    this.runs = runs;
    this.clusters = ofScenarios(clusters);
    for (int planner = 0; planner < runs.planners.size(); planner++) {
      List<Measure> measures = measures(planner);
      for (int measure = 0; measure < measures.size(); measure++) {
        test(features, measure, planner, measures.get(measure));
      }
    }
  }

  int count() {
    return tried.size();
  }

  /** Those that pass, with their corrected p-values. */
  List<Effect> passed() {
    double[] corrected = Holm.adjust(tried.stream().mapToDouble(Effect::pValue).toArray());
    return IntStream.range(0, corrected.length)
        .filter(i -> corrected[i] < LEVEL)
        .mapToObj(
            i -> {
              Effect raw = tried.get(i);
              return new Effect(raw.feature, raw.measure, raw.planner, corrected[i]);
            })
        .toList();
  }

  private List<Measure> measures(int planner) {
    long[] none = new long[clusters.length];
    long[] own = ofScenarios(runs.process[planner]);
    return List.of(
        new Measure(at -> runs.success(planner, at), none, none),
        new Measure(at -> Math.log(runs.speedup(planner, at)), ofScenarios(runs.process[0]), own),
        new Measure(at -> Math.rint(Math.log(runs.costRatio(planner, at)) / COST_STEP), none, none),
        new Measure(at -> runs.timeMs(planner, at), own, own),
        new Measure(at -> runs.solvedCost(planner, at), none, none));
  }

  private void test(List<String> features, int number, int planner, Measure measure) {
    double[] figures =
        firstRepeats().mapToDouble(at -> runs.meanOfRepeats(at, measure.figure)).toArray();
    for (String feature : features) {
      double[] all = Objects.requireNonNull(runs.features.get(feature));
      double[] values = firstRepeats().mapToDouble(at -> all[at]).toArray();
      Double p =
          Trend.pValue(values, figures, clusters, measure.firstProcess, measure.secondProcess);
      if (p != null) {
        tried.add(new Effect(feature, number, planner, p));
      }
    }
  }

  private IntStream firstRepeats() {
    return IntStream.range(0, runs.scenarios.length / runs.repeats).map(i -> i * runs.repeats);
  }

  private int[] ofScenarios(int[] byPosition) {
    return firstRepeats().map(at -> byPosition[at]).toArray();
  }

  private long[] ofScenarios(long[] byPosition) {
    return firstRepeats().mapToLong(at -> byPosition[at]).toArray();
  }
}
