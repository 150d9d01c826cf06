package dev.sortie.internal.domain;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;

/** Random numbers that depend on what they are for, and on nothing that was drawn before. */
public final class Streams {
  private Streams() {}

  /** The stream for one purpose in one world, or in one of its pairs. */
  public static UniformRandomProvider of(long seed, int world, String purpose, int pair) {
    long state = seed;
    for (long part : new long[] {world, purpose.hashCode(), pair}) {
      state = RandomSource.SPLIT_MIX_64.create(state).nextLong() ^ part;
    }
    return RandomSource.XO_SHI_RO_256_PP.create(state);
  }

  /** The same stream, for a generator. */
  public static Chance chance(long seed, int world, String purpose, int pair) {
    UniformRandomProvider random = of(seed, world, purpose, pair);
    return new Chance() {
      @Override
      public double share() {
        return random.nextDouble();
      }

      @Override
      public int below(int count) {
        return random.nextInt(count);
      }
    };
  }
}
