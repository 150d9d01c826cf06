package dev.sortie.internal.flight;

import dev.sortie.api.InputException;
import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Node;
import dev.sortie.flight.NodeRoute;
import dev.sortie.internal.domain.Verdict;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.check.NodePlans;
import dev.sortie.internal.flight.check.NodeTracks;
import dev.sortie.internal.flight.check.PathCheck;
import dev.sortie.internal.flight.check.RouteCheck;
import dev.sortie.internal.flight.check.Totals;
import dev.sortie.internal.flight.columns.CorridorColumns;
import dev.sortie.internal.flight.columns.FlightColumns;
import dev.sortie.internal.flight.columns.LoopColumns;
import dev.sortie.internal.flight.columns.RouteColumns;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.replan.InvalidPlanException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Hands a route to the check that its case asks for, and fills the columns. */
final class FlightVerdicts {
  private FlightVerdicts() {}

  static Verdict of(FlightCase flight, FlightPlan plan) {
    Optional<List<Node>> nodes;
    try {
      nodes = NodePlans.nodes(plan, flight.mission().scale());
    } catch (InvalidPlanException | InputException e) {
      if (!flight.isScoredByIntegral() || !flight.mission().scale().isDefault()) {
        return new Verdict.Invalid(String.valueOf(e.getMessage()));
      }
      nodes = Optional.empty();
    }
    if (flight.isScoredByIntegral()) {
      return byIntegral(flight, path(flight, plan), nodes);
    }
    String times = flight.mission().scale().isDefault() ? "minutes" : "ticks";
    return nodes
        .map(route -> byCells(flight, route))
        .orElse(
            new Verdict.Invalid(
                "leaves the nodes or their whole " + times + ", which needs score: integral"));
  }

  private static FlightPath path(FlightCase flight, FlightPlan plan) {
    if (plan instanceof FlightRoute route) {
      return new FlightPath(route.points().stream().map(Fix::of).toList());
    } else if (plan instanceof NodeRoute route) {
      return new FlightPath(route.points().stream().map(flight.mission().scale()::fix).toList());
    }
    return (FlightPath) plan;
  }

  private static Verdict byCells(FlightCase flight, List<Node> route) {
    Flight flown = flight.flown(route);
    if (flown == null) {
      RouteCheck check = new RouteCheck(flight.mission(), route);
      return check
          .fault()
          .<Verdict>map(Verdict.Invalid::new)
          .orElseGet(() -> valid(flight, route, check.totals(), null));
    }
    // The pilot has had each plan checked. What the drift then did to the flight is a result, not a
    // fault.
    return flown
        .fault()
        .<Verdict>map(Verdict.Invalid::new)
        .orElseGet(() -> valid(flight, route, flown.totals(), flown));
  }

  private static Verdict.Valid valid(
      FlightCase flight, List<Node> route, Totals totals, @Nullable Flight flown) {
    Mission mission = flight.mission();
    Map<String, Object> measures = FlightColumns.measures(totals, mission);
    measures.putAll(CorridorColumns.measures(route, mission));
    if (flown != null) {
      measures.putAll(LoopColumns.measures(flown, mission));
    }
    return new Verdict.Valid(totals.cost(), measures, RouteColumns.of(flight, route, flown));
  }

  /** A route of nodes that passes on its cells keeps its corridor, its fuel limit and its claim. */
  private static Verdict byIntegral(
      FlightCase flight, FlightPath path, Optional<List<Node>> nodes) {
    Mission mission = flight.mission();
    PathCheck check = new PathCheck(mission, path);
    if (check.fault().isPresent()) {
      return new Verdict.Invalid(check.fault().get());
    }
    Totals totals = check.totals();
    Map<String, Object> measures = FlightColumns.measures(totals, mission);
    Verdict onCells = nodes.map(route -> byCells(flight, route)).orElse(null);
    Optional<String> thirst = totals.fuelFault(mission);
    if (onCells instanceof Verdict.Valid cells
        && (thirst.isEmpty() || nodes.filter(NodeTracks::areShort).isPresent())) {
      if (thirst.isPresent()) {
        // The energy that is stated is the one that was held against the battery.
        measures.remove("energy_wh");
      }
      cells.measures().forEach(measures::putIfAbsent);
      return new Verdict.Valid(totals.cost(), measures, cells.points(), cells.cost());
    }
    return thirst
        .<Verdict>map(Verdict.Invalid::new)
        .orElseGet(
            () ->
                new Verdict.Valid(totals.cost(), measures, RouteColumns.of(flight, check.fixes())));
  }
}
