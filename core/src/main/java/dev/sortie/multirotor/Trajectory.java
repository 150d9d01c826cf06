package dev.sortie.multirotor;

import java.util.List;

/**
 * A multirotor's route. It need not lie on a lattice: any controls and durations within the
 * vehicle's limits pass the check.
 *
 * @param dimensions the world's: 2 or 3
 * @param control the vehicle's
 * @param waypoints from the start, at second 0, to the goal
 */
public record Trajectory(int dimensions, Control control, List<Waypoint> waypoints)
    implements MultirotorRoute {
  /** Copies the points. */
  public Trajectory {
    waypoints = List.copyOf(waypoints);
  }

  /** A trajectory for this problem's world and vehicle. */
  public static Trajectory of(MultirotorProblem problem, List<Waypoint> waypoints) {
    return new Trajectory(problem.world().dimensions(), problem.vehicle().control(), waypoints);
  }

  /** The last point. */
  public Waypoint end() {
    return waypoints.get(waypoints.size() - 1);
  }
}
