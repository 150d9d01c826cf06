package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightProblem;

/** Marks a planner whose first plan is flown whatever happens: the baseline for replanning. */
public record FirstPlanOnly(Planner<FlightProblem, FlightPlan> planner)
    implements Planner<FlightProblem, FlightPlan> {
  @Override
  public Outcome<FlightPlan> plan(FlightProblem problem, Budget budget) {
    return planner.plan(problem, budget);
  }
}
