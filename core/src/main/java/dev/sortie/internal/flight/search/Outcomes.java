package dev.sortie.internal.flight.search;

import dev.sortie.api.Outcome;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import java.util.List;

/** How the flight planners word their answers. */
final class Outcomes {
  /** With dearer minutes than this share of all weights, fixed point is well within 0.1%. */
  private static final double PRECISE_SHARE = 0.01;

  private Outcomes() {}

  static Outcome<FlightRoute> solved(Mission mission, List<Waypoint> points, double cost) {
    FlightRoute route = new FlightRoute(points);
    boolean precise = cost >= PRECISE_SHARE * mission.cost().totalWeight() * points.size();
    return precise ? Outcome.solved(route, cost) : Outcome.solved(route);
  }

  static Outcome<FlightRoute> noRoute(GridProblem problem, Lattice lattice) {
    Mission mission = problem.mission();
    Grid grid = problem.grid();
    Waypoint start = mission.start();
    if (grid.isCovered(start.xNmi(), start.yNmi(), Size.level(start.altitudeFt()), 0)) {
      return Outcome.noRoute("an aircraft or a storm covers the start at minute 0");
    }
    if (lattice.stepsFrom(start.xNmi(), start.yNmi(), Size.level(start.altitudeFt())).stream()
        .flatMap(step -> step.tracks().stream())
        .filter(track -> track.minutes < grid.size.minutes())
        .allMatch(track -> problem.units(start, track) >= Pricer.FORBIDDEN)) {
      return Outcome.noRoute("obstacles or the vehicle's limits forbid every track from the start");
    }
    return Outcome.noRoute(
        "no route on this lattice reaches the goal between minutes "
            + mission.goal().minute()
            + " and "
            + mission.latestMinute());
  }
}
