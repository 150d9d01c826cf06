package dev.sortie.internal.multirotor.math;

import java.util.Arrays;

/** Polynomials of low degree, as coefficients from the constant term up. */
public final class Polynomials {
  private static final double[] NO_ROOTS = {};
  private static final double ROOT_PRECISION = 1e-11;
  private static final int MAX_ITERATIONS = 200;

  private Polynomials() {}

  /** The value at {@code t}. */
  public static double value(double[] polynomial, double t) {
    double sum = 0;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      sum = sum * t + polynomial[i];
    }
    return sum;
  }

  /** The derivative. */
  public static double[] derivative(double[] polynomial) {
    double[] result = new double[Math.max(0, polynomial.length - 1)];
    for (int i = 0; i < result.length; i++) {
      result[i] = (i + 1) * polynomial[i + 1];
    }
    return result;
  }

  /** Adds {@code factor * a * b} to {@code sum}. */
  public static void addProduct(double[] sum, double factor, double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        sum[i + j] += factor * a[i] * b[j];
      }
    }
  }

  /** Every point between the ends at which the sign changes, in order. */
  public static double[] roots(double[] polynomial, double from, double to) {
    if (polynomial.length < 2) {
      return NO_ROOTS;
    }
    // Between the derivative's roots the polynomial is monotonic, so it has at most one.
    double[] turns = roots(derivative(polynomial), from, to);
    double[] roots = new double[turns.length + 1];
    int count = 0;
    for (int i = 0; i <= turns.length; i++) {
      double left = i == 0 ? from : turns[i - 1];
      double right = i == turns.length ? to : turns[i];
      if ((value(polynomial, left) < 0) != (value(polynomial, right) < 0)) {
        roots[count++] = root(polynomial, left, right);
      }
    }
    return Arrays.copyOf(roots, count);
  }

  /** The root between ends of opposite sign: Newton's method, kept inside them by bisection. */
  public static double root(double[] polynomial, double from, double to) {
    boolean rising = value(polynomial, from) < 0;
    double left = from;
    double right = to;
    double t = (left + right) / 2;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double value = 0;
      double slope = 0;
      for (int k = polynomial.length - 1; k >= 0; k--) {
        slope = slope * t + value;
        value = value * t + polynomial[k];
      }
      if ((value < 0) == rising) {
        left = t;
      } else {
        right = t;
      }
      double next = t - value / slope;
      if (!(next >= left && next <= right) || i % 8 == 7) {
        next = (left + right) / 2;
      }
      if (Math.abs(next - t) <= ROOT_PRECISION * Math.abs(t)) {
        return next;
      }
      t = next;
    }
    return t;
  }

  /** An upper bound on the number of roots above {@code from}, by Descartes' rule of signs. */
  public static int mostRootsAbove(double[] polynomial, double from, double[] scratch) {
    int degree = polynomial.length - 1;
    System.arraycopy(polynomial, 0, scratch, 0, polynomial.length);
    int changes = 0;
    for (int i = 0; i <= degree; i++) {
      for (int k = degree - 1; k >= i; k--) {
        scratch[k] += from * scratch[k + 1];
      }
      if (i > 0 && (scratch[i] < 0) != (scratch[i - 1] < 0)) {
        changes++;
      }
    }
    return changes;
  }

  /** The factorial of a small number. */
  public static int factorial(int n) {
    return n <= 1 ? 1 : n * factorial(n - 1);
  }
}
