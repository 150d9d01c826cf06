import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Polyline;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.List;

/** A rapidly-exploring random tree, to replace with your own planner. */
public final class MyRrt implements PlannerProvider<MultirotorProblem, Polyline> {
  @Override
  public String name() {
    return "my-rrt";
  }

  @Override
  public String description() {
    return "Grows a tree from the start until it sees the goal.";
  }

  @Override
  public Class<MultirotorProblem> problemType() {
    return MultirotorProblem.class;
  }

  @Override
  public Planner<MultirotorProblem, Polyline> create(Settings settings) {
    double stepM = settings.number("step_m", 2, 0.001, 1000);
    return (problem, budget) -> Outcome.solved(plan(problem, budget, stepM));
  }

  private static Polyline plan(MultirotorProblem problem, Budget budget, double stepM) {
    World world = problem.world();
    Vec3 goalM = problem.goal().positionM();
    Draws draws = new Draws(budget.seed());
    List<Vec3> points = new ArrayList<>(List.of(problem.start().positionM()));
    List<Integer> parents = new ArrayList<>(List.of(-1));
    boolean seesGoal = problem.map().isFree(points.get(0), goalM);
    while (!seesGoal) {
      budget.expand(); // Ends the run at the study's limits.
      Vec3 target =
          world
              .originM()
              .plus(
                  Vec3.of(
                      axis ->
                          axis < world.dimensions() ? draws.next() * world.sizeM().get(axis) : 0));
      int nearest = 0;
      for (int i = 1; i < points.size(); i++) {
        if (target.minus(points.get(i)).length() < target.minus(points.get(nearest)).length()) {
          nearest = i;
        }
      }
      Vec3 way = target.minus(points.get(nearest));
      Vec3 next = points.get(nearest).plus(way.times(Math.min(1, stepM / way.length())));
      if (problem.map().isFree(points.get(nearest), next)) {
        points.add(next);
        parents.add(nearest);
        seesGoal = problem.map().isFree(next, goalM);
      }
    }
    budget.report("tree_nodes", points.size());
    List<Vec3> route = new ArrayList<>(List.of(goalM));
    for (int node = points.size() - 1; node >= 0; node = parents.get(node)) {
      route.add(0, points.get(node));
    }
    return new Polyline(route);
  }

  /** Python and C++ have this generator too, so the three starters give the same routes. */
  private static final class Draws {
    private long state;

    Draws(long seed) {
      state = seed;
    }

    double next() {
      state = state * 48271 % Integer.MAX_VALUE;
      return (double) state / Integer.MAX_VALUE;
    }
  }
}
