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

  /**
   * Does work that no run should be billed for, such as loading a model. Each process calls it once
   * before it plans, and its time is reported apart. {@link #create} is also called without it, to
   * check a study's settings, so use what this loads only once a plan has begun.
   *
   * @param settings those that {@link #create} reads
   * @throws Exception to make every run of the planner an error
   */
  default void setUp(Settings settings) throws Exception {}
}
