package dev.sortie.internal.flight;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightRoute;
import dev.sortie.internal.domain.Verdict;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.check.NodeTracks;
import dev.sortie.internal.flight.check.PathCheck;
import dev.sortie.internal.flight.check.RouteCheck;
import dev.sortie.internal.flight.check.Totals;
import dev.sortie.internal.flight.columns.CorridorColumns;
import dev.sortie.internal.flight.columns.FlightColumns;
import dev.sortie.internal.flight.columns.LoopColumns;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.text.Text;
import java.util.Map;
import java.util.Optional;

/** Hands a route to the check that its case asks for, and fills the columns. */
final class FlightVerdicts {
  private static final String OFF_THE_NODES =
      "leaves the nodes or their whole minutes, which needs score: integral";

  private FlightVerdicts() {}

  static Optional<FlightRoute> onNodes(FlightPlan plan) {
    return plan instanceof FlightPath path
        ? NodeTracks.route(path)
        : Optional.of((FlightRoute) plan);
  }

  static Verdict of(FlightCase flight, FlightPlan plan) {
    if (flight.isScoredByIntegral()) {
      return byIntegral(flight, plan);
    }
    return onNodes(plan)
        .map(route -> byCells(flight, route))
        .orElse(new Verdict.Invalid(OFF_THE_NODES));
  }

  private static Verdict byCells(FlightCase flight, FlightRoute route) {
    Flight flown = flight.flown(route);
    if (flown == null) {
      RouteCheck check = new RouteCheck(flight.mission(), route);
      return check
          .fault()
          .<Verdict>map(Verdict.Invalid::new)
          .orElseGet(() -> valid(flight, route, check.totals(), Map.of()));
    }
    // The pilot has had each plan checked. What the drift then did to the flight is a result, not a
    // fault.
    return flown
        .fault()
        .<Verdict>map(Verdict.Invalid::new)
        .orElseGet(
            () ->
                valid(
                    flight,
                    route,
                    flown.totalsTo(flown.lastStep()),
                    LoopColumns.measures(flown, flight.mission())));
  }

  private static Verdict.Valid valid(
      FlightCase flight, FlightRoute route, Totals totals, Map<String, Object> more) {
    Map<String, Object> measures = FlightColumns.measures(totals, flight.mission().cost());
    measures.putAll(CorridorColumns.measures(route.points(), flight.mission().corridor()));
    measures.putAll(more);
    return new Verdict.Valid(totals.cost(), measures, FlightColumns.points(flight, route));
  }

  /** A route of nodes that passes on its cells keeps its corridor, its fuel limit and its claim. */
  private static Verdict byIntegral(FlightCase flight, FlightPlan plan) {
    Mission mission = flight.mission();
    PathCheck check =
        new PathCheck(
            mission,
            plan instanceof FlightPath path
                ? path
                : new FlightPath(((FlightRoute) plan).points().stream().map(Fix::of).toList()));
    if (check.fault().isPresent()) {
      return new Verdict.Invalid(check.fault().get());
    }
    Totals totals = check.totals();
    Map<String, Object> measures = FlightColumns.measures(totals, mission.cost());
    Optional<FlightRoute> nodes = onNodes(plan);
    Verdict onCells = nodes.map(route -> byCells(flight, route)).orElse(null);
    boolean keepsFuelOnCells =
        onCells instanceof Verdict.Valid && nodes.filter(NodeTracks::areShort).isPresent();
    if (totals.fuelMin() > mission.fuelLimitMin() && !keepsFuelOnCells) {
      return new Verdict.Invalid(
          "needs " + Text.show(totals.fuelMin()) + " min of fuel, which is over the limit");
    } else if (onCells instanceof Verdict.Valid cells) {
      cells.measures().forEach(measures::putIfAbsent);
      return new Verdict.Valid(totals.cost(), measures, cells.points(), cells.cost());
    }
    return new Verdict.Valid(totals.cost(), measures, FlightColumns.points(flight, check.fixes()));
  }
}
