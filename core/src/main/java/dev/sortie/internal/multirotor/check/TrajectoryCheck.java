package dev.sortie.internal.multirotor.check;

import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Body;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.Waypoint;
import dev.sortie.multirotor.World;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Checks a trajectory's ends, continuity, limits and clearance at every moment, and costs it. */
public final class TrajectoryCheck {
  /** What rounding may add to a position, a rate or a limit. */
  private static final double SLACK = 1e-6;

  /** An obstacle this near is touched. */
  private static final double CONTACT_M = 1e-9;

  private static final int LENGTH_HALVINGS = 6;
  private static final List<String> NAMES =
      List.of("position", "velocity", "acceleration", "jerk", "snap");

  private final MultirotorProblem problem;
  private final Vehicle vehicle;
  private final World world;
  private final int order;
  private final Trajectory trajectory;
  private final List<Waypoint> points;

  /** What a valid trajectory adds up to. Its cost is its effort plus its time cost. */
  public record Totals(double effort, double timeCost, double durationS, double lengthM) {}

  /** A check of one trajectory. */
  public TrajectoryCheck(MultirotorProblem problem, Trajectory trajectory) {
    this.problem = problem;
    this.trajectory = trajectory;
    vehicle = problem.vehicle();
    world = problem.world();
    order = vehicle.control().order();
    points = trajectory.waypoints();
  }

  /** The first fault, if there is one. */
  public Optional<String> fault() {
    if (points.isEmpty()) {
      return Optional.of("has no points");
    } else if (trajectory.control() != vehicle.control()
        || trajectory.dimensions() != world.dimensions()) {
      return Optional.of("is for another control or number of dimensions");
    } else if (points.get(0).second() != 0 || !isSame(points.get(0).state(), problem.start())) {
      return Optional.of("does not begin in the start state at second 0");
    }
    for (int i = 1; i < points.size(); i++) {
      Optional<String> fault = faultBetween(points.get(i - 1), points.get(i));
      if (fault.isPresent()) {
        return fault;
      }
    }
    State end = trajectory.end().state();
    double missM = end.positionM().minus(problem.goal().positionM()).largest();
    if (!(missM <= problem.goal().toleranceM() + SLACK)) {
      return Optional.of("ends " + Text.show(missM) + " m from the goal");
    } else if (problem.goal().atRest() && !isSame(end, State.atRest(end.positionM()))) {
      return Optional.of("does not end at rest");
    }
    return Optional.empty();
  }

  /** The totals of a trajectory that has no fault. */
  public Totals totals() {
    double effort = 0;
    double lengthM = 0;
    for (int i = 1; i < points.size(); i++) {
      Waypoint from = points.get(i - 1);
      double toS = points.get(i).second();
      effort += from.control().dot(from.control()) * (toS - from.second());
      lengthM += Arc.flownFrom(from, order, toS, 0).length(LENGTH_HALVINGS);
    }
    double durationS = trajectory.end().second();
    return new Totals(effort, vehicle.rho() * durationS, durationS, lengthM);
  }

  private boolean isSame(State one, State other) {
    for (int k = 0; k < order; k++) {
      if (!(one.derivative(k).minus(other.derivative(k)).largest() <= SLACK)) {
        return false;
      }
    }
    return true;
  }

  private Optional<String> faultBetween(Waypoint from, Waypoint to) {
    if (!(to.second() > from.second()) || !Double.isFinite(to.second())) {
      return describe("time does not advance", OptionalDouble.of(from.second()));
    }
    for (int k = order; k >= 0; k--) {
      Arc arc = Arc.flownFrom(from, order, to.second(), k);
      if (k < order && !(arc.last().minus(to.state().derivative(k)).largest() <= SLACK)) {
        return describe(NAMES.get(k) + " jumps", OptionalDouble.of(to.second()));
      }
      Optional<String> fault = k == 0 ? faultInSpace(from, arc) : faultInRate(arc, k);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Optional<String> faultInRate(Arc rate, int k) {
    double limit = vehicle.limit(k);
    Vec3 most = new Vec3(limit, limit, problem.movingAxes() == 3 ? limit : 0);
    return describe(
        NAMES.get(k) + " is over its limit",
        rate.findFault(hull -> isWithin(hull, most.times(-1), most)));
  }

  private Optional<String> faultInSpace(Waypoint from, Arc path) {
    Vec3 farM = world.originM().plus(world.sizeM());
    OptionalDouble outside = path.findFault(hull -> isWithin(hull, world.originM(), farM));
    if (outside.isPresent()) {
      return describe("leaves the world", outside);
    }
    if (vehicle.body().isPresent()) {
      Waypoint level = new Waypoint(from.second(), from.state(), Vec3.ZERO);
      return faultOfBody(
          path,
          order < 2
              ? Arc.flownFrom(level, 2, path.toS(), 2)
              : Arc.flownFrom(from, order, path.toS(), 2));
    }
    double leastM = Math.max(CONTACT_M, vehicle.clearanceM() - SLACK);
    Box whole = path.hull();
    for (Box obstacle : world.obstacles()) {
      if (gapM(whole, obstacle) < leastM) {
        OptionalDouble hit = path.findFault(hull -> gapM(hull, obstacle) >= leastM);
        if (hit.isPresent()) {
          return describe(
              vehicle.clearanceM() > 0
                  ? "is within the clearance of an obstacle"
                  : "hits an obstacle",
              hit);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> faultOfBody(Arc path, Arc acceleration) {
    Body body = vehicle.body().orElseThrow();
    double clearanceM = vehicle.clearanceM() - CONTACT_M;
    BodyCheck check =
        new BodyCheck(
            body.radiusM() + clearanceM, body.halfHeightM() + clearanceM, world.dimensions());
    Box whole = path.hull();
    for (Box obstacle : world.obstacles()) {
      if (gapM(whole, obstacle) <= check.radiusM()) {
        OptionalDouble hit = check.findContact(path, acceleration, obstacle);
        if (hit.isPresent()) {
          return describe("its body hits an obstacle", hit);
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isWithin(Box hull, Vec3 low, Vec3 high) {
    for (int axis = 0; axis < 3; axis++) {
      if (!(hull.minM().get(axis) >= low.get(axis) - SLACK
          && hull.maxM().get(axis) <= high.get(axis) + SLACK)) {
        return false;
      }
    }
    return true;
  }

  private double gapM(Box one, Box other) {
    double squares = 0;
    for (int axis = 0; axis < world.dimensions(); axis++) {
      double before = other.minM().get(axis) - one.maxM().get(axis);
      double after = one.minM().get(axis) - other.maxM().get(axis);
      double gap = Math.max(0, Math.max(before, after));
      squares += gap * gap;
    }
    return Math.sqrt(squares);
  }

  private static Optional<String> describe(String fault, OptionalDouble second) {
    return second.isEmpty()
        ? Optional.empty()
        : Optional.of(fault + " at second " + Text.show(second.getAsDouble()));
  }
}
