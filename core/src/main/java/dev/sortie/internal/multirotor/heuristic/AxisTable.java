package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.AxisFrame;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.OpenList;
import dev.sortie.multirotor.Vehicle;
import java.util.Arrays;

/**
 * The best way to stop in the goal region from every position and velocity on one axis, under
 * acceleration control, with no obstacles and no border. Dijkstra's search backwards fills it.
 */
final class AxisTable {
  private static final int ENTRIES_PER_CLOCK_READ = 1 << 16;

  private final int goalFirst;
  private final int goalLast;
  private final int topSpeed;
  private final int speeds;
  private final int firstPosition;
  private final double unitEffort;
  private final double[] costs;
  private final int[] steps;

  AxisTable(Lattice lattice, int axis, Budget budget) {
    AxisFrame frame = lattice.axis(axis).frame();
    Vehicle vehicle = lattice.problem().vehicle();
    int mostPush = lattice.axis(axis).mostPush();
    goalFirst = frame.goalFirst();
    goalLast = frame.goalLast();
    topSpeed = mostPush == 0 ? 0 : lattice.dynamics().most(1);
    speeds = 2 * topSpeed + 1;
    unitEffort = vehicle.du() * vehicle.du() * vehicle.tauS();
    // Room to overshoot either border at the gentlest braking.
    int margin = topSpeed * topSpeed + 2;
    firstPosition = frame.first() - margin;
    long entries = (frame.last() + 1L + margin - firstPosition) * speeds;
    budget.allocate(
        entries < Integer.MAX_VALUE ? entries * (Double.BYTES + Integer.BYTES) : Long.MAX_VALUE);
    costs = new double[(int) entries];
    steps = new int[(int) entries];
    fill(mostPush, lattice.stepCost(), budget);
  }

  private void fill(int mostPush, double stepCost, Budget budget) {
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    OpenList open = new OpenList(budget);
    // Longer moves can reach states that have the wrong parity to stop on a goal of one point.
    // Its two neighbours give those an estimate, and are out of reach of all other states.
    int widening = goalFirst == goalLast ? 1 : 0;
    for (int position = goalFirst - widening; position <= goalLast + widening; position++) {
      costs[entry(position, 0)] = 0;
      open.add(entry(position, 0), 0, 0);
    }
    for (long popped = 0; !open.isEmpty(); popped++) {
      if (popped % ENTRIES_PER_CLOCK_READ == 0) {
        budget.checkTime();
      }
      double cost = open.topKey();
      int to = open.pop();
      int position = to / speeds + firstPosition;
      int velocity = to % speeds - topSpeed;
      for (int push = -mostPush; push <= mostPush && cost == costs[to]; push++) {
        int before = velocity - push;
        int from = entry(position - before - velocity, before);
        double through = cost + stepCost + unitEffort * push * push;
        if (Math.abs(before) <= topSpeed
            && from >= 0
            && from < costs.length
            && through < costs[from]) {
          costs[from] = through;
          steps[from] = steps[to] + 1;
          open.add(from, through, 0);
        }
      }
    }
  }

  int entry(AxisState state) {
    return entry(state.units(0), state.units(1));
  }

  private int entry(int position, int velocity) {
    return (position - firstPosition) * speeds + velocity + topSpeed;
  }

  double cost(int entry) {
    return costs[entry];
  }

  int steps(int entry) {
    return steps[entry];
  }

  /** The least effort however long it may take: stop, and then nudge and stop again if need be. */
  double leastEffort(AxisState state) {
    int position = state.units(0);
    int velocity = state.units(1);
    boolean mustSetOff =
        velocity == 0
            ? position < goalFirst || position > goalLast
            : velocity > 0 ? position >= goalLast : position <= goalFirst;
    return unitEffort * (Math.abs(velocity) + (mustSetOff ? 2 : 0));
  }
}
