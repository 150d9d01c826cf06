package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.StraightLine;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Region;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.search.OpenList;
import java.util.ArrayList;
import java.util.List;

/**
 * A* over one lattice (the paper's Figure 2), tuned. The heuristic is consistent, so no node is
 * opened twice, and with a weight w above 1 the cost is within w times the lattice's optimum.
 */
final class LatticeSearch {
  private final Mission mission;
  private final Grid grid;
  private final Size size;
  private final Budget budget;
  private final Pricer pricer;
  private final Nodes nodes;
  private final EdgeCache edges;
  private final OpenList open;

  /** The weighted heuristic, by column. */
  private final int[] estimates;

  LatticeSearch(GridProblem problem, List<Region> regions, double weight, Budget budget) {
    this.budget = budget;
    mission = problem.mission();
    grid = problem.grid();
    size = grid.size;
    pricer = new Pricer(mission);
    Lattice lattice = new Lattice(regions, mission);
    Nodes store = new Nodes(size, mission.latestMinute(), lattice.longestMinutes(), budget);
    nodes = store;
    edges = new EdgeCache(grid, pricer, lattice, nodes, budget);
    open = new OpenList(budget, node -> store.costs[node] != Nodes.CLOSED);
    StraightLine straight = new StraightLine(mission, grid, pricer);
    budget.allocate(4L * size.columns());
    estimates = new int[size.columns()];
    for (int column = 0; column < estimates.length; column++) {
      int estimate = straight.from(column / size.yNmi(), column % size.yNmi());
      estimates[column] = (int) Math.min(1 << 30, weight * estimate);
    }
  }

  Outcome<FlightRoute> run() {
    Waypoint start = mission.start();
    Waypoint goal = mission.goal();
    int goalColumn = size.column(goal.xNmi(), goal.yNmi());
    int goalLevel = Size.level(goal.altitudeFt());
    int first =
        nodes.index(size.column(start.xNmi(), start.yNmi()), Size.level(start.altitudeFt()), 0);
    nodes.costs[first] = 0;
    open.add(0, first);
    budget.generate(1);
    for (int node = open.take(); node >= 0; node = open.take()) {
      int column = nodes.column(node);
      int level = nodes.level(node);
      int minute = nodes.minute(node);
      int cost = nodes.costs[node];
      if (column == goalColumn && level == goalLevel && minute >= goal.minute()) {
        return Outcomes.solved(mission, routeTo(node), pricer.toCost(cost));
      }
      budget.expand();
      nodes.costs[node] = Nodes.CLOSED;
      expand(column, level, minute, cost);
    }
    return Outcomes.noRoute(mission, grid);
  }

  private void expand(int column, int level, int minute, int cost) {
    EdgeCache.Edges from = edges.from(column, level);
    int x = column / size.yNmi();
    int y = column % size.yNmi();
    long trafficLevels = grid.traffic.levelsNear(x, y, minute, from.reachNmi(), from.minutes());
    boolean stormNear = grid.storms.levelsNear(x, y, minute, from.reachNmi(), from.minutes()) != 0;
    int trafficIndex = grid.traffic.index(column, level, minute);
    int stormIndex = grid.storms.index(column, level, minute);
    int[] best = nodes.costs;
    int[] targets = from.targets();
    int[] fixedCosts = from.costs();
    int shift = minute * size.levels();
    int generated = 0;
    for (int i = 0; i < targets.length; i++) {
      int target = targets[i] + shift;
      int total = cost + fixedCosts[i];
      // Hazards only add cost, so they are read for the few tracks that could still win.
      if (total < best[target]) {
        Move move = from.moves()[i];
        if (stormNear) {
          total += move.stormCost(stormIndex);
        }
        if (total < best[target] && move.passes(trafficLevels, level)) {
          total += move.trafficCost(trafficIndex);
        }
        if (total < best[target]) {
          best[target] = total;
          nodes.moves[target] = move.id;
          open.add(total + estimates[column + move.columnOffset], target);
          generated++;
        }
      }
    }
    budget.generate(generated);
  }

  private List<Waypoint> routeTo(int last) {
    List<Waypoint> points = new ArrayList<>();
    int node = last;
    while (true) {
      int column = nodes.column(node);
      int level = nodes.level(node);
      int minute = nodes.minute(node);
      points.add(
          0,
          new Waypoint(column / size.yNmi(), column % size.yNmi(), Size.altitudeFt(level), minute));
      if (minute == 0) {
        return points;
      }
      Move move = edges.move(nodes.moves[node]);
      node =
          nodes.index(
              column - move.columnOffset, level - move.track.dz, minute - move.track.minutes);
    }
  }
}
