package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.AxisFrame;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.OpenList;
import dev.sortie.multirotor.Vehicle;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One level axis under acceleration control, as a numbered graph with no obstacles. It holds the
 * states that the start can reach: position and velocity are both even or both odd, or never so.
 */
final class PlanAxis {
  final int mostPush;

  /** By entry: the least cost from the start, and the least effort however long it may take. */
  double[] costs = new double[0];

  double[] efforts = new double[0];

  private final int axis;
  private final Lattice lattice;
  private final AxisFrame frame;
  private final int topSpeed;
  private final int speeds;
  private final AxisState start;

  /** By entry. */
  private int[] positions = new int[0];

  private int[] velocities = new int[0];

  PlanAxis(Lattice lattice, int axis) {
    this.lattice = lattice;
    this.axis = axis;
    frame = lattice.axis(axis).frame();
    mostPush = lattice.axis(axis).mostPush();
    topSpeed = lattice.dynamics().most(1);
    speeds = 2 * topSpeed + 1;
    start = lattice.along(Lattice.START, axis);
  }

  long size() {
    return ((frame.last() - frame.first()) / 2 + 1L) * speeds;
  }

  /** Fills the tables. */
  void prepare(Budget budget) {
    budget.allocate(size() * 2 * (Double.BYTES + Integer.BYTES));
    positions = new int[(int) size()];
    velocities = new int[positions.length];
    for (int entry = 0; entry < positions.length; entry++) {
      velocities[entry] = entry % speeds - topSpeed;
      int even = frame.first() + entry / speeds * 2;
      positions[entry] = even + ((even + velocities[entry] + start.units(1)) & 1);
    }
    costs = fromStart(lattice.stepCost(), budget);
    efforts = fromStart(0, budget);
  }

  private double[] fromStart(double stepCost, Budget budget) {
    double[] least = new double[positions.length];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    least[entry(start)] = 0;
    OpenList open = new OpenList(budget);
    open.add(entry(start), 0, 0);
    while (!open.isEmpty()) {
      double cost = open.topKey();
      int from = open.pop();
      for (int push = -mostPush; push <= mostPush && cost == least[from]; push++) {
        int to = entry(positions[from] + 2 * velocities[from] + push, velocities[from] + push);
        double through = cost + stepCost + effort(push);
        if (to >= 0 && through < least[to]) {
          least[to] = through;
          open.add(to, through, 0);
        }
      }
    }
    return least;
  }

  double effort(int push) {
    Vehicle vehicle = lattice.problem().vehicle();
    return vehicle.du() * vehicle.du() * vehicle.tauS() * push * push;
  }

  /** -1 for a state that it does not hold. */
  int entry(AxisState state) {
    return entry(state.units(0), state.units(1));
  }

  private int entry(int position, int velocity) {
    return position < frame.first()
            || position > frame.last()
            || Math.abs(velocity) > topSpeed
            || ((position + velocity + start.units(1)) & 1) != 0
        ? -1
        : (position - frame.first()) / 2 * speeds + velocity + topSpeed;
  }

  /** The entries at rest in the goal. */
  int[] goals() {
    return IntStream.rangeClosed(frame.goalFirst(), frame.goalLast())
        .map(position -> entry(position, 0))
        .filter(entry -> entry >= 0)
        .toArray();
  }

  /** The entry from which a push leads to one, or -1. */
  int before(int entry, int push) {
    int velocity = velocities[entry] - push;
    return entry(positions[entry] - 2 * velocity - push, velocity);
  }

  /** The occupancy cell at a share of the move that a push makes from an entry. */
  int cell(int entry, int push, double share) {
    double units = positions[entry] + share * (2 * velocities[entry] + share * push);
    double atM = start.positionM() + units * lattice.dynamics().unit(0);
    return lattice.problem().map().cellAt(axis, atM);
  }
}
