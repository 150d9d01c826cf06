package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.api.LimitReachedException;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Region;
import dev.sortie.internal.flight.lattice.RegionKeys;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.text.Text;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * A search as a planner: within the fuel limit, with a proven bound, and with a reason if there is
 * no route.
 *
 * @param exact a search of the same lattice that finds its optimum
 */
record LatticePlanner(List<Region> regions, Inflation inflation, Search search, Search exact)
    implements Planner<FlightProblem, FlightRoute> {

  @Override
  public Outcome<FlightRoute> plan(FlightProblem given, Budget budget) {
    GridProblem problem = (GridProblem) given;
    Incumbent incumbent =
        new Incumbent(problem, budget, inflation.anytime() || inflation.weight() > 1);
    try {
      long bytes = budget.bytes();
      Found found = search.run(problem, budget, interim -> incumbent.offer(interim, 0));
      if (found == null) {
        return Outcome.noRoute(whyNoRoute(problem));
      }
      incumbent.offer(found, 0);
      double limitMin = problem.fuelLimitMin();
      if (Double.isFinite(limitMin) && problem.fuelMin(found.points()) > limitMin) {
        budget.release(budget.bytes() - bytes);
        double leastMin = new FuelRation(problem, search, exact, budget).run(found, incumbent);
        if (!incumbent.hasRoute()) {
          return Outcome.noRoute(
              "every route on this lattice needs %s min of fuel or more, and the limit is %s"
                  .formatted(Text.show(leastMin), Text.show(limitMin)));
        }
      }
    } catch (LimitReachedException e) {
      if (!inflation.anytime() || !incumbent.hasRoute()) {
        throw e;
      }
    }
    return incumbent.outcome();
  }

  /** A lattice has only a few speeds, and in still air a vehicle may be able to fly none. */
  private Optional<String> speedMisfit(Vehicle vehicle) {
    DoubleSummaryStatistics knots = new DoubleSummaryStatistics();
    for (Region region : regions) {
      for (int minutes : region.minutes()) {
        double alongAxisKn = 60.0 * region.ring() * region.stride() / minutes;
        knots.accept(alongAxisKn);
        knots.accept(alongAxisKn * Math.sqrt(2));
      }
    }
    if (knots.getMin() > vehicle.maxAirspeedKn()) {
      long least = (long) Math.ceil(60 * Region.FULL_GRID.ring() / vehicle.maxAirspeedKn());
      String slower =
          least + 2 > RegionKeys.MAX_MINUTES
              ? ""
              : ", or use the planner msa with regions: [{minutes: [%s, %s, %s]}]"
                  .formatted(least, least + 1, least + 2);
      return Optional.of(
          "the lattice's slowest track, at %s kn, is too fast for this vehicle; raise vehicle.max_airspeed_kn%s"
              .formatted(Text.show(knots.getMin()), slower));
    } else if (knots.getMax() < vehicle.minAirspeedKn()) {
      return Optional.of(
          "the lattice's fastest track, at %s kn, is too slow for this vehicle; lower vehicle.min_airspeed_kn, or use the planner msa with fewer minutes in its regions"
              .formatted(Math.round(knots.getMax())));
    }
    return Optional.empty();
  }

  private String whyNoRoute(GridProblem problem) {
    Mission mission = problem.mission();
    Grid grid = problem.grid();
    Waypoint start = mission.start();
    int level = Size.level(start.altitudeFt());
    if (grid.isCovered(start.xNmi(), start.yNmi(), level, start.minute())) {
      return "an aircraft or a storm covers the start at minute " + start.minute();
    }
    Optional<String> misfit = speedMisfit(mission.vehicle());
    if (misfit.isPresent()) {
      return misfit.get();
    }
    if (new Lattice(regions, mission)
        .stepsFrom(start.xNmi(), start.yNmi(), level).stream()
            .flatMap(step -> step.tracks().stream())
            .filter(track -> start.minute() + track.minutes < grid.size.minutes())
            .allMatch(track -> problem.units(start, track) >= Pricer.FORBIDDEN)) {
      return (mission.corridor().isWidened() ? "the tolerance, obstacles" : "obstacles")
          + " or the vehicle's limits forbid every track from the start";
    }
    return "no route on this lattice reaches the goal between minutes %d and %d"
        .formatted(mission.goal().minute(), mission.latestMinute());
  }
}
