package dev.sortie.internal.steer.stress;

import dev.sortie.internal.domain.Recipe;
import dev.sortie.internal.domain.Streams;
import dev.sortie.internal.pipeline.Progress;
import dev.sortie.internal.pipeline.Trial;
import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.steer.Lab;
import dev.sortie.internal.study.Metric;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Looks for bad scenarios in two ways. Wild recipes find faults that give no warning. Small changes
 * to the worst so far follow whatever slope there is.
 */
final class Hunt {
  /** The first share of the scenarios is all drawn. */
  private static final double OPENING = 0.2;

  /** After it, this share is, and more the longer breeding has found nothing worse. */
  private static final double LEAST_DRAWN = 0.1;

  private static final double MOST_DRAWN = 0.5;

  /** One drawn scenario in so many is an ordinary one, for faults that avoid the extremes. */
  private static final int ORDINARY_EVERY = 6;

  private static final int LEAST_ORDINARY = 15;
  private static final double TIE = 1e-9;
  private static final int BATCHES = 40;
  private static final int LEAST_BATCH = 10;

  /** Only so many families, and failures of each kind, are remembered. */
  private static final int MOST_KEPT = 20;

  private final Variant variant;
  private final int planner;
  private final Metric metric;
  private final UniformRandomProvider random;

  /** Each family's worst, worst first. */
  private final List<Find> worst = new ArrayList<>();

  private final Map<String, List<Find>> failures = new LinkedHashMap<>();
  private final Map<Integer, Map<String, List<Double>>> sharesByNumber = new HashMap<>();
  private final Breeder breeder;

  /** The children of the batch in hand, by their numbers. */
  private final Map<Integer, Birth> births = new HashMap<>();

  private final List<Double> ordinary = new ArrayList<>();

  /** The number of the last scenario that was worse than all before it. */
  private int lastRecord;

  /** For each scenario in turn, what came of it. */
  final List<Duel> duels = new ArrayList<>();

  /**
   * A scenario that was run.
   *
   * @param number its place among those, from 1
   */
  record Find(int number, Trial trial, Duel duel) {
    /** A child keeps its parent's scenario number, and so its planners' seed. */
    int family() {
      return trial.scenario();
    }
  }

  private record Birth(Breeder.Child child, double parentsBadness) {}

  Hunt(Variant variant, int planner, Metric metric) {
    this.variant = variant;
    this.planner = planner;
    this.metric = metric;
    random = Streams.of(variant.seed(), 0, "stress", 0);
    breeder = new Breeder(random);
  }

  void run(int scenarios, Lab lab, Progress progress) {
    while (duels.size() < scenarios) {
      progress.update(duels.size(), scenarios);
      int size = Math.min(scenarios - duels.size(), Math.max(LEAST_BATCH, scenarios / BATCHES));
      double done = (double) duels.size() / scenarios;
      List<Trial> batch = new ArrayList<>();
      while (batch.size() < size) {
        boolean isDrawn = batch.size() < Math.rint(drawnShare(scenarios) * size);
        batch.add(
            isDrawn
                ? drawn(duels.size() + batch.size())
                : child(parent(done), duels.size() + batch.size() + 1));
      }
      List<List<TrialRow>> rows = lab.run("search", batch);
      for (int i = 0; i < size; i++) {
        duels.add(Duel.of(rows.get(i), metric));
        keep(new Find(duels.size(), batch.get(i), duels.get(duels.size() - 1)));
      }
    }
    progress.update(scenarios, scenarios);
  }

  private double drawnShare(int scenarios) {
    // Where every scenario gives the same ratio, there is no slope to follow.
    if (duels.size() < OPENING * scenarios
        || worst.isEmpty()
        || worst.get(0).duel.badness() <= usualBadness() + TIE) {
      return 1;
    }
    double stalled = duels.size() - Math.max(OPENING * scenarios, lastRecord);
    return Math.min(MOST_DRAWN, LEAST_DRAWN + stalled / scenarios);
  }

