package dev.sortie.internal.flight.kernel;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Step;
import java.util.Arrays;

/** The shapes of one lattice's steps, each made when it is first needed. */
final class Shapes {
  private final Grid grid;
  private final Pricer pricer;
  private final Budget budget;
  private Shape[] byId = new Shape[0];

  Shapes(Grid grid, Pricer pricer, Budget budget) {
    this.grid = grid;
    this.pricer = pricer;
    this.budget = budget;
  }

  Shape of(Step step) {
    if (step.id() >= byId.length) {
      byId = Arrays.copyOf(byId, 2 * step.id() + 1);
    }
    if (byId[step.id()] == null) {
      for (Track track : step.tracks()) {
        budget.allocate(128 + 32L * (track.cells.size() + track.ticks));
      }
      byId[step.id()] = new Shape(step, grid, pricer);
    }
    return byId[step.id()];
  }
}
