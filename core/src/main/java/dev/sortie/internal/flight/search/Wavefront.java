package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Region;
import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The optimum of the full grid, with no queue. Time only moves forward, so the graph has no cycles
 * and can be swept minute by minute. A first sweep keeps a beam of the most promising columns,
 * which gives a route and so a bound. A second drops only what cannot beat that bound, and is
 * exact. An expansion is one column, with all its levels, at one minute.
 */
final class Wavefront {
  /** The first sweep's columns per minute. Wider beams find no tighter bounds for their cost. */
  private static final int FIRST_BEAM = 40;

  private final GridProblem problem;
  private final Size size;
  private final Budget budget;
  private final Pricer pricer;
  private final Lattice lattice;
  private final Kernel kernel;
  private final Nodes nodes;
  private final RowRelaxer relaxer;
  private final LeastRemaining remaining;

  /** A row of lower bounds for each column that has a page, in the pages' order. */
  private final IntArrayList estimates = new IntArrayList();

  private final LongArrayList promising = new LongArrayList();
  private int bound = Pricer.FORBIDDEN - 1;
  private @Nullable Waypoint arrival;

  Wavefront(GridProblem problem, boolean vector, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    size = problem.grid().size;
    pricer = new Pricer(problem.mission());
    lattice = new Lattice(List.of(Region.FULL_GRID), problem.mission());
    kernel = Kernels.create(problem.grid(), pricer, vector);
    nodes = new Nodes(problem.mission(), kernel.width, lattice.longestMinutes(), budget);
    relaxer = new RowRelaxer(problem, kernel, lattice, nodes, budget);
    remaining = new LeastRemaining(problem, pricer);
  }

  /**
   * Plans.
   *
   * @param beam 0 for the optimum; otherwise the columns kept per minute in a single inexact sweep,
   *     which is followed by the exact one only if it finds no route
   */
  @Nullable Found run(int beam) {
    int first = nodes.index(problem.start());
    nodes.costs[first] = 0;
    sweep(beam == 0 ? FIRST_BEAM : beam);
    // The first sweep's costs are those of real routes, so the second only has to lower them.
    boolean exact = beam == 0 || arrival == null;
    if (exact) {
      sweep(Integer.MAX_VALUE);
    }
    if (arrival == null) {
      return null;
    }
    List<Waypoint> points = new Backtrack(problem, lattice, nodes::cost).routeTo(arrival);
    return new Found(points, exact ? pricer.toCost(bound) : 0, 1);
  }

  private void sweep(int beam) {
    Waypoint goal = problem.goal();
    int lastExpanded = problem.start().minute();
    int end = arrival == null ? 0 : arrival.minute();
    for (int minute = lastExpanded; minute <= problem.latestMinute(); minute++) {
      Waypoint there = new Waypoint(goal.xNmi(), goal.yNmi(), goal.altitudeFt(), minute);
      if (minute >= goal.minute() && nodes.cost(there) <= bound) {
        bound = nodes.cost(there);
        arrival = there;
      }
      findPromising(minute);
      if (promising.size() > beam) {
        Arrays.sort(promising.elements(), 0, promising.size());
      }
      for (int i = 0; i < Math.min(beam, promising.size()); i++) {
        int page = (int) promising.getLong(i);
        budget.expand();
        relaxer.relax(
            nodes.columns().getInt(page), minute, estimates.elements(), page * kernel.width, bound);
        lastExpanded = minute;
      }
      if (minute >= Math.max(end, lastExpanded + lattice.longestMinutes())) {
        return;
      }
    }
  }

  /** Lists the pages with a level that may still be within the bound, keyed by their best. */
  private void findPromising(int minute) {
    promising.clear();
    IntArrayList columns = nodes.columns();
    for (int page = 0; page < columns.size(); page++) {
      int column = columns.getInt(page);
      int at = page * kernel.width;
      if (at == estimates.size()) {
        budget.allocate(4L * size.levels() + Long.BYTES);
        estimates.addElements(at, new int[kernel.width]);
        remaining.fill(column / size.yNmi(), column % size.yNmi(), estimates.elements(), at);
      }
      int best =
          kernel.leastSum(nodes.costs, nodes.index(column, 0, minute), estimates.elements(), at);
      if (best <= bound) {
        promising.add((long) best << Integer.SIZE | page);
      }
    }
  }
}
