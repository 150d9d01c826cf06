package dev.sortie.internal.flight.loop;

import dev.sortie.api.Budget;
import dev.sortie.api.LimitReachedException;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.Status;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.check.EndLegs;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.check.NodePlans;
import dev.sortie.internal.flight.check.RouteCheck;
import dev.sortie.internal.flight.check.Totals;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.TrueSky;
import dev.sortie.internal.flight.search.FirstPlanOnly;
import dev.sortie.internal.replan.InvalidPlanException;
import dev.sortie.internal.replan.StepLog;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Flies one mission with any planner. It looks at the sky every tick, and after a change or a
 * deviation it has a route planned from a node ahead, while the aircraft flies on. The result is
 * the nodes that were flown, with the ticks that were aimed for.
 */
public final class Pilot {
  /** The checked cost of the first plan. */
  public static final String PLANNED_COST = "planned_cost";

  /** The plans begun in flight. */
  public static final String REPLANS = "replans";

  /** Those that were not ready when the aircraft reached their start. */
  public static final String MISSED_DEADLINES = "missed_deadlines";

  /** Those that were in time, but found no route. */
  public static final String FAILED_REPLANS = "failed_replans";

  private final GridProblem problem;
  private final Mission mission;
  private final LoopRules rules;
  private final Supplier<Planner<FlightProblem, FlightPlan>> planners;
  private final Budget budget;
  private final TrueSky sky;
  private final StepLog log;
  private final double tickMin;
  private List<Node> route = List.of();
  private Flight actual;
  private Triggers triggers;
  private double leadMin;
  private double busyUntilMin;
  private int missed;
  private int failed;

  /** Prepares one flight. */
  public Pilot(
      GridProblem problem,
      LoopRules rules,
      Supplier<Planner<FlightProblem, FlightPlan>> planners,
      Budget budget) {
    this.problem = problem;
    this.rules = rules;
    this.planners = planners;
    this.budget = budget;
    mission = problem.mission();
    sky = new TrueSky(mission, rules.drift());
    log = new StepLog(budget);
    tickMin = mission.scale().tickMin();
    actual = new Flight(mission, route, sky::at);
    triggers = new Triggers(rules, sky.at(0), 0);
    leadMin = rules.leadS() / 60;
  }

  /** Plans on the ground, where time is no object, and flies. */
  public Outcome<FlightPlan> fly() {
    Outcome<FlightPlan> first = log.plan(planners, problem);
    if (first.route().isEmpty()) {
      return first;
    }
    budget.report(PLANNED_COST, checked(mission, first).cost());
    follow(nodes(first));
    report();
    if (!(planners.get() instanceof FirstPlanOnly)) {
      for (int tick = 1; tick * tickMin < endMin() && tick < mission.latestTick(); tick++) {
        if (tick * tickMin >= busyUntilMin) {
          lookAround(tick);
        }
      }
    }
    if (actual.lastStep() < route.size() - 1) {
      return Outcome.noRoute(
          "at "
              + mission.world().units().moment(endMin())
              + " the wind was too strong to hold the track");
    } else if (actual.totals().fuelMin() > mission.fuelLimitMin()) {
      return Outcome.noRoute(
          "ran out of " + Criterion.FUEL.key(mission.vehicle()) + " before the goal");
    }
    return Outcome.solved(problem.plan(route));
  }

  private double endMin() {
    return actual.minuteAt(actual.lastStep());
  }

  private void follow(List<Node> points) {
    route = points;
    actual = new Flight(mission, route, sky::at);
  }

  private void lookAround(int tick) {
    double minute = tick * tickMin;
    // The past as it was, and the future as it looks now.
    Flight expected = new Flight(mission, route, then -> sky.at(Math.min(then, minute)));
    int step = 0;
    while (step <= expected.lastStep() && expected.minuteAt(step) < minute + leadMin) {
      step++;
    }
    boolean runsDry =
        Double.isFinite(mission.fuelLimitMin())
            && expected.totals().fuelMin() > mission.fuelLimitMin();
    if (step > expected.lastStep()
        || !(runsDry || triggers.fire(route, expected, sky.at(minute), tick))) {
      return;
    }
    Node node = route.get(step);
    int startTick = (int) Math.round(expected.minuteAt(step) / tickMin);
    if (!mission.isAtGoal(node) && startTick < mission.latestTick()) {

      double fuelMin = expected.totalsTo(step).fuelMin();
      replan(
          EndLegs.priced(mission.resumed(sky.at(minute).world(), node.at(startTick), fuelMin)),
          step,
          minute);
      report();
    }
  }

  private void replan(Mission rest, int step, double minute) {
    Outcome<FlightPlan> outcome;
    try {
      outcome = log.plan(planners, new GridProblem(rest, new Grid(rest.world())));
    } catch (LimitReachedException e) {
      if (e.status() == Status.TIME_LIMIT) {
        throw e;
      }
      outcome = Outcome.noRoute("");
    }
    double latencyMin = latencyMin(log.lastCpuS(), log.lastExpansions());
    double allowedMin = actual.minuteAt(Math.min(step, actual.lastStep())) - minute;
    if (latencyMin > allowedMin) {
      // An anytime planner is stopped at the deadline, with the best route that it has by then.
      for (StepLog.Interim early : log.lastInterims()) {
        if (latencyMin(early.cpuS(), early.expansions()) <= allowedMin
            && early.outcome().route().orElse(null) instanceof FlightPlan found) {
          outcome = Outcome.solved(found);
          latencyMin = allowedMin;
        }
      }
    }
    busyUntilMin = minute + latencyMin;
    if (latencyMin > allowedMin) {
      // The trigger stands, so the paper's "the process is repeated" follows, from farther ahead.
      log.countLate();
      missed++;
      leadMin = Math.max(leadMin, latencyMin);
      return;
    }
    leadMin = Math.max(rules.leadS() / 60, Math.min(leadMin, latencyMin));
    triggers = new Triggers(rules, sky.at(minute), step);
    if (outcome.route().isEmpty()) {
      failed++;
      return;
    }
    checked(rest, outcome);
    List<Node> joined = new ArrayList<>(route.subList(0, step + 1));
    nodes(outcome).stream().skip(1).forEach(joined::add);
    follow(joined);
  }

  private double latencyMin(double cpuS, long expansions) {
    return rules.slowdown() * (rules.measured() ? cpuS : expansions / rules.expansionsPerS()) / 60;
  }

  /** Each plan must be sound in the world that its planner was given. */
  private Totals checked(Mission planned, Outcome<FlightPlan> outcome) {
    RouteCheck check = new RouteCheck(planned, nodes(outcome));
    if (check.fault().isPresent()) {
      throw new InvalidPlanException("plan " + log.steps() + ": " + check.fault().get());
    }
    return check.totals();
  }

  private List<Node> nodes(Outcome<FlightPlan> outcome) {
    return NodePlans.nodes(outcome.route().orElseThrow(), mission.scale())
        .orElseThrow(
            () ->
                new InvalidPlanException(
                    "leaves the nodes, which closed-loop flight does not allow"));
  }

  private void report() {
    budget.report(REPLANS, log.steps() - 1.0);
    budget.report(MISSED_DEADLINES, (double) missed);
    budget.report(FAILED_REPLANS, (double) failed);
  }
}
