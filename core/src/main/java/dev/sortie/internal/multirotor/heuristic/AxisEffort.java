package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.internal.multirotor.math.Polynomials;
import dev.sortie.multirotor.State;
import java.util.Arrays;

/**
 * The least effort that takes one axis to a target in time T, with no limits and no obstacles. It
 * is {@code N(T) / T^(2n-1)} for control of order n, where N is a polynomial on each piece of time.
 *
 * <p>Let {@code E_k} be {@code T^k} times what derivative k would miss its target by with no
 * control. Then N is {@code E' inverse(W) E}, where W is the controllability Gramian for T = 1 over
 * the derivatives that the target fixes. Completing the square in {@code E_0} splits that into a
 * part for the rates, and the squared distance from where they alone would lead to the target's
 * interval. A piece ends where that point enters or leaves the interval.
 */
public final class AxisEffort {
  private static final int MAX_ORDER = 4;
  private static final double HORIZON_S = 1e7;

  /** By the control's order, and by how many derivatives are fixed. */
  private static final double[][][][] INVERSE_GRAMIANS = inverseGramians();

  /** When each piece ends; the last never does. */
  final double[] untilS;

  final double[][] numerators;

  /**
   * The effort from a state to a target.
   *
   * @param state position and its derivatives, as many as the control's order
   * @param lowM the lowest position of the target
   * @param highM the highest
   * @param rates the target's velocity and so on; any derivative beyond these is free
   */
  public AxisEffort(double[] state, double lowM, double highM, double[] rates) {
    int order = state.length;
    double[][] inverse = INVERSE_GRAMIANS[order][rates.length + 1];
    double weight = inverse[0][0];
    // Positions are measured from the state's, which keeps large coordinates from losing digits.
    double[] landing = drift(state, 0);
    landing[0] = 0;
    double[][] misses = new double[rates.length + 1][];
    for (int k = 1; k < misses.length; k++) {
      misses[k] = drift(state, k);
      misses[k][k] -= rates[k - 1];
      for (int j = 0; j < order; j++) {
        landing[j] += inverse[0][k] / weight * misses[k][j];
      }
    }
    double[] forRates = new double[2 * order - 1];
    for (int k = 1; k < misses.length; k++) {
      for (int l = 1; l < misses.length; l++) {
        double factor = inverse[k][l] - inverse[0][k] * inverse[0][l] / weight;
        Polynomials.addProduct(forRates, factor, misses[k], misses[l]);
      }
    }
    double[] aboveLow = minus(landing, lowM - state[0]);
    double[] aboveHigh = minus(landing, highM - state[0]);
    untilS = lowM < highM ? crossings(aboveLow, aboveHigh) : new double[] {Double.MAX_VALUE};
    numerators = new double[untilS.length][];
    for (int piece = 0; piece < untilS.length; piece++) {
      double from = piece == 0 ? 0 : untilS[piece - 1];
      double inside = (from + Math.min(untilS[piece], HORIZON_S)) / 2;
      numerators[piece] = forRates.clone();
      if (lowM == highM || Polynomials.value(aboveLow, inside) < 0) {
        Polynomials.addProduct(numerators[piece], weight, aboveLow, aboveLow);
      } else if (Polynomials.value(aboveHigh, inside) > 0) {
        Polynomials.addProduct(numerators[piece], weight, aboveHigh, aboveHigh);
      }
    }
  }

  /**
   * The effort along one axis between two states, of which the second fixes so many derivatives.
   */
  public static AxisEffort between(State from, State to, int axis, int order, int fixed) {
    double[] state = new double[order];
    double[] rates = new double[fixed - 1];
    Arrays.setAll(state, k -> from.derivative(k).get(axis));
    Arrays.setAll(rates, k -> to.derivative(k + 1).get(axis));
    double targetM = to.positionM().get(axis);
    return new AxisEffort(state, targetM, targetM, rates);
  }

  /** The piece that holds the moment just after this one. */
  int pieceAfter(double second) {
    int piece = 0;
    while (untilS[piece] <= second) {
      piece++;
    }
    return piece;
  }

  /** T^k times derivative k at time T, with no control. */
  private static double[] drift(double[] state, int k) {
    double[] polynomial = new double[state.length];
    for (int j = k; j < state.length; j++) {
      polynomial[j] = state[j] / Polynomials.factorial(j - k);
    }
    return polynomial;
  }

  private static double[] minus(double[] polynomial, double constant) {
    double[] result = polynomial.clone();
    result[0] -= constant;
    return result;
  }

  private static double[] crossings(double[] first, double[] second) {
    double[] some = Polynomials.roots(first, 0, HORIZON_S);
    double[] more = Polynomials.roots(second, 0, HORIZON_S);
    double[] all = Arrays.copyOf(some, some.length + more.length + 1);
    System.arraycopy(more, 0, all, some.length, more.length);
    all[all.length - 1] = Double.MAX_VALUE;
    Arrays.sort(all);
    return all;
  }

  private static double[][][][] inverseGramians() {
    double[][][][] all = new double[MAX_ORDER + 1][MAX_ORDER + 1][][];
    for (int order = 1; order <= MAX_ORDER; order++) {
      for (int fixed = 1; fixed <= order; fixed++) {
        double[][] gramian = new double[fixed][fixed];
        for (int k = 0; k < fixed; k++) {
          for (int l = 0; l < fixed; l++) {
            int scale = Polynomials.factorial(order - 1 - k) * Polynomials.factorial(order - 1 - l);
            gramian[k][l] = 1.0 / scale / (2 * order - 1 - k - l);
          }
        }
        all[order][fixed] = invert(gramian);
      }
    }
    return all;
  }

  /** Gauss-Jordan elimination in place. These inverses are whole numbers, so rounding is exact. */
  private static double[][] invert(double[][] matrix) {
    for (int p = 0; p < matrix.length; p++) {
      double pivot = matrix[p][p];
      matrix[p][p] = 1;
      for (int column = 0; column < matrix.length; column++) {
        matrix[p][column] /= pivot;
      }
      for (int row = 0; row < matrix.length; row++) {
        if (row != p) {
          double factor = matrix[row][p];
          matrix[row][p] = 0;
          for (int column = 0; column < matrix.length; column++) {
            matrix[row][column] -= factor * matrix[p][column];
          }
        }
      }
    }
    for (double[] row : matrix) {
      Arrays.setAll(row, column -> Math.rint(row[column]));
    }
    return matrix;
  }
}
