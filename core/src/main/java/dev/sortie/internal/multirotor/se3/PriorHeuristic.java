package dev.sortie.internal.multirotor.se3;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.heuristic.AxisEffort;
import dev.sortie.internal.multirotor.heuristic.Lqmt;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vehicle;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;

/**
 * Equation 23 of Liu et al.: the cost to where a lower-order plan is at the same time, plus that
 * plan's remaining time. It is not admissible.
 */
public final class PriorHeuristic implements Heuristic {
  private static final int EFFORT_BYTES = 200;

  private final Lattice lattice;
  private final Guide guide;
  private final Options options;
  private final Heuristic direct;
  private final Lqmt lqmt;
  private final Budget budget;
  private final Long2ObjectOpenHashMap<AxisEffort> efforts = new Long2ObjectOpenHashMap<>();

  /**
   * How to follow a guide.
   *
   * @param retime whether a state's time is that of its best path, as in the paper's text, or of
   *     its first, as in its authors' library
   * @param countsEffort whether the cost to the guide is {@link Lqmt}'s, or the least time's alone
   */
  public record Options(boolean retime, boolean countsEffort) {}

  /** Follows a guide, and {@code direct} once that has ended. */
  public PriorHeuristic(
      Lattice lattice, Guide guide, Options options, Heuristic direct, Budget budget) {
    this.lattice = lattice;
    this.guide = guide;
    this.options = options;
    this.direct = direct;
    this.budget = budget;
    lqmt = new Lqmt(lattice.problem().vehicle());
  }

  @Override
  public boolean retimes() {
    return options.retime();
  }

  @Override
  public double estimate(long state) {
    return estimate(state, 0);
  }

  @Override
  public double estimate(long state, int depth) {
    int stepsLeft = guide.steps() - depth;
    if (stepsLeft <= 0 || lattice.isGoal(state)) {
      return direct.estimate(state);
    }
    State target = guide.states().get(depth);
    double farthestM = 0;
    for (int axis = 0; axis < 3; axis++) {
      double offsetM = target.positionM().get(axis) - lattice.along(state, axis).positionM();
      farthestM = Math.max(farthestM, Math.abs(offsetM));
    }
    Vehicle vehicle = lattice.problem().vehicle();
    double toGuide =
        options.countsEffort()
            ? lqmt.cost(
                effort(state, 0, depth),
                effort(state, 1, depth),
                effort(state, 2, depth),
                farthestM)
            : vehicle.rho() * farthestM / vehicle.limit(1);
    return stepsLeft * lattice.stepCost() + toGuide;
  }

  private AxisEffort effort(long state, int axis, int depth) {
    AxisState from = lattice.along(state, axis);
    long key = ((long) depth << 32) | (from.id() << 2) | axis;
    AxisEffort effort = efforts.get(key);
    if (effort == null) {
      budget.allocate(EFFORT_BYTES);
      State target = guide.states().get(depth);
      effort =
          AxisEffort.between(
              lattice.unpack(state), target, axis, lattice.dynamics().order(), guide.order());
      efforts.put(key, effort);
    }
    return effort;
  }
}
