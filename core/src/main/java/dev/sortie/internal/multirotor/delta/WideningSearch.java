package dev.sortie.internal.multirotor.delta;

import dev.sortie.api.Budget;
import dev.sortie.api.LimitReachedException;
import dev.sortie.api.Outcome;
import dev.sortie.internal.multirotor.search.AStar;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.internal.multirotor.search.Nodes;
import dev.sortie.internal.multirotor.search.SearchTree;
import dev.sortie.multirotor.Trajectory;

/**
 * Algorithm 1 of the paper on delta-spaces: search, widen the corridor, and carry the same search
 * on. A round lasts until it finds a cheaper route, or has tried each state that could give one and
 * that a fresh search would put before the first route. The search ends at the last width, at a
 * limit, or when no state left outside could do better.
 *
 * @param isThorough if not, a round also ends where the best route's goal would come off the queue
 * @param lowerBound an admissible heuristic, whatever the search itself uses
 */
public record WideningSearch(
    Corridor corridor,
    SearchTree tree,
    AStar search,
    boolean isThorough,
    Heuristic lowerBound,
    Budget budget) {

  private static final double BETTER = 1 - 1e-9;

  /** The best route. Call with the corridor at its first width. */
  public Outcome<Trajectory> run(double firstM, double stepM, double lastM) {
    Outcome<Trajectory> best = tree.outcome(Nodes.NONE);
    Nodes nodes = tree.nodes();
    search.keepSetAside();
    try {
      double widthM = firstM;
      for (int round = 1; ; round++) {
        Outcome<Trajectory> found = tree.outcome(search.run());
        if (cost(found) < cost(best) * BETTER) {
          best = found;
          budget.improved(found, widthM);
        }
        double toBeat = cost(best);
        if (!isThorough) {
          search.stopAt(toBeat);
        }
        search.prune(
            node -> nodes.g(node) + lowerBound.estimate(nodes.state(node)) >= toBeat * BETTER);
        if (widthM >= lastM || !search.hasSetAside()) {
          return best;
        }
        budget.checkTime();
        widthM = Math.min(lastM, firstM + round * stepM);
        corridor.widen(widthM);
        search.takeUpSetAside();
      }
    } catch (LimitReachedException e) {
      if (best.route().isEmpty()) {
        throw e;
      }
      return best;
    }
  }

  private static double cost(Outcome<Trajectory> outcome) {
    return outcome.cost().orElse(Double.POSITIVE_INFINITY);
  }
}
