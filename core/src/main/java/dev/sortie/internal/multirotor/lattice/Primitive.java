package dev.sortie.internal.multirotor.lattice;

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

  /** The packed state that it ends in. */
  public long end() {
    return Lattice.pack(x.to(), y.to(), z.to());
  }

  /** Its effort, plus {@code rho} for each second. */
  public double cost(double rho) {
    return rho * seconds() + x.effort() + y.effort() + z.effort();
  }
}
