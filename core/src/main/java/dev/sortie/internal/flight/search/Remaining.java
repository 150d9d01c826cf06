package dev.sortie.internal.flight.search;

/** Lower bounds on the cost to the goal, a column at a time. */
interface Remaining {
  /** Fills a row with the bound from each slot of a column. */
  void fill(int x, int y, int[] row, int at);
}
