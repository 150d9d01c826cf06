package dev.sortie.internal.domain;

import dev.sortie.internal.units.Units;
import java.util.function.IntFunction;

/**
 * Makes a study's problems. Each depends on its seed, world and pair alone, never on what was made
 * before it.
 *
 * @param <P> the domain's problem
 */
public interface Generator<P> {
  /** Builds one world, and returns its problems by pair number. */
  default IntFunction<P> world(long seed, int world) {
    return world(seed, world, (purpose, pair) -> Streams.chance(seed, world, purpose, pair));
  }

  /** Likewise with other numbers than the seed's, for all that is drawn from a range. */
  IntFunction<P> world(long seed, int world, Chance.Source chance);

  /** Whether all worlds are the same, so that pairs are the independent samples. */
  boolean isFixedMap();

  /** The units in which results are shown. */
  default Units units() {
    return Units.AVIATION;
  }

  /** Whether all pairs of a world are the same, so that only their times differ. */
  default boolean repeatsPairs() {
    return false;
  }

  /** Whether it can make worlds beyond the study's own. */
  default boolean hasSpareWorlds() {
    return true;
  }
}
