package dev.sortie.internal.steer.stress;

import dev.sortie.internal.domain.Recipe;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Changes the numbers that made a scenario. It learns which layers matter, and how far each can be
 * moved before a bad scenario becomes an ordinary one.
 */
final class Breeder {
  /** A child that loses this share of its parent's lead was moved too far. */
  private static final double TOO_FAR = 0.3;

  private static final double LEAST_STEP = 0.01;
  private static final double ONE_FEATURE = 0.4;
  private static final int SHARES_A_FEATURE = 5;

  private final UniformRandomProvider random;
  private final Map<String, Habit> habits = new HashMap<>();

  /** A recipe's shares, and the purpose whose were moved most. */
  record Child(Map<String, List<Double>> shares, String purpose) {}

  private static final class Habit {
    /** The number of shares that a child moves, times how far. */
    double reach = 0.4;

    double worth = 1;
    double tries = 2;
  }

  Breeder(UniformRandomProvider random) {
    this.random = random;
  }

  Child breed(Map<String, List<Double>> parent) {
    Map<String, List<Double>> shares = new TreeMap<>(parent);
    shares.values().removeIf(List::isEmpty);
    String chosen = "";
    double sum = 0;
    for (String purpose : shares.keySet()) {
      double weight = habit(purpose).worth / habit(purpose).tries;
      sum += weight;
      chosen = random.nextDouble() * sum < weight ? purpose : chosen;
    }
    String main = chosen;
    shares.replaceAll(
        (purpose, old) ->
            purpose.equals(main)
                ? moved(old, habit(purpose).reach)
                : random.nextBoolean() ? moved(old, habit(purpose).reach / 3) : old);
    return new Child(shares, main);
  }

  private Habit habit(String purpose) {
    return habits.computeIfAbsent(purpose, key -> new Habit());
  }

  /** Moves a few of the shares far, or many of them a little, or those of about one feature. */
  private List<Double> moved(List<Double> old, double reach) {
    List<Double> shares = new ArrayList<>(old);
    if (old.size() > 2 * SHARES_A_FEATURE && random.nextDouble() < ONE_FEATURE) {
      int from = random.nextInt(old.size());
      int to = Math.min(old.size(), from + random.nextInt(2, SHARES_A_FEATURE + 1));
      double step = random.nextDouble();
      IntStream.range(from, to).forEach(at -> move(shares, at, step));
      return shares;
    }
    double count =
        Math.max(Math.min(reach, old.size()), StrictMath.pow(old.size(), random.nextDouble()));
    double step = Math.max(LEAST_STEP, Math.min(1, reach / count * 2 * random.nextDouble()));
    for (; count > 0; count--) {
      move(shares, random.nextInt(old.size()), step);
    }
    return shares;
  }

  private void move(List<Double> shares, int at, double step) {
    shares.set(at, Recipe.clamp(shares.get(at) + step * Recipe.shift(random)));
  }

  /**
   * Takes what came of a child.
   *
   * @param gain how much worse than its parent it was, as a share of the parent's lead over an
   *     ordinary scenario; NaN if it had no figure
   */
  void learn(Child child, double gain) {
    Habit habit = habit(child.purpose);
    boolean isSame = Math.abs(gain) < 1e-9;
    boolean isNear = gain > -TOO_FAR;
    habit.tries++;
    habit.worth += gain > 0 && !isSame ? 1 : isNear && !isSame ? 0.2 : 0;
    habit.reach =
        Math.max(LEAST_STEP, Math.min(100, habit.reach * (isSame ? 1.2 : isNear ? 1.05 : 0.85)));
  }
}
