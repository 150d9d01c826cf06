package dev.sortie.internal.multirotor.lattice;

import java.util.Arrays;

/** The edges out of one state. A search reuses one of these for every expansion. */
public final class Edges {
  private long[] ends = new long[32];
  private double[] costs = new double[32];
  private int size;

  /** Drops every edge. */
  public void clear() {
    size = 0;
  }

  /** Adds an edge to a packed state. */
  public void add(long end, double cost) {
    if (size == ends.length) {
      ends = Arrays.copyOf(ends, 2 * size);
      costs = Arrays.copyOf(costs, 2 * size);
    }
    ends[size] = end;
    costs[size++] = cost;
  }

  /** How many there are. */
  public int size() {
    return size;
  }

  /** The state that an edge leads to. */
  public long end(int edge) {
    return ends[edge];
  }

  /** An edge's cost. */
  public double cost(int edge) {
    return costs[edge];
  }
}
