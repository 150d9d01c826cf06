package dev.sortie.internal.multirotor.mra;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Nodes;
import dev.sortie.internal.multirotor.search.OpenList;

/** The open nodes of one level, by {@code g + weight * h}. */
final class LevelQueue {
  private final Lattice lattice;
  private final Nodes nodes;
  private final int level;
  private final double weight;
  private final OpenList open;

  LevelQueue(Lattice lattice, Nodes nodes, int level, double weight, Budget budget) {
    this.lattice = lattice;
    this.nodes = nodes;
    this.level = level;
    this.weight = weight;
    open = new OpenList(budget);
  }

  /** Adds a node if it is on this level's grid and not closed there, and says whether it did. */
  boolean offer(int node) {
    long state = nodes.state(node);
    int offsets = 0;
    for (int axis = 0; axis < 3 && level > 0; axis++) {
      // The grids start at the world's corner, so the start need not be on them.
      offsets |= lattice.along(state, axis).units(0) - lattice.axis(axis).frame().first();
    }
    if (offsets % (1 << level) != 0 || nodes.isClosed(node, level)) {
      return false;
    }
    open.add(node, key(node), nodes.h(node));
    return true;
  }

  double key(int node) {
    return nodes.g(node) + weight * nodes.h(node);
  }

  /** Call before {@link #top} or {@link #pop}: it drops the closed nodes in front. */
  boolean isEmpty() {
    while (!open.isEmpty() && nodes.isClosed(open.top(), level)) {
      open.pop();
    }
    return open.isEmpty();
  }

  double topKey() {
    return isEmpty() ? Double.POSITIVE_INFINITY : open.topKey();
  }

  int top() {
    return open.top();
  }

  int pop() {
    return open.pop();
  }

  void clear() {
    while (!open.isEmpty()) {
      open.pop();
    }
  }
}
