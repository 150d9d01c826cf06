package dev.sortie.internal.multirotor.math;

import org.jspecify.annotations.Nullable;

/** A polynomial over a span of time, which knows its exact range over any part of that span. */
public final class Curve {
  private static final int KEPT_PIECES = 16;

  private final double[] polynomial;
  private final double[] turnSeconds;
  private final double seconds;
  private final double low;
  private final double high;
  private @Nullable Curve derivative;

  /** {@link #middle} and {@link #swing} of the first pieces; made on first use. */
  private double @Nullable [] pieces;

  private Curve(double[] polynomial, double seconds) {
    this.polynomial = polynomial;
    this.seconds = seconds;
    turnSeconds = Polynomials.roots(Polynomials.derivative(polynomial), 0, seconds);
    low = low(0, seconds);
    high = high(0, seconds);
  }

  /** The curve with these derivatives at time 0, its value first. */
  public static Curve fromDerivatives(double[] derivatives, double seconds) {
    double[] polynomial = new double[derivatives.length];
    for (int i = 0; i < polynomial.length; i++) {
      polynomial[i] = derivatives[i] / Polynomials.factorial(i);
    }
    return new Curve(polynomial, seconds);
  }

  /** The rate of change. */
  public Curve derivative() {
    if (derivative == null) {
      derivative = new Curve(Polynomials.derivative(polynomial), seconds);
    }
    return derivative;
  }

  /** The length of the span. */
  public double seconds() {
    return seconds;
  }

  /** The value at a time. */
  public double at(double second) {
    return Polynomials.value(polynomial, second);
  }

  /** The least value over the whole span. */
  public double low() {
    return low;
  }

  /** The least value between two times. */
  public double low(double from, double to) {
    double least = Math.min(at(from), at(to));
    for (double turn : turnSeconds) {
      if (turn > from && turn < to) {
        least = Math.min(least, at(turn));
      }
    }
    return least;
  }

  /** The greatest value over the whole span. */
  public double high() {
    return high;
  }

  /** The greatest value between two times. */
  public double high(double from, double to) {
    double most = Math.max(at(from), at(to));
    for (double turn : turnSeconds) {
      if (turn > from && turn < to) {
        most = Math.max(most, at(turn));
      }
    }
    return most;
  }

  /** The value in the middle of a piece. Piece 1 is the whole, and n has halves 2n and 2n + 1. */
  public double middle(int piece) {
    return piece < KEPT_PIECES ? pieces()[2 * piece] : at(middleSecond(piece));
  }

  /** How far it strays from that value within the piece. */
  public double swing(int piece) {
    return piece < KEPT_PIECES ? pieces()[2 * piece + 1] : findSwing(piece);
  }

  /** The time in the middle of a piece. */
  public double middleSecond(int piece) {
    int count = Integer.highestOneBit(piece);
    return seconds * (piece - count + 0.5) / count;
  }

  private double findSwing(int piece) {
    double second = middleSecond(piece);
    double half = seconds / 2 / Integer.highestOneBit(piece);
    double middle = at(second);
    return Math.max(
        high(second - half, second + half) - middle, middle - low(second - half, second + half));
  }

  private double[] pieces() {
    double[] kept = pieces;
    if (kept == null) {
      kept = new double[2 * KEPT_PIECES];
      for (int piece = 1; piece < KEPT_PIECES; piece++) {
        kept[2 * piece] = at(middleSecond(piece));
        kept[2 * piece + 1] = findSwing(piece);
      }
      pieces = kept;
    }
    return kept;
  }
}
