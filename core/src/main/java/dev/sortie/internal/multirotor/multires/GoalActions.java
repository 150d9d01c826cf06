package dev.sortie.internal.multirotor.multires;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Move;
import dev.sortie.internal.multirotor.lattice.Primitive;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Short runs of one-step primitives that end at the goal, which coarse ones would overshoot. */
final class GoalActions {
  private static final int PLAN_BYTES = 60;
  private static final Plan ARRIVED = new Plan(0, null);
  private static final Plan IMPOSSIBLE = new Plan(Double.POSITIVE_INFINITY, null);

  private final Lattice lattice;
  private final Budget budget;
  private final int unitsPerStep;
  private final Long2ObjectOpenHashMap<Plan> plans = new Long2ObjectOpenHashMap<>();

  /** The least effort with which one axis is at its goal after exactly so many steps. */
  private record Plan(double effort, @Nullable Move first) {}

  GoalActions(Lattice lattice, Budget budget) {
    this.lattice = lattice;
    this.budget = budget;
    unitsPerStep = 2 * lattice.dynamics().most(1);
  }

  /** The cheapest run of at most so many steps, ignoring obstacles; empty if there is none. */
  List<Primitive> from(long state, int mostSteps) {
    for (int axis = 0; axis < 3; axis++) {
      if (!isInReach(axis, lattice.along(state, axis), mostSteps)) {
        return List.of();
      }
    }
    int bestSteps = 0;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int steps = 1; steps <= mostSteps; steps++) {
      double cost = steps * lattice.stepCost();
      for (int axis = 0; axis < 3 && cost < bestCost; axis++) {
        cost += plan(axis, lattice.along(state, axis), steps).effort();
      }
      if (cost < bestCost) {
        bestCost = cost;
        bestSteps = steps;
      }
    }
    List<Primitive> run = new ArrayList<>();
    long at = state;
    for (int left = bestSteps; left > 0; left--) {
      Primitive next = new Primitive(first(at, 0, left), first(at, 1, left), first(at, 2, left));
      run.add(next);
      at = next.end();
    }
    return run;
  }

  private Move first(long state, int axis, int steps) {
    return Objects.requireNonNull(plan(axis, lattice.along(state, axis), steps).first());
  }

  private boolean isInReach(int axis, AxisState from, int steps) {
    return lattice.axis(axis).frame().unitsToGoal(from.units(0)) <= steps * unitsPerStep;
  }

  private Plan plan(int axis, AxisState from, int steps) {
    if (steps == 0 || !isInReach(axis, from, steps)) {
      return from.isGoal() ? ARRIVED : IMPOSSIBLE;
    }
    long key = ((long) from.id() << 16) | (steps << 2) | axis;
    Plan best = plans.get(key);
    if (best == null) {
      budget.allocate(PLAN_BYTES);
      best = IMPOSSIBLE;
      for (Move move : lattice.axis(axis).moves(from)) {
        double effort = move.effort() + plan(axis, move.to(), steps - 1).effort();
        if (effort < best.effort()) {
          best = new Plan(effort, move);
        }
      }
      plans.put(key, best);
    }
    return best;
  }
}
