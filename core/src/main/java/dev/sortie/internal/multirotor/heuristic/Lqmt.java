package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.internal.multirotor.math.Polynomials;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vehicle;

/**
 * Solves the linear quadratic minimum time problem of Liu et al., "Search-Based Motion Planning for
 * Aggressive Flight in SE(3)": the least effort plus {@code rho * T} over all durations T. The
 * coefficients are derived in {@link AxisEffort}, as the paper's are misprinted. Not thread-safe.
 */
public final class Lqmt {
  private static final double SHORTEST_S = 1e-9;

  private final int order;
  private final double rho;
  private final double topSpeedMps;
  private final double[] numerator;

  /** The cost's derivative, times T^(2n). */
  private final double[] slope;

  private final double[] scratch;

  /** A solver for a vehicle's control and cost. */
  public Lqmt(Vehicle vehicle) {
    order = vehicle.control().order();
    rho = vehicle.rho();
    topSpeedMps = vehicle.limit(1);
    numerator = new double[2 * order - 1];
    slope = new double[2 * order + 1];
    scratch = new double[slope.length];
    slope[2 * order] = rho;
  }

  /** The least cost between two states, of which the second fixes only so many derivatives. */
  public double between(State from, State to, int fixed) {
    AxisEffort[] efforts = new AxisEffort[3];
    for (int axis = 0; axis < 3; axis++) {
      efforts[axis] = AxisEffort.between(from, to, axis, order, fixed);
    }
    double farthestM = to.positionM().minus(from.positionM()).largest();
    return cost(efforts[0], efforts[1], efforts[2], farthestM);
  }

  /** The least cost, over the durations in which top speed covers the longest axis's distance. */
  public double cost(AxisEffort x, AxisEffort y, AxisEffort z, double farthestM) {
    double from = Math.max(SHORTEST_S, farthestM / topSpeedMps);
    double best = Double.MAX_VALUE;
    // No duration beyond best / rho can do better, whatever its effort.
    while (from < best / rho) {
      int pieceX = x.pieceAfter(from);
      int pieceY = y.pieceAfter(from);
      int pieceZ = z.pieceAfter(from);
      for (int i = 0; i < numerator.length; i++) {
        numerator[i] = x.numerators[pieceX][i] + y.numerators[pieceY][i] + z.numerators[pieceZ][i];
        slope[i] = (i - numerator.length) * numerator[i];
      }
      double to = Math.min(x.untilS[pieceX], Math.min(y.untilS[pieceY], z.untilS[pieceZ]));
      best = Math.min(best, leastOnPiece(from, to));
      if (to == Double.MAX_VALUE) {
        break;
      }
      from = to;
    }
    return best;
  }

  private double leastOnPiece(double from, double until) {
    double best = costAt(from);
    int mostRoots = Polynomials.mostRootsAbove(slope, from, scratch);
    if (mostRoots == 0) {
      return best;
    }
    // Any duration bounds the search, and a sensible one bounds it tightly.
    best = Math.min(best, costAt(Math.min(until, from + 1)));
    double to = Math.min(until, best / rho);
    if (mostRoots == 1) {
      boolean turns = Polynomials.value(slope, to) >= 0;
      return turns ? Math.min(best, costAt(Polynomials.root(slope, from, to))) : best;
    }
    for (double root : Polynomials.roots(slope, from, to)) {
      best = Math.min(best, costAt(root));
    }
    return best;
  }

  private double costAt(double seconds) {
    double power = seconds;
    for (int i = 1; i < numerator.length; i++) {
      power *= seconds;
    }
    return rho * seconds + Math.max(0, Polynomials.value(numerator, seconds)) / power;
  }
}
