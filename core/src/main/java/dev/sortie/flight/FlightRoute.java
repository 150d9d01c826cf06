package dev.sortie.flight;

import java.util.List;

/** The nodes of a route, from the start to the goal. */
public record FlightRoute(List<Waypoint> points) implements FlightPlan {
  /** Copies the points, so that a checked route cannot change. */
  public FlightRoute {
    points = List.copyOf(points);
  }
}
