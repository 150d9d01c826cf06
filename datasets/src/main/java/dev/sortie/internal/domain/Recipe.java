package dev.sortie.internal.domain;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Makes a scenario from chosen numbers in place of random ones. Whatever they are, the scenario is
 * one that the generator could have drawn.
 *
 * @param shares by purpose, what the generator is to be given first, each from 0 up to 1
 * @param seed of any further numbers that it asks for
 * @param isWild whether those lean to the ends of their ranges, and crowd places together
 */
public record Recipe(Map<String, List<Double>> shares, long seed, boolean isWild)
    implements Serializable {
  /** The largest share. */
  public static final double MOST = Math.nextDown(1.0);

  /** Chance for a generator. What it keeps of its numbers goes into {@code used}. */
  public Chance.Source source(Map<String, List<Double>> used) {
    return (purpose, pair) -> {
      Tape tape =
          new Tape(shares.getOrDefault(purpose, List.of()), new Leaning(seed, purpose, isWild));
      used.put(purpose, tape.used());
      return tape;
    };
  }

  /** Sorts the purposes, so that equal recipes print alike. */
  public Recipe {
    shares = new TreeMap<>(shares);
  }

  /** From -1 to 1, and mostly small. */
  public static double shift(UniformRandomProvider random) {
    return random.nextDouble() + random.nextDouble() - 1;
  }

  /** The nearest share to a number. */
  public static double clamp(double number) {
    return Math.max(0, Math.min(MOST, number));
  }
}
