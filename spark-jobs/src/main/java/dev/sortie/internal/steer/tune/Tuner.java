package dev.sortie.internal.steer.tune;

import dev.sortie.api.InputException;
import dev.sortie.internal.domain.Streams;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.pipeline.Progress;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.report.SearchPage;
import dev.sortie.internal.results.Json;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.steer.Journal;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Tuning;
import dev.sortie.internal.study.Variant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Searches a planner's settings on the worlds of another seed, and tests the winner on the study's
 * own. So best.yaml, too, runs on worlds that the search never saw.
 */
public record Tuner(Study study, Plugins plugins, String folder, @Nullable String master) {
  private static final long MOST_SEED = 999_999_999_999_999L;

  /** Runs a whole study into a folder. Empty if a signal stopped it. */
  @FunctionalInterface
  public interface Tester {
    Optional<Findings> test(Study best, String folder) throws InterruptedException;
  }

  /**
   * Whether any settings keep to the limits, and what was found: in words, and as tune.json has it.
   */
  public record Outcome(
      boolean isFound, List<String> sentences, List<String> warnings, Map<String, Object> keys) {}

  /** Empty if a signal stopped it. */
  public Optional<Outcome> run(Progress progress, Tester tester) throws InterruptedException {
    Tuning tuning =
        study
            .tuning()
            .orElseThrow(
                () ->
                    new InputException(
                        "tune",
                        "is missing from the study; give it as {planner: NAME, ranges: {weight: [1, 5]}, maximise: speedup, subject_to: {cost_ratio: 1.02}}"));
    Variant variant = study.variants().get(0);
    if (!variant.isDrawn()) {
      throw new InputException(
          "tune",
          "needs scenarios that are drawn, to have fresh ones for its test; this study lists them");
    }
    long seed = Streams.of(variant.seed(), 0, "tuning worlds", 0).nextLong(MOST_SEED);
    Study searched = study.with("seed", seed);
    Map<String, Object> asked = Trees.map("command", "tune", "seed", variant.seed());
    try (Journal journal = new Journal(folder, asked, searched, plugins, master, progress)) {
      progress.update(0, tuning.runs());
      Standings standings = new Race(tuning, searched.variants().get(0), journal, progress).run();
      journal.flush();
      Optional<Findings> fresh = Optional.empty();
      if (standings.winner().isPresent()) {
        Study best = best(tuning, standings.first());
        journal.folder.publish(
            "best.yaml",
            YamlWriter.write(InputFiles.relocate(best.resolved(), best.files()::absolute)));
        progress.note(
            "Testing "
                + YamlWriter.inline(standings.first().values())
                + " on the study's own worlds.");
        fresh = tester.test(best, journal.folder.name("fresh"));
        if (fresh.isEmpty()) {
          return Optional.empty();
        }
      }
      Verdict verdict = new Verdict(tuning, variant, standings, fresh);
      journal.folder.publish("tune.json", Json.write(verdict.keys(), true) + "\n");
      journal.folder.publish(Results.REPORT, SearchPage.tune(study.name(), verdict.keys()));
      return Optional.of(
          new Outcome(fresh.isPresent(), verdict.sentences(), verdict.warnings(), verdict.keys()));
    }
  }

  private Study best(Tuning tuning, Candidate winner) {
    Variant variant = study.variants().get(0);
    return study.untuned().with(variant.contender(tuning.planner(), "").with(winner.values()));
  }
}
