package dev.sortie.api;

/**
 * Makes a planner available by name. Providers are found with {@link java.util.ServiceLoader}.
 *
 * @param <P> the domain's problem
 * @param <R> the domain's route
 */
public interface PlannerProvider<P, R> {
  /** The name that study files use, such as {@code vector-astar}. */
  String name();

  /** One line for {@code sortie list}. */
  String description();

  /** The kind of problem that the planner takes, which decides its domain. */
  Class<P> problemType();

  /**
   * Makes a planner. Read every setting here: a key that is not read is reported as unknown.
   *
   * @throws InputException if a setting is wrong
   */
  Planner<P, R> create(Settings settings);
}
