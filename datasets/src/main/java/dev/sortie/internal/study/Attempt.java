package dev.sortie.internal.study;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.LimitReachedException;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.Status;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.replan.InvalidPlanException;
import dev.sortie.internal.replan.StepLog;
import dev.sortie.internal.study.RunResult.Effort;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * One planner's timed try at a scenario, before its route is checked. Whatever the planner throws
 * is kept as the reason why it has none.
 *
 * @param <P> the domain's problem
 * @param <R> the domain's route
 */
public final class Attempt<P, R> {
  /** What happens within this share of the time limit, before or after, happens at the limit. */
  private static final double LEEWAY = 0.05;

  private final Scenario<P, R> scenario;
  private final PlannerEntry entry;
  private final Budget budget;

  /** The budget of each search of a plug-in: the run's own, or in a closed loop each step's. */
  private final List<Budget> searches = new CopyOnWriteArrayList<>();

  /** The limit that ended an anytime search, where the budget did not throw. */
  private volatile @Nullable Status stoppedBy;

  private volatile long startCpuNanos;
  private volatile long startNanos = System.nanoTime();

  /** How it ended. The outcome is null if the planner gave none, and then the status counts. */
  public record Ending(@Nullable Outcome<?> outcome, Status status, String reason, Effort effort) {}

  /** Prepares a try on a fresh budget. */
  public Attempt(Scenario<P, R> scenario, PlannerEntry entry, Budget budget) {
    this.scenario = scenario;
    this.entry = entry;
    this.budget = budget;
    if (entry.isPlugin()) {
      scenario.domain().forgetWork(scenario.problem());
    }
  }

