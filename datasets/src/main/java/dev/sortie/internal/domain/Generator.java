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
  IntFunction<P> world(long seed, int world);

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
