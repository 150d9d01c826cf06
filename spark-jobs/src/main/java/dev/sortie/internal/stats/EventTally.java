package dev.sortie.internal.stats;

import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The sums behind one kind of mishap. Counts are mostly 0 and so have no ratio per scenario: this
 * takes their difference.
 */
final class EventTally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final String event;
  private final Sample changes;
  private final ClusteredRatio change = new ClusteredRatio();
  private final ClusteredRatio ofMeans = new ClusteredRatio();
  private boolean baselineCounts;
  private boolean plannerCounts;

  /** For a rare event, only the samples in which it shows say anything of its spread. */
  private long samplesThatDiffer;

  private long baselineSamples;
  private long plannerSamples;

  EventTally(String event, Pair pair) {
    this.event = event;
    PlannerRuns planner = pair.planner();
    float[] baseCounts = pair.baseline().events.get(event);
    float[] counts = planner.events.get(event);
    baselineCounts = baseCounts != null;
    plannerCounts = counts != null;
    DoubleArrayList found = new DoubleArrayList();
    List<Set<Integer>> showing = List.of(new HashSet<>(), new HashSet<>(), new HashSet<>());
    if (baseCounts != null && counts != null) {
      for (int firstRun : planner.firstRuns().toArray()) {
        int[] runs =
            planner
                .repeatsOf(firstRun)
                .filter(r -> !Float.isNaN(counts[r] - baseCounts[r]))
                .toArray();
        if (runs.length > 0) {
          double before = Pair.average(runs, run -> baseCounts[run]);
          double after = Pair.average(runs, run -> counts[run]);
          int cluster = planner.cluster(firstRun, planner.design.clusterSize());
          found.add(after - before);
          change.add(cluster, after - before, 1);
          ofMeans.add(cluster, after, before);
          boolean[] shows = {after != before, before > 0, after > 0};
          IntStream.range(0, shows.length)
              .filter(i -> shows[i])
              .forEach(i -> showing.get(i).add(cluster));
        }
      }
    }
    changes = new Sample(found.doubleStream());
    samplesThatDiffer = showing.get(0).size();
    baselineSamples = showing.get(1).size();
    plannerSamples = showing.get(2).size();
  }

  void merge(EventTally other) {
    changes.merge(other.changes);
    change.merge(other.change);
    ofMeans.merge(other.ofMeans);
    baselineCounts |= other.baselineCounts;
    plannerCounts |= other.plannerCounts;
    samplesThatDiffer += other.samplesThatDiffer;
    baselineSamples += other.baselineSamples;
    plannerSamples += other.plannerSamples;
  }

  /** Whether both sides count this kind at all. */
  boolean isCounted() {
    return baselineCounts && plannerCounts;
  }

  ComparisonRow row(Design design, String planner, Pair.Counts counts) {
    boolean differs = samplesThatDiffer >= ClusteredRatio.MIN_CLUSTERS;
    boolean happens =
        differs && Math.min(baselineSamples, plannerSamples) >= ClusteredRatio.MIN_CLUSTERS;
    Estimate mean = change.estimate();
    Estimate ratio = ofMeans.estimate().map(r -> Math.max(0, r));
    return new ComparisonRow(
        design.variant(),
        planner,
        design.planners().get(0),
        event + ComparisonRow.CHANGE,
        counts.pairing(change, 0, design.clusterSize()),
        changes.spread().withMean(mean.value()),
        differs ? mean.low() : null,
        differs ? mean.high() : null,
        Estimate.NONE,
        happens ? ratio : Estimate.of(ratio.value()),
        ofMeans.count(),
        null,
        differs ? change.pValueOfZero() : null,
        null,
        null,
        null,
        false,
        null);
  }
}
