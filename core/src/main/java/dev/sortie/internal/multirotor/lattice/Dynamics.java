package dev.sortie.internal.multirotor.lattice;

import dev.sortie.internal.multirotor.math.Curve;
import dev.sortie.internal.multirotor.math.Polynomials;
import dev.sortie.multirotor.Vehicle;
import java.util.Optional;

/** A vehicle's motion along one axis, in lattice units. */
public final class Dynamics {
  private static final double LIMIT_SLACK = 1 + 1e-9;

  /** For each order, the feedback that stops an axis in the fewest steps, times (order - 1)!. */
  private static final int[][] STOPPING_GAINS = {{}, {0}, {0, 1}, {0, 1, 3}, {0, 1, 6, 11}};

  private final Vehicle vehicle;
  private final int order;
  private final double[] units;

  /** The dynamics of a vehicle. */
  public Dynamics(Vehicle vehicle) {
    this.vehicle = vehicle;
    order = vehicle.control().order();
    units = new double[order];
    for (int k = 0; k < order; k++) {
      double span = StrictMath.pow(vehicle.tauS(), order - k);
      units[k] = vehicle.du() * span / Polynomials.factorial(order - k);
    }
  }

  /** The number of values in an axis state. */
  public int order() {
    return order;
  }

  /** The size of one unit of a derivative, from 0 (position). */
  public double unit(int derivative) {
    return units[derivative];
  }

  /** The most units of a derivative that the limits allow; for the control, units of du. */
  public int most(int derivative) {
    double unit = derivative == order ? vehicle.du() : units[derivative];
    return (int) (vehicle.limit(derivative) * LIMIT_SLACK / unit);
  }

  /** The units between the positions at which an axis can be at rest. */
  public int restSpacing() {
    return Polynomials.factorial(order);
  }

  /** The axis state that a push leads to. */
  int[] next(int[] from, int push, int steps) {
    int[] to = new int[order];
    for (int k = 0; k < order; k++) {
      // Taylor's series, whose coefficients in these units are binomial.
      long sum = 0;
      long binomial = 1;
      long power = 1;
      for (int j = k; j < order; j++) {
        sum += binomial * power * from[j];
        binomial = binomial * (order - j) / (j - k + 1);
        power *= steps;
      }
      to[k] = Math.toIntExact(sum + push * (power / steps));
    }
    return to;
  }

  /** The offset from the start that a push gives, if it keeps the limits all along. */
  Optional<Curve> offsetM(int[] from, int push, int steps) {
    double[] derivatives = new double[order + 1];
    for (int k = 1; k < order; k++) {
      derivatives[k] = from[k] * units[k];
    }
    derivatives[order] = push * vehicle.du() / steps;
    Curve offset = Curve.fromDerivatives(derivatives, steps * vehicle.tauS());
    Curve rate = offset;
    for (int k = 1; k <= order; k++) {
      rate = rate.derivative();
      if (Math.max(-rate.low(), rate.high()) > vehicle.limit(k) * LIMIT_SLACK) {
        return Optional.empty();
      }
    }
    return Optional.of(offset);
  }

  /** One position at which an axis could stop if it had no limits; none if it never can. */
  Optional<Integer> restPosition(int[] from) {
    int[] state = from;
    for (int step = 1; step < order; step++) {
      int sum = 0;
      for (int k = 1; k < order; k++) {
        sum += STOPPING_GAINS[order][k] * state[k];
      }
      if (sum % Polynomials.factorial(order - 1) != 0) {
        return Optional.empty();
      }
      state = next(state, -sum / Polynomials.factorial(order - 1), 1);
    }
    return Optional.of(state[0]);
  }

  /** An axis state in one word. {@link Feasibility} refuses a lattice whose states do not fit. */
  static long pack(int[] state) {
    long packed = state[0] & 0xffffffL;
    for (int k = 1; k < state.length; k++) {
      packed = (packed << 13) | (state[k] & 0x1fff);
    }
    return packed;
  }

  /** Whether every rate is zero. */
  static boolean isAtRest(int[] state) {
    for (int k = 1; k < state.length; k++) {
      if (state[k] != 0) {
        return false;
      }
    }
    return true;
  }
}
