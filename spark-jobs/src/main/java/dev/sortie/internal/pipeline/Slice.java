package dev.sortie.internal.pipeline;

import java.io.Serializable;

/**
 * A few seconds' work: consecutive scenarios of one variant that lack the same planners.
 *
 * @param planners a bit for each planner to run
 * @param first those of them that the first scenario still lacks
 */
record Slice(int variant, int from, int to, long planners, long first) implements Serializable {
  Slice(int variant, int from, int to, long planners) {
    this(variant, from, to, planners, planners);
  }

  Slice between(int newFrom, int newTo) {
    return new Slice(variant, newFrom, newTo, planners, newFrom == from ? first : planners);
  }

  /** What is left once a planner has run the first scenario. */
  Slice without(int planner) {
    long left = first & ~(1L << planner);
    return left == 0 ? between(from + 1, to) : new Slice(variant, from, to, planners, left);
  }

  int size() {
    return to - from;
  }
}
