package dev.sortie.internal.multirotor.lattice;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.internal.multirotor.math.SweptPath;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.OccupancyMap;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import java.util.ArrayList;
import java.util.List;

/** One problem's states. It grows during a search, and serves that search alone. */
public final class Lattice {
  /** The start, packed. */
  public static final long START = 0;

  /** Moves last 1, 2, 4 or 8 steps. */
  public static final int MAX_LEVELS = 4;

  static final int AXIS_BITS = 21;

  private final MultirotorProblem problem;
  private final Dynamics dynamics;
  private final Axis[] axes = new Axis[3];
  private final OccupancyMap map;
  private final SweptPath sweep;

  /** The lattice through a problem's start. */
  public Lattice(MultirotorProblem problem, Budget budget) {
    this.problem = problem;
    dynamics = new Dynamics(problem.vehicle());
    Feasibility.requireSize(problem.world(), problem.vehicle(), dynamics);
    for (int axis = 0; axis < 3; axis++) {
      axes[axis] = new Axis(problem, dynamics, axis, budget);
    }
    map = problem.map();
    sweep = new SweptPath(map::isFree);
  }

  /** The problem. */
  public MultirotorProblem problem() {
    return problem;
  }

  /** The units and limits. */
  public Dynamics dynamics() {
    return dynamics;
  }

  /** Axis 0, 1 or 2. */
  public Axis axis(int axis) {
    return axes[axis];
  }

  /** The cost of one step with no control. */
  public double stepCost() {
    return problem.vehicle().rho() * problem.vehicle().tauS();
  }

  /** The number of one axis's part of a packed state. */
  public static int id(long state, int axis) {
    return (int) (state >>> (axis * AXIS_BITS)) & ((1 << AXIS_BITS) - 1);
  }

  static long pack(AxisState x, AxisState y, AxisState z) {
    return x.id | ((long) y.id << AXIS_BITS) | ((long) z.id << (2 * AXIS_BITS));
  }

  /** One axis's part of a packed state. */
  public AxisState along(long state, int axis) {
    return axes[axis].state(id(state, axis));
  }

  /** A hash code that is close for the successors of one state, and scattered otherwise. */
  public int hash(long state) {
    return axes[0].hash(id(state, 0)) + axes[1].hash(id(state, 1)) + axes[2].hash(id(state, 2));
  }

  /** Whether a state meets the goal. */
  public boolean isGoal(long state) {
    return along(state, 0).isGoal && along(state, 1).isGoal && along(state, 2).isGoal;
  }

  /** Whether all of a primitive is free on the occupancy map. */
  public boolean isFree(Primitive primitive) {
    Move x = primitive.x();
    Move y = primitive.y();
    Move z = primitive.z();
    return map.areFree(x.cells(), y.cells(), z.cells())
        || (map.areFree(x.to().cells, y.to().cells, z.to().cells) && isFreeInPieces(primitive));
  }

  /** The slow test, for a primitive whose box is not free. */
  boolean isFreeInPieces(Primitive primitive) {
    Move x = primitive.x();
    Move y = primitive.y();
    Move z = primitive.z();
    return sweep.areHalvesFree(
        x.from().positionM,
        x.offsetM(),
        y.from().positionM,
        y.offsetM(),
        z.from().positionM,
        z.offsetM());
  }

  /** A packed state in metres and seconds. */
  public State unpack(long state) {
    return new State(
        Vec3.of(axis -> along(state, axis).positionM),
        rate(state, 1),
        rate(state, 2),
        rate(state, 3));
  }

  private Vec3 rate(long state, int order) {
    return order < dynamics.order()
        ? Vec3.of(axis -> along(state, axis).units[order] * dynamics.unit(order))
        : Vec3.ZERO;
  }

  /** The trajectory that flies these primitives from the start, with its cost. */
  public Outcome<Trajectory> solved(List<Primitive> primitives) {
    List<Waypoint> points = new ArrayList<>();
    double tauS = problem.vehicle().tauS();
    long state = START;
    long steps = 0;
    double cost = 0;
    for (Primitive primitive : primitives) {
      Vec3 control = Vec3.of(axis -> primitive.along(axis).control());
      points.add(new Waypoint(steps * tauS, unpack(state), control));
      state = primitive.end();
      steps += Math.round(primitive.seconds() / tauS);
      cost += primitive.cost(problem.vehicle().rho());
    }
    points.add(new Waypoint(steps * tauS, unpack(state), Vec3.ZERO));
    return Outcome.solved(Trajectory.of(problem, points), cost);
  }
}
