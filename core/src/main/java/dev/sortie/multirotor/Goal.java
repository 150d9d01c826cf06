package dev.sortie.multirotor;

/**
 * Where a trajectory must end.
 *
 * @param toleranceM how far from the position it may end, along each axis
 * @param atRest whether every derivative in the last state must be zero
 */
public record Goal(Vec3 positionM, double toleranceM, boolean atRest) {}
