package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.model.Mission;
import java.util.List;

/** The best route of one run so far, with the factor within which it is proven optimal. */
final class Incumbent {
  /** With dearer ticks than this share of all weights, fixed point is well within 0.1%. */
  private static final double PRECISE_SHARE = 0.01;

  /** Covers the rounding of tracks' costs in a search with a price on fuel. */
  private static final double SAFETY = 1 - 1e-4;

  private final GridProblem problem;
  private final Budget budget;
  private final boolean logsSolutions;
  private List<Node> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;
  private double leastCost;
  private double bound = Double.POSITIVE_INFINITY;

  Incumbent(GridProblem problem, Budget budget, boolean logsSolutions) {
    this.problem = problem;
    this.budget = budget;
    this.logsSolutions = logsSolutions;
  }

  /** Takes a route that was searched for with a price on fuel, which may be 0. */
  void offer(Found found, double fuelPrice) {
    double limitMin = problem.fuelLimitMin();
    leastCost =
        Math.max(
            leastCost,
            fuelPrice == 0 ? found.leastCost() : SAFETY * found.leastCost() - fuelPrice * limitMin);
    double cost = problem.cost(found.points());
    boolean better =
        cost < bestCost
            && (Double.isInfinite(limitMin) || problem.fuelMin(found.points()) <= limitMin);
    if (better) {
      best = found.points();
      bestCost = cost;
    }
    // The sum of tracks' costs and the search's own may differ in their last bits.
    double proven = bestCost <= leastCost * (1 + 1e-12) ? 1 : bestCost / leastCost;
    if (better || proven < bound) {
      bound = proven;
      if (Double.isFinite(bound)) {
        budget.report(FlightPlanners.COST_BOUND, bound);
      }
      if (logsSolutions) {
        budget.improved(outcome(), found.weight(), bound);
      }
    }
  }

  boolean hasRoute() {
    return !best.isEmpty();
  }

  Outcome<FlightPlan> outcome() {
    FlightPlan route = problem.plan(best);
    Mission mission = problem.mission();
    boolean precise =
        bestCost
            >= PRECISE_SHARE
                * mission.cost().totalWeight()
                * best.size()
                * mission.scale().tickMin();
    return precise
        ? Outcome.solved(route, bestCost + mission.ends().cost())
        : Outcome.solved(route);
  }
}
