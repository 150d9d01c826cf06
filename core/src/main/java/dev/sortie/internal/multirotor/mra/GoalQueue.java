package dev.sortie.internal.multirotor.mra;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Nodes;
import dev.sortie.internal.multirotor.search.SearchTree;
import dev.sortie.multirotor.Vehicle;

/** Keeps the best goal node, and puts nodes near the goal first for a while: section 4.3. */
public final class GoalQueue {
  private final SearchTree tree;
  private final LevelQueue near;
  private final double nearH;
  private final int mostInARow;
  private int inARow;
  private int best = Nodes.NONE;

  /**
   * The thesis's parameters.
   *
   * @param closeness a node is near if its estimate is at most so many of the dearest primitive
   * @param mostInARow the expansions after which the queue is cleared; 0 turns it off
   */
  public record Options(double closeness, int mostInARow) {}

  GoalQueue(Lattice lattice, SearchTree tree, Options options, Budget budget) {
    this.tree = tree;
    near = new LevelQueue(lattice, tree.nodes(), 0, 1, budget);
    mostInARow = options.mostInARow();
    Vehicle vehicle = lattice.problem().vehicle();
    double mostEffort = lattice.problem().movingAxes() * vehicle.uMax() * vehicle.uMax();
    nearH = options.closeness() * (mostEffort + vehicle.rho()) * vehicle.tauS();
  }

  /** Call for each node that gets a cheaper path. */
  void offer(int node) {
    if (tree.isGoal(node) && tree.nodes().g(node) < bestCost()) {
      best = node;
    }
    if (mostInARow > 0 && tree.nodes().h(node) <= nearH) {
      near.offer(node);
    }
  }

  /** The node to expand at the anchor level before any other, or {@link Nodes#NONE}. */
  int next() {
    if (inARow >= mostInARow || near.isEmpty()) {
      near.clear();
      inARow = 0;
      return Nodes.NONE;
    }
    inARow++;
    return near.pop();
  }

  /** The cheapest goal node so far, or {@link Nodes#NONE}. */
  int best() {
    return best;
  }

  double bestCost() {
    return best == Nodes.NONE ? Double.POSITIVE_INFINITY : tree.nodes().g(best);
  }
}
