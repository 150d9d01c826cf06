package dev.sortie.internal.steer;

import dev.sortie.api.InputException;
import dev.sortie.internal.domain.Recipe;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.pipeline.Progress;
import dev.sortie.internal.pipeline.Spark;
import dev.sortie.internal.pipeline.Trial;
import dev.sortie.internal.pipeline.Trials;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.results.Manifest;
import dev.sortie.internal.results.SearchFolder;
import dev.sortie.internal.results.Storage;
import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A lab on Spark that keeps its answers in a folder, and runs no trial that the folder holds. */
public final class Journal implements Lab, AutoCloseable {
  /** A kill loses no more than this, and the batch in hand. */
  private static final double MOST_WAIT_SECONDS = 10;

  public final SearchFolder folder;
  public final Trials trials;

  private final Study study;
  private final Map<String, List<TrialRow>> answers = new HashMap<>();
  private final List<TrialRow> unwritten = new ArrayList<>();
  private long writtenNanos = System.nanoTime();

  /**
   * Opens a folder for a search.
   *
   * @param asked the command and its options, which a search that resumes must share
   */
  public Journal(
      String location,
      Map<String, Object> asked,
      Study study,
      Plugins plugins,
      @Nullable String master,
      Progress progress) {
    if (study.resolved().get("sweep") instanceof Map<?, ?> sweep && !sweep.isEmpty()) {
      throw new InputException(
          "sweep",
          "cannot go with " + asked.get("command") + "; leave it out with --set 'sweep={}'");
    }
    Spark.checkMaster(master);
    this.study = study;
    Manifest manifest = Manifest.of(study, plugins.hashes(study), plugins.arguments());
    folder = SearchFolder.open(Storage.at(location), asked, manifest, progress::note);
    trials = new Trials(study, plugins, folder.address(), master, progress::note);
    try {
      List<TrialRow> stored = folder.trials();
      stored.forEach(
          row -> answers.computeIfAbsent(row.trial(), key -> new ArrayList<>()).add(row));
      if (!stored.isEmpty()) {
        progress.note(stored.size() + " runs are already in " + location + ".");
      }
    } catch (RuntimeException e) {
      folder.close();
      throw e;
    }
  }

  @Override
  public List<List<TrialRow>> run(String stage, List<Trial> asked) {
    List<String> keys = asked.stream().map(Journal::key).toList();
    Map<String, Trial> missing = new LinkedHashMap<>();
    for (int i = 0; i < keys.size(); i++) {
      if (!answers.containsKey(keys.get(i))) {
        missing.put(keys.get(i), asked.get(i));
      }
    }
    if (!missing.isEmpty()) {
      var results = trials.run(List.copyOf(missing.values())).iterator();
      missing.forEach((key, trial) -> answers.put(key, rows(key, stage, trial, results.next())));
      missing.keySet().forEach(key -> unwritten.addAll(answers.getOrDefault(key, List.of())));
    }
    if (System.nanoTime() - writtenNanos > MOST_WAIT_SECONDS * 1e9) {
      flush();
    }
    return keys.stream().map(key -> Objects.requireNonNull(answers.get(key))).toList();
  }

  private List<TrialRow> rows(String key, String stage, Trial trial, List<RunResult> results) {
    List<TrialRow> rows = new ArrayList<>();
    for (RunResult result : results) {
      Map<String, Object> settings = rows.size() == results.size() - 1 ? trial.settings() : null;
      rows.add(
          new TrialRow(
              key,
              stage,
              trial.scenario(),
              study.variants().get(0).planners().get(trial.planners().get(rows.size())).name(),
              settings == null ? null : Json.write(settings, false),
              result.status(),
              result.reason(),
              result.cost(),
              result.effort().expansions() < 0 ? null : result.effort().expansions(),
              result.effort().cpuMs()));
    }
    return rows;
  }

  private static String key(Trial trial) {
    Recipe recipe = trial.recipe();
    List<?> all =
        Arrays.asList(
            trial.scenario(),
            recipe == null ? null : List.of(recipe.shares(), recipe.seed(), recipe.isWild()),
            trial.caseKeys(),
            trial.planners(),
            trial.settings(),
            trial.timings());
    return InputFiles.sha256(Json.write(all, false).getBytes(StandardCharsets.UTF_8))
        .substring(0, 24);
  }

  /** Stores the answers that are not stored yet. */
  public void flush() {
    if (!unwritten.isEmpty()) {
      folder.add(unwritten);
      unwritten.clear();
    }
    writtenNanos = System.nanoTime();
  }

  @Override
  public void close() {
    try (folder) {
      flush();
    }
  }
}
