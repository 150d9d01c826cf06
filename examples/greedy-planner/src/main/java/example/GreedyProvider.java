package example;

import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;

/** Offers the planner to sortie, and reads its settings from the study file. */
public final class GreedyProvider implements PlannerProvider<FlightProblem, FlightRoute> {
  @Override
  public String name() {
    return "greedy";
  }

  @Override
  public String description() {
    return "Weighted best-first search in eight directions";
  }

  @Override
  public Class<FlightProblem> problemType() {
    return FlightProblem.class;
  }

  @Override
  public Planner<FlightProblem, FlightRoute> create(Settings settings) {
    return new GreedyPlanner(settings.number("greed", 4, 1, 100));
  }
}
