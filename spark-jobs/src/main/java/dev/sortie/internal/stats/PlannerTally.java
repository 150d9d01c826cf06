package dev.sortie.internal.stats;

import dev.sortie.api.Status;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.MeasureRow;
import dev.sortie.internal.results.SummaryRow;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** The sums behind one planner's rows of the summary and measures tables. */
final class PlannerTally implements Serializable {
  private static final long serialVersionUID = 1L;

  final Totals totals;

  private final ClusteredRatio success = new ClusteredRatio();
  private final Sample cpuMs;
  private final Sample expansions;
  private final Sample cost;
  private final TreeMap<String, OwnMeasures.Sums> measures;

  PlannerTally(PlannerRuns runs) {
    totals = runs.totals;
    runs.runs()
        .forEach(
            r ->
                success.add(runs.cluster(r, runs.design.clusterSize()), runs.solved(r) ? 1 : 0, 1));
    // Runs that a limit cut off stay in: they are the slowest, and leaving them out would flatter.
    Supplier<IntStream> measured = () -> runs.runs().filter(r -> runs.status[r] != Status.ERROR);
    cpuMs = new Sample(measured.get().mapToDouble(r -> runs.cpuMs[r]));
    expansions = new Sample(measured.get().mapToDouble(r -> runs.expansions[r]));
    cost = new Sample(runs.runs().filter(runs::solved).mapToDouble(r -> runs.cost[r]));
    measures =
        new TreeMap<>(runs.ownMeasures.sums(r -> runs.cluster(r, runs.design.clusterSize())));
  }

  void merge(PlannerTally other) {
    totals.merge(other.totals);
    success.merge(other.success);
    cpuMs.merge(other.cpuMs);
    expansions.merge(other.expansions);
    cost.merge(other.cost);
    other.measures.forEach((name, sums) -> measures.merge(name, sums, OwnMeasures.Sums::merge));
    OwnMeasures.trim(measures);
  }

  SummaryRow summary(Design design, String planner) {
    return new SummaryRow(
        design.variant(),
        planner,
        success.count(),
        SummaryRow.Outcomes.counting(status -> totals.byStatus.getOrDefault(status, 0L)),
        success.rate(),
        cpuMs.spread(),
        expansions.spread(),
        cost.spread(),
        totals.peakBytes < 0 ? null : totals.peakBytes,
        totals.means(),
        design.repeats(),
        totals.cutOff,
        (long) totals.processes.size(),
        totals.timedOldWay,
        totals.meanSetUpMs(0),
        totals.meanSetUpMs(1),
        totals.solvedCold);
  }

  List<MeasureRow> measures(Design design, String planner) {
    List<MeasureRow> rows = new ArrayList<>();
    measures.forEach(
        (name, sums) -> {
          Estimate mean = sums.mean().estimate();
          rows.add(
              new MeasureRow(
                  design.variant(),
                  planner,
                  name,
                  sums.mean().count(),
                  sums.mean().clusters(),
                  sums.sample().spread().withMean(mean.value()),
                  mean.low(),
                  mean.high()));
        });
    return rows;
  }
}
