package dev.sortie.internal.multirotor.replan;

import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.MultirotorRoute;
import dev.sortie.multirotor.OccupancyMap;
import dev.sortie.multirotor.PiecewisePolynomial;
import dev.sortie.multirotor.PiecewisePolynomial.Piece;
import dev.sortie.multirotor.Polyline;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** What a replanning vehicle has flown, as a route of the kind that its planner returns. */
abstract class Flown {
  private static final double SLACK_S = 1e-9;

  /** One period of a plan. */
  record Part(Predicate<OccupancyMap> isFree, boolean isLast) {}

  /** Nothing flown yet, of routes like this one. */
  static Flown like(MultirotorRoute route, MultirotorProblem problem) {
    if (route instanceof Trajectory) {
      return new Primitives(problem);
    }
    return route instanceof Polyline ? new Lines(problem) : new Polynomials(problem);
  }

  /** Flies one period of a plan. */
  abstract Part add(MultirotorRoute plan, double periodS);

  /** Where the vehicle is. */
  abstract State state();

  abstract MultirotorRoute route();

  /** Flies to the first point at or after the period, which keeps the vehicle on its lattice. */
  private static final class Primitives extends Flown {
    private final Control control;
    private final Legs legs;

    Primitives(MultirotorProblem problem) {
      control = problem.vehicle().control();
      legs = new Legs(problem);
    }

    @Override
    Part add(MultirotorRoute plan, double periodS) {
      List<Waypoint> points = ((Trajectory) plan).waypoints();
      int count = Math.min(2, points.size());
      while (count < points.size() && points.get(count - 1).second() < periodS - SLACK_S) {
        count++;
      }
      List<Waypoint> leg = points.subList(0, count);
      legs.add(leg);
      return new Part(map -> isFree(map, leg), count == points.size());
    }

    private boolean isFree(OccupancyMap map, List<Waypoint> leg) {
      for (int i = 1; i < leg.size(); i++) {
        if (!map.isFree(leg.get(i - 1), control, leg.get(i).second() - leg.get(i - 1).second())) {
          return false;
        }
      }
      return true;
    }

    @Override
    State state() {
      return legs.state();
    }

    @Override
    MultirotorRoute route() {
      return legs.trajectory();
    }
  }

  /** Goes as far as the greatest speed would. The whole line is timed afterwards. */
  private static final class Lines extends Flown {
    private final double speedMps;
    private final List<Vec3> pointsM = new ArrayList<>();

    Lines(MultirotorProblem problem) {
      speedMps = problem.vehicle().limits().get(0);
    }

    @Override
    Part add(MultirotorRoute plan, double periodS) {
      List<Vec3> planned = ((Polyline) plan).pointsM();
      List<Vec3> leg = new ArrayList<>(planned.subList(0, 1));
      double leftM = speedMps * periodS;
      for (int i = 1; i < planned.size() && leftM >= 0; i++) {
        Vec3 way = planned.get(i).minus(planned.get(i - 1));
        leg.add(
            way.length() <= leftM
                ? planned.get(i)
                : planned.get(i - 1).plus(way.times(leftM / way.length())));
        leftM -= way.length();
      }
      pointsM.addAll(leg);
      return new Part(map -> isFree(map, leg), leftM >= 0);
    }

    private static boolean isFree(OccupancyMap map, List<Vec3> leg) {
      for (int i = 1; i < leg.size(); i++) {
        if (!map.isFree(leg.get(i - 1), leg.get(i))) {
          return false;
        }
      }
      return true;
    }

    @Override
    State state() {
      return State.atRest(pointsM.get(pointsM.size() - 1));
    }

    @Override
    MultirotorRoute route() {
      return new Polyline(pointsM);
    }
  }

  /** Flies for exactly the period. */
  private static final class Polynomials extends Flown {
    private final Control control;
    private final List<Piece> pieces = new ArrayList<>();

    Polynomials(MultirotorProblem problem) {
      control = problem.vehicle().control();
    }

    @Override
    Part add(MultirotorRoute plan, double periodS) {
      List<Piece> leg = new ArrayList<>();
      double leftS = periodS;
      for (Piece piece : ((PiecewisePolynomial) plan).pieces()) {
        if (leftS > SLACK_S) {
          leg.add(new Piece(Math.min(piece.seconds(), leftS), piece.coefficients()));
        }
        leftS -= piece.seconds();
      }
      pieces.addAll(leg);
      return new Part(map -> leg.stream().allMatch(map::isFree), leftS > -SLACK_S);
    }

    @Override
    State state() {
      Piece last = pieces.get(pieces.size() - 1);
      return last.state(control, last.seconds());
    }

    @Override
    MultirotorRoute route() {
      return new PiecewisePolynomial(pieces);
    }
  }
}
