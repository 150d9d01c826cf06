package dev.sortie.multirotor;

import java.util.ArrayList;
import java.util.List;

/**
 * A route as minimum-snap and B-spline planners make it. Every derivative below the vehicle's
 * control must be continuous from one piece to the next.
 */
public record PiecewisePolynomial(List<Piece> pieces) implements MultirotorRoute {
  /** The highest degree of a piece. */
  public static final int MAX_DEGREE = 7;

  /** Copies the pieces. */
  public PiecewisePolynomial {
    pieces = List.copyOf(pieces);
  }

  /**
   * One piece. Its position, t seconds after its own beginning, is the sum of each coefficient
   * times t to the power of its index.
   */
  public record Piece(double seconds, List<Vec3> coefficients) {
    /** Copies the coefficients. */
    public Piece {
      coefficients = List.copyOf(coefficients);
    }

    /** A derivative of position, so many seconds into the piece. */
    public Vec3 derivative(int order, double second) {
      Vec3 value = Vec3.ZERO;
      for (int power = coefficients.size() - 1; power >= order; power--) {
        double factor = 1;
        for (int k = power; k > power - order; k--) {
          factor *= k;
        }
        value = value.times(second).plus(coefficients.get(power).times(factor));
      }
      return value;
    }

    /** The state under a control, so many seconds into the piece. */
    public State state(Control control, double second) {
      List<Vec3> values = new ArrayList<>();
      for (int order = 0; order < Control.SNAP.order(); order++) {
        values.add(order < control.order() ? derivative(order, second) : Vec3.ZERO);
      }
      return new State(values.get(0), values.get(1), values.get(2), values.get(3));
    }
  }
}
