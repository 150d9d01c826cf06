package dev.sortie.internal.multirotor.replan;

import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import java.util.ArrayList;
import java.util.List;

/** Joins trajectories end to end, each planned from where the one before it stopped. */
public final class Legs {
  private final MultirotorProblem problem;
  private final List<Waypoint> points = new ArrayList<>();

  /** Nothing flown yet. */
  public Legs(MultirotorProblem problem) {
    this.problem = problem;
    points.add(new Waypoint(0, problem.start(), Vec3.ZERO));
  }

  /** Where the vehicle is. */
  public State state() {
    return points.get(points.size() - 1).state();
  }

  /** Flies a whole trajectory. */
  public void addAll(Trajectory leg) {
    add(leg.waypoints());
  }

  /** The first point replaces the last so far, so the check sees any jump between them. */
  void add(List<Waypoint> leg) {
    double startS = points.remove(points.size() - 1).second();
    for (Waypoint point : leg) {
      points.add(new Waypoint(startS + point.second(), point.state(), point.control()));
    }
  }

  /** All that was flown. */
  public Trajectory trajectory() {
    return Trajectory.of(problem, points);
  }
}
