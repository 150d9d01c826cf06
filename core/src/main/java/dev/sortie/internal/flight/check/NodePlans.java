package dev.sortie.internal.flight.check;

import dev.sortie.flight.FlightPath;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Node;
import dev.sortie.flight.NodeRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.replan.InvalidPlanException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the nodes of any kind of plan. */
public final class NodePlans {
  private NodePlans() {}

  /** Empty if it leaves the nodes, or their ticks. */
  public static Optional<List<Node>> nodes(FlightPlan plan, Scale scale) {
    if (plan instanceof NodeRoute route) {
      return Optional.of(route.points());
    } else if (plan instanceof FlightPath path) {
      return NodeTracks.route(path, scale);
    }
    List<Node> nodes = new ArrayList<>();
    for (Waypoint point : ((FlightRoute) plan).points()) {
      nodes.add(
          scale
              .node(point)
              .orElseThrow(
                  () ->
                      new InvalidPlanException(
                          "(%s, %s, %s ft, minute %s) is not a node of the world"
                              .formatted(
                                  point.xNmi(),
                                  point.yNmi(),
                                  point.altitudeFt(),
                                  point.minute()))));
    }
    return Optional.of(nodes);
  }
}