  private Trial drawn(int index) {
    int pairs = variant.pairsPerWorld();
    // A study that lists its pairs has no more than its own.
    long world = variant.hasSpareWorlds() ? index : index / pairs % variant.worlds();
    int scenario = (int) ((world * pairs + index % pairs) % Integer.MAX_VALUE);
    return trial(scenario, new Recipe(Map.of(), random.nextLong(), index % ORDINARY_EVERY != 0));
  }

  private Trial trial(int scenario, Recipe recipe) {
    return new Trial(scenario, recipe, null, List.of(0, planner), null, timings(metric));
  }

  /** A single time is too often an outlier, which is just what this would find. */
  static int timings(Metric metric) {
    return metric.isTimed() ? 3 : 0;
  }

  /** Several families breed at first, and at the end mostly the worst. */
  private Find parent(double done) {
    int rank = 0;
    while (rank + 1 < worst.size() && random.nextDouble() < 0.9 * (1 - done)) {
      rank++;
    }
    return worst.get(rank);
  }

  private Trial child(Find parent, int number) {
    Breeder.Child child =
        breeder.breed(sharesByNumber.computeIfAbsent(parent.number, key -> shares(parent)));
    births.put(number, new Birth(child, parent.duel.badness()));
    return trial(parent.family(), new Recipe(child.shares(), random.nextLong(), false));
  }

  private Map<String, List<Double>> shares(Find find) {
    Map<String, List<Double>> used = new HashMap<>();
    make(find, used);
    return used;
  }

  /** The scenario of a find. */
  Scenario<?, ?> scenario(Find find) {
    return make(find, new HashMap<>());
  }

  private Scenario<?, ?> make(Find find, Map<String, List<Double>> used) {
    return variant.scenario(
        find.family(), Objects.requireNonNull(find.trial.recipe()).source(used));
  }

  private void keep(Find find) {
    double badness = find.duel.badness();
    Recipe recipe = Objects.requireNonNull(find.trial.recipe());
    Birth birth = births.remove(find.number);
    if (birth != null) {
      double lead = Math.max(TIE, birth.parentsBadness - usualBadness());
      breeder.learn(birth.child, (badness - birth.parentsBadness) / lead);
    }
    if (find.duel.isFailure()) {
      List<Find> alike = failures.computeIfAbsent(find.duel.kind(), kind -> new ArrayList<>());
      if (alike.size() < MOST_KEPT
          && alike.stream().noneMatch(it -> it.family() == find.family())) {
        alike.add(find);
      }
    } else if (!Double.isNaN(badness)) {
      if (recipe.shares().isEmpty() && !recipe.isWild()) {
        ordinary.add(badness);
      }
      if (worst.isEmpty() || badness > worst.get(0).duel.badness() + TIE) {
        lastRecord = find.number;
      }
      // A child that ties takes its parent's place, and so can cross a plateau.
      worst.removeIf(it -> it.family() == find.family() && it.duel.badness() <= badness);
      if (worst.stream().noneMatch(it -> it.family() == find.family())) {
        worst.add(find);
        worst.sort(Comparator.comparingDouble(it -> -it.duel.badness()));
        worst.subList(Math.min(MOST_KEPT, worst.size()), worst.size()).clear();
      }
      sharesByNumber.keySet().retainAll(worst.stream().map(Find::number).toList());
    }
  }

  /** The worst of each of some families. */
  List<Find> worst(int most) {
    return worst.stream().limit(most).toList();
  }

  /** Failures of as many kinds as there are, each kind's earliest first. */
  List<Find> failures(int most) {
    List<Find> found = new ArrayList<>();
    for (int rank = 0; rank < most; rank++) {
      for (List<Find> alike : failures.values()) {
        found.addAll(alike.subList(Math.min(rank, alike.size()), Math.min(rank + 1, alike.size())));
      }
    }
    return found.stream().limit(most).toList();
  }

  /** Whether enough ordinary scenarios have run for their median to be quoted. */
  boolean knowsUsual() {
    return ordinary.size() >= LEAST_ORDINARY;
  }

  /** The median badness of the ordinary scenarios, or 0 if there were none. */
  double usualBadness() {
    return ordinary.stream().sorted().skip(ordinary.size() / 2).findFirst().orElse(0.0);
  }
}
