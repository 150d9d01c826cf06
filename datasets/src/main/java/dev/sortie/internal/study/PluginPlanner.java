package dev.sortie.internal.study;

import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;

/**
 * A user's planner, under the name that study files call it by.
 *
 * @param name the provider's own, after its file's label and a slash if that has one
 * @param file its file's place among the jars given, or among the programs
 * @param <P> the domain's problem
 * @param <R> the domain's route
 */
public record PluginPlanner<P, R>(String name, PlannerProvider<P, R> provider, int file)
    implements PlannerProvider<P, R> {
  @Override
  public String description() {
    return provider.description();
  }

  @Override
  public Class<P> problemType() {
    return provider.problemType();
  }

  @Override
  public Planner<P, R> create(Settings settings) {
    return provider.create(settings);
  }

  @Override
  public void setUp(Settings settings) throws Exception {
    provider.setUp(settings);
  }
}
