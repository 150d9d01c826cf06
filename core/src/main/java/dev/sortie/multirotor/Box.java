package dev.sortie.multirotor;

/** An obstacle with faces along the axes. Touching it is a collision. In 2-D its z is ignored. */
public record Box(Vec3 minM, Vec3 maxM) {
  /** The box's point that is nearest to {@code pointM}. */
  public Vec3 nearest(Vec3 pointM) {
    return Vec3.of(axis -> Math.max(minM.get(axis), Math.min(maxM.get(axis), pointM.get(axis))));
  }
}
