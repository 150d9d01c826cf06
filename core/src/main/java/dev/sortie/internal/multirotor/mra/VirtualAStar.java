package dev.sortie.internal.multirotor.mra;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Nodes;
import dev.sortie.internal.multirotor.search.SearchTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The thesis's baseline vA*, section 5.4: weighted A* on one coarse level, reached from the start
 * by two anchor primitives and left for the goal through the goal queue. It is not complete.
 */
public final class VirtualAStar {
  private final SearchTree tree;
  private final int level;
  private final LevelQueue queue;
  private final GoalQueue goals;

  /** A search of a tree over the uniform successors. */
  public VirtualAStar(
      Lattice lattice,
      SearchTree tree,
      int level,
      double weight,
      GoalQueue.Options goalQueue,
      Budget budget) {
    this.tree = tree;
    this.level = level;
    queue = new LevelQueue(lattice, tree.nodes(), level, weight, budget);
    goals = new GoalQueue(lattice, tree, goalQueue, budget);
  }

  /** Searches, and returns the goal's node or {@link Nodes#NONE}. */
  public int run() {
    open(SearchTree.ROOT);
    IntArrayList children = new IntArrayList();
    for (int i = 0, count = expand(SearchTree.ROOT, 0); i < count; i++) {
      children.add(tree.improved(i));
    }
    for (int i = 0; i < children.size(); i++) {
      expand(children.getInt(i), 0);
    }
    while (true) {
      int near = goals.next();
      if (near != Nodes.NONE) {
        expand(near, 0);
      } else if (goals.bestCost() <= queue.topKey()) {
        return goals.best();
      } else {
        expand(queue.pop(), level);
      }
    }
  }

  private int expand(int node, int atLevel) {
    int improved = tree.expand(node, atLevel);
    for (int i = 0; i < improved; i++) {
      open(tree.improved(i));
    }
    return improved;
  }

  private void open(int node) {
    goals.offer(node);
    queue.offer(node);
  }
}
