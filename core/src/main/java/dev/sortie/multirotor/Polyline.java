package dev.sortie.multirotor;

import java.util.List;

/**
 * Straight legs from the start to the goal. Under {@link Control#PATH} they are the route. Under
 * another control, sortie flies each from rest to rest.
 */
public record Polyline(List<Vec3> pointsM) implements MultirotorRoute {
  /** Copies the points. */
  public Polyline {
    pointsM = List.copyOf(pointsM);
  }
}
