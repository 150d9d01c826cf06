package dev.sortie.internal.report;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.SolutionRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.Solution;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How good each planner's route is after so much CPU time, over the scenarios in which any planner
 * found one. Having no route yet counts as an infinite cost, so slow scenarios are not left out.
 */
final class AnytimeCurves {
  private static final int TIMES = 60;
  private static final double LEAST_MS = 1e-3;

  private final VariantRuns runs;
  private final List<Map<Integer, List<Found>>> byPlanner = new ArrayList<>();

  private record Found(double cpuMs, double cost, double bound) {}

  private AnytimeCurves(VariantRuns runs) {
    this.runs = runs;
    runs.planners.forEach(planner -> byPlanner.add(new HashMap<>()));
  }

  /** The curves of each variant that has rows in the solutions table. */
  static Map<String, Map<String, Object>> read(Results results, Map<String, VariantRuns> variants) {
    Map<String, AnytimeCurves> found = new HashMap<>();
    results.read(
        Table.SOLUTIONS,
        variants.values().stream().map(VariantRuns::span).toList(),
        row ->
            found
                .computeIfAbsent(
                    row.variant(),
                    name -> new AnytimeCurves(Objects.requireNonNull(variants.get(name))))
                .add(row));
    Map<String, Map<String, Object>> curves = new HashMap<>();
    found.forEach((name, variant) -> curves.put(name, variant.curves()));
    return curves;
  }

  private void add(SolutionRow row) {
    int planner = runs.planners.indexOf(row.planner());
    int at = runs.position(row.scenario(), row.repeat());
    if (planner >= 0 && at >= 0) {
      Solution found = row.found();
      byPlanner
          .get(planner)
          .computeIfAbsent(at, key -> new ArrayList<>())
          .add(new Found(found.cpuMs(), found.cost(), Ratio.orNaN(found.bound())));
    }
  }

  /** A planner that reported no improvements has its one route from the end of its run. */
  private List<Found> found(int planner, int at) {
    List<Found> last =
        runs.solved(planner, at)
            ? List.of(new Found(runs.cpuMs[planner][at], runs.cost[planner][at], Double.NaN))
            : List.of();
    return byPlanner.get(planner).getOrDefault(at, last);
  }

  private Stream<Found> foundByAny(int at) {
    return IntStream.range(0, byPlanner.size()).boxed().flatMap(p -> found(p, at).stream());
  }

  private Map<String, Object> curves() {
    double[] best =
        runs.positions()
            .mapToDouble(at -> foundByAny(at).mapToDouble(Found::cost).min().orElse(0))
            .toArray();
    DoubleSummaryStatistics span =
        runs.positions()
            .boxed()
            .flatMap(this::foundByAny)
            .mapToDouble(found -> Math.max(LEAST_MS, found.cpuMs))
            .summaryStatistics();
    double growth = Math.pow(1.1 * span.getMax() / span.getMin(), 1.0 / (TIMES - 1));
    List<Double> times =
        IntStream.range(0, TIMES).mapToObj(i -> span.getMin() * Math.pow(growth, i)).toList();
    List<?> planners =
        IntStream.range(0, byPlanner.size()).mapToObj(p -> curve(p, times, best)).toList();
    return Trees.map("cpu_ms", times, "planners", planners);
  }

  private Map<String, Object> curve(int planner, List<Double> times, double[] best) {
    int[] counted = runs.positions().filter(at -> best[at] > 0 && runs.ran(planner, at)).toArray();
    List<List<Found>> histories =
        Arrays.stream(counted).mapToObj(at -> found(planner, at)).toList();
    List<Double> shares = new ArrayList<>();
    List<Double> medians = new ArrayList<>();
    List<Double> medianBounds = new ArrayList<>();
    for (double time : times) {
      double[] costs = new double[counted.length];
      double[] bounds = new double[counted.length];
      Arrays.fill(costs, Double.POSITIVE_INFINITY);
      Arrays.fill(bounds, Double.POSITIVE_INFINITY);
      for (int i = 0; i < counted.length; i++) {
        for (Found found : histories.get(i)) {
          if (found.cpuMs <= time) {
            costs[i] = Math.min(costs[i], found.cost / best[counted[i]]);
            bounds[i] = found.bound < bounds[i] ? found.bound : bounds[i];
          }
        }
      }
      shares.add((double) Arrays.stream(costs).filter(Double::isFinite).count() / costs.length);
      medians.add(median(costs));
      medianBounds.add(median(bounds));
    }
    return Trees.map(
        "anytime", !byPlanner.get(planner).isEmpty(),
        "share", shares,
        "cost", medians,
        "bound", medianBounds);
  }

  /** The upper median, which is finite once more than half of the values are. */
  private static double median(double[] values) {
    Arrays.sort(values);
    return values.length == 0 ? Double.NaN : values[values.length / 2];
  }
}
