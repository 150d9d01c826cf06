package dev.sortie.internal.steer.compare;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Span;
import dev.sortie.internal.results.StudyChanges;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Design;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;

/** What two folders have both run. It refuses them if their scenarios differ. */
final class Match {
  /** Keys that change no scenario. */
  private static final List<String> FREE =
      List.of(
          "name",
          "worlds",
          "planners",
          "processes",
          "limits",
          "published",
          "until",
          "tune",
          "sweep");

  /** A generator that has changed shows in the first scenarios. */
  private static final int MOST_CHECKED = 1000;

  final Side before;
  final Side after;
  final List<Design> designs = new ArrayList<>();
  final Set<String> notes = new LinkedHashSet<>();

  /** A folder, and its study. */
  record Side(Results results, Study study) {
    static Side open(String location) {
      Results results = Results.open(location);
      AtomicBoolean isFinished = new AtomicBoolean();
      results.read(Table.SUMMARY, row -> isFinished.set(true));
      if (!isFinished.get()) {
        throw new InputException(
            results.location(), "holds a study that is not finished; run it to its end first");
      }
      return new Side(results, results.study());
    }

    /** A data file goes by its contents, since two checkouts may have it in different places. */
    Object scenarioKeys() {
      Map<String, Object> keys = study.resolved();
      FREE.forEach(keys::remove);
      Map<String, Object> hashes = inputs();
      return InputFiles.relocate(
          keys,
          path ->
              hashes.get(path) instanceof String hash
                  ? "a file whose SHA-256 begins " + hash.substring(0, 12)
                  : path);
    }

    Map<String, Object> inputs() {
      return results.manifest().inputs();
    }

    Optional<Variant> variant(String name) {
      return study.variants().stream().filter(one -> one.name().equals(name)).findFirst();
    }
  }

  Match(Side before, Side after) {
    this.before = before;
    this.after = after;
    StudyChanges.difference("", before.scenarioKeys(), after.scenarioKeys())
        .or(() -> StudyChanges.difference("sweep", sweep(before), sweep(after)))
        .or(() -> StudyChanges.changedFile("the file ", before.inputs(), after.inputs()))
        .ifPresent(this::refuse);
    StudyChanges.difference(
            "limits", before.study.resolved().get("limits"), after.study.resolved().get("limits"))
        .ifPresent(difference -> notes.add(difference + "."));
    List<Design> all = Design.all(after.study);
    for (int v = 0; v < all.size(); v++) {
      Variant now = after.study.variants().get(v);
      Optional<Variant> old = before.variant(now.name());
      if (old.isEmpty()) {
        refuse("sweep has its keys in another order");
      }
      long scenarios = Math.min(old.orElseThrow().scenarios(), now.scenarios());
      if (old.get().scenarios() != now.scenarios()) {
        notes.add(
            String.format(
                Locale.ROOT,
                "worlds was %d and is now %d, so only the first %,d scenarios are compared.",
                old.get().worlds(),
                now.worlds(),
                scenarios));
      }
      designs.add(all.get(v).part(planners(old.get(), now), (int) scenarios));
    }
    requireSameScenarios();
  }

  private static Object sweep(Side side) {
    return InputFiles.relocate(
        side.study.resolved().getOrDefault("sweep", Map.of()),
        path -> path + side.inputs().getOrDefault(path, ""));
  }

  private void refuse(String difference) {
    throw new InputException(
        after.results.location(),
        "has other scenarios than " + before.results.location() + ": " + difference);
  }

  /** Those of both, in the new study's order. */
  private List<String> planners(Variant old, Variant now) {
    List<String> shared = new ArrayList<>();
    for (PlannerEntry entry : now.planners()) {
      Optional<PlannerEntry> same = planner(old, entry.name());
      if (same.isEmpty()) {
        notes.add(entry.name() + " is only in the new folder.");
      } else {
        shared.add(entry.name());
        StudyChanges.difference(entry.name(), same.get().resolved(), entry.resolved())
            .ifPresent(difference -> notes.add(difference + "."));
      }
    }
    old.planners().stream()
        .filter(entry -> !shared.contains(entry.name()))
        .forEach(entry -> notes.add(entry.name() + " is only in the old folder."));
    boolean isOnlyBaseline =
        old.planners().size() > 1 && shared.equals(List.of(old.planners().get(0).name()));
    if (shared.isEmpty() || isOnlyBaseline) {
      throw new InputException(
          after.results.location(),
          "has no planner of the same name as "
              + before.results.location()
              + (isOnlyBaseline ? ", except the baseline" : ""));
    }
    return shared;
  }

  static Optional<PlannerEntry> planner(Variant variant, String name) {
    return variant.planners().stream().filter(entry -> entry.name().equals(name)).findFirst();
  }

  /** The same keys give other scenarios where a release has corrected a generator or a reader. */
  private void requireSameScenarios() {
    List<Span> spans =
        designs.stream()
            .map(
                design ->
                    new Span(
                        design.variant(),
                        0,
                        Math.min(design.scenarios(), Math.max(10, MOST_CHECKED / designs.size()))))
            .toList();
    Map<List<?>, Map<String, Object>> olds = new HashMap<>();
    before.results.read(
        Table.SCENARIOS, spans, row -> olds.put(List.of(row.variant(), row.scenario()), row.own()));
    after.results.read(
        Table.SCENARIOS,
        spans,
        row -> {
          Map<String, Object> old =
              olds.getOrDefault(List.of(row.variant(), row.scenario()), Trees.map());
          row.own()
              .forEach(
                  (column, value) -> {
                    if (old.get(column) instanceof Number was
                        && value instanceof Number is
                        && !isClose(was, is)) {
                      refuse(
                          "in scenario "
                              + row.scenario()
                              + ", "
                              + column
                              + " was "
                              + was
                              + " and is now "
                              + is);
                    }
                  });
        });
  }

  private static boolean isClose(Number one, Number other) {
    return !(Math.abs(one.doubleValue() - other.doubleValue())
        > 1e-6 * (1 + Math.abs(one.doubleValue())));
  }
}
