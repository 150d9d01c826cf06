package dev.sortie.internal.flight.model;

import dev.sortie.flight.Fix;
import dev.sortie.flight.Node;
import java.util.List;

/**
 * A flight through a world.
 *
 * @param fuelLimitMin in minutes of the greatest fuel flow; infinite if there is no limit
 * @param start the first node
 * @param goal the last node, whose tick is the earliest arrival there
 */
public record Mission(
    World world,
    Vehicle vehicle,
    CostModel cost,
    Corridor corridor,
    double fuelLimitMin,
    Node start,
    Node goal,
    int latestTick,
    Ends ends) {
  /** The size of the world's cells. */
  public Scale scale() {
    return world.scale();
  }

  /** The same flight, with a price on top for each minute of full fuel flow. */
  public Mission plusFuelAt(double price) {
    return new Mission(
        world,
        vehicle,
        cost.plusFuelAt(price),
        corridor,
        fuelLimitMin,
        start,
        goal,
        latestTick,
        ends);
  }

  /** The same flight, with the fuel between its nodes as its whole cost. */
  public Mission byFuelAlone() {
    return new Mission(
        world,
        vehicle,
        cost.fuelAlone(),
        corridor,
        fuelLimitMin,
        start,
        goal,
        latestTick,
        ends.free());
  }

  /** The same flight with other ends. */
  public Mission with(Ends other) {
    return new Mission(
        world, vehicle, cost, corridor, fuelLimitMin, start, goal, latestTick, other);
  }

  /** The rest of the flight from a node on the way, in the world as it is known by then. */
  public Mission resumed(World known, Node from, double fuelUsedMin) {
    return new Mission(
        known,
        vehicle,
        cost,
        corridor,
        fuelLimitMin - fuelUsedMin,
        from,
        goal,
        latestTick,
        new Ends(List.of(), ends.arrival()));
  }

  /** Whether a node is at the last node's place, whatever its tick. */
  public boolean isAtGoal(Node node) {
    return node.x() == goal.x() && node.y() == goal.y() && node.level() == goal.level();
  }

  /** The fixes from the very start to the first node. */
  public List<Fix> departure() {
    return ends.departure().isEmpty() ? List.of(scale().fix(start)) : ends.departure();
  }

  /** The fixes from the last node to the very goal, at the earliest. */
  public List<Fix> arrival() {
    Fix last = scale().fix(goal);
    return ends.arrival().isEmpty() ? List.of(last) : ends.arrivalFrom(last.second());
  }

  /** The latest time at the very goal. */
  public double latestMin() {
    return latestTick * scale().tickMin() + ends.arrivalS() / 60;
  }
}
