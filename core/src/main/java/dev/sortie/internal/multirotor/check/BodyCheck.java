package dev.sortie.internal.multirotor.check;

import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.util.List;
import java.util.OptionalDouble;

/** Finds when the ellipsoid touches an obstacle, at any moment of a piece of trajectory. */
record BodyCheck(double radiusM, double halfHeightM, int dimensions) {
  private static final int MAX_HALVINGS = 30;
  private static final Vec3 WEIGHT = new Vec3(0, 0, 9.81);

  /** A time of contact, given the arcs of position and of acceleration. */
  OptionalDouble findContact(Arc path, Arc acceleration, Box obstacle) {
    return findContact(path, acceleration, obstacle, MAX_HALVINGS);
  }

  private OptionalDouble findContact(Arc path, Arc acceleration, Box obstacle, int halvings) {
    if (isClear(path.hull(), acceleration.hull(), obstacle)) {
      return OptionalDouble.empty();
    } else if (halvings == 0
        || !isClear(point(path.first()), point(acceleration.first()), obstacle)) {
      return OptionalDouble.of(path.fromS());
    }
    List<Arc> paths = path.halves();
    List<Arc> accelerations = acceleration.halves();
    OptionalDouble early = findContact(paths.get(0), accelerations.get(0), obstacle, halvings - 1);
    return early.isPresent()
        ? early
        : findContact(paths.get(1), accelerations.get(1), obstacle, halvings - 1);
  }

  private static Box point(Vec3 at) {
    return new Box(at, at);
  }

  /** Whether the body is clear at every position in one box, with every acceleration in another. */
  private boolean isClear(Box positions, Box accelerations, Box obstacle) {
    Vec3 low = obstacle.minM().minus(positions.maxM());
    Vec3 high = obstacle.maxM().minus(positions.minM());
    Box offsets =
        dimensions == 3
            ? new Box(low, high)
            : new Box(new Vec3(low.x(), low.y(), -radiusM), new Vec3(high.x(), high.y(), radiusM));
    if (offsets.nearest(Vec3.ZERO).length() > radiusM) {
      return true;
    }
    Vec3 thrust = accelerations.minM().plus(accelerations.maxM()).times(0.5).plus(WEIGHT);
    double spread = accelerations.maxM().minus(accelerations.minM()).length() / 2;
    if (!(spread < thrust.length())) {
      return false;
    }
    // Turning by an angle moves a point of the body by at most that times its radius.
    double angle = Math.asin(spread / thrust.length());
    double stretch = Math.sqrt(1 / (halfHeightM * halfHeightM) - 1 / (radiusM * radiusM));
    Vec3 axis = thrust.times(stretch / thrust.length());
    return leastNorm(offsets, axis) > 1 + angle * radiusM * stretch;
  }

  /**
   * The least of {@code sqrt(|w/radius|^2 + (w.axis)^2)}, which is 1 on the body's surface, over a
   * box. It tries each of the 27 corners, edges, faces and interior, solving for the free axes.
   */
  private double leastNorm(Box box, Vec3 axis) {
    double least = Double.POSITIVE_INFINITY;
    int parts = box.minM().equals(box.maxM()) ? 1 : 27;
    for (int part = 0; part < parts; part++) {
      int[] sides = {part % 3, part / 3 % 3, part / 9};
      Vec3 held =
          Vec3.of(i -> sides[i] == 0 ? box.minM().get(i) : sides[i] == 1 ? box.maxM().get(i) : 0);
      Vec3 free = Vec3.of(i -> sides[i] == 2 ? axis.get(i) : 0);
      double shift = held.dot(axis) / (1 / (radiusM * radiusM) + free.dot(free));
      Vec3 w = box.nearest(held.minus(free.times(shift)));
      least = Math.min(least, Math.hypot(w.length() / radiusM, w.dot(axis)));
    }
    return least;
  }
}
