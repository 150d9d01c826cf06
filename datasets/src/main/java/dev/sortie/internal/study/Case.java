package dev.sortie.internal.study;

import dev.sortie.api.Limits;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A case file: one problem, its limits, and the planner chosen for it, with its seed. */
public record Case(
    Scenario<?, ?> scenario, PlannerEntry planner, Limits limits, long seed, InputFiles files) {
  /** The key that marks a case as the find of a search, and says of which. */
  public static final String SEARCHED_FOR = "searched_for";

  /**
   * Reads a case.
   *
   * @param source a file, or the name of a bundled case
   * @param overrides {@code KEY=VALUE} changes
   * @param planner the name of a planner
   */
  public static Case load(String source, List<String> overrides, String planner, Catalog catalog) {
    Bundled.Source found = Bundled.CASES.find(source);
    return read(found.document().set(overrides), found.files(), planner, catalog);
  }

  /** Reads a case that is already parsed. */
  public static Case read(Document document, InputFiles files, String planner, Catalog catalog) {
    Domain<?, ?> domain = document.interpret(tree -> catalog.domain(Settings.of(tree)));
    Map<String, Object> settings = document.interpret(tree -> listed(Settings.of(tree), planner));
    settings.remove("name");
    String use = Objects.toString(settings.remove("use"), planner);
    PlannerProvider<?, ?> provider = catalog.planner(domain, use, "--planner");
    return document.interpret(
        tree -> {
          Settings file = Settings.of(tree);
          Scenario<?, ?> scenario = scenario(catalog.domain(file), file, files);
          Limits limits = CommonKeys.limits(file);
          long seed = file.whole("seed", 1, 1, Integer.MAX_VALUE);
          Object given = file.has("planner") ? file.value("planner") : Map.of();
          if (!(given instanceof Map<?, ?> changes)) {
            throw file.error("planner", "must hold the planner's settings, such as {weight: 2}");
          }
          file.has("planners");
          file.has(SEARCHED_FOR);
          file.finish();
          settings.putAll(Trees.copyMap(changes));
          PlannerEntry entry = PlannerEntry.of(provider.name(), provider, settings, "planner");
          scenario.requireDefined(entry);
          return new Case(scenario, entry, limits, seed, files);
        });
  }

  /** The keys of a case file that holds all this. */
  public Map<String, Object> keys() {
    Map<String, Object> keys = scenario.caseKeys();
    keys.put("seed", seed);
    keys.put(
        "limits",
        Trees.map(
            "expansions",
            limits.expansions(),
            "memory_mb",
            limits.memoryMb(),
            "seconds",
            limits.seconds()));
    keys.put("planners", List.of(planner.resolved()));
    return keys;
  }

  /** A planner's entry in the list in which a case from a study keeps their settings. */
  private static Map<String, Object> listed(Settings file, String planner) {
    if (!((file.has("planners") ? file.value("planners") : List.of()) instanceof List<?> entries)) {
      throw file.error("planners", "must be a list, as in a study");
    }
    for (Object entry : entries) {
      if (entry instanceof Map<?, ?> keys && planner.equalsIgnoreCase("" + keys.get("name"))) {
        return Trees.copyMap(keys);
      }
    }
    return new LinkedHashMap<>();
  }

  static <P, R> Scenario<P, R> scenario(Domain<P, R> domain, Settings file, InputFiles files) {
    return new Scenario<>(domain, domain.readCase(file, files));
  }
}
