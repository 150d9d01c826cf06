package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Outcome;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.delta.Corridor;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;

/** A* on the uniform lattice. */
public final class LatticeAStarProvider extends MultirotorProvider {
  /** For the service loader. */
  public LatticeAStarProvider() {
    super("lattice-astar", "A* over motion primitives; optimal with weight 1 (Liu et al.)");
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    return planner(SearchSettings.heuristic(settings), SearchSettings.read(settings));
  }

  static MultirotorPlanner planner(HeuristicKind heuristic, SearchSettings search) {
    return new MultirotorPlanner(
        heuristic::requireDefinedFor,
        (problem, budget) -> {
          // A body is a sphere here. Where that fits no gap, a lattice of 9 dimensions is too large
          // to prove it on, so the grid is asked first.
          if (problem.vehicle().body().isPresent() && !Corridor.isConnected(problem, budget)) {
            return Outcome.noRoute(NOT_CONNECTED + " for a sphere of the body's radius");
          }
          Lattice lattice = new Lattice(problem, budget);
          return search.search(
              lattice, new UniformSuccessors(lattice), heuristic.create(lattice, budget), budget);
        });
  }
}
