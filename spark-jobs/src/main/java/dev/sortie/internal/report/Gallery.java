package dev.sortie.internal.report;

import dev.sortie.api.InputException;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.RouteRow;
import dev.sortie.internal.results.Span;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Scenarios;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** The scenes of the notable scenarios, as many as the page has room for. */
final class Gallery {
  private static final int MOST_SCENES = 24;

  private final Results results;
  private final Study study;

  /** One scenario of a variant, by its position in the variant's arrays. */
  record Place(VariantRuns runs, int at) {
    Span span() {
      return new Span(runs.name, runs.scenarios[at], runs.scenarios[at] + 1);
    }
  }

  Gallery(Results results, Study study) {
    this.results = results;
    this.study = study;
  }

  /**
   * For each scenario that fits, its {@code scene}, or in {@code missing} why there is none.
   *
   * @param wanted the most wanted first
   */
  Map<Place, Map<String, Object>> draw(List<Place> wanted, long roomBytes) {
    Map<Place, Map<String, List<RouteRow>>> routes = new LinkedHashMap<>();
    wanted.stream()
        .distinct()
        .limit(MOST_SCENES)
        .forEach(
            p -> routes.put(p, new TreeMap<>(Comparator.comparingInt(p.runs.planners::indexOf))));
    Map<String, VariantRuns> variants = new HashMap<>();
    routes.keySet().forEach(place -> variants.put(place.runs.name, place.runs));
    results.read(
        Table.ROUTES,
        routes.keySet().stream().map(Place::span).toList(),
        point -> {
          VariantRuns runs = Objects.requireNonNull(variants.get(point.variant()));
          var found = routes.get(new Place(runs, runs.position(point.scenario(), point.repeat())));
          if (found != null) {
            found.computeIfAbsent(point.planner(), name -> new ArrayList<>()).add(point);
          }
        });
    Map<Place, Map<String, Object>> scenes = new HashMap<>();
    Scenarios scenarios = new Scenarios(study);
    long leftBytes = roomBytes;
    for (var entry : routes.entrySet()) {
      Map<String, Object> drawn = draw(scenarios, entry.getKey(), entry.getValue());
      leftBytes -= Page.json(drawn).length();
      if (leftBytes < 0) {
        break;
      }
      scenes.put(entry.getKey(), drawn);
    }
    return scenes;
  }

  private Map<String, Object> draw(
      Scenarios scenarios, Place place, Map<String, List<RouteRow>> points) {
    Map<String, List<Map<String, Object>>> routes = new LinkedHashMap<>();
    points.forEach(
        (planner, route) ->
            routes.put(
                planner,
                route.stream()
                    .sorted(Comparator.comparingInt(RouteRow::step))
                    .map(RouteRow::own)
                    .toList()));
    int variant = study.variants().stream().map(Variant::name).toList().indexOf(place.runs.name);
    try {
      Scenario<?, ?> scenario = scenarios.get(variant, place.runs.scenarios[place.at]);
      Optional<String> changed = changedFeature(scenario, place);
      if (changed.isPresent()) {
        return missing("this build of sortie gives it another " + changed.get());
      }
      return Map.of("scene", RoutePage.scene(scenario, routes));
    } catch (InputException e) {
      return missing(String.valueOf(e.getMessage()));
    }
  }

  /** Stored routes must never be drawn over a world that is not the one they were planned in. */
  private static Optional<String> changedFeature(Scenario<?, ?> scenario, Place place) {
    Map<String, Object> now = scenario.features();
    return place.runs.features.entrySet().stream()
        .filter(
            stored -> {
              double then = stored.getValue()[place.at];
              return now.get(stored.getKey()) instanceof Number value
                  && Math.abs(value.doubleValue() - then) > 1e-6 * Math.abs(then);
            })
        .map(Map.Entry::getKey)
        .findFirst();
  }

  static Map<String, Object> missing(String cause) {
    return Map.of("missing", "This world cannot be rebuilt, so it is not drawn: " + cause);
  }
}
