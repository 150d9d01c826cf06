package dev.sortie.internal.multirotor.mra;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.heuristic.Lqmt;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Nodes;
import dev.sortie.internal.multirotor.search.SearchTree;
import dev.sortie.multirotor.State;

/**
 * Algorithms 1 and 2 of the thesis. The cost is at most the bound times the uniform lattice's
 * optimum, if the anchor reopens nodes. The thesis's does not, but its goal queue closes nodes out
 * of order, and the proof needs an open node with its best cost on the optimal path.
 */
public final class MraStar {
  private final Lattice lattice;
  private final SearchTree tree;
  private final Nodes nodes;
  private final Options options;
  private final LevelQueue[] queues;
  private final GoalQueue goals;
  private final Stagnation stagnation;
  private final Lqmt lqmt;

  /**
   * How to search.
   *
   * @param levels how many there are, the anchor included
   * @param weight w1: the heuristic's weight in the coarse queues
   * @param bound w2
   */
  public record Options(
      int levels,
      double weight,
      double bound,
      boolean reopen,
      Policy policy,
      GoalQueue.Options goalQueue,
      Stagnation.Options stagnation) {}

  /** A search of a tree over the uniform successors. */
  public MraStar(Lattice lattice, SearchTree tree, Options options, Budget budget) {
    this.lattice = lattice;
    this.tree = tree;
    this.nodes = tree.nodes();
    this.options = options;
    queues = new LevelQueue[options.levels()];
    for (int level = 0; level < queues.length; level++) {
      queues[level] =
          new LevelQueue(lattice, nodes, level, level == 0 ? 1 : options.weight(), budget);
    }
    goals = new GoalQueue(lattice, tree, options.goalQueue(), budget);
    stagnation = new Stagnation(options.stagnation(), queues.length);
    lqmt = new Lqmt(lattice.problem().vehicle());
  }

  /** Searches, and returns the goal's node or {@link Nodes#NONE}. */
  public int run() {
    Scheduler scheduler = new Scheduler(options, queues, nodes, stagnation);
    open(SearchTree.ROOT);
    while (goals.bestCost() > 0) {
      int near = goals.next();
      if (near != Nodes.NONE) {
        expand(near, 0);
        continue;
      }
      int level = scheduler.choose();
      // An empty queue has an infinite key, which ends the search with or without a goal.
      if (goals.bestCost() <= (level == 0 ? options.bound() : 1) * queues[level].topKey()) {
        break;
      }
      int node = queues[level].pop();
      expand(node, level);
      stagnation.expanded(level, nodes.h(node), tree);
    }
    return goals.best();
  }

  private void expand(int node, int level) {
    int improved = tree.expand(node, level);
    for (int i = 0; i < improved; i++) {
      open(tree.improved(i));
    }
  }

  private void open(int node) {
    if (options.reopen()) {
      nodes.reopen(node, 0);
    }
    goals.offer(node);
    for (int level = 0; level < queues.length; level++) {
      if (queues[level].offer(node) && level > 0 && stagnation.escapes(level, nodes.h(node))) {
        discard(queues[level], node);
      }
    }
  }

  /** Never applied to the anchor, so the bound stands. */
  private void discard(LevelQueue queue, int escaped) {
    for (int count = 0; count < options.stagnation().mostDiscards(); count++) {
      if (queue.isEmpty() || queue.top() == escaped || !isLeftBehind(queue, escaped)) {
        return;
      }
      queue.pop();
    }
  }

  private boolean isLeftBehind(LevelQueue queue, int escaped) {
    int node = queue.top();
    double margin = options.stagnation().discardMargin();
    return switch (options.stagnation().discard()) {
      case NONE -> false;
      case SUM -> queues[0].key(node) + margin <= queues[0].key(escaped);
      case KEY -> queue.key(node) + margin <= queue.key(escaped);
      case WAYPOINT ->
          nodes.h(node) > nodes.h(escaped)
              && nodes.g(node) + lqmt.between(state(node), state(escaped), 2) + margin
                  <= nodes.g(escaped);
    };
  }

  private State state(int node) {
    return lattice.unpack(nodes.state(node));
  }
}
