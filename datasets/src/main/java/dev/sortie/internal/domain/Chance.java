package dev.sortie.internal.domain;

import java.util.Optional;
import java.util.function.IntFunction;

/**
 * The random numbers of one layer or one pair. A study's are even. A search for bad scenarios leans
 * them, and needs to know which are places, and which were thrown away.
 */
public interface Chance {
  /** The numbers of each purpose in one world, or in one of its pairs. */
  @FunctionalInterface
  interface Source {
    Chance of(String purpose, int pair);
  }

  /** From 0 up to 1. */
  double share();

  /** From 0 up to a count. */
  int below(int count);

  /** A {@link #share} that is a coordinate. A point's axes are drawn in order, from 0. */
  default double place(int axis) {
    return share();
  }

  /** Likewise a cell among some. */
  default int cell(int axis, int count) {
    return below(count);
  }

  /** Draws until an attempt, which is given its number, succeeds. Empty if none does. */
  default <T> Optional<T> firstOf(int attempts, IntFunction<Optional<T>> attempt) {
    Optional<T> found = Optional.empty();
    for (int number = 0; number < attempts && found.isEmpty(); number++) {
      found = attempt.apply(number);
    }
    return found;
  }
}
