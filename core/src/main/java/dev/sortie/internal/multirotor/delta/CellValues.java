package dev.sortie.internal.multirotor.delta;

import dev.sortie.api.Budget;
import java.util.Arrays;

/** A number for each cell, infinite until it is set. Only the pages that are used take memory. */
final class CellValues {
  private static final int PAGE_SHIFT = 10;
  private static final int PAGE_CELLS = 1 << PAGE_SHIFT;

  private final Budget budget;
  private final double[][] pages;

  CellValues(int cells, Budget budget) {
    this.budget = budget;
    int count = (cells >> PAGE_SHIFT) + 1;
    budget.allocate((long) count * Integer.BYTES);
    pages = new double[count][];
  }

  double get(int cell) {
    double[] page = pages[cell >> PAGE_SHIFT];
    return page == null ? Double.POSITIVE_INFINITY : page[cell & (PAGE_CELLS - 1)];
  }

  void set(int cell, double value) {
    if (pages[cell >> PAGE_SHIFT] == null) {
      budget.allocate(PAGE_CELLS * (long) Double.BYTES);
      pages[cell >> PAGE_SHIFT] = new double[PAGE_CELLS];
      Arrays.fill(pages[cell >> PAGE_SHIFT], Double.POSITIVE_INFINITY);
    }
    pages[cell >> PAGE_SHIFT][cell & (PAGE_CELLS - 1)] = value;
  }
}
