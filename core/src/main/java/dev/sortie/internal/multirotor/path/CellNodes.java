package dev.sortie.internal.multirotor.path;

import dev.sortie.api.Budget;
import java.util.Arrays;

/** The length and the parent of each node's best path. Only the pages that are used take memory. */
final class CellNodes {
  private static final int PAGE_SHIFT = 9;
  private static final int PAGE_NODES = 1 << PAGE_SHIFT;

  private final Budget budget;

  /** Two numbers a node. A closed node's length is stored as negative, so nothing improves it. */
  private final double[][] pages;

  CellNodes(int nodes, Budget budget) {
    this.budget = budget;
    budget.allocate(((nodes >> PAGE_SHIFT) + 1L) * Integer.BYTES);
    pages = new double[(nodes >> PAGE_SHIFT) + 1][];
  }

  double lengthM(int node) {
    return Math.abs(toBeatM(node));
  }

  /** What a path must be shorter than to improve a node. */
  double toBeatM(int node) {
    double[] page = pages[node >> PAGE_SHIFT];
    return page == null ? Double.POSITIVE_INFINITY : page[slot(node)];
  }

  int parent(int node) {
    return (int) pages[node >> PAGE_SHIFT][slot(node) + 1];
  }

  void set(int node, double lengthM, int parent) {
    if (pages[node >> PAGE_SHIFT] == null) {
      budget.allocate(2L * PAGE_NODES * Double.BYTES);
      pages[node >> PAGE_SHIFT] = new double[2 * PAGE_NODES];
      Arrays.fill(pages[node >> PAGE_SHIFT], Double.POSITIVE_INFINITY);
    }
    pages[node >> PAGE_SHIFT][slot(node)] = lengthM;
    pages[node >> PAGE_SHIFT][slot(node) + 1] = parent;
  }

  /** Returns whether it was open. */
  boolean close(int node) {
    double lengthM = toBeatM(node);
    pages[node >> PAGE_SHIFT][slot(node)] = -Math.abs(lengthM);
    // The sign tells a closed length of zero from an open one.
    return Math.copySign(1, lengthM) > 0;
  }

  private static int slot(int node) {
    return 2 * (node & (PAGE_NODES - 1));
  }
}
