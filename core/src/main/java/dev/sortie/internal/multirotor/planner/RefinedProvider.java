package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.delta.Corridor;
import dev.sortie.internal.multirotor.delta.Tunnel;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;
import dev.sortie.internal.multirotor.se3.BodySuccessors;
import dev.sortie.internal.multirotor.se3.Guide;
import dev.sortie.internal.multirotor.se3.PriorHeuristic;
import dev.sortie.internal.multirotor.search.AStar;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vehicle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Trajectory refinement: Liu et al., section IV. A plan of lower order guides the search. */
public final class RefinedProvider extends MultirotorProvider {
  /** The run column of the lower-order searches' expansions. */
  public static final String PRIOR_EXPANSIONS = "prior_expansions";

  /** The run column of the last guide's duration; null if there was none. */
  public static final String PRIOR_DURATION = "prior_duration_s";

  /** What guides the search. */
  private enum Prior {
    ACCELERATION,
    VELOCITY,
    /** A velocity plan guides an acceleration plan, and that the search. */
    CHAIN,
    /** The shortest path on the occupancy cells. */
    PATH;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** For the service loader. */
  public RefinedProvider() {
    super("se3-refined", "A plan of lower order guides the search; needs no body (Liu et al.)");
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    Prior prior = choice(settings, "prior", List.of(Prior.values()), Prior::label);
    LowerPlans plans =
        new LowerPlans(
            settings.number("prior_u_max", 0, 0, 1e6),
            (int) settings.whole("prior_steps", 0, 0, 10));
    double greediness = settings.number("greediness", 1, 0, MAX_WEIGHT);
    AStar.Options options = SearchSettings.readPlain(settings).options();
    boolean retime = settings.flag("retime", true);
    List<HeuristicKind> heuristics = List.of(HeuristicKind.LQMT, HeuristicKind.MIN_TIME);
    HeuristicKind heuristic = choice(settings, "heuristic", heuristics, HeuristicKind::label);
    Refinement refinement = new Refinement(prior, plans, greediness, options, retime, heuristic);
    return new MultirotorPlanner(problem -> {}, refinement::plan);
  }

  private record Refinement(
      Prior prior,
      LowerPlans plans,
      double greediness,
      AStar.Options options,
      boolean retime,
      HeuristicKind heuristic) {
    Outcome<Trajectory> plan(MultirotorProblem problem, Budget budget) {
      if (problem.vehicle().control() == Control.VELOCITY) {
        return search(problem, Optional.empty(), budget);
      }
      long heldBytes = budget.bytes();
      Optional<Guide> guide;
      try {
        guide = prior == Prior.PATH ? gridPath(problem, budget) : lowerPlan(problem, budget);
      } finally {
        budget.release(budget.bytes() - heldBytes);
        budget.report(PRIOR_EXPANSIONS, (double) budget.expansions());
      }
      guide.ifPresent(it -> budget.report(PRIOR_DURATION, it.steps() * problem.vehicle().tauS()));
      return search(problem, guide, budget);
    }

    private Optional<Guide> gridPath(MultirotorProblem problem, Budget budget) {
      Vehicle vehicle = problem.vehicle();
      double stepM = plans.mostControl(vehicle, Control.VELOCITY) * vehicle.tauS();
      Tunnel tunnel = new Tunnel(problem, budget);
      try {
        return tunnel.exists() ? Optional.of(Guide.along(tunnel.pathM(), stepM)) : Optional.empty();
      } finally {
        budget.report(Corridor.GRID_EXPANSIONS, (double) tunnel.gridExpansions());
      }
    }

    private Optional<Guide> lowerPlan(MultirotorProblem problem, Budget budget) {
      boolean hasRoom = problem.vehicle().control() != Control.ACCELERATION;
      Control first =
          prior == Prior.ACCELERATION && hasRoom ? Control.ACCELERATION : Control.VELOCITY;
      Optional<Guide> guide = guide(plans.lowered(problem, first), Optional.empty(), budget);
      if (prior == Prior.CHAIN && hasRoom) {
        LowerPlans next = new LowerPlans(0, plans.steps());
        return guide(next.lowered(problem, Control.ACCELERATION), guide, budget);
      }
      return guide;
    }

    private Optional<Guide> guide(MultirotorProblem lowered, Optional<Guide> guide, Budget budget) {
      long heldBytes = budget.bytes();
      Optional<Guide> found = search(lowered, guide, budget).route().map(Guide::of);
      budget.release(budget.bytes() - heldBytes);
      return found;
    }

    private Outcome<Trajectory> search(
        MultirotorProblem problem, Optional<Guide> guide, Budget budget) {
      Lattice lattice = new Lattice(problem, budget);
      Heuristic estimate = heuristic.create(lattice, budget);
      double weight = options.weight();
      if (guide.isPresent()) {
        var following = new PriorHeuristic.Options(retime, heuristic == HeuristicKind.LQMT);
        estimate = new PriorHeuristic(lattice, guide.get(), following, estimate, budget);
        weight *= greediness;
      }
      return SearchSettings.plain(
              new AStar.Options(weight, options.reopen(), options.histogramBin()))
          .search(
              lattice,
              problem.vehicle().body().isPresent()
                  ? new BodySuccessors(lattice)
                  : new UniformSuccessors(lattice),
              estimate,
              budget);
    }
  }
}
