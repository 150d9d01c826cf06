package dev.sortie.internal.multirotor.lattice;

import dev.sortie.multirotor.Vec3;

/** A motion primitive: one move on each axis, all of the same duration. */
public record Primitive(Move x, Move y, Move z) {
  /** The move along axis 0, 1 or 2. */
  public Move along(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** How long it lasts. */
  public double seconds() {
    return x.offsetM().seconds();
  }

  /** Where it is at a time since its start. */
  public Vec3 positionM(double second) {
    return new Vec3(x.positionM(second), y.positionM(second), z.positionM(second));
  }

  /** Its acceleration then. */
  public Vec3 accelerationMps2(double second) {
    return new Vec3(
        x.accelerationMps2(second), y.accelerationMps2(second), z.accelerationMps2(second));
  }

  /** The packed state that it ends in. */
  public long end() {
    return Lattice.pack(x.to(), y.to(), z.to());
  }

  /** Its effort, plus {@code rho} for each second. */
  public double cost(double rho) {
    return rho * seconds() + x.effort() + y.effort() + z.effort();
  }
}
