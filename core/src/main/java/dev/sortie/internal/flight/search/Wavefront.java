package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Pace;
import dev.sortie.internal.flight.lattice.Regions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The optimum of the full grid, with no queue. Time only moves forward, so the graph has no cycles
 * and can be swept tick by tick. A first sweep keeps a beam of the most promising columns, which
 * gives a route and so a bound. A second drops only what cannot beat that bound, and is exact. An
 * expansion is one column, with all its slots, at one tick.
 */
final class Wavefront {
  /** The first sweep's columns per tick. Wider beams find no tighter bounds for their cost. */
  private static final int FIRST_BEAM = 40;

  /** Where a clear sky has failed as a guide. The second is for when the first finds no route. */
  private static final List<Beam> STORM_BEAMS = List.of(new Beam(40, 3), new Beam(160, 3));

  /** With no slack every promising column is on a best route, so few are needed. */
  static final Beam SURE_BEAM = Beam.best(2);

  /** Under a clear sky's guidance, the first cap above its optimum, and each next one's growth. */
  private static final int FIRST_SLACK_SHARE = 50;

  private static final int SLACK_GROWTH = 3;
  static final int MOST = Pricer.FORBIDDEN - 1;

  private final GridProblem problem;
  private final Budget budget;
  private final Pricer pricer;
  private final Lattice lattice;
  private final Kernel kernel;
  private final Nodes nodes;
  private final RowRelaxer relaxer;
  private final Grid grid;

  private final LongArrayList promising = new LongArrayList();
  private int bound = MOST;
  private @Nullable Node arrival;

  Wavefront(GridProblem problem, boolean vector, Budget budget) {
    this(
        problem,
        new Pricer(problem.mission()),
        new Lattice(Regions.FULL_GRID, problem),
        vector,
        budget);
  }

  Wavefront(GridProblem problem, Pricer pricer, Lattice lattice, boolean vector, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    grid = problem.grid();
    this.pricer = pricer;
    this.lattice = lattice;
    kernel = Kernels.create(problem.grid(), pricer, vector);
    // A band has few slots. Its rows lie closer than a vector is long, whose other lanes change
    // nothing.
    nodes =
        new Nodes(problem, grid.isFlat ? kernel.width : grid.slots, lattice.longestTicks(), budget);
    relaxer = new RowRelaxer(problem, kernel, lattice, nodes, budget);
    int first = nodes.index(problem.mission().start());
    nodes.costs[first] = 0;
  }

  /**
   * Plans.
   *
   * @param beam 0 for the optimum; otherwise the columns kept per tick in a single inexact sweep,
   *     which is followed by the exact one only if it finds no route
   */
  @Nullable Found run(int beam) {
    if (!hasOwnBound(problem)) {
      return runUnderClearSky(beam);
    }
    PageBounds remaining = boundsOf(new LeastRemaining(problem, pricer));
    sweep(remaining, Beam.best(beam == 0 ? FIRST_BEAM : beam));
    return finish(remaining, beam == 0 || arrival == null, 0);
  }

  /**
   * Likewise under the bound of a clear sky, with a cap on the cost that grows until a route fits.
   */
  private @Nullable Found runUnderClearSky(int beam) {
    ClearSky sky = new ClearSky(problem, pricer, kernel, lattice, budget, true);
    int least = sky.fromStart();
    if (least >= Pricer.FORBIDDEN) {
      return null;
    }
    PageBounds remaining = boundsOf(sky);
    bound = least;
    sweep(remaining, SURE_BEAM);
    for (long slack = least / FIRST_SLACK_SHARE + 1L;
        arrival == null && bound < MOST;
        slack *= SLACK_GROWTH) {
      bound = (int) (sky.isWhole() ? MOST : Math.min(MOST, least + slack));
      sky.settleBelow(bound);
      remaining.clear();
      sweep(remaining, Beam.best(beam == 0 ? FIRST_BEAM : beam));
    }
    return finish(remaining, (beam == 0 && bound > least) || arrival == null, least);
  }

  /** Whether {@link LeastRemaining} holds. */
  static boolean hasOwnBound(GridProblem problem) {
    return problem.grid().isFlat && Pace.of(problem.mission()).isPapers();
  }

  /**
   * The optimum under its own bound, raised by what a clear sky has found so far.
   *
   * @param units the cost of some route, or {@link #MOST}
   */
  @Nullable Found runWithin(ClearSky sky, int units) {
    Remaining own = new LeastRemaining(problem, pricer);
    PageBounds remaining =
        boundsOf(
            (x, y, row, at) -> {
              own.fill(x, y, row, at);
              sky.raise(grid.size.column(x, y), row, at);
            });
    bound = units;
    for (int i = 0; i < STORM_BEAMS.size() && bound == MOST; i++) {
      if (!sweep(remaining, STORM_BEAMS.get(i)) && bound == MOST) {
        return null;
      }
    }
    return finish(remaining, true, 0);
  }

  private PageBounds boundsOf(Remaining remaining) {
    return new PageBounds(grid, nodes, kernel.width, remaining, budget);
  }

  private @Nullable Found finish(PageBounds remaining, boolean exact, int least) {
    // The first sweeps' costs are those of real routes, so this only has to lower them.
    if (exact) {
      sweep(remaining, Beam.WHOLE);
    }
    if (arrival == null) {
      return null;
    }
    List<Node> points = new Backtrack(problem, lattice, nodes::cost).routeTo(arrival);
    return new Found(points, pricer.toCost(exact ? bound : least), 1);
  }

  /** Returns whether the beam left anything out. */
  private boolean sweep(PageBounds remaining, Beam beam) {
    boolean wasNarrowed = false;
    int lastExpanded = problem.mission().start().tick();
    int end = arrival == null ? 0 : arrival.tick();
    for (int tick = lastExpanded; tick <= problem.mission().latestTick(); tick++) {
      Node there = problem.mission().goal().at(tick);
      int total = nodes.cost(there) + problem.arrivalUnits(tick);
      if (total <= bound) {
        bound = total;
        arrival = there;
      }
      findPromising(remaining, tick);
      wasNarrowed |= beam.narrow(promising, grid.size, nodes.columns()::getInt);
      for (int i = 0; i < promising.size(); i++) {
        int page = (int) promising.getLong(i);
        budget.expand();
        // Only the last sweep has enough rows to a column for the skipping to pay.
        int slack =
            beam.columns() == Integer.MAX_VALUE
                ? bound - (int) (promising.getLong(i) >> Integer.SIZE)
                : RowRelaxer.ANY_SLACK;
        relaxer.relax(nodes.columns().getInt(page), tick, remaining, bound, slack);
        lastExpanded = tick;
      }
      if (tick >= Math.max(end, lastExpanded + lattice.longestTicks())) {
        break;
      }
    }
    return wasNarrowed;
  }

  /** Lists the pages with a slot that may still be within the bound, keyed by their best. */
  private void findPromising(PageBounds remaining, int tick) {
    promising.clear();
    IntArrayList columns = nodes.columns();
    int[] estimates = remaining.rows();
    for (int page = 0; page < columns.size(); page++) {
      int row = nodes.index(columns.getInt(page), 0, tick);
      int best = kernel.leastSum(nodes.costs, row, estimates, page * kernel.width);
      if (best <= bound) {
        promising.add((long) best << Integer.SIZE | page);
      }
    }
  }
}
