package dev.sortie.internal.multirotor.delta;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.search.PagedValues;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The cells within a radius of one shortest grid path, centre to centre. */
public final class Tunnel extends Corridor {
  private static final double LONGEST_STEP = Math.sqrt(3);

  /** From each cell that was asked about to the path, in cells. */
  private final PagedValues distances;

  private final GridSearch forward;
  private List<Vec3> path = List.of();
  private double radius = -1;

  /** An empty tunnel, to be widened. */
  public Tunnel(MultirotorProblem problem, Budget budget) {
    super(problem);
    forward = new GridSearch(grid, start, goal, budget);
    distances = new PagedValues(grid.count(), budget);
  }

  @Override
  public boolean exists() {
    return forward.shortest() < Double.POSITIVE_INFINITY;
  }

  @Override
  public long gridExpansions() {
    return forward.expansions();
  }

  @Override
  public void widen(double radiusM) {
    if (path.isEmpty() && exists()) {
      path = forward.path().intStream().mapToObj(this::indices).toList();
    }
    radius = radiusM / (grid.metresPerUnit * Grid.CELL) + 1e-9;
  }

  /** The path from the start to the goal, by the centres of its cells. It must exist. */
  public List<Vec3> pathM() {
    List<Vec3> pointsM = new ArrayList<>();
    forward.path().forEach(cell -> pointsM.add(grid.centreM(cell)));
    Collections.reverse(pointsM);
    return pointsM;
  }

  @Override
  boolean contains(int cell) {
    if (distances.get(cell) == Double.POSITIVE_INFINITY) {
      Vec3 at = indices(cell);
      double least = Double.MAX_VALUE;
      int next = 0;
      while (next < path.size()) {
        double distance = path.get(next).minus(at).length();
        least = Math.min(least, distance);
        // The path needs this many steps to come nearer than it has been.
        next += 1 + (int) ((distance - least) / LONGEST_STEP);
      }
      distances.set(cell, least);
    }
    return distances.get(cell) <= radius;
  }

  private Vec3 indices(int cell) {
    return new Vec3(grid.along(cell, 0), grid.along(cell, 1), grid.along(cell, 2));
  }
}
