package dev.sortie.internal.multirotor;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.heuristic.Lqmt;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.Waypoint;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;

/**
 * The benchmark's yardstick: the textbook A* for 27 accelerations and an exact goal, with the JDK's
 * collections. It has lattice-astar's collision test and lqmt heuristic, and tests every edge.
 */
final class BoxedAStar {
  private BoxedAStar() {}

  private record Entry(State state, double g, double h) {}

  static double cost(MultirotorProblem problem, Budget budget) {
    Vehicle vehicle = problem.vehicle();
    double tauS = vehicle.tauS();
    State goal = State.atRest(problem.goal().positionM());
    Lqmt lqmt = new Lqmt(vehicle);
    Map<Key, Entry> best = new HashMap<>();
    Set<Key> closed = new HashSet<>();
    PriorityQueue<Entry> open =
        new PriorityQueue<>(
            Comparator.<Entry>comparingDouble(e -> e.g + e.h).thenComparingDouble(Entry::h));
    open.add(new Entry(problem.start(), 0, 0));
    while (!open.isEmpty()) {
      Entry from = open.remove();
      if (from.state.equals(goal)) {
        return from.g;
      } else if (!closed.add(Key.of(from.state))) {
        continue;
      }
      budget.expand();
      for (int i = 0; i < 27; i++) {
        Vec3 control = new Vec3(i % 3 - 1, i / 3 % 3 - 1, i / 9 - 1).times(vehicle.uMax());
        Vec3 velocity = from.state.velocityMps().plus(control.times(tauS));
        if (velocity.largest() > vehicle.limit(1)
            || !problem
                .map()
                .isFree(new Waypoint(0, from.state, control), Control.ACCELERATION, tauS)) {
          continue;
        }
        Vec3 step = from.state.velocityMps().plus(velocity).times(tauS / 2);
        State to = new State(from.state.positionM().plus(step), velocity, Vec3.ZERO, Vec3.ZERO);
        double g = from.g + (control.dot(control) + vehicle.rho()) * tauS;
        Key key = Key.of(to);
        Entry known = best.get(key);
        if (known == null || g < known.g) {
          Entry entry = new Entry(to, g, known == null ? lqmt.between(to, goal, 2) : known.h);
          best.put(key, entry);
          open.add(entry);
        }
      }
    }
    return Problems.NONE;
  }

  /** The JDK's own hash of six small numbers collides so often that it would flatter the ratio. */
  private record Key(List<Long> millimetres) {
    static Key of(State state) {
      Vec3 p = state.positionM();
      Vec3 v = state.velocityMps();
      return new Key(List.of(mm(p.x()), mm(p.y()), mm(p.z()), mm(v.x()), mm(v.y()), mm(v.z())));
    }

    private static long mm(double value) {
      return Math.round(1000 * value);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && millimetres.equals(key.millimetres);
    }

    @Override
    public int hashCode() {
      long hash = 0;
      for (long value : millimetres) {
        hash = (hash + value) * 0x9E3779B97F4A7C15L;
      }
      return (int) (hash >>> 32);
    }
  }
}
