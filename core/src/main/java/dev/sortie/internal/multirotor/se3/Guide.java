package dev.sortie.internal.multirotor.se3;

import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a simpler plan is after each step.
 *
 * @param order how many of a state's derivatives it fixes, from the position up
 */
public record Guide(List<State> states, int order) {
  /** From a plan with a point at every step. */
  public static Guide of(Trajectory plan) {
    return new Guide(
        plan.waypoints().stream().map(Waypoint::state).toList(), plan.control().order());
  }

  /** From a path, flown so that its fastest axis covers some metres in each step. */
  public static Guide along(List<Vec3> pathM, double stepM) {
    List<State> states = new ArrayList<>();
    double aheadM = 0;
    for (int i = 0; i + 1 < pathM.size(); i++) {
      Vec3 legM = pathM.get(i + 1).minus(pathM.get(i));
      for (; aheadM < legM.largest() - 1e-9; aheadM += stepM) {
        states.add(State.atRest(pathM.get(i).plus(legM.times(aheadM / legM.largest()))));
      }
      aheadM -= legM.largest();
    }
    states.add(State.atRest(pathM.get(pathM.size() - 1)));
    return new Guide(states, 1);
  }

  /** The steps that it lasts. */
  public int steps() {
    return states.size() - 1;
  }
}
