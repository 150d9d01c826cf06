package dev.sortie.internal.multirotor.planner;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Settings;
import dev.sortie.internal.multirotor.heuristic.HeuristicKind;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.replan.Legs;
import dev.sortie.internal.multirotor.search.AStar;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;

/**
 * The single-level baseline of MRA*: A* with one coarse level's primitives. The thesis moves the
 * start and goal onto that level's grid. Here every planner solves the same problem, so the grid
 * goes through the start, and a last leg of fine primitives joins the rounded goal to the true one.
 */
public final class CoarseAStarProvider extends MultirotorProvider {
  /** For the service loader. */
  public CoarseAStarProvider() {
    super(
        "coarse-astar", "A* on one coarse level to the rounded goal, then a fine last leg (Seine)");
  }

  @Override
  public MultirotorPlanner create(Settings settings) {
    HeuristicKind heuristic = SearchSettings.heuristic(settings);
    int steps = 1 << settings.whole("level", 1, 1, Lattice.MAX_LEVELS - 1);
    AStar.Options options =
        new AStar.Options(settings.number("weight", 2, 1, MAX_WEIGHT), false, 0);
    MultirotorPlanner aStar =
        LatticeAStarProvider.planner(heuristic, SearchSettings.plain(options));
    return new MultirotorPlanner(
        aStar.requirement().andThen(this::requireAcceleration),
        (problem, budget) -> plan(problem, steps, aStar, budget));
  }

  private static Outcome<Trajectory> plan(
      MultirotorProblem problem, int steps, MultirotorPlanner aStar, Budget budget) {
    Vehicle fine = problem.vehicle();
    Vehicle coarse =
        fine.withPrimitives(
            fine.control(),
            fine.limit(2) / steps,
            fine.du() / steps,
            fine.tauS() * steps,
            fine.rho());
    Vec3 roundedM =
        Feasibility.nearestEnd(
            new MultirotorProblem(problem.world(), coarse, problem.start(), problem.goal()));
    if (!problem.map().isFree(roundedM)) {
      return Outcome.noRoute("the goal, rounded to the coarse grid, is in collision");
    }
    Goal rounded = new Goal(roundedM, 0, problem.goal().atRest(), problem.goal().toleranceMps());
    Outcome<Trajectory> first =
        aStar.plan(
            new MultirotorProblem(problem.world(), coarse, problem.start(), rounded), budget);
    if (first.route().isEmpty()) {
      return first;
    }
    Legs legs = new Legs(problem);
    legs.addAll(first.route().get());
    // Coarse primitives can change the lattice's parity, which the goal's tolerance must absorb.
    MultirotorProblem rest =
        new MultirotorProblem(problem.world(), fine, legs.state(), problem.goal());
    if (!Feasibility.isGoalOnLattice(rest)) {
      return Outcome.noRoute("no fine primitives join the coarse grid to the goal");
    }
    Outcome<Trajectory> last = aStar.plan(rest, budget);
    last.route().ifPresent(legs::addAll);
    return last.route().isEmpty() ? last : Outcome.solved(legs.trajectory());
  }
}
