package dev.sortie.internal.multirotor.search;

/** Estimates the cost from a state to the goal. Asked once for each state that a search reaches. */
@FunctionalInterface
public interface Heuristic {
  /** Never negative or NaN. A state whose estimate is infinite is not expanded. */
  double estimate(long state);

  /**
   * Whether a state's depth is that of its best path, so that it is asked about again when that
   * changes. Otherwise it stays that of the first path.
   */
  default boolean retimes() {
    return false;
  }

  /** The estimate for a state that is reached by so many edges. */
  default double estimate(long state, int depth) {
    return estimate(state);
  }
}
