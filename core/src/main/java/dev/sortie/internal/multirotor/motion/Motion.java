package dev.sortie.internal.multirotor.motion;

import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.MultirotorRoute;
import dev.sortie.multirotor.PiecewisePolynomial;
import dev.sortie.multirotor.Polyline;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A route in time, as polynomials between points.
 *
 * @param derivatives for the piece that leaves each point but the last: its position there, its
 *     velocity, and so on up to its degree or the control's order, whichever is higher
 */
public record Motion(Control control, List<Waypoint> points, List<List<Vec3>> derivatives) {
  /** Why a route cannot be made a motion, if it cannot. */
  public static Optional<String> fault(MultirotorProblem problem, MultirotorRoute route) {
    if (route instanceof Trajectory given) {
      if (given.waypoints().isEmpty()) {
        return Optional.of("has no points");
      }
      boolean fits =
          given.control() == problem.vehicle().control()
              && given.dimensions() == problem.world().dimensions();
      return fits
          ? Optional.empty()
          : Optional.of("is for another control or number of dimensions");
    }
    return route instanceof Polyline line
        ? fault(problem, line.pointsM())
        : fault(((PiecewisePolynomial) route));
  }

  private static Optional<String> fault(MultirotorProblem problem, List<Vec3> pointsM) {
    if (pointsM.isEmpty()) {
      return Optional.of("has no points");
    }
    for (int i = 0; i < pointsM.size(); i++) {
      if (!Double.isFinite(pointsM.get(i).length())) {
        return Optional.of("point " + i + " is not finite");
      }
    }
    State start = problem.start();
    boolean isSteady =
        start.accelerationMps2().equals(Vec3.ZERO) && start.jerkMps3().equals(Vec3.ZERO);
    return isSteady
        ? Optional.empty()
        : Optional.of("is a polyline, which cannot begin with the start's acceleration or jerk");
  }

  private static Optional<String> fault(PiecewisePolynomial route) {
    for (int i = 0; i < route.pieces().size(); i++) {
      PiecewisePolynomial.Piece piece = route.pieces().get(i);
      int degree = piece.coefficients().size() - 1;
      if (degree < 0 || degree > PiecewisePolynomial.MAX_DEGREE) {
        return Optional.of(
            "piece %d has degree %d, not 0 to %d"
                .formatted(i, degree, PiecewisePolynomial.MAX_DEGREE));
      } else if (!(piece.seconds() > 0)) {
        return Optional.of("piece " + i + " does not last longer than 0 s");
      } else if (!Double.isFinite(piece.derivative(0, piece.seconds()).length())) {
        return Optional.of("piece " + i + " is not finite");
      }
    }
    return route.pieces().isEmpty() ? Optional.of("has no pieces") : Optional.empty();
  }

  /** The motion of a route that has no {@link #fault}. */
  public static Motion of(MultirotorProblem problem, MultirotorRoute route) {
    Control control = problem.vehicle().control();
    if (route instanceof Trajectory given) {
      List<Waypoint> points = given.waypoints();
      return new Motion(
          control,
          points,
          points.stream().limit(points.size() - 1).map(point -> held(point, control)).toList());
    } else if (route instanceof PiecewisePolynomial given) {
      return of(control, given.pieces());
    }
    List<Vec3> pointsM = new ArrayList<>(((Polyline) route).pointsM());
    Vec3 reachM = Vec3.of(axis -> problem.goal().toleranceM());
    Box goal =
        new Box(problem.goal().positionM().minus(reachM), problem.goal().positionM().plus(reachM));
    snap(pointsM, pointsM.size() - 1, goal.nearest(pointsM.get(pointsM.size() - 1)));
    snap(pointsM, 0, problem.start().positionM());
    for (int i = 0; problem.vehicle().planar() && i < pointsM.size(); i++) {
      snap(
          pointsM,
          i,
          new Vec3(pointsM.get(i).x(), pointsM.get(i).y(), problem.start().positionM().z()));
    }
    List<PiecewisePolynomial.Piece> pieces = new RestToRest(problem).fly(pointsM);
    return pieces.isEmpty()
        ? new Motion(
            control, List.of(new Waypoint(0, State.atRest(pointsM.get(0)), Vec3.ZERO)), List.of())
        : of(control, pieces);
  }

  /** Forgives the rounding of a planner that works in 32 bits. */
  private static void snap(List<Vec3> pointsM, int index, Vec3 toM) {
    if (pointsM.get(index).minus(toM).largest() <= 1e-4) {
      pointsM.set(index, toM);
    }
  }

  /** The derivatives at a point whose control is held. */
  public static List<Vec3> held(Waypoint point, Control control) {
    return IntStream.rangeClosed(0, control.order())
        .mapToObj(k -> k < control.order() ? point.state().derivative(k) : point.control())
        .toList();
  }

  private static Motion of(Control control, List<PiecewisePolynomial.Piece> pieces) {
    List<Waypoint> points = new ArrayList<>();
    List<List<Vec3>> derivatives = new ArrayList<>();
    double second = 0;
    for (PiecewisePolynomial.Piece piece : pieces) {
      points.add(
          new Waypoint(second, piece.state(control, 0), piece.derivative(control.order(), 0)));
      derivatives.add(
          IntStream.rangeClosed(0, Math.max(control.order(), piece.coefficients().size() - 1))
              .mapToObj(order -> piece.derivative(order, 0))
              .toList());
      second += piece.seconds();
    }
    PiecewisePolynomial.Piece last = pieces.get(pieces.size() - 1);
    points.add(new Waypoint(second, last.state(control, last.seconds()), Vec3.ZERO));
    return new Motion(control, points, derivatives);
  }

  /** A derivative of position, some seconds after a moment at which these were the derivatives. */
  public static Vec3 after(List<Vec3> derivatives, int order, double seconds) {
    int degree = derivatives.size() - 1;
    Vec3 value = order <= degree ? derivatives.get(degree) : Vec3.ZERO;
    for (int k = degree - 1; k >= order; k--) {
      value = derivatives.get(k).plus(value.times(seconds / (k - order + 1)));
    }
    return value;
  }

  /** How long a piece lasts. */
  public double seconds(int piece) {
    return points.get(piece + 1).second() - points.get(piece).second();
  }

  /** The last point. */
  public Waypoint end() {
    return points.get(points.size() - 1);
  }
}
