package dev.sortie.internal.multirotor.math;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A polynomial over a span of time, which knows its exact range over any part of that span. */
public final class Curve {
  /** The numbers that describe a piece. */
  public static final int PIECE_VALUES = 4;

  private static final int KEPT_PIECES = 64;

  private final double[] polynomial;
  private final double[] turnSeconds;
  private final double seconds;
  private final double low;
  private final double high;
  private @Nullable Curve derivative;

  /** What {@link #describe} gives for the first pieces, each NaN until it is first asked for. */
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

  /**
   * Writes the value in the middle of a piece, how far it strays from that within the piece, and
   * the same two of the second derivative. Piece 0 is the last moment, 1 is the whole, and any
   * other n has the halves 2n and 2n + 1.
   */
  public void describe(int piece, double[] values, int at) {
    double[] kept = pieces;
    int first = PIECE_VALUES * piece;
    if (piece >= KEPT_PIECES) {
      work(piece, values, at);
      return;
    } else if (kept == null || Double.isNaN(kept[first])) {
      kept = keep(piece);
    }
    values[at] = kept[first];
    values[at + 1] = kept[first + 1];
    values[at + 2] = kept[first + 2];
    values[at + 3] = kept[first + 3];
  }

  private double[] keep(int piece) {
    if (pieces == null) {
      pieces = new double[PIECE_VALUES * KEPT_PIECES];
      Arrays.fill(pieces, Double.NaN);
    }
    work(piece, pieces, PIECE_VALUES * piece);
    return pieces;
  }

  private void work(int piece, double[] values, int at) {
    int count = Integer.highestOneBit(piece);
    double second = piece == 0 ? seconds : seconds * (piece - count + 0.5) / count;
    double half = piece == 0 ? 0 : seconds / 2 / count;
    around(second, half, values, at);
    derivative().derivative().around(second, half, values, at + 2);
  }

  private void around(double second, double half, double[] values, int at) {
    double middle = at(second);
    double swing =
        Math.max(Math.abs(at(second - half) - middle), Math.abs(at(second + half) - middle));
    for (double turn : turnSeconds) {
      if (turn > second - half && turn < second + half) {
        swing = Math.max(swing, Math.abs(at(turn) - middle));
      }
    }
    values[at] = middle;
    values[at + 1] = swing;
  }
}
