package dev.sortie.internal.stats;

import dev.sortie.internal.study.Metric;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All the sums of one variant, over some of its scenarios. Its size has a bound, whatever their
 * number.
 */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1L;

  private final Design design;
  private final ArrayList<PlannerTally> planners = new ArrayList<>();

  /** For each planner but the baseline. */
  private final ArrayList<Contest> contests = new ArrayList<>();

  private record Contest(Pair.Counts counts, List<RatioTally> ratios, List<EventTally> events)
      implements Serializable {
    Contest merge(Contest other) {
      IntStream.range(0, ratios.size()).forEach(i -> ratios.get(i).merge(other.ratios.get(i)));
      IntStream.range(0, events.size()).forEach(i -> events.get(i).merge(other.events.get(i)));
      return new Contest(counts.plus(other.counts), ratios, events);
    }
  }

  /** Sums every planner's runs of the same scenarios, the baseline's first. */
  Tally(List<PlannerRuns> all) {
    design = all.get(0).design;
    all.forEach(runs -> planners.add(new PlannerTally(runs)));
    for (PlannerRuns runs : all.subList(1, all.size())) {
      Pair pair = new Pair(all.get(0), runs);
      contests.add(
          new Contest(
              pair.counts(),
              Arrays.stream(Metric.values())
                  .map(metric -> new RatioTally(metric, pair, all))
                  .toList(),
              design.events().stream().map(event -> new EventTally(event, pair)).toList()));
    }
  }

  /** The variant's name. */
  public String variant() {
    return design.variant();
  }

  /** Takes in the sums of other scenarios, and returns this. */
  public Tally merge(Tally other) {
    IntStream.range(0, planners.size()).forEach(i -> planners.get(i).merge(other.planners.get(i)));
    IntStream.range(0, contests.size())
        .forEach(i -> contests.set(i, contests.get(i).merge(other.contests.get(i))));
    return this;
  }

  /** The variant's rows, with no corrected p-values yet. */
  public Findings findings() {
    Findings rows = new Findings();
    for (int p = 0; p < planners.size(); p++) {
      String name = design.planners().get(p);
      rows.summary().add(planners.get(p).summary(design, name));
      rows.measures().addAll(planners.get(p).measures(design, name));
      if (p > 0) {
        Contest contest = contests.get(p - 1);
        boolean metTimeLimit =
            planners.get(0).totals.metTimeLimit || planners.get(p).totals.metTimeLimit;
        contest.ratios.forEach(
            it -> rows.comparisons().add(it.row(design, name, contest.counts, metTimeLimit)));
        contest.events.stream()
            .filter(EventTally::isCounted)
            .forEach(it -> rows.comparisons().add(it.row(design, name, contest.counts)));
      }
    }
    return rows;
  }
}
