package dev.sortie.flight;

/**
 * A flight on its world's cells, at any scale. sortie adds the legs between a multicopter's very
 * ends and its first and last node. Only sortie implements this, and later releases may add
 * methods.
 */
public interface FlightCells {
  /** A cell's side. */
  double sideM();

  /** A cell's height. */
  double heightM();

  /** The time from one tick to the next. */
  double tickS();

  /** Where and when a node is. */
  Fix fix(Node node);

  /** The first node. */
  Node start();

  /** The last node. Its tick is the earliest arrival. */
  Node goal();

  /** The latest arrival at the last node. */
  int latestTick();

  /** The node with the largest x, y, level and tick. */
  Node farCorner();

  /** Whether a node's cell is in the world and the band, and clear of every obstacle. */
  boolean isFree(Node node);

  /** As {@link FlightProblem#trackCost}. A multicopter's track may keep to one column. */
  double trackCost(Node from, Node to);

  /** As {@link FlightProblem#trackFuelMin}. A multicopter's fuel flow is its power. */
  double trackFuelMin(Node from, Node to);

  /** What it adds to reach the last node at a tick; positive infinity if that is forbidden. */
  double arrivalCost(int tick);

  /** A consistent lower bound on the cost from a node to the last. */
  double costToGoalAtLeast(Node node);
}
