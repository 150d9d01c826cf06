package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;

/** Operations on rows. No cost is above {@link Pricer#FORBIDDEN}, so sums of three fit an int. */
public abstract class Kernel {
  /** The lanes of an A* bundle: the climbs of the paper's operator. */
  public static final int BUNDLE = 5;

  /** The numbers after the last bundle's that may be read, and are ignored. */
  public static final int BUNDLE_MARGIN = 3;

  /** The lanes of a row: the slots, and any more that fill the last vector. */
  public final int width;

  final Grid grid;
  final Pricer pricer;

  Kernel(Grid grid, Pricer pricer, int lanesAtOnce) {
    this.grid = grid;
    this.pricer = pricer;
    width = (grid.slots + lanesAtOnce - 1) / lanesAtOnce * lanesAtOnce;
  }

  /**
   * Writes a row of fixed costs for each of a shape's moves from a column, by the slot reached.
   *
   * @return a bit for each move that some slot can fly
   */
  abstract int price(Shape shape, int column, int[] rows, int at);

  /**
   * Finds the lanes of up to 32 bundles in which a cost plus the lane's own is below its node's.
   *
   * @param targets from {@code targetsAt} on: each bundle's first node, less {@code shift}
   * @param found gets a word for each lane, with the last bundle in bit 0; 8 words are written
   */
  public void findCheaper(
      int cost,
      int[] lanes,
      int lanesAt,
      int[] targets,
      int targetsAt,
      int count,
      int[] nodes,
      int shift,
      int[] found) {
    for (int lane = 0; lane < BUNDLE; lane++) {
      int bits = 0;
      // With no branch and no store, the scattered reads overlap.
      for (int b = 0; b < count; b++) {
        int node = targets[targetsAt + b] + shift + lane;
        bits = 2 * bits + ((cost + lanes[lanesAt + b * BUNDLE + lane] - nodes[node]) >>> 31);
      }
      found[lane] = bits;
    }
  }

  /** A bit for each lane of a row in which {@code a + b} is below {@code c}. */
  public abstract long below(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt);

  /** A bit for each lane in which {@code a + b + c} is at most a cap. */
  public abstract long within(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt, int cap);

  /** The least of {@code a + b} over a row. */
  public abstract int leastSum(int[] a, int aAt, int[] b, int bAt);

  /** Whether a fan's moves from {@code first} to before {@code end} would lower a row. */
  public abstract boolean improves(int[] source, Fan fan, int first, int end, int[] to, int toAt);

  /** Lowers a row to what those moves give from a source row, each with an extra cost. */
  public abstract void relax(
      int[] source, Fan fan, int first, int end, int extra, int[] to, int toAt);
}
