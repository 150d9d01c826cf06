package outside;

import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightWorld;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Polyline;

/** Reports what it reads of seeded legs, as legs.py and legs.cpp do. */
public final class Legs implements PlannerProvider<FlightProblem, FlightPath> {
  @Override
  public String name() {
    return "legs";
  }

  @Override
  public String description() {
    return "";
  }

  @Override
  public Class<FlightProblem> problemType() {
    return FlightProblem.class;
  }

  @Override
  public Planner<FlightProblem, FlightPath> create(Settings settings) {
    return (problem, budget) -> {
      FlightWorld world = problem.world();
      Fix low = world.lowest();
      Fix high = world.highest();
      double far = world.vehicle().hovers() ? 0.025 : 1;
      double slow = world.vehicle().hovers() ? 0.1 : 1;
      long state = budget.seed();
      for (int i = 0; i < 300; i++) {
        double[] u = new double[7];
        for (int k = 0; k < u.length; k++) {
          state = state * 48271 % Integer.MAX_VALUE;
          u[k] = (double) state / Integer.MAX_VALUE;
        }
        Fix a =
            new Fix(
                low.xM() + u[0] * (high.xM() - low.xM()),
                low.yM() + u[1] * (high.yM() - low.yM()),
                u[2] * high.altitudeM(),
                slow * 900 * u[3]);
        double climbM = u[6] < 0.4 ? 0 : slow * 1200 * (u[6] - 0.7);
        Fix b =
            new Fix(
                a.xM() + far * 12000 * (u[4] - 0.5),
                a.yM() + far * 12000 * (u[5] - 0.5),
                a.altitudeM() + climbM,
                a.second() + slow * 100);
        FlightWorld.Wind wind = world.wind(a.xM(), a.yM(), a.altitudeM());
        budget.report("cost " + i, world.legCost(a, b));
        budget.report("fuel " + i, world.legFuelMin(a, b));
        budget.report("free " + i, world.isFree(a) ? 1 : 0);
        budget.report("ground " + i, world.groundM(a.xM(), a.yM()));
        budget.report("population " + i, world.population(a.xM(), a.yM()));
        budget.report("wind " + i, wind.eastMps() + 2 * wind.northMps() + 3 * wind.upMps());
      }
      return Outcome.noRoute("");
    };
  }

  /** Does nothing. */
  public static final class Nothing implements PlannerProvider<MultirotorProblem, Polyline> {
    @Override
    public String name() {
      return "nothing";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public Class<MultirotorProblem> problemType() {
      return MultirotorProblem.class;
    }

    @Override
    public Planner<MultirotorProblem, Polyline> create(Settings settings) {
      return (problem, budget) -> Outcome.noRoute("");
    }
  }
}
