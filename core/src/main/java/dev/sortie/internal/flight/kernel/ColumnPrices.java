package dev.sortie.internal.flight.kernel;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Step;
import java.util.Arrays;

/**
 * The flyable moves from one column, with a row of fixed costs each. The next column replaces them.
 */
public final class ColumnPrices {
  /**
   * By move: the move, and a bit for each level from which the lattice and the tolerance allow it.
   */
  public Move[] moves = new Move[0];

  public long[] levels = new long[0];

  /** A row for each move, by the level reached, whether or not the lattice has it there. */
  public int[] rows = new int[0];

  public int count;

  /** No cell of any move is farther away, and none takes longer. */
  public double reachNmi;

  public int minutes;

  private final Kernel kernel;
  private final Lattice lattice;
  private final Shapes shapes;
  private int column;
  private int x;
  private int y;

  /** Prepares to price a lattice's columns. */
  public ColumnPrices(Kernel kernel, Lattice lattice, Budget budget) {
    this.kernel = kernel;
    this.lattice = lattice;
    shapes = new Shapes(kernel.grid, kernel.pricer, budget);
  }

  /** Prices a column. */
  public void load(int newColumn) {
    column = newColumn;
    count = 0;
    reachNmi = 0;
    minutes = 0;
    x = column / kernel.grid.size.yNmi();
    y = column % kernel.grid.size.yNmi();
    lattice.forEachStep(x, y, this::add);
  }

  private void add(Step step, long onLattice) {
    Shape shape = shapes.of(step);
    long fromLevels = shape.clearLevels(kernel.grid, x, y, onLattice);
    if (fromLevels == 0) {
      return;
    }
    int width = kernel.width;
    if (count + shape.moves.length > moves.length) {
      moves = Arrays.copyOf(moves, 2 * count + shape.moves.length);
      levels = Arrays.copyOf(levels, moves.length);
      rows = Arrays.copyOf(rows, moves.length * width);
    }
    int first = count;
    int flyable = kernel.price(shape, column, rows, first * width);
    for (; flyable != 0; flyable &= flyable - 1) {
      int m = Integer.numberOfTrailingZeros(flyable);
      if (first + m != count) {
        System.arraycopy(rows, (first + m) * width, rows, count * width, width);
      }
      moves[count] = shape.moves[m];
      levels[count++] = fromLevels;
      minutes = Math.max(minutes, shape.moves[m].track.minutes);
    }
    reachNmi = count > first && shape.lengthNmi > reachNmi ? shape.lengthNmi : reachNmi;
  }
}
