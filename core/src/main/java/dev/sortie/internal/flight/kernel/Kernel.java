package dev.sortie.internal.flight.kernel;

import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;

/** Operations on rows. No cost is above {@link Pricer#FORBIDDEN}, so sums of three fit an int. */
public abstract class Kernel {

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
   * @return false if no slot can fly any, in which case the rows may be unwritten
   */
  abstract boolean price(Shape shape, int column, int[] rows, int at);

  /** A bit for each of some rows that has a lane which is not forbidden. */
  abstract int flyable(int[] rows, int at, int count);

  /** Prices, and returns a bit for each move that some slot can fly. */
  int priceFlyable(Shape shape, int column, int[] rows, int at) {
    return price(shape, column, rows, at) ? flyable(rows, at, shape.moves.length) : 0;
  }

  /** Lowers the first of some rows to the least of them all. */
  abstract void keepLeast(int[] rows, int count);

  /** Widens two rows to the least and the most that a wind field has in each slot's open cells. */
  public abstract void widenToRange(float[] field, float[] least, float[] most);

  /** A bit for each lane of a row in which {@code a + b} is below {@code c}. */
  public abstract long below(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt);

  /** A bit for each lane in which {@code a + b + c} is at most a cap. */
  public abstract long within(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt, int cap);

  /** The least of {@code a + b} over a row. */
  public abstract int leastSum(int[] a, int aAt, int[] b, int bAt);

  /** Likewise of {@code a + b + c}. */
  public abstract int leastSum(int[] a, int aAt, int[] b, int bAt, int[] c, int cAt);

  /** Whether a fan's moves from {@code first} to before {@code end} would lower a row. */
  public abstract boolean improves(int[] source, Fan fan, int first, int end, int[] to, int toAt);

  /** Lowers a row to what those moves give from a source row, each with an extra cost. */
  public abstract void relax(
      int[] source, Fan fan, int first, int end, int extra, int[] to, int toAt);
}
