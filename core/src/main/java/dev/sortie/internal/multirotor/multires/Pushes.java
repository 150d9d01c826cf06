package dev.sortie.internal.multirotor.multires;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Rings;
import java.util.Arrays;
import java.util.function.Function;

/** A rule's pushes from each axis state. Thousands of states share one, so they are kept. */
final class Pushes {
  private final Lattice lattice;
  private final Rings rings;
  private final Budget budget;
  private final Function<Origin, Push[]> rule;

  /** By axis and axis state; made on first use. */
  private final Push[][][] known = new Push[3][0][];

  /** An axis state, with what a rule needs to know around it. */
  record Origin(Lattice lattice, Rings rings, int axis, AxisState state) {
    int velocity() {
      return state.units(1);
    }

    int topSpeed() {
      return lattice.dynamics().most(1);
    }

    int mostPush() {
      return lattice.axis(axis).mostPush();
    }
  }

  Pushes(Lattice lattice, Rings rings, Budget budget, Function<Origin, Push[]> rule) {
    this.lattice = lattice;
    this.rings = rings;
    this.budget = budget;
    this.rule = rule;
  }

  Push[] from(long state, int axis) {
    int id = Lattice.id(state, axis);
    if (id >= known[axis].length) {
      known[axis] = Arrays.copyOf(known[axis], 2 * id + 64);
    }
    if (known[axis][id] == null) {
      known[axis][id] = rule.apply(new Origin(lattice, rings, axis, lattice.along(state, axis)));
      budget.allocate((long) Push.BYTES * known[axis][id].length);
    }
    return known[axis][id];
  }
}
