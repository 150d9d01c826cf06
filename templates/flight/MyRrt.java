import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightWorld;
import java.util.ArrayList;
import java.util.List;

/** A random tree in space and time, to replace with your own planner. */
public final class MyRrt implements PlannerProvider<FlightProblem, FlightPath> {
  @Override
  public String name() {
    return "my-rrt";
  }

  @Override
  public String description() {
    return "Grows a tree from the start until it can fly to the goal.";
  }

  @Override
  public Class<FlightProblem> problemType() {
    return FlightProblem.class;
  }

  @Override
  public Planner<FlightProblem, FlightPath> create(Settings settings) {
    double speedMps = settings.number("speed_mps", 50, 1, 500);
    return (problem, budget) -> Outcome.solved(plan(problem, budget, speedMps));
  }

  private static FlightPath plan(FlightProblem problem, Budget budget, double speedMps) {
    FlightWorld world = problem.world();
    Fix low = world.lowest();
    Fix high = world.highest();
    Fix goal = Fix.of(problem.goal());
    Draws draws = new Draws(budget.seed());
    List<Fix> fixes = new ArrayList<>(List.of(Fix.of(problem.start())));
    List<Integer> parents = new ArrayList<>(List.of(-1));
    Fix arrival = fly(fixes.get(0), goal, speedMps);
    boolean arrives = Double.isFinite(world.legCost(fixes.get(0), arrival));
    while (!arrives) {
      budget.expand(); // Ends the run at the study's limits.
      Fix target =
          new Fix(
              low.xM() + draws.next() * (high.xM() - low.xM()),
              low.yM() + draws.next() * (high.yM() - low.yM()),
              low.altitudeM() + draws.next() * (high.altitudeM() - low.altitudeM()),
              0);
      // Any parent may be tried, since the nearest may be there at the wrong time.
      int parent = (int) (draws.next() * fixes.size());
      Fix next = fly(fixes.get(parent), target, speedMps);
      if (next.second() < high.second() / 2
          && Double.isFinite(world.legCost(fixes.get(parent), next))) {
        fixes.add(next);
        parents.add(parent);
        arrival = fly(next, goal, speedMps);
        arrives = Double.isFinite(world.legCost(next, arrival));
      }
    }
    budget.report("tree_nodes", fixes.size());
    List<Fix> route = new ArrayList<>(List.of(arrival));
    for (int node = fixes.size() - 1; node >= 0; node = parents.get(node)) {
      route.add(0, fixes.get(node));
    }
    return new FlightPath(route);
  }

  /** A place, with the time at which a straight leg reaches it: no sooner than its own. */
  private static Fix fly(Fix from, Fix to, double speedMps) {
    double seconds = Math.hypot(to.xM() - from.xM(), to.yM() - from.yM()) / speedMps;
    return new Fix(
        to.xM(), to.yM(), to.altitudeM(), Math.max(to.second(), from.second() + seconds));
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
