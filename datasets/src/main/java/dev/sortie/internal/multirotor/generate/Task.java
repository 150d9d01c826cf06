package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.keys.Layout;
import dev.sortie.internal.multirotor.keys.TaskKeys;
import dev.sortie.internal.multirotor.keys.VehicleKeys;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Replanning;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.World;
import java.util.Optional;

/**
 * What all of a study's problems share.
 *
 * @param start the start, if the study fixes it
 * @param goalM the goal's position, if the study fixes it
 * @param arrival the rest of the goal
 */
record Task(
    Layout layout,
    Vehicle vehicle,
    Optional<State> start,
    Optional<Vec3> goalM,
    Goal arrival,
    Optional<Replanning> replanning) {

  static Task read(Settings study, Layout layout) {
    Vehicle vehicle = VehicleKeys.read(study.section("vehicle"));
    Feasibility.requireUsable(layout.world(), vehicle);
    int dimensions = layout.dimensions();
    Optional<State> start =
        study.has("start")
            ? Optional.of(TaskKeys.start(study.section("start"), vehicle.control(), dimensions))
            : Optional.empty();
    Settings goal = study.section("goal");
    Optional<Vec3> goalM =
        goal.has("position_m")
            ? Optional.of(TaskKeys.position(goal, dimensions))
            : Optional.empty();
    return new Task(
        layout, vehicle, start, goalM, TaskKeys.goal(goal, Vec3.ZERO), TaskKeys.replanning(study));
  }

  /** Where an endpoint in a cell goes: a map's cell centre, or a generated world's cell corner. */
  Vec3 gridPoint(Vec3 cell) {
    Vec3 inset = Vec3.of(axis -> layout.isMap() && axis < layout.dimensions() ? 0.5 : 0);
    return layout.corner(cell.plus(inset));
  }

  MultirotorProblem problem(World world, State from, Vec3 toM) {
    Goal goal = new Goal(toM, arrival.toleranceM(), arrival.atRest(), arrival.toleranceMps());
    return new MultirotorProblem(world, vehicle, from, goal, replanning);
  }

  /** Moves a goal that is off the lattice to the nearest point that is on it. */
  MultirotorProblem problemOnLattice(World world, State from, Vec3 toM) {
    MultirotorProblem problem = problem(world, from, toM);
    return Feasibility.isGoalOnLattice(problem)
        ? problem
        : problem(world, from, Feasibility.nearestEnd(problem));
  }
}
