package dev.sortie.internal.multirotor.mra;

import dev.sortie.internal.multirotor.search.SearchTree;
import java.util.Arrays;

/** Blocks the levels whose search is caught in a local minimum: section 4.5. */
public final class Stagnation {
  private final Options options;
  private final boolean[] blocked;
  private final int[] fruitless;

  /** The estimates of each level's latest expansions, oldest first. */
  private final double[][] recentH;

  private final double[] blockedAtH;

  /** How stagnation is detected. */
  public enum Rule {
    QUEUE,
    COUNT,
    NONE
  }

  /** Which nodes leave a queue once its search has escaped. */
  public enum Discard {
    WAYPOINT("waypoint"),
    SUM("g+h"),
    KEY("g+wh"),
    NONE("none");

    private final String label;

    Discard(String label) {
      this.label = label;
    }

    /** The name in files. */
    public String label() {
      return label;
    }
  }

  /**
   * The thesis's parameters.
   *
   * @param threshold epsilon 1: the change in h that counts
   * @param patience the fruitless expansions that block a level, and the length of the old and of
   *     the new half of the queue rule's window
   * @param retryEvery the expansions after which each blocked level is tried once
   * @param discardMargin epsilon 2
   * @param mostDiscards the nodes that one escape may discard
   */
  public record Options(
      Rule rule,
      double threshold,
      int patience,
      int retryEvery,
      Discard discard,
      double discardMargin,
      int mostDiscards) {}

  Stagnation(Options options, int levels) {
    this.options = options;
    blocked = new boolean[levels];
    fruitless = new int[levels];
    blockedAtH = new double[levels];
    recentH = new double[levels][2 * options.patience()];
    for (double[] window : recentH) {
      Arrays.fill(window, Double.POSITIVE_INFINITY);
    }
  }

  boolean isBlocked(int level) {
    return blocked[level];
  }

  /** Call after the tree has expanded a node with this estimate. */
  void expanded(int level, double h, SearchTree tree) {
    if (options.rule() == Rule.COUNT) {
      boolean improved = tree.leastSuccessorH() <= h - options.threshold();
      fruitless[level] = improved ? 0 : fruitless[level] + 1;
      blocked[level] = fruitless[level] >= options.patience();
    } else if (options.rule() == Rule.QUEUE) {
      double[] window = recentH[level];
      System.arraycopy(window, 1, window, 0, window.length - 1);
      window[window.length - 1] = h;
      blockedAtH[level] = least(window, 0);
      blocked[level] = least(window, options.patience()) > blockedAtH[level] + options.threshold();
    }
  }

  /** Unblocks a coarse level if a new node with this estimate is past what stopped it. */
  boolean escapes(int level, double h) {
    if (options.rule() != Rule.QUEUE || !blocked[level] || h >= blockedAtH[level]) {
      return false;
    }
    blocked[level] = false;
    return true;
  }

  /** Unblocks every level if the anchor is blocked, or all the others are. */
  void avoidDeadlock() {
    boolean allCoarse = true;
    for (int level = 1; level < blocked.length; level++) {
      allCoarse &= blocked[level];
    }
    if (blocked[0] || allCoarse) {
      Arrays.fill(blocked, false);
    }
  }

  private double least(double[] window, int from) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = from; i < from + options.patience(); i++) {
      least = Math.min(least, window[i]);
    }
    return least;
  }
}
