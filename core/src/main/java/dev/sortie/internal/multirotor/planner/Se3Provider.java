package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.se3.BodySuccessors;
import java.util.List;

/** A* for an ellipsoid whose attitude follows its acceleration. */
public final class Se3Provider extends MultirotorProvider {
  /** For the service loader. */
  public Se3Provider() {
    super("se3", "A* for an ellipsoid that tilts through gaps narrower than itself (Liu et al.)");
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    // The map is that of the sphere around the body, and closes gaps that the body passes.
    List<HeuristicKind> kinds =
        HeuristicKind.lqmtFirst().stream().filter(kind -> kind != HeuristicKind.OBSTACLES).toList();
    HeuristicKind heuristic = choice(settings, "heuristic", kinds, HeuristicKind::label);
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
