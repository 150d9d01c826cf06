package dev.sortie.internal.multirotor.lattice;

import dev.sortie.internal.multirotor.math.Curve;

/**
 * One axis's part of a motion primitive. It keeps the vehicle's limits and stays in the world.
 *
 * @param effort the control squared, times the duration
 * @param offsetM the distance from {@code from} over time
 * @param cells the occupancy cells that it touches
 */
public record Move(
    AxisState from, AxisState to, double control, double effort, Curve offsetM, long cells) {
  double positionM(double second) {
    return from.positionM + offsetM.at(second);
  }

  double accelerationMps2(double second) {
    return offsetM.derivative().derivative().at(second);
  }
}
