package dev.sortie.api;

/**
 * Finds a route for one problem. Each instance plans once, so it inherits no work.
 *
 * @param <P> the domain's problem
 * @param <R> the domain's route
 */
@FunctionalInterface
public interface Planner<P, R> {
  /** Plans on the calling thread, whose CPU time is what a study measures. */
  Outcome<R> plan(P problem, Budget budget);
}
