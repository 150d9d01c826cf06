package dev.sortie.internal.multirotor.multires;

import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Move;
import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.internal.multirotor.search.Rings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/** Each level's primitives last twice as long as those of the level inside it. */
final class FixedSteps implements StepRule {
  private final Lattice lattice;
  private final Rings rings;
  private final GridMoves moves;
  private final int topSpeed;
  private final IntArrayList[] pushes = {
    new IntArrayList(), new IntArrayList(), new IntArrayList()
  };

  FixedSteps(Lattice lattice, Rings rings, GridMoves moves) {
    this.lattice = lattice;
    this.rings = rings;
    this.moves = moves;
    topSpeed = lattice.dynamics().most(1);
  }

  @Override
  public void addPrimitives(long state, int level, List<Primitive> primitives) {
    AxisState x = choosePushes(state, 0, level);
    AxisState y = choosePushes(state, 1, level);
    AxisState z = choosePushes(state, 2, level);
    for (int i = 0; i < pushes[0].size(); i++) {
      int pushX = pushes[0].getInt(i);
      for (int j = 0; j < pushes[1].size(); j++) {
        int pushY = pushes[1].getInt(j);
        int reach = Math.max(moves.reach(0, x, pushX, level), moves.reach(1, y, pushY, level));
        for (int k = 0; k < pushes[2].size(); k++) {
          int pushZ = pushes[2].getInt(k);
          int grid = rings.levelAt(Math.max(reach, moves.reach(2, z, pushZ, level)));
          Move alongZ = moves.move(2, z, pushZ, level, grid);
          Move alongY = alongZ == null ? null : moves.move(1, y, pushY, level, grid);
          Move alongX = alongY == null ? null : moves.move(0, x, pushX, level, grid);
          if (alongX != null && alongY != null && alongZ != null) {
            primitives.add(new Primitive(alongX, alongY, alongZ));
          }
        }
      }
    }
  }

  private AxisState choosePushes(long state, int axis, int level) {
    AxisState from = lattice.along(state, axis);
    int velocity = from.units(1);
    int most = lattice.axis(axis).mostPush();
    // Velocities are twice as coarse at every second level (equations 4 and 5). An adjusted
    // primitive may have left this one between two of them, which its successors put right.
    int spacing = 1 << (level / 2);
    pushes[axis].clear();
    for (int command = -most; command <= most; command++) {
      offer(axis, velocity, command * spacing - velocity % spacing, level);
    }
    // The special actions: stop, and speed up to the limit.
    offer(axis, velocity, -velocity, level);
    offer(axis, velocity, Integer.signum(velocity) * topSpeed - velocity, level);
    return from;
  }

  private void offer(int axis, int velocity, int push, int level) {
    if (Math.abs(velocity + push) <= topSpeed
        && Math.abs(push) <= lattice.axis(axis).mostPush() << level
        && !pushes[axis].contains(push)) {
      pushes[axis].add(push);
    }
  }
}
