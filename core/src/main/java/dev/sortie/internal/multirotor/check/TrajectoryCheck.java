package dev.sortie.internal.multirotor.check;

import dev.sortie.internal.multirotor.motion.Motion;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Body;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.MultirotorRoute;
import dev.sortie.multirotor.Polyline;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.Waypoint;
import dev.sortie.multirotor.World;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Checks a route's ends, continuity, limits and clearance at every moment, and costs it. */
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
  private final Optional<String> faultInForm;
  private final boolean brakes;
  private final Motion motion;
  private final List<Waypoint> points;

  /** What a valid route adds up to. Under path control it has no effort and no time cost. */
  public record Totals(
      double cost, double effort, double timeCost, double durationS, double lengthM) {}

  /** A check of one route. */
  public TrajectoryCheck(MultirotorProblem problem, MultirotorRoute route) {
    this.problem = problem;
    vehicle = problem.vehicle();
    world = problem.world();
    order = vehicle.control().order();
    brakes = route instanceof Polyline && !problem.start().velocityMps().equals(Vec3.ZERO);
    faultInForm = Motion.fault(problem, route);
    motion =
        faultInForm.isEmpty()
            ? Motion.of(problem, route)
            : new Motion(vehicle.control(), List.of(), List.of());
    points = motion.points();
  }

  /** The first fault, if there is one. */
  public Optional<String> fault() {
    if (faultInForm.isPresent()) {
      return faultInForm;
    } else if (points.get(0).second() != 0
        || !difference(points.get(0).state(), problem.start()).isEmpty()) {
      return Optional.of(
          "does not begin in the start state at second 0"
              + difference(points.get(0).state(), problem.start()));
    }
    for (int piece = 0; piece < points.size() - 1; piece++) {
      Optional<String> fault = faultIn(piece);
      if (fault.isPresent()) {
        return piece == 0 && brakes
            ? fault.map(text -> text + ", as it brakes before its polyline")
            : fault;
      }
    }
    State end = motion.end().state();
    double missM = end.positionM().minus(problem.goal().positionM()).largest();
    if (!(missM <= problem.goal().toleranceM() + SLACK)) {
      return Optional.of("ends " + Text.show(missM) + " m from the goal");
    } else if (problem.goal().atRest()
        && !difference(end, State.atRest(end.positionM())).isEmpty()) {
      return Optional.of("does not end at rest");
    } else if (end.velocityMps().largest() > problem.goal().toleranceMps() + SLACK) {
      return Optional.of(
          "ends at "
              + Text.show(end.velocityMps().largest())
              + " m/s along an axis, over the goal's tolerance_mps");
    }
    return Optional.empty();
  }

  /** What was checked, of a route that has no fault. */
  public Motion motion() {
    return motion;
  }

  /** The totals of a route that has no fault. */
  public Totals totals() {
    double effort = 0;
    double lengthM = 0;
    for (int piece = 0; piece < points.size() - 1; piece++) {
      effort += arc(piece, order).squaredIntegral();
      Arc path = arc(piece, 0);
      // A curve that is free to bend more than a primitive is measured more finely.
      lengthM += path.length(LENGTH_HALVINGS + (path.points().size() > order + 1 ? 3 : 0));
    }
    double durationS = motion.end().second();
    double timeCost = vehicle.rho() * durationS;
    return vehicle.control() == Control.PATH
        ? new Totals(lengthM, 0, 0, durationS, lengthM)
        : new Totals(effort + timeCost, effort, timeCost, durationS, lengthM);
  }

  private Arc arc(int piece, int derivative) {
    return Arc.of(
        motion.derivatives().get(piece),
        derivative,
        points.get(piece).second(),
        points.get(piece + 1).second());
  }

  /** Empty if two states are the same. */
  private String difference(State one, State other) {
    for (int k = 0; k < order; k++) {
      double off = one.derivative(k).minus(other.derivative(k)).largest();
      if (!(off <= SLACK)) {
        return ": its " + NAMES.get(k) + " is " + Text.show(off) + " off";
      }
    }
    return "";
  }

  private Optional<String> faultIn(int piece) {
    Waypoint from = points.get(piece);
    Waypoint to = points.get(piece + 1);
    if (!(to.second() > from.second()) || !Double.isFinite(to.second())) {
      return describe(piece, "time does not advance", OptionalDouble.of(from.second()));
    }
    for (int k = order; k >= 0; k--) {
      Arc arc = arc(piece, k);
      if (k < order && !(arc.last().minus(to.state().derivative(k)).largest() <= SLACK)) {
        return describe(piece, NAMES.get(k) + " jumps", OptionalDouble.of(to.second()));
      }
      Optional<String> fault = k == 0 ? faultInSpace(piece, arc) : faultInRate(piece, arc, k);
      if (fault.isPresent()) {
        return fault;
      }
    }
    return Optional.empty();
  }

  private Optional<String> faultInRate(int piece, Arc rate, int k) {
    double limit = vehicle.control() == Control.PATH ? Double.MAX_VALUE : vehicle.limit(k);
    Vec3 most = new Vec3(limit, limit, problem.movingAxes() == 3 ? limit : 0);
    OptionalDouble climbs =
        problem.movingAxes() == 3
            ? OptionalDouble.empty()
            : rate.findFault(hull -> hull.minM().z() >= -SLACK && hull.maxM().z() <= SLACK);
    if (climbs.isPresent()) {
      return describe(piece, "leaves the plane that this vehicle keeps to", climbs);
    }
    return describe(
        piece,
        NAMES.get(k) + " is over its limit",
        rate.findFault(hull -> isWithin(hull, most.times(-1), most)));
  }

  private Optional<String> faultInSpace(int piece, Arc path) {
    Vec3 farM = world.originM().plus(world.sizeM());
    OptionalDouble outside = path.findFault(hull -> isWithin(hull, world.originM(), farM));
    if (outside.isPresent()) {
      return describe(piece, "leaves the world", outside);
    }
    if (vehicle.body().isPresent()) {
      Arc level = new Arc(List.of(Vec3.ZERO), path.fromS(), path.toS());
      return faultOfBody(piece, path, order < 2 ? level : arc(piece, 2));
    }
    double leastM = Math.max(CONTACT_M, vehicle.clearanceM() - SLACK);
    Box whole = path.hull();
    for (Box obstacle : world.obstacles()) {
      if (gapM(whole, obstacle) < leastM) {
        OptionalDouble hit = path.findFault(hull -> gapM(hull, obstacle) >= leastM);
        if (hit.isPresent()) {
          return describe(
              piece,
              vehicle.clearanceM() > 0
                  ? "is within the clearance of an obstacle"
                  : "hits an obstacle",
              hit);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> faultOfBody(int piece, Arc path, Arc acceleration) {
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
          return describe(piece, "its body hits an obstacle", hit);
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

  private Optional<String> describe(int piece, String fault, OptionalDouble when) {
    if (when.isEmpty()) {
      return Optional.empty();
    }
    double second = when.getAsDouble();
    Vec3 placeM =
        Motion.after(motion.derivatives().get(piece), 0, second - points.get(piece).second());
    String place =
        placeM.toList(world.dimensions()).stream()
            .map(atM -> Text.show(Math.rint(atM * 1000) / 1000))
            .collect(Collectors.joining(", "));
    return Optional.of("%s at second %s, at (%s) m".formatted(fault, Text.show(second), place));
  }
}
