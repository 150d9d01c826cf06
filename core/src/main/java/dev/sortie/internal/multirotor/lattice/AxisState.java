package dev.sortie.internal.multirotor.lattice;

import org.jspecify.annotations.Nullable;

/** Position and rates along one axis. Each exists once in its {@link Axis}. */
public final class AxisState {
  final int id;
  final int[] units;
  final double positionM;
  final boolean isGoal;

  /** The occupancy cells that it touches. */
  final long cells;

  /** By level; made on first use. */
  final @Nullable Fan[] fans = new Fan[Lattice.MAX_LEVELS];

  AxisState(int id, int[] units, double positionM, boolean isGoal, long cells) {
    this.id = id;
    this.units = units;
    this.positionM = positionM;
    this.isGoal = isGoal;
    this.cells = cells;
  }

  /** Its number in its axis, counted from 0 in the order of discovery. */
  public int id() {
    return id;
  }

  /** A derivative in lattice units, from 0 (position). */
  public int units(int derivative) {
    return units[derivative];
  }

  /** Its coordinate in the world. */
  public double positionM() {
    return positionM;
  }

  /** Whether it meets the goal, as far as this axis goes. */
  public boolean isGoal() {
    return isGoal;
  }
}
