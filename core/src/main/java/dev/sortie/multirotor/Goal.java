package dev.sortie.multirotor;

/**
 * Where a trajectory must end.
 *
 * @param toleranceM how far from the position it may end, along each axis
 * @param atRest whether every derivative in the last state must be zero
 * @param toleranceMps if it need not, the most speed along each axis in that state; may be infinite
 */
public record Goal(Vec3 positionM, double toleranceM, boolean atRest, double toleranceMps) {
  /** A goal that is reached at rest, or at any speed. */
  public Goal(Vec3 positionM, double toleranceM, boolean atRest) {
    this(positionM, toleranceM, atRest, Double.POSITIVE_INFINITY);
  }
}
