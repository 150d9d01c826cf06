package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;
import dev.sortie.internal.multirotor.mra.GoalQueue;
import dev.sortie.internal.multirotor.mra.VirtualAStar;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.internal.multirotor.search.SearchTree;

/** The vA* baseline of MRA*. */
public final class VirtualAStarProvider extends MultirotorProvider {
  /** For the service loader. */
  public VirtualAStarProvider() {
    super(
        "virtual-astar", "A* on one coarse level, with fine primitives at both ends (Seine's vA*)");
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    HeuristicKind kind = SearchSettings.heuristic(settings);
    int level = (int) settings.whole("level", 1, 1, Lattice.MAX_LEVELS - 1);
    double weight = settings.number("weight", 2, 1, MAX_WEIGHT);
    GoalQueue.Options goalQueue = MraStarProvider.goalQueue(settings);
    return new MultirotorPlanner(
        problem -> {
          requireAcceleration(problem);
          kind.requireDefinedFor(problem);
        },
        (problem, budget) -> {
          Lattice lattice = new Lattice(problem, budget);
          Heuristic heuristic = kind.create(lattice, budget);
          SearchTree tree =
              new SearchTree(lattice, new UniformSuccessors(lattice), heuristic, budget);
          return tree.outcome(
              new VirtualAStar(lattice, tree, level, weight, goalQueue, budget).run());
        });
  }
}
