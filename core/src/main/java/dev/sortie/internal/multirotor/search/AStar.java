package dev.sortie.internal.multirotor.search;

import dev.sortie.api.Budget;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Weighted A*, or the Level-A* of Schleich and Behnke, "Search-based Planning of Dynamic MAV
 * Trajectories Using Local Multiresolution State Lattices", section III-D.
 *
 * <p>With reopening and an admissible heuristic, A* costs at most its weight times the optimum.
 * Level-A* has no bound: it keeps a queue for each ring, expands the nearest to the goal of those
 * tops that are within one step's cost of the best, and stops as soon as it reaches the goal.
 */
public final class AStar {
  /** A closed bit that reopening leaves set: the node was expanded in this round. */
  private static final int THIS_ROUND = 1;

  private final SearchTree tree;
  private final Nodes nodes;
  private final Options options;
  private final @Nullable Rings rings;
  private final Budget budget;
  private final OpenList[] queues;
  private int reachedGoal = Nodes.NONE;
  private double highestKey;

  /**
   * Once there is a route, the highest key on the way to it. A fresh search would come to that
   * route before any node with a higher key, so a later round stops there.
   */
  private double lastKey = Double.POSITIVE_INFINITY;

  /** The nodes that could not be opened, if there will be another round. */
  private @Nullable BitSet setAside;

  private IntPredicate isHopeless = node -> false;

  /**
   * How to search.
   *
   * @param reopen whether a node is expanded again when a cheaper path to it turns up
   * @param histogramBin the width of a bin of f-values; 0 for no histogram
   */
  public record Options(double weight, boolean reopen, double histogramBin) {}

  /** A search that is Level-A* if it is given rings. */
  public AStar(SearchTree tree, Options options, @Nullable Rings rings, Budget budget) {
    this.tree = tree;
    this.nodes = tree.nodes();
    this.options = options;
    this.rings = rings;
    this.budget = budget;
    queues = new OpenList[rings == null ? 1 : rings.levels()];
    for (int level = 0; level < queues.length; level++) {
      queues[level] = new OpenList(budget);
    }
    open(SearchTree.ROOT);
  }

  /** Searches, and returns the goal's node or {@link Nodes#NONE}. */
  public int run() {
    if (options.histogramBin() == 0) {
      return run(null);
    }
    Histogram histogram = new Histogram(options.histogramBin());
    try {
      return run(histogram);
    } finally {
      histogram.report(budget);
    }
  }

  private int run(@Nullable Histogram histogram) {
    while (reachedGoal == Nodes.NONE) {
      OpenList queue = choose();
      if (queue.isEmpty() || queue.topKey() > lastKey) {
        return Nodes.NONE;
      } else if (setAside != null && isHopeless.test(queue.top())) {
        queue.pop();
        continue;
      }
      double f = queue.topKey();
      highestKey = Math.max(highestKey, f);
      if (tree.isGoal(queue.top())) {
        lastKey = highestKey;
        return queue.top();
      }
      nodes.close(queue.top(), THIS_ROUND);
      int improved = tree.expand(queue.pop(), 0);
      if (histogram != null) {
        histogram.add(f);
      }
      for (int i = 0; i < improved; i++) {
        open(tree.improved(i));
      }
    }
    return reachedGoal;
  }

  /** Remembers from now on the nodes that are pruned, or improved too late to be expanded. */
  public void keepSetAside() {
    setAside = new BitSet();
  }

  /** Ends every later round once no key is below this one. */
  public void stopAt(double key) {
    lastKey = key;
  }

  /** Whether any are remembered. */
  public boolean hasSetAside() {
    return setAside != null && !setAside.isEmpty();
  }

  /** Forgets the nodes that cannot lead to a better route, and skips such nodes from now on. */
  public void prune(IntPredicate hopeless) {
    isHopeless = hopeless;
    BitSet waiting = Objects.requireNonNull(setAside);
    for (int node : waiting.stream().filter(isHopeless).toArray()) {
      waiting.clear(node);
    }
  }

  /** Starts a round, in which each node may be expanded once more, and opens those that it can. */
  public void takeUpSetAside() {
    BitSet waiting = Objects.requireNonNull(setAside);
    keepSetAside();
    for (int node = 0; node < nodes.size(); node++) {
      nodes.reopen(node, THIS_ROUND);
      if (nodes.h(node) == Double.POSITIVE_INFINITY) {
        tree.estimateAgain(node);
      }
      if (waiting.get(node)) {
        open(node);
      }
    }
  }

  private void open(int node) {
    double h = nodes.h(node);
    if (h == Double.POSITIVE_INFINITY || (!options.reopen() && nodes.isClosed(node, THIS_ROUND))) {
      if (setAside != null) {
        setAside.set(node);
      }
      return;
    }
    nodes.reopen(node, 0);
    int level = 0;
    if (rings != null) {
      level = rings.level(nodes.state(node));
      if (tree.isGoal(node)
          && (reachedGoal == Nodes.NONE || nodes.g(node) < nodes.g(reachedGoal))) {
        reachedGoal = node;
      }
    }
    queues[level].add(node, nodes.g(node) + options.weight() * h, h);
  }

  /** The queue to expand from, which is empty only if all are. */
  private OpenList choose() {
    OpenList best = queues[0];
    for (OpenList queue : queues) {
      while (!queue.isEmpty() && nodes.isClosed(queue.top(), 0)) {
        queue.pop();
      }
      if (queue.topKey() < best.topKey()) {
        best = queue;
      }
    }
    if (rings != null && !best.isEmpty()) {
      double leastF = best.topKey();
      for (int level = 0; level < queues.length; level++) {
        OpenList queue = queues[level];
        if (queue.topKey() <= leastF + rings.stepCost(level)
            && nodes.h(queue.top()) < nodes.h(best.top())) {
          best = queue;
        }
      }
    }
    return best;
  }
}
