package dev.sortie.internal.flight.kernel;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.lattice.Step;

/** Prices single steps for a search with no time axis, to which only the cheapest track matters. */
public final class StepRows {
  /** Of the step last priced, by the slot reached. */
  public final int[] row;

  final Kernel kernel;
  final Shapes shapes;

  /** Prepares for one search. */
  public StepRows(Kernel kernel, Budget budget) {
    this.kernel = kernel;
    shapes = new Shapes(kernel.grid, kernel.pricer, budget);
    row = new int[Step.MOST_TRACKS * kernel.width];
  }

  /** Of some slots of a column, returns those from which the row then holds the step's cost. */
  public long priceLeast(int x, int y, Step step, long slots) {
    Shape shape = shapes.of(step);
    long open = shape.fit(kernel.grid, x, y, slots);
    if (open == 0 || !kernel.price(shape, kernel.grid.size.column(x, y), row, 0)) {
      return 0;
    }
    kernel.keepLeast(row, shape.moves.length);
    return open;
  }
}
