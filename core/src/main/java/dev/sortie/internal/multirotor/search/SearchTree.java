package dev.sortie.internal.multirotor.search;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.internal.multirotor.lattice.Edges;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.internal.multirotor.lattice.Successors;
import dev.sortie.multirotor.Trajectory;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The best paths found so far from the start. Every planner expands nodes through this one class,
 * and differs only in which it picks, so their counters and their times can be compared.
 */
public final class SearchTree {
  /** The start's node. */
  public static final int ROOT = 0;

  /** Equal costs that were summed in another order are not an improvement. */
  private static final double IMPROVEMENT = 1 - 1e-12;

  private final Lattice lattice;
  private final Successors successors;
  private final Heuristic heuristic;
  private final Budget budget;
  private final Nodes nodes;
  private final StateTable table;
  private final Edges edges = new Edges();
  private int[] candidates = new int[0];
  private int[] improved = new int[0];

  /** A tree that holds the start alone. */
  public SearchTree(Lattice lattice, Successors successors, Heuristic heuristic, Budget budget) {
    this.lattice = lattice;
    this.successors = successors;
    this.heuristic = heuristic;
    this.budget = budget;
    nodes = new Nodes(budget);
    nodes.add(Lattice.START);
    nodes.setPath(ROOT, 0, Nodes.NONE, 0, 0);
    nodes.setH(ROOT, heuristic.estimate(Lattice.START));
    table = new StateTable(lattice, budget);
  }

  /** The states reached. */
  public Nodes nodes() {
    return nodes;
  }

  /** Whether a node meets the goal. */
  public boolean isGoal(int node) {
    return lattice.isGoal(nodes.state(node));
  }

  /** Closes a node at a level, and returns how many successors it gave a cheaper path. */
  public int expand(int node, int level) {
    budget.expand();
    nodes.close(node, level);
    successors.list(nodes.state(node), level, edges);
    int size = edges.size();
    if (size > improved.length) {
      candidates = new int[2 * size];
      improved = new int[2 * size];
    }
    table.makeRoom(nodes, size);
    double from = nodes.g(node);
    // With no branch to mispredict here, the processor waits for all the cache misses at once.
    int left = 0;
    for (int edge = 0; edge < size; edge++) {
      long state = edges.end(edge);
      candidates[left] = edge;
      left += table.mayImprove(state, from + edges.cost(edge));
    }
    int count = 0;
    for (int i = 0; i < left; i++) {
      int next = relax(candidates[i], from + edges.cost(candidates[i]), node, level);
      if (next != Nodes.NONE) {
        improved[count++] = next;
      }
    }
    budget.generate(count);
    return count;
  }

  /** Follows an edge, and returns its end if that is now cheaper to reach. */
  private int relax(int edge, double g, int parent, int level) {
    long state = edges.end(edge);
    int slot = table.find(state);
    int next = table.node(slot);
    int depth = nodes.depth(parent) + 1;
    if (table.mayImproveAt(slot, state, g) == 0
        || (next != Nodes.NONE && g >= nodes.g(next) * IMPROVEMENT)
        || !successors.isFree(edge)) {
      return Nodes.NONE;
    } else if (next == Nodes.NONE) {
      next = nodes.add(state);
      nodes.setH(next, heuristic.estimate(state, depth));
    } else if (!heuristic.retimes()) {
      depth = nodes.depth(next);
    } else if (nodes.depth(next) != depth) {
      nodes.setH(next, heuristic.estimate(state, depth));
    }
    nodes.setPath(next, g, parent, depth, level);
    table.put(slot, state, next, g);
    return next;
  }

  /** Asks the heuristic about a node again. */
  void estimateAgain(int node) {
    nodes.setH(node, heuristic.estimate(nodes.state(node), nodes.depth(node)));
  }

  /** One of the nodes that the latest expansion improved. */
  public int improved(int index) {
    return improved[index];
  }

  /** The least estimate of any known successor in the latest expansion. */
  public double leastSuccessorH() {
    double least = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < edges.size(); edge++) {
      int next = table.node(table.find(edges.end(edge)));
      if (next != Nodes.NONE && nodes.h(next) < least && successors.isFree(edge)) {
        least = nodes.h(next);
      }
    }
    return least;
  }

  /** The route to a node; no route for {@link Nodes#NONE}. */
  public Outcome<Trajectory> outcome(int goal) {
    if (goal == Nodes.NONE) {
      return Outcome.noRoute("no chain of motion primitives leads to the goal");
    }
    List<Primitive> primitives = new ArrayList<>();
    for (int node = goal; node != ROOT; node = nodes.parent(node)) {
      List<Primitive> edge = new ArrayList<>(edgeInto(node));
      Collections.reverse(edge);
      primitives.addAll(edge);
    }
    Collections.reverse(primitives);
    return lattice.solved(primitives);
  }

  /** Nodes do not store their edge: it is found again for the few on the route. */
  private List<Primitive> edgeInto(int node) {
    successors.list(nodes.state(nodes.parent(node)), nodes.edgeLevel(node), edges);
    int best = -1;
    for (int edge = 0; edge < edges.size(); edge++) {
      if (edges.end(edge) == nodes.state(node)
          && (best < 0 || edges.cost(edge) < edges.cost(best))
          && successors.isFree(edge)) {
        best = edge;
      }
    }
    return successors.primitives(best);
  }
}
