package dev.sortie.internal.multirotor.multires;

import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Move;
import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.internal.multirotor.search.Rings;
import java.util.List;

/**
 * Every level has the same commands, each held just long enough to cross one of the level's cells.
 *
 * <p>On a coarse grid, adjusting so short a primitive often needs more than the largest control, or
 * undoes the command: at top speed the vehicle could neither turn nor brake. The paper is silent on
 * that. Here the duration doubles until the adjusted primitive keeps the limits and still does what
 * was commanded, and a long command eases off to end at top speed.
 */
final class VariableSteps implements StepRule {
  private final Lattice lattice;
  private final Rings rings;
  private final GridMoves moves;
  private final int topSpeed;
  private final AxisState[] from = new AxisState[3];
  private final int[] commands = new int[3];
  private final int[] pushes = new int[3];
  private final Move[] chosen = new Move[3];

  VariableSteps(Lattice lattice, Rings rings, GridMoves moves) {
    this.lattice = lattice;
    this.rings = rings;
    this.moves = moves;
    topSpeed = lattice.dynamics().most(1);
  }

  @Override
  public void addPrimitives(long state, int level, List<Primitive> primitives) {
    for (int axis = 0; axis < 3; axis++) {
      from[axis] = lattice.along(state, axis);
    }
    addCommands(0, level, primitives);
  }

  private void addCommands(int axis, int level, List<Primitive> primitives) {
    if (axis == 3) {
      for (int stepLevel = 0; stepLevel < Lattice.MAX_LEVELS; stepLevel++) {
        if (choose(level, stepLevel)) {
          primitives.add(new Primitive(chosen[0], chosen[1], chosen[2]));
          return;
        }
      }
      return;
    }
    int most = lattice.axis(axis).mostPush();
    for (int command = -most; command <= most; command++) {
      if (Math.abs(from[axis].units(1) + command) <= topSpeed) {
        commands[axis] = command;
        addCommands(axis + 1, level, primitives);
      }
    }
  }

  /** Whether the commands make a primitive of this duration, which is then in {@code chosen}. */
  private boolean choose(int level, int stepLevel) {
    int farthest = 0;
    int reach = 0;
    for (int axis = 0; axis < 3; axis++) {
      int velocity = from[axis].units(1);
      int wanted = velocity + (commands[axis] << stepLevel);
      pushes[axis] = Math.max(-topSpeed, Math.min(topSpeed, wanted)) - velocity;
      int advance = GridMoves.advance(from[axis], pushes[axis], stepLevel);
      farthest = Math.max(farthest, Math.abs(advance));
      reach = Math.max(reach, moves.reach(axis, from[axis], pushes[axis], stepLevel));
    }
    boolean turnsOnTheSpot = farthest == 0 && stepLevel == 0;
    if (farthest < 1 << level && !turnsOnTheSpot) {
      return false;
    }
    int grid = rings.levelAt(reach);
    for (int axis = 0; axis < 3; axis++) {
      Move move = moves.move(axis, from[axis], pushes[axis], stepLevel, grid);
      if (move == null || (commands[axis] != 0 && move.control() * commands[axis] <= 0)) {
        return false;
      }
      chosen[axis] = move;
    }
    return true;
  }
}
