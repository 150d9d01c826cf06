package dev.sortie.multirotor;

import java.util.Optional;

/** Fly from a start state to a goal, at the least cost. */
public record MultirotorProblem(
    World world, Vehicle vehicle, State start, Goal goal, Optional<Replanning> replanning) {

  /** Builds the map, and the index for a body, so that no planner's time includes them. */
  public MultirotorProblem {
    world.map(vehicle.keepOutM());
    vehicle.body().ifPresent(body -> world.index());
  }

  /** A problem that is planned once. */
  public MultirotorProblem(World world, Vehicle vehicle, State start, Goal goal) {
    this(world, vehicle, start, goal, Optional.empty());
  }

  /** Where this vehicle may be, at any attitude. */
  public OccupancyMap map() {
    return world.map(vehicle.keepOutM());
  }

  /** How many axes the vehicle moves along: 2 or 3. */
  public int movingAxes() {
    return vehicle.planar() ? 2 : world.dimensions();
  }
}
