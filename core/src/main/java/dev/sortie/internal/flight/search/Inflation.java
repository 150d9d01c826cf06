package dev.sortie.internal.flight.search;

import dev.sortie.api.Settings;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The weights of an A* search's heuristic: one, or ARA*'s falling series (Likhachev, Gordon and
 * Thrun, "ARA*: Anytime A* with Provable Bounds on Sub-Optimality").
 */
record Inflation(double weight, boolean anytime, double step) {
  /** Plain A*. */
  static final Inflation NONE = new Inflation(1, false, 1);

  static Inflation read(Settings keys) {
    boolean anytime = keys.flag("anytime", false);
    return new Inflation(
        keys.number("weight", anytime ? 3 : 1, 0, 100),
        anytime,
        keys.number("weight_step", 0.5, 0.01, 100));
  }

  /** Runs a search's rounds, each of which carries on from the one before at a lower weight. */
  @Nullable Found run(DoubleFunction<@Nullable Found> round, Consumer<Found> interim) {
    Found found = round.apply(weight);
    for (int rounds = 1; anytime && found != null && found.weight() > 1; rounds++) {
      interim.accept(found);
      found = round.apply(Math.max(1, weight - rounds * step));
    }
    return found;
  }

  /** An estimate times a weight, cut so that a cost can still be added. */
  static int inflated(int estimate, double weight) {
    return Math.min(1 << 30, (int) (weight * estimate));
  }

  /**
   * A lower bound on the optimum after a round.
   *
   * @param leastPending the least cost plus plain heuristic of a node that awaits expansion
   */
  static double leastUnits(double weight, int bestUnits, int leastPending) {
    return Math.min(bestUnits, Math.max(bestUnits / Math.max(1, weight), leastPending));
  }
}
