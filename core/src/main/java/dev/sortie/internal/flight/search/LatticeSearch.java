package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.flight.kernel.Move;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Region;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.search.OpenList;
import java.util.List;

/**
 * A* over one lattice (the paper's Figure 2), tuned. The heuristic is consistent, so no node is
 * opened twice, and with a weight w above 1 the cost is within w times the lattice's optimum.
 */
final class LatticeSearch {
  private static final int HOPELESS = Integer.MAX_VALUE;

  private final GridProblem problem;
  private final Grid grid;
  private final Size size;
  private final Budget budget;
  private final Pricer pricer;
  private final Lattice lattice;
  private final Nodes nodes;
  private final EdgeCache edges;
  private final OpenList open;

  /** The weighted heuristic, by cell. */
  private final int[] estimates;

  LatticeSearch(
      GridProblem problem,
      List<Region> regions,
      Heuristic heuristic,
      double weight,
      Budget budget) {
    this.problem = problem;
    this.budget = budget;
    grid = problem.grid();
    size = grid.size;
    pricer = new Pricer(problem.mission());
    lattice = new Lattice(regions, problem.mission());
    Nodes store = new Nodes(problem.mission(), size.levels(), lattice.longestMinutes(), budget);
    nodes = store;
    edges = new EdgeCache(grid, Kernels.create(grid, pricer, true), lattice, nodes, budget);
    open = new OpenList(budget, node -> store.costs[node] >= 0);
    estimates = heuristic.estimates(problem, pricer, edges, budget);
    for (int cell = 0; cell < estimates.length; cell++) {
      boolean hopeless = estimates[cell] >= Pricer.FORBIDDEN;
      estimates[cell] = hopeless ? HOPELESS : (int) Math.min(1 << 30, weight * estimates[cell]);
    }
  }

  Outcome<FlightRoute> run() {
    Waypoint goal = problem.goal();
    int goalColumn = size.column(goal.xNmi(), goal.yNmi());
    int goalLevel = Size.level(goal.altitudeFt());
    int first = nodes.index(problem.start());
    nodes.costs[first] = 0;
    open.add(0, first);
    budget.generate(1);
    for (int node = open.take(); node >= 0; node = open.take()) {
      int column = nodes.column(node);
      int level = nodes.level(node);
      int minute = nodes.minute(node);
      int cost = nodes.costs[node];
      if (column == goalColumn && level == goalLevel && minute >= goal.minute()) {
        List<Waypoint> points =
            new Backtrack(problem, lattice, nodes, parent -> nodes.costs[parent] < 0)
                .routeTo(new Waypoint(goal.xNmi(), goal.yNmi(), goal.altitudeFt(), minute));
        return Outcomes.solved(problem.mission(), points, pricer.toCost(cost));
      }
      budget.expand();
      nodes.costs[node] = ~cost;
      expand(column, level, minute, cost);
    }
    return Outcomes.noRoute(problem, lattice);
  }

  /** Hazards only add cost, so they are read for tracks that could still win, and only if near. */
  private void expand(int column, int level, int minute, int cost) {
    EdgeCache.Edges from = edges.from(column);
    int[] fixedCosts = from.costs[level];
    int first = from.first[level];
    int x = column / size.yNmi();
    int y = column % size.yNmi();
    long trafficLevels = grid.traffic.levelsNear(x, y, minute, from.reachNmi, from.minutes);
    boolean stormNear = grid.storms.levelsNear(x, y, minute, from.reachNmi, from.minutes) != 0;
    int trafficIndex = grid.traffic.index(column, level, minute);
    int stormIndex = grid.storms.index(column, level, minute);
    int[] best = nodes.costs;
    int shift = minute * nodes.width + level;
    for (int block = 0; block < fixedCosts.length; block += Long.SIZE) {
      long rest = candidates(fixedCosts, from.targets, first, block, shift, cost);
      for (; rest != 0; rest &= rest - 1) {
        int i = block + Long.numberOfTrailingZeros(rest);
        Move move = from.moves[first + i];
        int target = from.targets[first + i] + shift;
        int total = cost + fixedCosts[i];
        if (stormNear) {
          total += move.stormCost(stormIndex);
        }
        if (total < best[target] && move.passes(trafficLevels, level)) {
          total += move.trafficCost(trafficIndex);
        }
        int estimate = estimates[column * size.levels() + level + move.cellOffset];
        if (total < best[target] && estimate != HOPELESS) {
          best[target] = total;
          open.add(total + estimate, target);
          budget.generate(1);
        }
      }
    }
  }

  /**
   * A bit for each track in a block whose fixed cost improves its target. With no branch and no
   * store, the scattered reads overlap.
   */
  private long candidates(
      int[] fixedCosts, int[] targets, int first, int block, int shift, int cost) {
    int[] best = nodes.costs;
    long found = 0;
    for (int i = Math.min(fixedCosts.length, block + Long.SIZE) - 1; i >= block; i--) {
      found = 2 * found + ((cost + fixedCosts[i] - best[targets[first + i] + shift]) >>> 31);
    }
    return found;
  }
}
