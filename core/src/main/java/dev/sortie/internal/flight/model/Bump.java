package dev.sortie.internal.flight.model;

import java.util.List;

/** A hill, a town or a draught: {@code peak * exp(-d^2 / sigma^2)}, the paper's equation 16. */
public record Bump(double xNmi, double yNmi, double peak, double sigmaNmi) {
  /** The sum of some bumps at one place. */
  public static double sum(List<Bump> bumps, double xNmi, double yNmi) {
    double sum = 0;
    for (Bump bump : bumps) {
      double east = xNmi - bump.xNmi;
      double north = yNmi - bump.yNmi;
      sum += bump.peak * bump.shape(east * east + north * north);
    }
    return sum;
  }

  /** The share of the peak that is left at a squared distance from the centre. */
  public double shape(double squaredNmi) {
    return StrictMath.exp(-squaredNmi / (sigmaNmi * sigmaNmi));
  }
}
