package dev.sortie.internal.stats;

import java.io.Serializable;

/**
 * Sums over groups, each with a top and a bottom, from which the squares of their residuals follow
 * for any ratio. They are kept about a ratio near the data, so that little cancels.
 */
final class Moments implements Serializable {
  private static final long serialVersionUID = 1L;

  private double about;
  private double residuals;
  private double bottoms;
  private double residualSquares;
  private double products;
  private double bottomSquares;

  void add(double top, double bottom) {
    if (bottomSquares == 0 && bottom != 0) {
      // While every bottom is 0, no residual depends on it.
      about = top / bottom;
    }
    double residual = top - about * bottom;
    residuals += residual;
    bottoms += bottom;
    residualSquares += residual * residual;
    products += residual * bottom;
    bottomSquares += bottom * bottom;
  }

  Moments merge(Moments other) {
    about = bottomSquares == 0 ? other.about : about;
    double shift = about - other.about;
    residuals += other.residuals - shift * other.bottoms;
    bottoms += other.bottoms;
    residualSquares += other.squaresAbout(about);
    products += other.products - shift * other.bottomSquares;
    bottomSquares += other.bottomSquares;
    return this;
  }

  double ratio() {
    return about + residuals / bottoms;
  }

  double bottoms() {
    return bottoms;
  }

  double squaresAbout(double ratio) {
    double shift = ratio - about;
    return Math.max(0, residualSquares - 2 * shift * products + shift * shift * bottomSquares);
  }
}
