package dev.sortie.internal.multirotor.search;

import dev.sortie.api.Budget;
import java.util.Arrays;

/** A number for each cell, infinite until it is set. Only the pages that are used take memory. */
public final class PagedValues {
  private static final int PAGE_SHIFT = 10;
  private static final int PAGE_CELLS = 1 << PAGE_SHIFT;

  private final Budget budget;
  private final double[][] pages;

  /** For so many cells. */
  public PagedValues(int cells, Budget budget) {
    this.budget = budget;
    int count = (cells >> PAGE_SHIFT) + 1;
    budget.allocate((long) count * Integer.BYTES);
    pages = new double[count][];
  }

  /** A cell's number. */
  public double get(int cell) {
    double[] page = pages[cell >> PAGE_SHIFT];
    return page == null ? Double.POSITIVE_INFINITY : page[cell & (PAGE_CELLS - 1)];
  }

  /** Sets it. */
  public void set(int cell, double value) {
    if (pages[cell >> PAGE_SHIFT] == null) {
      budget.allocate(PAGE_CELLS * (long) Double.BYTES);
      pages[cell >> PAGE_SHIFT] = new double[PAGE_CELLS];
      Arrays.fill(pages[cell >> PAGE_SHIFT], Double.POSITIVE_INFINITY);
    }
    pages[cell >> PAGE_SHIFT][cell & (PAGE_CELLS - 1)] = value;
  }
}
