package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.internal.input.Trees;
import java.util.Map;

/**
 * One planner as a study enters it.
 *
 * @param name its name in the tables
 * @param provider what makes it
 * @param settings its settings, with defaults filled in
 */
public record PlannerEntry(
    String name, PlannerProvider<?, ?> provider, Map<String, Object> settings) {

  /** Checks settings by making a planner from them. Errors name keys below {@code place}. */
  public static PlannerEntry of(
      String name, PlannerProvider<?, ?> provider, Map<?, ?> given, String place) {
    if (provider instanceof AbsentPlanner) {
      return new PlannerEntry(name, provider, Trees.copyMap(given));
    }
    Settings settings = Settings.of(place, given);
    try {
      provider.create(settings);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | LinkageError | StackOverflowError e) {
      throw new InputException(place, "the planner failed on its settings: " + e);
    }
    return new PlannerEntry(name, provider, settings.finish());
  }

  /** This entry with some settings changed, and checked. */
  public PlannerEntry with(Map<String, Object> changes) {
    Map<String, Object> all = Trees.copyMap(settings);
    for (Map.Entry<String, Object> change : changes.entrySet()) {
      all = Trees.with(Map.of("planner", all), "planner." + change.getKey(), change.getValue());
      all = Trees.copyMap((Map<?, ?>) all.getOrDefault("planner", Map.of()));
    }
    return of(name, provider, all, "");
  }

  /** Whether the planner comes from a user's plug-in. */
  public boolean isPlugin() {
    return provider instanceof AbsentPlanner || provider instanceof PluginPlanner;
  }

  /** The entry as a study file spells it. */
  public Map<String, Object> resolved() {
    Map<String, Object> keys = Trees.map("name", name, "use", provider.name());
    keys.putAll(settings);
    return keys;
  }
}