  /** Plans on this thread. */
  public Ending plan() {
    startCpuNanos = budget.cpuNanos();
    startNanos = System.nanoTime();
    try {
      Outcome<R> outcome = scenario.domain().plan(this::planner, scenario.problem(), budget);
      return end(outcome, Status.ERROR, "the planner returned null");
    } catch (LimitReachedException e) {
      return end(null, e.status(), String.valueOf(e.getMessage()));
    } catch (InvalidPlanException e) {
      return end(null, Status.INVALID_ROUTE, String.valueOf(e.getMessage()));
    } catch (InputException e) {
      return end(null, Status.ERROR, String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return end(null, Status.MEMORY_LIMIT, RunResult.OUT_OF_HEAP);
    } catch (Throwable e) {
      return end(null, Status.ERROR, describe(e));
    }
  }

  /** Ends a try whose thread is still planning. An anytime planner keeps its last route. */
  public Ending abandon() {
    String limit = Text.show(budget.limits().seconds());
    String reason = "did not return within the limit of " + limit + " s";
    stoppedBy = Status.TIME_LIMIT;
    return end(lastInTime(budget), Status.TIME_LIMIT, reason, false);
  }

  private Planner<P, R> planner() {
    Planner<P, R> planner = scenario.planner(entry);
    return entry.isPlugin() ? (problem, own) -> search(planner, problem, own) : planner;
  }

  @SuppressWarnings("unchecked") // The route check tests the type.
  private Outcome<R> search(Planner<P, R> planner, P problem, Budget own) {
    searches.add(own);
    try {
      Outcome<R> outcome = planner.plan(problem, own);
      Outcome<?> inTime = lastInTime(own);
      if (inTime == null) {
        return outcome;
      }
      // An anytime planner may watch the limits itself, or ignore them.
      double share = (System.nanoTime() - startNanos) / 1e9 / own.limits().seconds();
      if (own.expansions() >= own.limits().expansions()) {
        stoppedBy = Status.EXPANSION_LIMIT;
      } else if (share >= 1 - LEEWAY) {
        stoppedBy = Status.TIME_LIMIT;
      }
      return share > 1 + LEEWAY ? (Outcome<R>) inTime : outcome;
    } catch (LimitReachedException e) {
      Outcome<?> inTime = lastInTime(own);
      if (inTime == null) {
        throw e;
      }
      return (Outcome<R>) inTime;
    }
  }

  private @Nullable Outcome<?> lastInTime(Budget own) {
    List<Budget.Solution> solutions = inTime(own);
    return solutions.isEmpty() ? null : solutions.get(solutions.size() - 1).outcome();
  }

  /** A plug-in gains nothing by going on after the time limit. */
  private List<Budget.Solution> inTime(Budget own) {
    double mostSeconds = (1 + LEEWAY) * own.limits().seconds();
    return own.solutions().stream()
        .filter(solution -> !entry.isPlugin() || solution.seconds() <= mostSeconds)
        .toList();
  }

  private Ending end(@Nullable Outcome<?> outcome, Status status, String reason) {
    // A plug-in that was given the run's own budget could have reported any times at all.
    return end(outcome, status, reason, !searches.contains(budget));
  }

  /** A flight that replans has timed its steps, apart from the simulation between them. */
  private Ending end(@Nullable Outcome<?> outcome, Status status, String reason, boolean bySteps) {
    double wallMs = (System.nanoTime() - startNanos) / 1e6;
    double cpuMs = (budget.cpuNanos() - startCpuNanos) / 1e6;
    Map<String, Object> steps = bySteps ? budget.measures() : Map.of();
    Effort effort =
        new Effort(
            budget.expansions(),
            budget.generated(),
            budget.peakBytes(),
            steps.get(StepLog.CPU_MS) instanceof Double ms ? ms : cpuMs,
            steps.get(StepLog.WALL_MS) instanceof Double ms ? ms : wallMs);
    return new Ending(outcome, status, reason, effort);
  }

  /** Checks the route and each improvement on the way to it. */
  public RunResult check(Ending ending) {
    Effort effort = ending.effort;
    RunResult result =
        ending.outcome == null
            ? RunResult.failed(ending.status, ending.reason, effort)
            : scenario.judge(ending.outcome, effort);
    List<Solution> solutions = new ArrayList<>();
    for (Budget.Solution solution : inTime(budget)) {
      double cpuMs = (solution.threadCpuNanos() - startCpuNanos) / 1e6;
      RunResult judged = scenario.judge(solution.outcome(), effort);
      if (judged.cost() == null) {
        String fault = "solution " + solutions.size() + ": " + judged.reason();
        result = RunResult.failed(Status.INVALID_ROUTE, fault, effort);
        break;
      }
      Double bound = Double.isFinite(solution.bound()) ? solution.bound() : null;
      solutions.add(
          new Solution(
              solutions.size(),
              judged.cost(),
              solution.expansions(),
              cpuMs,
              solution.setting(),
              bound));
    }
    Status cutOffBy = result.status() == Status.SOLVED ? budget.cutOffBy().orElse(stoppedBy) : null;
    return result.with(
        domainColumns(), new RunResult.Extras(solutions, ownMeasures(), cutOffBy, null));
  }

  /** Only the domain's columns, so that no planner can overwrite its own status, cost or time. */
  private Map<String, Object> domainColumns() {
    Map<String, Object> reported = budget.measures();
    Map<String, Object> columns = new LinkedHashMap<>();
    for (Column column : scenario.domain().runColumns()) {
      Object value = reported.get(column.name());
      if (value != null && column.type().holds(value)) {
        columns.put(column.name(), value);
      }
    }
    return columns;
  }

  /** Of a closed loop's searches, the first to report a name stands. */
  private Map<String, Double> ownMeasures() {
    Map<String, Double> measures = new LinkedHashMap<>();
    for (Budget search : searches) {
      search
          .measures()
          .forEach(
              (name, value) -> {
                if (value instanceof List<?> list) {
                  for (int i = 0; i < list.size(); i++) {
                    measures.putIfAbsent(name + "[" + i + "]", (Double) list.get(i));
                  }
                } else {
                  measures.putIfAbsent(String.valueOf(name), (Double) value);
                }
              });
    }
    return measures;
  }

  /** What was thrown and where, on one short line. */
  public static String describe(Throwable failure) {
    StackTraceElement[] stack = failure.getStackTrace();
    String text = failure + (stack.length == 0 ? "" : " at " + stack[0]);
    return text.substring(0, Math.min(text.length(), 500));
  }
}
