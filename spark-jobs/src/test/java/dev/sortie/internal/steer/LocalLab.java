package dev.sortie.internal.steer;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.pipeline.Progress;
import dev.sortie.internal.pipeline.Trial;
import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs built-in planners' trials on this thread. */
public record LocalLab(Study study) implements Lab {
  public static final Progress QUIET =
      new Progress() {
        @Override
        public void update(long done, long total) {}

        @Override
        public void note(String text) {}
      };

  public static Study study(String yaml) {
    return Study.restore(yaml, InputFiles.inMemory(Map.of()), Catalog.withoutPlugins());
  }

  public static TrialRow row(Status status, Double cost, long expansions) {
    return new TrialRow("", "", 0, "", null, status, null, cost, expansions, 1);
  }

  @Override
  public List<List<TrialRow>> run(String stage, List<Trial> trials) {
    return trials.stream().map(this::run).toList();
  }

  private List<TrialRow> run(Trial trial) {
    Variant variant = study.variants().get(0);
    List<TrialRow> rows = new ArrayList<>();
    try {
      Scenario<?, ?> scenario = scenario(trial);
      for (int index : trial.planners()) {
        PlannerEntry entry = variant.planners().get(index);
        entry = trial.settings() == null ? entry : entry.with(trial.settings());
        RunResult result = scenario.run(entry, new Budget(variant.limits()));
        rows.add(row(result.status(), result.cost(), result.effort().expansions()));
      }
    } catch (InputException e) {
      trial.planners().forEach(any -> rows.add(row(Status.ERROR, null, 0)));
    }
    return rows;
  }

  public Scenario<?, ?> scenario(Trial trial) {
    Variant variant = study.variants().get(0);
    int pairs = variant.pairsPerWorld();
    if (trial.caseKeys() != null) {
      return variant.scenario(trial.caseKeys(), study.files());
    }
    return trial.recipe() == null
        ? variant.world(trial.scenario() / pairs).apply(trial.scenario() % pairs)
        : variant.scenario(trial.scenario(), trial.recipe().source(new HashMap<>()));
  }
}
