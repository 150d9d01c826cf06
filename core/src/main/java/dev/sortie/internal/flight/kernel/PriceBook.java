package dev.sortie.internal.flight.kernel;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.lattice.Step;
import java.util.Arrays;

/** Single steps' rows of fixed costs, each priced when it is first opened and then kept. */
public final class PriceBook {
  /** Before an entry's rows: a bit for each flyable move, and the slots that it may leave. */
  private static final int HEADER = 3;

  /** Of the entry last opened: its moves, and a bit for each that some slot can fly. */
  public Move[] moves = new Move[0];

  public int flyable;

  /** Likewise the slots from which it may be open. A price from any other means nothing. */
  public long slots;

  /** Its rows by the slot reached, from {@code first} on, each as long as the kernel's width. */
  public int[] rows = new int[1 << 12];

  public int first;

  private final Kernel kernel;
  private final Grid grid;
  private final Shapes shapes;
  private final Budget budget;

  /** By column and step: where its entry is, or 0. */
  private final int[][] entries;

  private int used = 1;

  /** An empty book, which shares the shapes that the same search has made. */
  public PriceBook(StepRows steps, Budget budget) {
    kernel = steps.kernel;
    this.budget = budget;
    grid = kernel.grid;
    shapes = steps.shapes;
    budget.allocate(4L * grid.size.columns());
    entries = new int[grid.size.columns()][];
  }

  /** Opens the entry of a step from a column. */
  public void open(int x, int y, Step step) {
    int column = grid.size.column(x, y);
    int[] own = entries[column];
    if (own == null || step.id() >= own.length) {
      int length = 2 * Math.max(step.id(), 100);
      budget.allocate(4L * (length - (own == null ? 0 : own.length)));
      own = own == null ? new int[length] : Arrays.copyOf(own, length);
      entries[column] = own;
    }
    Shape shape = shapes.of(step);
    if (own[step.id()] == 0) {
      own[step.id()] = add(shape, x, y);
    }
    int at = own[step.id()];
    moves = shape.moves;
    flyable = rows[at];
    slots = (long) rows[at + 1] << Integer.SIZE | Integer.toUnsignedLong(rows[at + 2]);
    first = at + HEADER;
  }

  private int add(Shape shape, int x, int y) {
    int at = used;
    used += HEADER + shape.moves.length * kernel.width;
    // Counted by slots and not lanes, so that a limit cuts in at the same point on any machine.
    budget.allocate(4L * (HEADER + shape.moves.length * grid.slots));
    if (used > rows.length) {
      rows = Arrays.copyOf(rows, used + used / 2);
    }
    long open = shape.fit(grid, x, y, grid.allSlots());
    rows[at] =
        open == 0 ? 0 : kernel.priceFlyable(shape, grid.size.column(x, y), rows, at + HEADER);
    rows[at + 1] = (int) (open >>> Integer.SIZE);
    rows[at + 2] = (int) open;
    return at;
  }
}
