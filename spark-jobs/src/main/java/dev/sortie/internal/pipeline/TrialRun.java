package dev.sortie.internal.pipeline;

import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.plugin.Worker;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs trials on an executor. */
record TrialRun(Study study, Bench bench) {
  /** A result for each of a trial's planners. */
  List<RunResult> run(Trial trial) throws IOException, InterruptedException {
    try {
      Map<String, Object> caseKeys = caseKeys(trial);
      List<RunResult> results = new ArrayList<>();
      for (int planner : trial.planners()) {
        Seat seat = bench.seat(0, planner);
        boolean isLast = results.size() == trial.planners().size() - 1;
        seat.adjust(planner, isLast ? trial.settings() : null, trial.timings() > 0);
        results.add(median(seat, new Seat.Place(0, trial.scenario(), planner, 0, caseKeys), trial));
      }
      return results;
    } catch (InputException | Worker.UnmadeException e) {
      return failed(trial, "the scenario cannot be made: " + e.getMessage());
    }
  }

  static List<RunResult> failed(Trial trial, String reason) {
    return Collections.nCopies(
        trial.planners().size(),
        RunResult.failed(Status.ERROR, reason, RunResult.Effort.uncounted(0)));
  }

  private @Nullable Map<String, Object> caseKeys(Trial trial) {
    return trial.recipe() == null
        ? trial.caseKeys()
        : Trees.copyMap(
            study
                .variants()
                .get(0)
                .scenario(trial.scenario(), trial.recipe().source(new HashMap<>()))
                .caseKeys());
  }

  private static RunResult median(Seat seat, Seat.Place place, Trial trial)
      throws IOException, InterruptedException {
    List<RunResult> runs = new ArrayList<>();
    do {
      runs.add(seat.run(place).result());
    } while (runs.size() < trial.timings() && runs.get(0).status() == Status.SOLVED);
    runs.sort(Comparator.comparingDouble(run -> run.effort().cpuMs()));
    return runs.get(runs.size() / 2);
  }
}
