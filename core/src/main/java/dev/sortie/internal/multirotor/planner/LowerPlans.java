package dev.sortie.internal.multirotor.planner;

import dev.sortie.internal.multirotor.lattice.Dynamics;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;

/**
 * The primitives of the plans that guide a refinement. A zero stands for the value that follows
 * from the vehicle.
 */
record LowerPlans(double uMax, int steps) {
  /** The largest control of a plan of some order. */
  double mostControl(Vehicle own, Control lower) {
    Dynamics dynamics = new Dynamics(own);
    // The lattice may stop short of a limit. A guide that went up to it could not be followed.
    return uMax > 0
        ? Math.min(uMax, own.limit(lower.order()))
        : dynamics.most(lower.order()) * dynamics.unit(lower.order());
  }

  /** The problem under a lower control. It is only a guide, so its ends may be rounded. */
  MultirotorProblem lowered(MultirotorProblem problem, Control lower) {
    Vehicle vehicle = vehicle(problem.vehicle(), lower);
    Vec3 velocityMps = Vec3.ZERO;
    if (lower == Control.ACCELERATION) {
      double unit = new Dynamics(vehicle).unit(1);
      velocityMps = Vec3.of(axis -> unit * (int) (problem.start().velocityMps().get(axis) / unit));
    }
    State start = new State(problem.start().positionM(), velocityMps, Vec3.ZERO, Vec3.ZERO);
    Goal goal = problem.goal();
    Vec3 endM =
        Feasibility.nearestEnd(new MultirotorProblem(problem.world(), vehicle, start, goal));
    double toleranceM = Math.max(goal.toleranceM(), endM.minus(goal.positionM()).largest());
    return new MultirotorProblem(
        problem.world(),
        vehicle,
        start,
        new Goal(goal.positionM(), toleranceM, goal.atRest(), goal.toleranceMps()));
  }

  private Vehicle vehicle(Vehicle own, Control lower) {
    Dynamics dynamics = new Dynamics(own);
    double most = mostControl(own, lower);
    int count =
        steps > 0 ? steps : Math.min(dynamics.most(lower.order()), dynamics.most(dynamics.order()));
    // Liu et al., section V-C: rho goes with the square of the largest control. Left as it is, it
    // would swamp the effort, and the guide would be jerky and its heuristic weak.
    double scale = most / own.limit(dynamics.order());
    return own.withPrimitives(lower, most, most / count, own.tauS(), own.rho() * scale * scale);
  }
}
