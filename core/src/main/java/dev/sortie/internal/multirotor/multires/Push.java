package dev.sortie.internal.multirotor.multires;

import dev.sortie.internal.multirotor.lattice.Axis;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Move;
import org.jspecify.annotations.Nullable;

/**
 * A change of one axis's velocity over 2^stepLevel steps, and the moves into which equation 6 of
 * the paper adjusts it so that it ends on a level's grid.
 */
final class Push {
  static final int BYTES = 80;

  /** How far it moves the axis, in position units and in either direction. */
  final int distance;

  /** The level of the rings in which it ends, as far as this axis goes. */
  final int endLevel;

  private final Axis axis;
  private final AxisState from;
  private final int units;
  private final int stepLevel;
  private final int direction;

  /** Where it ends, from the rings' centre. */
  private final int end;

  private final @Nullable Move[] byGrid = new Move[Lattice.MAX_LEVELS];
  private int knownGrids;

  /** Takes the sign that the adjusted control must keep, or 0 for any. */
  Push(Pushes.Origin origin, int units, int stepLevel, int direction) {
    axis = origin.lattice().axis(origin.axis());
    from = origin.state();
    this.units = units;
    this.stepLevel = stepLevel;
    this.direction = direction;
    int advance = (2 * from.units(1) + units) << stepLevel;
    distance = Math.abs(advance);
    end = origin.rings().offset(origin.axis(), from.units(0) + advance);
    endLevel = origin.rings().levelAt(Math.abs(end));
  }

  /** The move to the nearest point of a level's grid; null if the limits forbid it. */
  @Nullable Move onGrid(int level) {
    if ((knownGrids >> level & 1) == 0) {
      Move move = adjust(1 << level);
      byGrid[level] =
          move == null || (direction != 0 && move.control() * direction <= 0) ? null : move;
      knownGrids |= 1 << level;
    }
    return byGrid[level];
  }

  private @Nullable Move adjust(int cell) {
    int down = Math.floorMod(end, cell);
    Move below = 2 * down <= cell ? shifted(-down) : null;
    Move above = 2 * down >= cell ? shifted(cell - down) : null;
    if (below == null || above == null) {
      return below == null ? above : below;
    }
    // Halfway between two points: the gentler control wins, and then the lower speed.
    if (below.effort() != above.effort()) {
      return below.effort() < above.effort() ? below : above;
    }
    return Math.abs(below.to().units(1)) <= Math.abs(above.to().units(1)) ? below : above;
  }

  private @Nullable Move shifted(int positions) {
    int steps = 1 << stepLevel;
    return positions % steps == 0 ? axis.move(from, units + positions / steps, stepLevel) : null;
  }
}
