package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.api.LimitReachedException;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightProblem;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.lattice.Regions;
import java.util.Optional;

/**
 * A search as a planner: within the fuel limit, with a proven bound, and with a reason if there is
 * no route.
 *
 * @param exact a search of the same lattice that finds its optimum
 */
record LatticePlanner(Regions regions, Inflation inflation, Search search, Search exact)
    implements Planner<FlightProblem, FlightPlan> {

  @Override
  public Outcome<FlightPlan> plan(FlightProblem given, Budget budget) {
    GridProblem problem = (GridProblem) given;
    Incumbent incumbent =
        new Incumbent(problem, budget, inflation.anytime() || inflation.weight() > 1);
    Optional<String> hopeless = Reasons.beforeSearch(problem);
    if (hopeless.isPresent()) {
      return Outcome.noRoute(hopeless.get());
    }
    try {
      long bytes = budget.bytes();
      Found found = search.run(problem, budget, interim -> incumbent.offer(interim, 0));
      if (found == null) {
        return Outcome.noRoute(Reasons.afterSearch(problem, regions));
      }
      incumbent.offer(found, 0);
      double limitMin = problem.fuelLimitMin();
      if (Double.isFinite(limitMin) && problem.fuelMin(found.points()) > limitMin) {
        budget.release(budget.bytes() - bytes);
        double leastMin = new FuelRation(problem, search, exact, budget).run(found, incumbent);
        if (!incumbent.hasRoute()) {
          return Outcome.noRoute(
              Reasons.tooLittleFuel(problem, "every route on this lattice", leastMin));
        }
      }
    } catch (LimitReachedException e) {
      if (!inflation.anytime() || !incumbent.hasRoute()) {
        throw e;
      }
    }
    return incumbent.outcome();
  }
}
