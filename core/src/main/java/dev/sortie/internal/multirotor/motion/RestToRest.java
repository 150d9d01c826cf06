package dev.sortie.internal.multirotor.motion;

import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.PiecewisePolynomial.Piece;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import java.util.ArrayList;
import java.util.List;

/**
 * Times a polyline without leaving it. Each straight leg is a ramp up to a speed, a cruise and a
 * ramp down, with the speed and the ramps' length that cost least within the vehicle's limits.
 */
final class RestToRest {
  /** A point this near to the line of its neighbours is no corner. */
  private static final double STRAIGHT_M = 1e-9;

  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  /** By the control's order: the rise of speed from 0 to 1 in unit time that takes least effort. */
  private static final List<Ramp> RAMPS =
      List.of(
          new Ramp(new double[] {0, 1}, 1, new double[] {1}),
          new Ramp(new double[] {0, 0, 3, -2}, 12, new double[] {1.5, 6}),
          new Ramp(
              new double[] {0, 0, 0, 10, -15, 6},
              720,
              new double[] {1.875, 10 / Math.sqrt(3), 60}));

  private final MultirotorProblem problem;
  private final Vehicle vehicle;
  private final int order;
  private final List<Piece> pieces = new ArrayList<>();

  /**
   * A ramp's shape.
   *
   * @param speed its coefficients, from the constant up
   * @param effort the integral of its squared control
   * @param peaks the largest acceleration, jerk and snap
   */
  @SuppressWarnings("ArrayRecordComponent") // They are constants of this class.
  private record Ramp(double[] speed, double effort, double[] peaks) {}

  RestToRest(MultirotorProblem problem) {
    this.problem = problem;
    vehicle = problem.vehicle();
    order = vehicle.control().order();
  }

  List<Piece> fly(List<Vec3> pointsM) {
    List<Vec3> all = new ArrayList<>(pointsM);
    if (order > 1 && !problem.start().velocityMps().equals(Vec3.ZERO)) {
      all.add(0, brake(pointsM.get(0), problem.start().velocityMps()));
    }
    List<Vec3> corners = corners(all);
    for (int i = 1; i < corners.size(); i++) {
      leg(corners.get(i - 1), corners.get(i));
    }
    return pieces;
  }

  /** Leaves out each point that is on the way from the last corner to the next point. */
  private static List<Vec3> corners(List<Vec3> pointsM) {
    List<Vec3> corners = new ArrayList<>();
    for (Vec3 point : pointsM) {
      int last = corners.size() - 1;
      if (last >= 1 && isBetween(corners.get(last - 1), corners.get(last), point)) {
        corners.set(last, point);
      } else if (last < 0 || point.minus(corners.get(last)).length() > STRAIGHT_M) {
        corners.add(point);
      }
    }
    return corners;
  }

  private static boolean isBetween(Vec3 from, Vec3 middle, Vec3 to) {
    Vec3 way = to.minus(from);
    double share = middle.minus(from).dot(way) / way.dot(way);
    return share >= 0
        && share <= 1
        && from.plus(way.times(share)).minus(middle).length() <= STRAIGHT_M;
  }

  /** Stops as soon as the limits allow, and returns where. */
  private Vec3 brake(Vec3 fromM, Vec3 velocityMps) {
    double seconds = shortestRampS(velocityMps.largest());
    pieces.add(ramp(fromM, velocityMps, velocityMps.times(-1), seconds));
    return fromM.plus(velocityMps.times(seconds / 2));
  }

  private void leg(Vec3 fromM, Vec3 toM) {
    double lengthM = toM.minus(fromM).length();
    Vec3 way = toM.minus(fromM).times(1 / lengthM);
    double speedMps = speedMps(lengthM, way.largest());
    Vec3 velocity = way.times(speedMps);
    double rampS = order == 1 ? 0 : rampS(lengthM, speedMps, way.largest());
    double cruiseS = lengthM / speedMps - rampS;
    Vec3 rampM = velocity.times(rampS / 2);
    if (rampS > 0) {
      pieces.add(ramp(fromM, Vec3.ZERO, velocity, rampS));
    }
    if (rampS == 0 || cruiseS * speedMps > STRAIGHT_M) {
      pieces.add(new Piece(cruiseS, List.of(fromM.plus(rampM), velocity)));
    }
    if (rampS > 0) {
      pieces.add(ramp(toM.minus(rampM), velocity, velocity.times(-1), rampS));
    }
  }

  /** Limits are per axis, so they take {@code lean}: the largest component of the direction. */
  private double speedMps(double lengthM, double lean) {
    if (vehicle.control() == Control.PATH) {
      return vehicle.limits().get(0);
    }
    double high = vehicle.limit(1) / lean;
    if (order == 1) {
      return Math.min(high, Math.sqrt(vehicle.rho()));
    }
    // The cost falls and then rises with the speed, and is infinite where the ramps overlap.
    double low = 0;
    while (high - low > 1e-12 * high) {
      double lower = high - GOLDEN * (high - low);
      double higher = low + GOLDEN * (high - low);
      if (cost(lengthM, higher, lean) < cost(lengthM, lower, lean)) {
        low = lower;
      } else {
        high = higher;
      }
    }
    return low;
  }

  private double cost(double lengthM, double speedMps, double lean) {
    double rampS = rampS(lengthM, speedMps, lean);
    return rampS > lengthM / speedMps
        ? Double.POSITIVE_INFINITY
        : 2 * shape().effort * speedMps * speedMps / StrictMath.pow(rampS, 2 * order - 3)
            + vehicle.rho() * (lengthM / speedMps + rampS);
  }

  private double rampS(double lengthM, double speedMps, double lean) {
    double ratio = 2 * (2 * order - 3) * shape().effort * speedMps * speedMps / vehicle.rho();
    double cheapestS = StrictMath.pow(ratio, 1.0 / (2 * order - 2));
    return Math.max(shortestRampS(speedMps * lean), Math.min(cheapestS, lengthM / speedMps));
  }

  private double shortestRampS(double changeMps) {
    double seconds = 0;
    for (int k = 2; k <= order; k++) {
      double ratio = shape().peaks[k - 2] * changeMps / vehicle.limit(k);
      seconds = Math.max(seconds, StrictMath.pow(ratio, 1.0 / (k - 1)));
    }
    return seconds;
  }

  private Piece ramp(Vec3 fromM, Vec3 velocityMps, Vec3 changeMps, double seconds) {
    List<Vec3> coefficients = new ArrayList<>(List.of(fromM, velocityMps));
    double[] speed = shape().speed;
    for (int power = 1; power < speed.length; power++) {
      coefficients.add(
          changeMps.times(speed[power] / (power + 1) / StrictMath.pow(seconds, power)));
    }
    return new Piece(seconds, coefficients);
  }

  private Ramp shape() {
    return RAMPS.get(order - 2);
  }
}
