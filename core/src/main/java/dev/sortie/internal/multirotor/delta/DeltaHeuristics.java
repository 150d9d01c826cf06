package dev.sortie.internal.multirotor.delta;

import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.multirotor.Vehicle;

/**
 * Estimates from the grid distance to the goal, which the backward search has already found.
 * Neither is admissible: on a diagonal the vehicle is faster than its limit for one axis.
 */
public final class DeltaHeuristics {
  private final Lattice lattice;
  private final DeltaSpace space;
  private final Vehicle vehicle;

  /** The time, effort and distance of changing speed as fast as the controls allow. */
  private record Change(double seconds, double effort, double metres) {}

  /** Heuristics for the states inside a space. */
  public DeltaHeuristics(Lattice lattice, DeltaSpace space) {
    this.lattice = lattice;
    this.space = space;
    vehicle = lattice.problem().vehicle();
  }

  /** The time that the distance takes at top speed. */
  public Heuristic distance() {
    return state ->
        lattice.isGoal(state)
            ? 0
            : vehicle.rho() * space.metresToGoal(lattice, state) / vehicle.limit(1);
  }

  /** Equations 9 and 10: speed up, cruise and stop along a straight line of that length. */
  public Heuristic profile() {
    Change[][] changes = new Change[lattice.dynamics().most(1) + 1][];
    return state -> lattice.isGoal(state) ? 0 : profile(state, changes);
  }

  private double profile(long state, Change[][] changes) {
    double metres = space.metresToGoal(lattice, state);
    int speed = 0;
    for (int axis = 0; axis < 3; axis++) {
      speed = Math.max(speed, Math.abs(lattice.along(state, axis).units(1)));
    }
    if (changes[speed] == null) {
      changes[speed] = new Change[changes.length];
    }
    // Where even stopping overshoots, the paper's peak is undefined; stopping is then the estimate.
    int peak = changes.length - 1;
    while (peak > Math.max(1, speed) && through(speed, peak, changes[speed]).metres() > metres) {
      peak--;
    }
    Change ramps = through(speed, peak, changes[speed]);
    double cruiseS = Math.max(0, metres - ramps.metres()) / (peak * lattice.dynamics().unit(1));
    return vehicle.rho() * (cruiseS + ramps.seconds()) + ramps.effort();
  }

  /** From a speed up to a peak, and down to rest. */
  private Change through(int speed, int peak, Change[] known) {
    if (known[peak] == null) {
      Change up = change(speed, peak);
      Change down = change(0, peak);
      known[peak] =
          new Change(up.seconds + down.seconds, up.effort + down.effort, up.metres + down.metres);
    }
    return known[peak];
  }

  private Change change(int slow, int fast) {
    int steps = 0;
    int pushes = 0;
    int units = 0;
    for (int speed = slow; speed < fast; steps++) {
      int push = Math.min(lattice.dynamics().most(2), fast - speed);
      pushes += push * push;
      units += 2 * speed + push;
      speed += push;
    }
    double tauS = vehicle.tauS();
    return new Change(
        steps * tauS,
        pushes * vehicle.du() * vehicle.du() * tauS,
        units * lattice.dynamics().unit(0));
  }
}
