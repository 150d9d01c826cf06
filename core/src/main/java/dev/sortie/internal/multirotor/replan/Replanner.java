package dev.sortie.internal.multirotor.replan;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.internal.multirotor.motion.Motion;
import dev.sortie.internal.replan.InvalidPlanException;
import dev.sortie.internal.replan.StepLog;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.MultirotorRoute;
import dev.sortie.multirotor.Replanning;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Flies a problem with any planner: plan, fly for one period, look around, and plan afresh from
 * there. The route is what was flown. A late plan is counted, and is flown as if it were on time.
 */
public final class Replanner {

  /** A planner that is not optimal can change its mind for ever. */
  private static final int MAX_STEPS = 1000;

  private final MultirotorProblem problem;
  private final Replanning replanning;

  private final StepLog log;
  private final List<Box> unseen;
  private final List<Box> seen;
  private World known;
  private @Nullable Flown flown;

  /** One flight. The limits on expansions and memory apply to each of its steps. */
  public Replanner(MultirotorProblem problem, Replanning replanning, Budget budget) {
    this.problem = problem;
    this.replanning = replanning;
    log = new StepLog(budget);
    List<Box> all = problem.world().obstacles();
    unseen = new ArrayList<>(problem.world().hidden());
    seen = new ArrayList<>(all.subList(0, all.size() - unseen.size()));
    known = knownWorld();
  }

  /** Flies to the goal, with a new planner for each step. */
  @SuppressWarnings("unchecked") // What is flown is of the kind that was planned.
  public <R extends MultirotorRoute> Outcome<R> fly(
      Supplier<Planner<MultirotorProblem, R>> planners) {
    while (log.steps() < MAX_STEPS) {
      lookAround();
      MultirotorProblem step =
          new MultirotorProblem(known, problem.vehicle(), state(), problem.goal());
      Outcome<R> plan = timed(planners, step);
      if (plan.route().isEmpty()) {
        return Outcome.noRoute("step " + log.steps() + ": " + plan.reason());
      }
      MultirotorRoute route = plan.route().get();
      Optional<String> fault = Motion.fault(step, route);
      if (fault.isEmpty() && flown == null) {
        flown = Flown.like(route, problem);
      }
      if (fault.isPresent() || flown == null || flown.route().getClass() != route.getClass()) {
        throw new InvalidPlanException(
            "step " + log.steps() + ": " + fault.orElse("is of another kind than the first plan"));
      }
      Flown.Part part = flown.add(route, replanning.periodS());
      if (!unseen.isEmpty()
          && part.isFree().test(step.map())
          && !part.isFree().test(problem.map())) {
        return Outcome.noRoute(
            "step %d: met an obstacle that a sensor range of %s m had not shown"
                .formatted(log.steps(), Text.show(replanning.sensorRangeM())));
      } else if (part.isLast()) {
        return Outcome.solved((R) flown.route());
      }
    }
    return Outcome.noRoute("had not arrived after " + MAX_STEPS + " replanning steps");
  }

  private State state() {
    return flown == null ? problem.start() : flown.state();
  }

  private <R> Outcome<R> timed(
      Supplier<Planner<MultirotorProblem, R>> planners, MultirotorProblem step) {
    try {
      return log.plan(planners, step);
    } finally {
      if (log.lastCpuS() > replanning.deadlineS()) {
        log.countLate();
      }
    }
  }

  private void lookAround() {
    Vec3 at = state().positionM();
    List<Box> inRange =
        unseen.stream()
            .filter(box -> box.nearest(at).minus(at).length() <= replanning.sensorRangeM())
            .toList();
    if (!inRange.isEmpty()) {
      seen.addAll(inRange);
      unseen.removeAll(inRange);
      known = knownWorld();
    }
  }

  private World knownWorld() {
    World whole = problem.world();
    return unseen.isEmpty()
        ? whole
        : new World(whole.originM(), whole.sizeM(), whole.resolutionM(), seen);
  }
}
