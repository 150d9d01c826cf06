package dev.sortie.multirotor;

/** Position and its derivatives. Those from the control's order up are zero, and are ignored. */
public record State(Vec3 positionM, Vec3 velocityMps, Vec3 accelerationMps2, Vec3 jerkMps3) {
  /** Hovering at a position. */
  public static State atRest(Vec3 positionM) {
    return new State(positionM, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);
  }

  /** A derivative of position, from 0 (position) to 3 (jerk). */
  public Vec3 derivative(int order) {
    return switch (order) {
      case 0 -> positionM;
      case 1 -> velocityMps;
      case 2 -> accelerationMps2;
      case 3 -> jerkMps3;
      default -> throw new IllegalArgumentException("a state has no derivative " + order);
    };
  }
}
