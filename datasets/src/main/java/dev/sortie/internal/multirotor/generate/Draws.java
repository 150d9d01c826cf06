package dev.sortie.internal.multirotor.generate;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random numbers that depend on what they are for, and on nothing that was drawn before. */
final class Draws {
  private final UniformRandomProvider random;

  Draws(long seed, int world, String purpose, int pair) {
    long state = seed;
    for (long part : new long[] {world, purpose.hashCode(), pair}) {
      state = RandomSource.SPLIT_MIX_64.create(state).nextLong() ^ part;
    }
    random = RandomSource.XO_SHI_RO_256_PP.create(state);
  }

  double between(double low, double high) {
    return low + (high - low) * random.nextDouble();
  }

  double in(Span span) {
    return between(span.low(), span.high());
  }

  /** From {@code low} to {@code high}, both included. */
  int whole(int low, int high) {
    return low + random.nextInt(high - low + 1);
  }

  int wholeIn(Span span) {
    return whole((int) span.low(), (int) span.high());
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
