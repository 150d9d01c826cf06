package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.se3.BodySuccessors;

/** A* for an ellipsoid whose attitude follows its acceleration. */
public final class Se3Provider extends MultirotorProvider {
  /** For the service loader. */
  public Se3Provider() {
    super("se3", "A* for an ellipsoid that tilts through gaps narrower than itself (Liu et al.)");
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    HeuristicKind heuristic =
        choice(settings, "heuristic", HeuristicKind.lqmtFirst(), HeuristicKind::label);
    SearchSettings search = SearchSettings.readPlain(settings);
    return new MultirotorPlanner(
        problem -> {
          heuristic.requireDefinedFor(problem);
          if (problem.vehicle().body().isEmpty()) {
            throw new InputException("vehicle.body", "se3 needs {radius_m, half_height_m}");
          }
        },
        (problem, budget) -> {
          Lattice lattice = new Lattice(problem, budget);
          return search.search(
              lattice, new BodySuccessors(lattice), heuristic.create(lattice, budget), budget);
        });
  }
}
