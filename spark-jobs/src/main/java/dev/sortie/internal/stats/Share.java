package dev.sortie.internal.stats;

import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Selection;
import dev.sortie.internal.results.Span;
import dev.sortie.internal.results.Storage;
import dev.sortie.internal.results.Table;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** As many of a study's runs as are read at once. It never parts an independent sample. */
public record Share(List<Design> designs, Selection selection) implements Serializable {
  /** Each takes about 150 bytes while its share is summed. */
  private static final long RUNS = 250_000;

  /** A study's shares, in its order. */
  public static List<Share> all(List<Design> designs, Results results) {
    return all(designs, results, RUNS);
  }

  static List<Share> all(List<Design> designs, Results results, long mostRuns) {
    List<List<Span>> groups = new ArrayList<>();
    Map<String, Design> byName = new HashMap<>();
    long room = 0;
    for (Design design : designs) {
      byName.put(design.variant(), design);
      long runsAScenario = design.runs() / design.scenarios();
      int step =
          design.clusterSize() * (int) Math.max(1, mostRuns / runsAScenario / design.clusterSize());
      for (int from = 0; from < design.scenarios(); from += step) {
        Span span = new Span(design.variant(), from, Math.min(design.scenarios(), from + step));
        long runs = runsAScenario * (span.to() - from);
        if (runs > room || from > 0) {
          groups.add(new ArrayList<>());
          room = mostRuns;
        }
        groups.get(groups.size() - 1).add(span);
        room -= runs;
      }
    }
    return results.select(Table.RUNS, groups).stream()
        .map(
            found ->
                new Share(
                    found.spans().stream()
                        .map(span -> Objects.requireNonNull(byName.get(span.variant())))
                        .toList(),
                    found))
        .toList();
  }

  /** Reads its runs, and gives a tally for each of its designs. */
  public List<Tally> tally(Storage folder) {
    return runs(folder).stream().map(Tally::new).toList();
  }

  /** For each of its designs, every planner's runs. */
  List<List<PlannerRuns>> runs(Storage folder) {
    Map<String, Map<String, PlannerRuns>> byVariant = new LinkedHashMap<>();
    for (int i = 0; i < designs.size(); i++) {
      Design design = designs.get(i);
      Span span = selection.spans().get(i);
      Map<String, PlannerRuns> planners = new LinkedHashMap<>();
      design
          .planners()
          .forEach(name -> planners.put(name, new PlannerRuns(design, span.from(), span.to())));
      byVariant.put(design.variant(), planners);
    }
    selection.read(
        folder,
        Table.RUNS,
        run -> {
          PlannerRuns runs = byVariant.getOrDefault(run.variant(), Map.of()).get(run.planner());
          if (runs != null) {
            runs.add(run);
          }
        });
    return byVariant.values().stream().map(planners -> List.copyOf(planners.values())).toList();
  }
}
