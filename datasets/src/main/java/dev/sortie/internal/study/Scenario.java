package dev.sortie.internal.study;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.api.Status;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.domain.Verdict;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.study.RunResult.Effort;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Units;
import java.util.List;
import java.util.Map;

/**
 * One problem of some domain, on which planners can be run, timed and checked.
 *
 * @param <P> the domain's problem
 * @param <R> the domain's route
 */
public record Scenario<P, R>(Domain<P, R> domain, P problem) {
  private static final double COST_TOLERANCE = 1e-3;

  /** The values of the domain's scenario columns. */
  public Map<String, Object> features() {
    return domain.features(problem);
  }

  /** The units in which it was written. */
  public Units units() {
    return domain.units(problem);
  }

  /** The columns of a printed route. */
  public List<Column> printedColumns() {
    return domain.printedColumns(problem);
  }

  /** The keys of a case file that holds this problem. */
  public Map<String, Object> caseKeys() {
    Map<String, Object> keys = Trees.map("domain", domain.name());
    keys.putAll(domain.writeCase(problem));
    return keys;
  }

  /** Throws {@link dev.sortie.api.InputException} if a planner is not defined for this problem. */
  public void requireDefined(PlannerEntry entry) {
    if (!entry.isPlugin()) {
      domain.requireDefined(planner(entry), problem);
    } else if (entry.provider() instanceof PluginPlanner<?, ?> plugin) {
      domain.requireUsable(entry.name(), plugin.provider(), problem);
    }
  }

  /** Plans on this thread, on a fresh budget. Whatever the planner throws becomes a result. */
  public RunResult run(PlannerEntry entry, Budget budget) {
    Attempt<P, R> attempt = new Attempt<>(this, entry, budget);
    return attempt.check(attempt.plan());
  }

  RunResult judge(Outcome<?> outcome, Effort effort) {
    if (outcome.route().isEmpty()) {
      return RunResult.failed(Status.NO_ROUTE, outcome.reason(), effort);
    }
    if (!domain.routeType().isInstance(outcome.route().get())) {
      return RunResult.failed(Status.INVALID_ROUTE, "not a " + domain.name() + " route", effort);
    }
    R route = domain.routeType().cast(outcome.route().get());
    Verdict verdict = domain.check(problem, route);
    if (!(verdict instanceof Verdict.Valid valid)) {
      return RunResult.failed(Status.INVALID_ROUTE, ((Verdict.Invalid) verdict).fault(), effort);
    }
    double claimed = outcome.cost().orElse(valid.cost());
    if (!agrees(claimed, valid.cost()) && !agrees(claimed, valid.plannersCost())) {
      String fault = "costs " + Text.show(valid.cost()) + ", not the claimed " + Text.show(claimed);
      return RunResult.failed(Status.INVALID_ROUTE, fault, effort);
    }
    return new RunResult(
        Status.SOLVED, null, valid.cost(), effort, valid.measures(), valid.points());
  }

  private static boolean agrees(double claimed, double cost) {
    return Math.abs(claimed - cost) <= COST_TOLERANCE * cost;
  }

  @SuppressWarnings("unchecked") // The catalog matched the provider's problem type to the domain.
  Planner<P, R> planner(PlannerEntry entry) {
    return ((PlannerProvider<P, R>) entry.provider()).create(Settings.of(entry.settings()));
  }
}
