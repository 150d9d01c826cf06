package dev.sortie.internal.flight.kernel;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Step;
import java.util.Arrays;

/**
 * Prices a step's tracks from one node by reading all of their cells. It keeps the cell sequences,
 * which the paper fixes in advance too, and no price.
 */
public final class StepPricer {
  private final GridProblem problem;
  private final Grid grid;
  private final Pricer pricer;
  private final Shapes shapes;
  private final boolean hasTraffic;
  private final boolean hasStorms;

  /** Fuzzy costs and widened corridors take the general way. */
  private final boolean isPlain;

  /** Prepares for one search. */
  public StepPricer(GridProblem problem, Pricer pricer, Budget budget) {
    this.problem = problem;
    this.pricer = pricer;
    grid = problem.grid();
    shapes = new Shapes(grid, pricer, budget);
    hasTraffic = !grid.world.aircraft().isEmpty();
    hasStorms = !grid.world.storms().isEmpty();
    isPlain = !pricer.isFuzzy() && !pricer.corridor().isWidened();
  }

  /** Writes each track's cost: {@link Pricer#FORBIDDEN} or more if it cannot be flown in time. */
  public void price(Step step, int x, int y, int slot, int tick, int[] costs) {
    Shape shape = shapes.of(step);
    int column = grid.size.column(x, y);
    if (!grid.isFlat && shape.fit(grid, x, y, 1L << slot) == 0) {
      Arrays.fill(costs, Pricer.FORBIDDEN);
      return;
    }
    int to = shape.reachedBase + slot + shape.rise;
    int cell = grid.airIndex(column, slot + shape.rise);
    float east = 0;
    float north = 0;
    float up = 0;
    for (int offset : shape.airOffsets) {
      east += grid.windEastKn[cell + offset];
      north += grid.windNorthKn[cell + offset];
      up += grid.updraughtFpm[cell + offset];
    }
    float population = shape.population(grid, column);
    for (int m = 0; m < shape.moves.length; m++) {
      Move move = shape.moves[m];
      Track track = move.track;
      if (Float.isNaN(up) || tick + track.ticks > problem.mission().latestTick()) {
        costs[m] = Pricer.FORBIDDEN;
      } else if (!isPlain) {
        costs[m] = problem.units(x, y, to - shape.dz, tick, track);
      } else {
        float fuel =
            pricer.fuel(track, to, east * shape.share, north * shape.share, up * shape.share);
        int cost = pricer.fixedCost(track, to, fuel, population);
        if (hasStorms && cost < Pricer.FORBIDDEN) {
          cost += move.stormCost(column, tick);
        }
        if (hasTraffic && cost < Pricer.FORBIDDEN) {
          cost += move.trafficCost(column, slot, tick);
        }
        costs[m] = cost;
      }
    }
  }
}
