package dev.sortie.internal.results;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One start and goal in one world.
 *
 * @param own the domain's features
 */
public record ScenarioRow(
    String variant,
    int scenario,
    int world,
    int pair,
    @Nullable String caseName,
    Map<String, Object> own) {
  /** The few columns that say which scenario a row is. */
  public record Key(String variant, int scenario) {}
}
