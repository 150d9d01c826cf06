package dev.sortie.internal.multirotor.search;

/** Estimates the cost from a state to the goal. Asked once for each state that a search reaches. */
@FunctionalInterface
public interface Heuristic {
  /** Never negative or NaN. A state whose estimate is infinite is not expanded. */
  double estimate(long state);

  /** The estimate for a state that is first reached by so many edges. */
  default double estimate(long state, int depth) {
    return estimate(state);
  }
}
