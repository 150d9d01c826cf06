package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.keys.Endpoints;
import dev.sortie.internal.multirotor.lattice.Dynamics;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.Waypoint;
import dev.sortie.multirotor.World;
import java.util.Optional;

/** Draws a start and a goal uniformly from the free grid points, where the study fixes neither. */
final class RandomPairs {
  private static final int MAX_TRIES = 20_000;

  private final Task task;
  private final boolean movingStart;
  private final double minDistanceM;
  private final double maxOffsetM;
  private final double goalMarginM;

  RandomPairs(Settings keys, Task task) {
    this.task = task;
    movingStart = keys.flag("moving_start", false);
    minDistanceM = keys.number("min_distance_m", 1, 0, 1e6);
    maxOffsetM = keys.number("max_offset_m", 1e5, 0, 1e6);
    goalMarginM = keys.number("goal_margin_m", 0, 0, 1e5);
    if (movingStart
        && (task.vehicle().control() != Control.ACCELERATION || task.start().isPresent())) {
      throw keys.error("moving_start", "needs acceleration control, and a start that is not given");
    }
  }

  MultirotorProblem draw(World world, Draws draws) {
    if (task.start().isPresent() && task.goalM().isPresent()) {
      return Endpoints.requireUsable(task.problem(world, task.start().get(), task.goalM().get()));
    }
    task.start().ifPresent(start -> Endpoints.requireStart(task.problem(world, start, Vec3.ZERO)));
    String fault = "found no free start and goal that meet these keys in " + MAX_TRIES + " tries";
    return draws
        .firstOf(MAX_TRIES, () -> attempt(world, draws))
        .orElseThrow(() -> new InputException("pairs", fault));
  }

  private Optional<MultirotorProblem> attempt(World world, Draws draws) {
    State start = task.start().orElseGet(() -> randomStart(draws));
    Vec3 goalM = task.goalM().orElseGet(() -> randomPoint(draws));
    if (task.vehicle().planar() && task.start().isEmpty()) {
      Vec3 at = start.positionM();
      start =
          new State(new Vec3(at.x(), at.y(), goalM.z()), start.velocityMps(), Vec3.ZERO, Vec3.ZERO);
    }
    MultirotorProblem problem = task.problemOnLattice(world, start, goalM);
    boolean goalMoved = task.goalM().isPresent() && !problem.goal().positionM().equals(goalM);
    return !goalMoved && isWanted(problem) ? Optional.of(problem) : Optional.empty();
  }

  private Vec3 randomPoint(Draws draws) {
    Vec3 cells = task.layout().sizeM().times(1 / task.layout().resolutionM());
    return task.gridPoint(Vec3.of(axis -> Math.floor(draws.place(axis, 0, cells.get(axis)))));
  }

  private State randomStart(Draws draws) {
    Dynamics dynamics = new Dynamics(task.vehicle());
    int axes = !movingStart ? 0 : task.vehicle().planar() ? 2 : task.layout().dimensions();
    int most = dynamics.most(1);
    Vec3 positionM = randomPoint(draws);
    Vec3 velocityMps =
        Vec3.of(axis -> axis < axes ? draws.whole(-most, most) * dynamics.unit(1) : 0);
    return new State(positionM, velocityMps, Vec3.ZERO, Vec3.ZERO);
  }

  private boolean isWanted(MultirotorProblem problem) {
    Vec3 goalM = problem.goal().positionM();
    Vec3 offset = goalM.minus(problem.start().positionM());
    Vec3 margin = Vec3.of(axis -> axis < problem.movingAxes() ? goalMarginM : 0);
    Vec3 low = goalM.minus(margin);
    Vec3 high = goalM.plus(margin);
    return offset.length() >= minDistanceM
        && Math.max(Math.abs(offset.x()), Math.abs(offset.y())) <= maxOffsetM
        && problem.map().isFree(low.x(), low.y(), low.z(), high.x(), high.y(), high.z())
        && problem.map().isFree(problem.start().positionM())
        && (!movingStart || canBrake(problem));
  }

  /** Whether full braking on every axis avoids a crash, so that the start is not hopeless. */
  private static boolean canBrake(MultirotorProblem problem) {
    Vehicle vehicle = problem.vehicle();
    double tauS = vehicle.tauS();
    double most = new Dynamics(vehicle).most(2) * vehicle.du();
    State at = problem.start();
    while (at.velocityMps().largest() > 1e-9) {
      Vec3 velocity = at.velocityMps();
      Vec3 control = Vec3.of(axis -> Math.max(-most, Math.min(most, -velocity.get(axis) / tauS)));
      if (!problem.map().isFree(new Waypoint(0, at, control), Control.ACCELERATION, tauS)) {
        return false;
      }
      Vec3 after = velocity.plus(control.times(tauS));
      Vec3 positionM = at.positionM().plus(velocity.plus(after).times(tauS / 2));
      at = new State(positionM, after, Vec3.ZERO, Vec3.ZERO);
    }
    return true;
  }
}
