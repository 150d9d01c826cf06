package dev.sortie.internal.steer.tune;

import dev.sortie.internal.domain.Recipe;
import dev.sortie.internal.study.Knob;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Finds candidates that have not been run. */
record Scout(List<Knob> knobs, UniformRandomProvider random) {
  private static final int LEAPS = 30;
  private static final int STEPS = 60;

  /** A Latin hypercube: each knob takes a value from each of so many slices of its range. */
  List<Candidate> spread(int count) {
    List<List<Double>> columns = new ArrayList<>();
    for (int knob = 0; knob < knobs.size(); knob++) {
      List<Double> column = new ArrayList<>();
      for (int slice = 0; slice < count; slice++) {
        column.add(random.nextInt(slice + 1), (slice + random.nextDouble()) / count);
      }
      columns.add(column);
    }
    return IntStream.range(0, count)
        .mapToObj(row -> Candidate.near(knobs, columns.stream().map(it -> it.get(row)).toList()))
        .toList();
  }

  /** The best that it comes upon, anywhere and then in steps. The start may be no better. */
  Candidate climb(Candidate start, ToDoubleFunction<Candidate> score) {
    Candidate best = start;
    double bestScore = score.applyAsDouble(start);
    List<Candidate> leaps = spread(LEAPS);
    for (int i = 0; i < LEAPS + STEPS; i++) {
      Candidate next = i < LEAPS ? leaps.get(i) : beside(best);
      double nextScore = score.applyAsDouble(next);
      if (nextScore > bestScore) {
        best = next;
        bestScore = nextScore;
      }
    }
    return best;
  }

  private Candidate beside(Candidate from) {
    double step = 0.5 * StrictMath.pow(0.03, random.nextDouble());
    int chosen = random.nextInt(knobs.size());
    List<Double> shares = new ArrayList<>(from.shares());
    for (int i = 0; i < knobs.size(); i++) {
      if (i == chosen && knobs.get(i).isChoice()) {
        shares.set(i, random.nextDouble());
      } else if (i == chosen || random.nextBoolean()) {
        shares.set(i, Recipe.clamp(shares.get(i) + step * (2 * random.nextDouble() - 1)));
      }
    }
    return Candidate.near(knobs, shares);
  }
}
