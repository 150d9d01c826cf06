package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.OpenList;
import dev.sortie.internal.multirotor.search.PagedValues;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.OccupancyMap;
import org.jspecify.annotations.Nullable;

/**
 * The cost to rest in the goal of the flight as seen from above, under acceleration control. It has
 * the dynamics of x and y, and the obstacles that leave no altitude free. It is an A* search from
 * the goal to the start, whose bounds hold at whatever point it has come to.
 */
final class PlanSearch {
  /** With more states along an axis, a pair would not fit an int. */
  private static final int MOST_ENTRIES = 1 << 15;

  /** The points of a move that are tested, near obstacles. Any that are missed only weaken it. */
  private static final int SAMPLES = 8;

  private static final int STEPS_PER_CLOCK_READ = 4096;
  private static final byte FREE = 1;
  private static final byte BLOCKED = 2;

  private final Lattice lattice;
  private final OccupancyMap map;
  private final Budget budget;
  private final PlanAxis xs;
  private final PlanAxis ys;
  private final int rowLength;
  private final PagedValues costs;
  private final OpenList open;
  private final int lowestLayer;
  private final int highestLayer;

  /** By the cells along x and y; 0 until it is known. */
  private final byte[][] columns;

  private long steps;

  private PlanSearch(Lattice lattice, PlanAxis xs, PlanAxis ys, Budget budget) {
    this.lattice = lattice;
    this.xs = xs;
    this.ys = ys;
    this.budget = budget;
    MultirotorProblem problem = lattice.problem();
    map = problem.map();
    boolean isFlat = problem.movingAxes() == 2;
    lowestLayer = isFlat ? map.cellAt(2, problem.start().positionM().z()) : 0;
    highestLayer = isFlat ? lowestLayer : map.cells(2) - 1;
    columns = new byte[map.cells(0)][];
    xs.prepare(budget);
    ys.prepare(budget);
    rowLength = (int) ys.size();
    costs = new PagedValues((int) xs.size() * rowLength, budget);
    open = new OpenList(budget);
    for (int x : xs.goals()) {
      for (int y : ys.goals()) {
        lower(x, y, 0);
      }
    }
  }

  /** The search for a problem that has one; otherwise null. */
  static @Nullable PlanSearch of(Lattice lattice, Budget budget) {
    if (!HeuristicKind.ONE_D.isDefinedFor(lattice.problem())) {
      return null;
    }
    PlanAxis xs = new PlanAxis(lattice, 0);
    PlanAxis ys = new PlanAxis(lattice, 1);
    return Math.max(xs.size(), ys.size()) > MOST_ENTRIES
        ? null
        : new PlanSearch(lattice, xs, ys, budget);
  }

  /** Searches until the start's cost is exact, or it has taken so many steps in all. */
  boolean reachStart(long mostSteps) {
    int x = xs.entry(lattice.along(Lattice.START, 0));
    int start = x * rowLength + ys.entry(lattice.along(Lattice.START, 1));
    while (open.topKey() < costs.get(start)) {
      if (steps >= mostSteps) {
        return false;
      }
      step();
    }
    return true;
  }

  /** Takes one state from the queue, if it has any. */
  void step() {
    if (open.isEmpty()) {
      return;
    } else if (steps++ % STEPS_PER_CLOCK_READ == 0) {
      budget.checkTime();
    }
    double key = open.topKey();
    int state = open.pop();
    int toX = state / rowLength;
    int toY = state % rowLength;
    double cost = costs.get(state);
    for (int pushX = -xs.mostPush;
        pushX <= xs.mostPush && key <= cost + fromStart(toX, toY);
        pushX++) {
      int x = xs.before(toX, pushX);
      double partial = cost + lattice.stepCost() + xs.effort(pushX);
      for (int pushY = -ys.mostPush; x >= 0 && pushY <= ys.mostPush; pushY++) {
        int y = ys.before(toY, pushY);
        double through = partial + ys.effort(pushY);
        if (y >= 0 && through < costs.get(x * rowLength + y) && mayBeFree(x, pushX, y, pushY)) {
          lower(x, y, through);
        }
      }
    }
  }

  private void lower(int x, int y, double cost) {
    double ahead = fromStart(x, y);
    if (ahead < Double.POSITIVE_INFINITY) {
      costs.set(x * rowLength + y, cost);
      open.add(x * rowLength + y, cost + ahead, ahead);
    }
  }

  /** A consistent bound: either axis pays for the time. */
  private double fromStart(int x, int y) {
    return Math.max(xs.costs[x] + ys.efforts[y], xs.efforts[x] + ys.costs[y]);
  }

  private boolean mayBeFree(int x, int pushX, int y, int pushY) {
    int fromX = xs.cell(x, pushX, 0);
    int fromY = ys.cell(y, pushY, 0);
    long alongX = between(fromX, xs.cell(x, pushX, 1));
    long alongY = between(fromY, ys.cell(y, pushY, 1));
    if (map.areFree(alongX, alongY, between(highestLayer, highestLayer))) {
      return true;
    }
    for (int sample = 0; sample < SAMPLES; sample++) {
      double share = (double) sample / SAMPLES;
      if (!isOpen(xs.cell(x, pushX, share), ys.cell(y, pushY, share))) {
        return false;
      }
    }
    return true;
  }

  private boolean isOpen(int x, int y) {
    if (columns[x] == null) {
      budget.allocate(map.cells(1));
      columns[x] = new byte[map.cells(1)];
    }
    if (columns[x][y] == 0) {
      int z = highestLayer;
      while (z >= lowestLayer && !map.areFree(between(x, x), between(y, y), between(z, z))) {
        z--;
      }
      columns[x][y] = z < lowestLayer ? BLOCKED : FREE;
    }
    return columns[x][y] == FREE;
  }

  private static long between(int one, int other) {
    return OccupancyMap.run(Math.min(one, other), Math.max(one, other));
  }

  /** A lower bound on a state's cost of time, and of effort along x and y. */
  double bound(long state) {
    int x = xs.entry(lattice.along(state, 0));
    int y = ys.entry(lattice.along(state, 1));
    double ahead = x < 0 || y < 0 ? Double.POSITIVE_INFINITY : fromStart(x, y);
    // A route through a state that is not settled costs at least the queue's least key.
    return ahead == Double.POSITIVE_INFINITY
        ? 0
        : Math.min(costs.get(x * rowLength + y), open.topKey() - ahead);
  }
}
