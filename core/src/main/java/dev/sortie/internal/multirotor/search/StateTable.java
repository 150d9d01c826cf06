package dev.sortie.internal.multirotor.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;

/**
 * A hash table from states to nodes. A large search spends its time waiting for memory, and most
 * edges turn out to improve nothing. So a slot holds enough of its node's cost to tell that, and
 * {@link Lattice#hash} keeps the slots of one expansion close together.
 */
final class StateTable {
  private static final int FIRST_SLOTS = 1 << 10;
  private static final int MAX_SLOTS = 1 << 29;
  private static final int SLOT_BYTES = 2 * Long.BYTES;

  /** Odd, so that probing reaches every slot, and long enough to leave a run of siblings. */
  private static final int PROBE_STEP = 27;

  private final Lattice lattice;
  private final Budget budget;

  /** Two words a slot: the state; then a float at or above its cost, and its node plus one. */
  private long[] slots = new long[0];

  private int mask = -1;

  StateTable(Lattice lattice, Budget budget) {
    this.lattice = lattice;
    this.budget = budget;
  }

  /** Grows if that many more states would crowd it. Slots found earlier are then out of date. */
  void makeRoom(Nodes nodes, int more) {
    long count = Math.max(FIRST_SLOTS, mask + 1);
    while (nodes.size() + more > count * 5 / 8) {
      count *= 2;
    }
    if (count > mask + 1) {
      budget.allocate(count <= MAX_SLOTS ? (count - mask - 1) * SLOT_BYTES : Long.MAX_VALUE);
      // The nodes hold all that the new table needs, so the old one can go first.
      slots = new long[0];
      slots = new long[(int) (2 * count)];
      mask = (int) count - 1;
      for (int node = 0; node < nodes.size(); node++) {
        put(find(nodes.state(node)), nodes.state(node), node, nodes.g(node));
      }
    }
  }

  /** {@link #mayImproveAt} for the first two slots that a look-up tries. */
  int mayImprove(long state, double g) {
    int hash = lattice.hash(state);
    return mayImproveAt(hash & mask, state, g) & mayImproveAt((hash + PROBE_STEP) & mask, state, g);
  }

  /**
   * 0 if a slot holds this state at no more than this cost, and otherwise 1, with no branch. An
   * empty slot reads as the start at no cost, which nothing improves on.
   */
  int mayImproveAt(int slot, long state, double g) {
    float bound = Float.intBitsToFloat((int) (slots[2 * slot + 1] >>> 32));
    long differs = slots[2 * slot] ^ state;
    return (int) ((differs | -differs | Double.doubleToRawLongBits(g - bound)) >>> 63);
  }

  /** The state's slot, or the empty one where it belongs. */
  int find(long state) {
    int slot = lattice.hash(state) & mask;
    for (int step = PROBE_STEP;
        slots[2 * slot] != state && slots[2 * slot + 1] != 0;
        step += PROBE_STEP) {
      slot = (slot + step) & mask;
    }
    return slot;
  }

  /** The node in a slot, or {@link Nodes#NONE}. */
  int node(int slot) {
    return (int) slots[2 * slot + 1] - 1;
  }

  void put(int slot, long state, int node, double g) {
    float rounded = (float) g;
    long bound = Float.floatToRawIntBits(rounded < g ? Math.nextUp(rounded) : rounded);
    slots[2 * slot] = state;
    slots[2 * slot + 1] = (bound << 32) | (node + 1);
  }
}
