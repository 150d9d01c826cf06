package dev.sortie.internal.multirotor.search;

import dev.sortie.internal.multirotor.lattice.Lattice;

/**
 * The levels of local multiresolution: nested cubes around the start, each twice as wide as the one
 * inside it and with a grid twice as coarse. The outermost has no edge. Levels count from 0, where
 * Schleich and Behnke count from 1.
 */
public final class Rings {
  private final Lattice lattice;
  private final int levels;
  private final int innerUnits;
  private final int[] centre = new int[3];

  /**
   * Rings around a lattice's start.
   *
   * @param halfCells the cells of its own grid from the centre to the edge of each level
   */
  public Rings(Lattice lattice, int levels, int halfCells) {
    this.lattice = lattice;
    this.levels = levels;
    this.innerUnits = halfCells;
    if (lattice.dynamics().order() == 2) {
      // Position plus velocity keeps its parity. This puts the coarse grids on points from which
      // one-step moves can still stop at the goal.
      for (int axis = 0; axis < 3; axis++) {
        centre[axis] = lattice.along(Lattice.START, axis).units(1) & 1;
      }
    }
  }

  /** How many levels there are. */
  public int levels() {
    return levels;
  }

  /** A position, measured from the centre. */
  public int offset(int axis, int position) {
    return position - centre[axis];
  }

  /** The level of a point whose largest offset along any axis is this. */
  public int levelAt(int reach) {
    int level = 0;
    while (level < levels - 1 && reach > innerUnits << level) {
      level++;
    }
    return level;
  }

  /** The level that a state is in. */
  public int level(long state) {
    int reach = 0;
    for (int axis = 0; axis < 3; axis++) {
      reach = Math.max(reach, Math.abs(offset(axis, lattice.along(state, axis).units(0))));
    }
    return levelAt(reach);
  }

  /** The cost of one move with no control at a level. */
  double stepCost(int level) {
    return lattice.stepCost() * (1 << level);
  }
}
