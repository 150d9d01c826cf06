package dev.sortie.internal.multirotor.generate;

import dev.sortie.internal.domain.Chance;
import dev.sortie.internal.domain.Range;
import java.util.Optional;
import java.util.function.Supplier;

/** What the multirotor generators draw from one random stream. */
final class Draws {
  private final Chance random;

  Draws(Chance random) {
    this.random = random;
  }

  /** A coordinate between two. */
  double place(int axis, double low, double high) {
    return low + (high - low) * random.place(axis);
  }

  /** Draws until an attempt succeeds. Empty if none does. */
  <T> Optional<T> firstOf(int attempts, Supplier<Optional<T>> attempt) {
    return random.firstOf(attempts, number -> attempt.get());
  }

  double between(double low, double high) {
    return low + (high - low) * random.share();
  }

  double in(Range range) {
    return between(range.low(), range.high());
  }

  /** From {@code low} to {@code high}, both included. */
  int whole(int low, int high) {
    return low + random.below(high - low + 1);
  }

  int wholeIn(Range range) {
    return whole((int) range.low(), (int) range.high());
  }

  /** The numbers below {@code count}, in random order. */
  int[] order(int count) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int other = whole(0, i);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
