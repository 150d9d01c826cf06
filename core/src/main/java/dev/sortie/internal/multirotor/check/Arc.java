package dev.sortie.internal.multirotor.check;

import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/** A piece of a trajectory, or of a derivative, as a Bezier curve. Its points' hull contains it. */
record Arc(List<Vec3> points, double fromS, double toS) {
  private static final int MAX_HALVINGS = 40;

  /** One derivative of the polynomial that has these derivatives at the first of two times. */
  static Arc of(List<Vec3> derivatives, int derivative, double fromS, double toS) {
    int degree = derivatives.size() - 1;
    Arc arc =
        new Arc(List.of(derivative > degree ? Vec3.ZERO : derivatives.get(degree)), fromS, toS);
    // Integrating a Bezier curve sums its points.
    for (int k = degree - 1; k >= derivative; k--) {
      List<Vec3> sums = new ArrayList<>(List.of(derivatives.get(k)));
      for (Vec3 rate : arc.points) {
        sums.add(sums.get(sums.size() - 1).plus(rate.times((toS - fromS) / arc.points.size())));
      }
      arc = new Arc(sums, fromS, toS);
    }
    return arc;
  }

  /** The integral of its squared length over its time. */
  double squaredIntegral() {
    int degree = points.size() - 1;
    double sum = 0;
    for (int i = 0; i <= degree; i++) {
      for (int j = 0; j <= degree; j++) {
        double weight = choose(degree, i) * choose(degree, j) / choose(2 * degree, i + j);
        sum += weight * points.get(i).dot(points.get(j));
      }
    }
    return sum / (2 * degree + 1) * (toS - fromS);
  }

  private static double choose(int n, int k) {
    return k == 0 ? 1 : choose(n - 1, k - 1) * n / k;
  }

  Vec3 first() {
    return points.get(0);
  }

  Vec3 last() {
    return points.get(points.size() - 1);
  }

  Box hull() {
    Vec3 low = first();
    Vec3 high = first();
    for (Vec3 p : points) {
      low = new Vec3(Math.min(low.x(), p.x()), Math.min(low.y(), p.y()), Math.min(low.z(), p.z()));
      high =
          new Vec3(Math.max(high.x(), p.x()), Math.max(high.y(), p.y()), Math.max(high.z(), p.z()));
    }
    return new Box(low, high);
  }

  /** De Casteljau's construction. */
  List<Arc> halves() {
    List<Vec3> left = new ArrayList<>();
    List<Vec3> right = new ArrayList<>();
    List<Vec3> row = new ArrayList<>(points);
    for (int size = row.size(); size > 0; size--) {
      left.add(row.get(0));
      right.add(row.get(size - 1));
      for (int i = 0; i + 1 < size; i++) {
        row.set(i, row.get(i).plus(row.get(i + 1)).times(0.5));
      }
    }
    Collections.reverse(right);
    double middleS = (fromS + toS) / 2;
    return List.of(new Arc(left, fromS, middleS), new Arc(right, middleS, toS));
  }

  /** A time at which the curve is not allowed, given a test that all of a box is allowed. */
  OptionalDouble findFault(Predicate<Box> isAllowed) {
    return findFault(isAllowed, MAX_HALVINGS);
  }

  private OptionalDouble findFault(Predicate<Box> isAllowed, int halvings) {
    if (isAllowed.test(hull())) {
      return OptionalDouble.empty();
    } else if (halvings == 0 || !isAllowed.test(new Box(first(), first()))) {
      return OptionalDouble.of(fromS);
    }
    List<Arc> halves = halves();
    OptionalDouble early = halves.get(0).findFault(isAllowed, halvings - 1);
    return early.isPresent() ? early : halves.get(1).findFault(isAllowed, halvings - 1);
  }

  /** The length, from the chords of 2^halvings pieces. */
  double length(int halvings) {
    return halvings == 0
        ? last().minus(first()).length()
        : halves().stream().mapToDouble(half -> half.length(halvings - 1)).sum();
  }
}
