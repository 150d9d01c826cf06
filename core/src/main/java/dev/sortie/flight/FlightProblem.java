package dev.sortie.flight;

/**
 * One flight to plan. Only sortie implements this, and later releases may add methods. Those with a
 * {@link Waypoint} or a minute need the default cell; {@link #cells} and {@link #world} serve any.
 */
public interface FlightProblem {
  /** Where the route begins: at minute 0, or later if this is a replan in flight. */
  Waypoint start();

  /** Where the route ends. Its minute is the earliest arrival. */
  Waypoint goal();

  /** The latest arrival. */
  int latestMinute();

  /** The node with the largest x, y, altitude and minute. The smallest is (0, 0, 500, 0). */
  Waypoint farCorner();

  /** The ground's height at any place in the world. */
  double groundFt(double xNmi, double yNmi);

  /** Whether a node's cell is in the world and clear of terrain, zones, aircraft and storms. */
  boolean isFree(Waypoint node);

  /**
   * The cost of a track of any length, on the cells that the built-in planners use. A route of
   * tracks with finite costs passes the route check of {@code score: cells}, if it keeps to the
   * fuel limit.
   *
   * @return positive infinity if the track is forbidden
   */
  double trackCost(Waypoint from, Waypoint to);

  /**
   * The fuel for a track, in minutes of the greatest flow; positive infinity if it is forbidden.
   */
  double trackFuelMin(Waypoint from, Waypoint to);

  /** The most fuel that the route may use; positive infinity if there is no limit. */
  double fuelLimitMin();

  /** A consistent lower bound on the cost from a node to the goal: the heuristic "straight". */
  double costToGoalAtLeast(Waypoint node);

  /** The flight on its cells, at any scale, for a planner that returns a {@link NodeRoute}. */
  FlightCells cells();

  /** The world between the nodes too, for a planner that returns a {@link FlightPath}. */
  FlightWorld world();
}
