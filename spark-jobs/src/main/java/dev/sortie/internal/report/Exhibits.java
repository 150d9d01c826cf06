package dev.sortie.internal.report;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Results;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Lists each variant's notable runs with their commands, and gives their scenarios to the viewer.
 */
final class Exhibits {
  private final Results results;
  private final StoredStudy stored;
  private final Map<Gallery.Place, Map<String, Object>> views = new HashMap<>();
  private final List<Wish> wishes = new ArrayList<>();

  /** Lower ranks are drawn first, so that every variant has a scene before any has many. */
  private record Wish(Gallery.Place place, int rank) {}

  Exhibits(Results results, StoredStudy stored) {
    this.results = results;
    this.stored = stored;
  }

  /** A variant's {@code notable} runs, and the {@code views} that they name. */
  Map<String, Object> add(VariantRuns runs) {
    List<Map<String, Object>> listed = new ArrayList<>();
    Map<Integer, Object> byPosition = new TreeMap<>();
    for (Notable notable : Notable.of(runs)) {
      Gallery.Place place = new Gallery.Place(runs, notable.at());
      int scenario = runs.scenarios[notable.at()];
      int repeat = notable.at() % runs.repeats;
      String planner = runs.planners.get(notable.planner());
      wishes.add(new Wish(place, listed.size()));
      byPosition.put(notable.at(), views.computeIfAbsent(place, Exhibits::view));
      listed.add(
          Trees.map(
              "kind", notable.kind(),
              "detail", notable.detail(),
              "scenario", scenario,
              "repeat", repeat,
              "view", notable.at(),
              "planner", planner,
              "command", command(runs.name, scenario, repeat, planner)));
    }
    return Trees.map("notable", listed, "views", byPosition);
  }

  /** Puts scenes into the views that {@link #add} returned. */
  void addScenes(long roomBytes) {
    if (stored.study().isEmpty()) {
      views.values().forEach(view -> view.putAll(Gallery.missing(stored.fault())));
      return;
    }
    List<Gallery.Place> wanted =
        wishes.stream().sorted(Comparator.comparingInt(Wish::rank)).map(Wish::place).toList();
    var scenes = new Gallery(results, stored.study().get()).draw(wanted, roomBytes);
    views.forEach((place, view) -> view.putAll(scenes.getOrDefault(place, Map.of())));
  }

  private static Map<String, Object> view(Gallery.Place place) {
    VariantRuns runs = place.runs();
    int at = place.at();
    List<?> rows =
        IntStream.range(0, runs.planners.size())
            .filter(planner -> runs.ran(planner, at))
            .mapToObj(
                planner ->
                    Trees.map(
                        "planner", runs.planners.get(planner),
                        "status", runs.status[planner][at].label(),
                        "cut_off_by", runs.cutOffBy(planner, at),
                        "cost", runs.cost[planner][at],
                        "cpu_ms", runs.cpuMs[planner][at]))
            .toList();
    return Trees.map("runs", rows);
  }

  private String command(String variant, int scenario, int repeat, String planner) {
    boolean isBuiltIn =
        stored.variant(variant).stream()
            .flatMap(found -> found.planners().stream())
            .anyMatch(entry -> entry.name().equals(planner) && !entry.isPlugin());
    return Replay.command(
        results.location(),
        stored.variants().size() > 1 ? variant : "",
        scenario,
        repeat,
        planner,
        isBuiltIn ? List.of() : results.manifest().pluginPaths());
  }
}
