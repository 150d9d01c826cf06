package dev.sortie.internal.stats;

import dev.sortie.api.Status;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.stats.Change.Measure;
import dev.sortie.internal.stats.Change.Mover;
import dev.sortie.internal.study.Metric;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The sums behind one {@link Change}. */
public final class ChangeTally {
  private static final int MOST_MOVERS = 3;

  /** Sums of the same costs in another order differ by less. */
  private static final double TIE = 1e-9;

  /** A run that needed under this share of its time limit does not meet that limit by chance. */
  private static final double FAR_BELOW_LIMIT = 0.2;

  private final Design design;
  private final double limitMs;
  private final String planner;
  private final Measure measure;
  private final TimedRatio mean = new TimedRatio();
  private final List<Mover> movers = new ArrayList<>();
  private long worse;
  private long better;
  private long broken;
  private boolean metTimeLimit;

  private ChangeTally(Design design, double limitMs, String planner, Measure measure) {
    this.design = design;
    this.limitMs = limitMs;
    this.planner = planner;
    this.measure = measure;
  }

  /**
   * Every change between two folders.
   *
   * @param designs what both have run. Speed is measured through each one's first planner
   */
  public static List<Change> all(List<Design> designs, Results before, Results after) {
    Map<List<?>, ChangeTally> tallies = new LinkedHashMap<>();
    Map<String, Double> limitsMs = new HashMap<>();
    after.study().variants().forEach(it -> limitsMs.put(it.name(), 1000 * it.limits().seconds()));
    List<Share> oldShares = Share.all(designs, before);
    List<Share> newShares = Share.all(designs, after);
    for (int share = 0; share < oldShares.size(); share++) {
      List<List<PlannerRuns>> olds = oldShares.get(share).runs(before.storage());
      List<List<PlannerRuns>> news = newShares.get(share).runs(after.storage());
      for (int v = 0; v < olds.size(); v++) {
        Design design = olds.get(v).get(0).design;
        double limitMs = Objects.requireNonNull(limitsMs.get(design.variant()));
        for (int p = 0; p < design.planners().size(); p++) {
          String name = design.planners().get(p);
          for (Measure measure : Measure.values()) {
            if (p > 0 || measure != Measure.SPEED) {
              tallies
                  .computeIfAbsent(
                      List.of(design.variant(), name, measure),
                      key -> new ChangeTally(design, limitMs, name, measure))
                  .add(
                      new Pair(olds.get(v).get(0), olds.get(v).get(p)),
                      new Pair(news.get(v).get(0), news.get(v).get(p)));
            }
          }
        }
      }
    }
    return tallies.values().stream().map(ChangeTally::change).toList();
  }

  private void add(Pair before, Pair after) {
    PlannerRuns old = before.planner();
    PlannerRuns now = after.planner();
    metTimeLimit |= old.totals.metTimeLimit || now.totals.metTimeLimit;
    broken += measure == Measure.SUCCESS ? broken(now) - broken(old) + hung(old, now) : 0;
    int size = measure == Measure.SPEED ? design.timedClusterSize() : design.clusterSize();
    for (int first : old.firstRuns().toArray()) {
      int[] runs =
          old.repeatsOf(first)
              .filter(run -> Double.isFinite(figure(before, run) - figure(after, run)))
              .toArray();
      if (runs.length > 0) {
        double from = Pair.average(runs, run -> figure(before, run));
        double to = Pair.average(runs, run -> figure(after, run));
        mean.add(
            old.cluster(first, size), old.process[runs[0]], now.process[runs[0]], to - from, 1);
        double harm = measure.isBetterHigh() ? from - to : to - from;
        if (Math.abs(harm) > TIE) {
          note(
              new Mover(
                  old.cluster(first, 1), shown(old, first, from), shown(now, first, to), harm));
        }
      }
    }
  }

  private long hung(PlannerRuns old, PlannerRuns now) {
    return old.runs()
        .filter(run -> old.solved(run) && old.cpuMs[run] < FAR_BELOW_LIMIT * limitMs)
        .filter(run -> now.status[run] == Status.TIME_LIMIT)
        .count();
  }

  private static long broken(PlannerRuns runs) {
    return runs.totals.byStatus.getOrDefault(Status.ERROR, 0L)
        + runs.totals.byStatus.getOrDefault(Status.INVALID_ROUTE, 0L);
  }

  /** On the scale on which it is averaged. Not finite if the run has none. */
  private double figure(Pair pair, int run) {
    PlannerRuns runs = pair.planner();
    if (runs.status[run] == null || (measure != Measure.SUCCESS && !runs.solved(run))) {
      return Double.NaN;
    }
    return switch (measure) {
      case SUCCESS -> runs.solved(run) ? 1 : 0;
      case COST -> StrictMath.log(runs.cost[run]);
      case EXPANSIONS -> StrictMath.log(runs.expansions[run]);
      case SPEED -> StrictMath.log(pair.ratio(Metric.SPEEDUP, run));
    };
  }

  private Object shown(PlannerRuns runs, int first, double figure) {
    if (measure != Measure.SUCCESS) {
      return StrictMath.exp(figure);
    }
    return design.repeats() == 1 ? Objects.requireNonNull(runs.status[first]).label() : figure;
  }

  private void note(Mover mover) {
    worse += mover.harm() > 0 ? 1 : 0;
    better += mover.harm() < 0 ? 1 : 0;
    movers.add(mover);
    // Of two equal changes, as from solved to failed and back, the one for the worse is kept.
    movers.sort(
        Comparator.<Mover>comparingDouble(one -> -Math.abs(one.harm()))
            .thenComparingDouble(one -> -one.harm()));
    movers.subList(Math.min(MOST_MOVERS, movers.size()), movers.size()).clear();
  }

  private Change change() {
    boolean isTimed = measure == Measure.SPEED || metTimeLimit;
    Estimate estimate = isTimed ? mean.estimate() : mean.overWorlds().estimate();
    return new Change(
        design.variant(),
        planner,
        measure,
        measure == Measure.SUCCESS ? estimate : estimate.map(StrictMath::exp),
        mean.overWorlds().count(),
        worse,
        better,
        (double) broken / design.repeats(),
        !isTimed,
        mean.coversProcesses(),
        movers.stream().sorted(Comparator.comparingDouble(one -> -one.harm())).toList());
  }
}
