package dev.sortie.internal.multirotor.keys;

import dev.sortie.api.InputException;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.internal.multirotor.se3.BodySweep;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;

/** Refuses a start or a goal that no route can have. */
public final class Endpoints {
  private Endpoints() {}

  /** Returns the problem if its start and goal are in the world, free and on the lattice. */
  public static MultirotorProblem requireUsable(MultirotorProblem problem) {
    requireStart(problem);
    Vec3 goalM = problem.goal().positionM();
    requireInside(problem.world(), "goal", goalM, problem.goal().toleranceM());
    // A goal region may well have an obstacle at its centre.
    if (problem.goal().toleranceM() == 0) {
      requireFree(problem, "goal", goalM);
    }
    Feasibility.requireGoalOnLattice(problem);
    return problem;
  }

  /** Refuses a start that is outside the world or in collision. */
  public static void requireStart(MultirotorProblem problem) {
    requireInside(problem.world(), "start", problem.start().positionM(), 0);
    requireFree(problem, "start", problem.start().positionM());
  }

  private static void requireInside(World world, String key, Vec3 pointM, double toleranceM) {
    Box bounds = new Box(world.originM(), world.originM().plus(world.sizeM()));
    if (bounds.nearest(pointM).minus(pointM).largest() > toleranceM + 1e-9) {
      throw new InputException(
          key + ".position_m",
          "is outside the world, which runs from %s to %s"
              .formatted(show(world, bounds.minM()), show(world, bounds.maxM())));
    }
  }

  private static void requireFree(MultirotorProblem problem, String key, Vec3 pointM) {
    if (problem.map().isFree(pointM)) {
      return;
    } else if (problem.vehicle().body().isPresent()) {
      // A goal in motion may be passed at any attitude.
      boolean isStart = key.equals("start");
      if ((isStart || problem.goal().atRest())
          && !new BodySweep(problem).isFree(isStart ? problem.start() : State.atRest(pointM))) {
        throw new InputException(
            key + ".position_m", "is in collision: the body touches an obstacle");
      }
      return;
    }
    double gapM =
        problem.world().obstacles().stream()
            .mapToDouble(box -> box.nearest(pointM).minus(pointM).length())
            .min()
            .orElse(0);
    double neededM = problem.vehicle().clearanceM();
    String cause = "it is in or on an obstacle";
    if (gapM > 0) {
      cause =
          "it is %s m from an obstacle, and must keep over %s m"
              .formatted(Text.show(gapM), Text.show(neededM));
    }
    if (gapM > neededM) {
      cause += "; so must all of its cell, which a finer world.resolution_m would help";
    }
    throw new InputException(key + ".position_m", "is in collision: " + cause);
  }

  private static String show(World world, Vec3 pointM) {
    return pointM.toList(world.dimensions()).stream().map(Text::show).toList().toString();
  }
}
