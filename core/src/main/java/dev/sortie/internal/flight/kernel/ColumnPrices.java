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
   * By move: the move, a bit for each slot from which it may leave, and the slots that it rises.
   */
  public Move[] moves = new Move[0];

  public long[] slots = new long[0];
  public int[] rises = new int[0];

  /** A row for each move, by the slot reached, whether or not the lattice has it there. */
  public int[] rows = new int[0];

  public int count;

  /** No cell of any move is farther away, and none takes longer. */
  public double reachCells;

  public int ticks;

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
    reachCells = 0;
    ticks = 0;
    x = column / kernel.grid.size.deep();
    y = column % kernel.grid.size.deep();
    lattice.forEachStep(x, y, this::add);
  }

  private void add(Step step, long onLattice) {
    Shape shape = shapes.of(step);
    long open = shape.fit(kernel.grid, x, y, onLattice);
    if (open == 0) {
      return;
    }
    int width = kernel.width;
    if (count + shape.moves.length > moves.length) {
      moves = Arrays.copyOf(moves, 2 * count + shape.moves.length);
      slots = Arrays.copyOf(slots, moves.length);
      rises = Arrays.copyOf(rises, moves.length);
      rows = Arrays.copyOf(rows, moves.length * width);
    }
    int first = count;
    int flyable = kernel.priceFlyable(shape, column, rows, first * width);
    for (; flyable != 0; flyable &= flyable - 1) {
      int m = Integer.numberOfTrailingZeros(flyable);
      if (first + m != count) {
        System.arraycopy(rows, (first + m) * width, rows, count * width, width);
      }
      moves[count] = shape.moves[m];
      rises[count] = shape.rise;
      slots[count++] = open;
      ticks = Math.max(ticks, shape.moves[m].track.ticks);
    }
    reachCells = count > first && shape.lengthCells > reachCells ? shape.lengthCells : reachCells;
  }
}
