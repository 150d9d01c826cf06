package dev.sortie.api;

/**
 * Finds a route for one problem. Each instance plans once, so it inherits no work.
 *
 * @param <P> the domain's problem
 * @param <R> the domain's route
 */
@FunctionalInterface
public interface Planner<P, R> {
  /** Plans. A study bills the CPU time of this call, with its threads and child processes. */
  Outcome<R> plan(P problem, Budget budget);
}
