package dev.sortie.flight;

import java.util.List;

/** A route at any scale, from {@link FlightCells#start} to {@link FlightCells#goal}. */
public record NodeRoute(List<Node> points) implements FlightPlan {
  /** Copies the points, so that a checked route cannot change. */
  public NodeRoute {
    points = List.copyOf(points);
  }
}
