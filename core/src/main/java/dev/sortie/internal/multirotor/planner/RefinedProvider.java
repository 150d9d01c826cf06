package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Dynamics;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.UniformSuccessors;
import dev.sortie.internal.multirotor.se3.BodySuccessors;
import dev.sortie.internal.multirotor.se3.PriorHeuristic;
import dev.sortie.internal.multirotor.search.AStar;
import dev.sortie.internal.multirotor.search.Heuristic;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import java.util.List;
import java.util.Optional;

/** Trajectory refinement: Liu et al., section IV. A plan of lower order guides the search. */
public final class RefinedProvider extends MultirotorProvider {
  /** The run column of the lower-order search's expansions. */
  public static final String PRIOR_EXPANSIONS = "prior_expansions";

  /** The run column of the lower-order plan's duration; null if there was none. */
  public static final String PRIOR_DURATION = "prior_duration_s";

  private static final List<Control> PRIORS = List.of(Control.ACCELERATION, Control.VELOCITY);

  /** For the service loader. */
  public RefinedProvider() {
    super("se3-refined", "A plan of lower order guides the search; needs no body (Liu et al.)");
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    Control wanted = choice(settings, "prior", PRIORS, Control::label);
    int steps = (int) settings.whole("prior_steps", 0, 0, 10);
    double greediness = settings.number("greediness", 1, 0, MAX_WEIGHT);
    SearchSettings first = SearchSettings.readPlain(settings);
    AStar.Options options = first.options();
    SearchSettings second =
        SearchSettings.plain(
            new AStar.Options(
                options.weight() * greediness, options.reopen(), options.histogramBin()));
    return new MultirotorPlanner(
        problem -> {},
        (problem, budget) -> {
          Optional<Trajectory> prior = Optional.empty();
          Control own = problem.vehicle().control();
          if (own != Control.VELOCITY) {
            Control lower = wanted == own ? Control.VELOCITY : wanted;
            long heldBytes = budget.bytes();
            prior = search(lowered(problem, lower, steps), Optional.empty(), first, budget).route();
            budget.release(budget.bytes() - heldBytes);
            budget.report(PRIOR_EXPANSIONS, (double) budget.expansions());
            prior.ifPresent(plan -> budget.report(PRIOR_DURATION, plan.end().second()));
          }
          return search(problem, prior, prior.isPresent() ? second : first, budget);
        });
  }

  private static Outcome<Trajectory> search(
      MultirotorProblem problem, Optional<Trajectory> prior, SearchSettings search, Budget budget) {
    Lattice lattice = new Lattice(problem, budget);
    Heuristic direct = HeuristicKind.LQMT.create(lattice, budget);
    return search.search(
        lattice,
        problem.vehicle().body().isPresent()
            ? new BodySuccessors(lattice)
            : new UniformSuccessors(lattice),
        prior.isPresent() ? new PriorHeuristic(lattice, prior.get(), direct, budget) : direct,
        budget);
  }

  /** The problem under a lower control. It is only a guide, so its ends may be rounded. */
  private static MultirotorProblem lowered(MultirotorProblem problem, Control control, int steps) {
    Vehicle own = problem.vehicle();
    double most = own.limit(control.order());
    int count = steps > 0 ? steps : new Dynamics(own).most(own.control().order());
    Vehicle vehicle = own.withPrimitives(control, most, most / count, own.tauS());
    Vec3 velocityMps = Vec3.ZERO;
    if (control == Control.ACCELERATION) {
      double unit = new Dynamics(vehicle).unit(1);
      velocityMps = Vec3.of(axis -> unit * (int) (problem.start().velocityMps().get(axis) / unit));
    }
    State start = new State(problem.start().positionM(), velocityMps, Vec3.ZERO, Vec3.ZERO);
    Goal goal = problem.goal();
    Vec3 endM =
        Feasibility.nearestEnd(new MultirotorProblem(problem.world(), vehicle, start, goal));
    double toleranceM = Math.max(goal.toleranceM(), endM.minus(goal.positionM()).largest());
    return new MultirotorProblem(
        problem.world(), vehicle, start, new Goal(goal.positionM(), toleranceM, goal.atRest()));
  }
}
