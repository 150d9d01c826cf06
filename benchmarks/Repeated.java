package example;

import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;

/** The example's search, made so many times over: a planner whose work can be set exactly. */
public final class Repeated implements PlannerProvider<FlightProblem, FlightRoute> {
  @Override
  public String name() {
    return "repeated";
  }

  @Override
  public String description() {
    return "The greedy search, several times over";
  }

  @Override
  public Class<FlightProblem> problemType() {
    return FlightProblem.class;
  }

  @Override
  public Planner<FlightProblem, FlightRoute> create(Settings settings) {
    long times = settings.whole("times", 1, 1, 1000);
    return (problem, budget) -> {
      for (int time = 1; time < times; time++) {
        Outcome<FlightRoute> unused = new GreedyPlanner(4).plan(problem, budget.forStep());
      }
      return new GreedyPlanner(4).plan(problem, budget);
    };
  }
}
