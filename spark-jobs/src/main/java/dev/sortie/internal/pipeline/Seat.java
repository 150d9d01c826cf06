package dev.sortie.internal.pipeline;

import dev.sortie.api.Status;
import dev.sortie.internal.plugin.SetUp;
import dev.sortie.internal.plugin.Worker;
import dev.sortie.internal.results.RunRow;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The place of one worker on a bench: the built-in planners', or one plug-in entry's. It starts a
 * new worker whenever the last is gone, and sees that a planner is set up and warm before it is
 * timed.
 */
final class Seat {
  private final Workshop workshop;
  private final List<String> command;

  /** How many runs warmed up each planner and settings in the present worker. */
  private final Map<List<?>, Integer> warmUpRuns = new HashMap<>();

  private @Nullable Worker worker;
  private @Nullable SetUp setUp;

  /** Whether a warm-up has lost its worker. Later ones keep to a run that is known as safe. */
  private boolean isFragile;

  private @Nullable Place safe;
  private double preparingSeconds;

  /** The planner whose settings are not the study's, those settings, and who has been told. */
  private int adjustedPlanner = -1;

  private Map<String, Object> adjusted = Map.of();
  private @Nullable Worker told;
  private boolean warmsUp = true;

  /**
   * One run, by its indexes.
   *
   * @param caseKeys what to plan in place of that scenario
   */
  record Place(
      int variant, int scenario, int planner, int repeat, @Nullable Map<String, Object> caseKeys) {}

  /** A run, and how it was timed. */
  record Timed(RunResult result, RunRow.Timing timing) {}

  Seat(Workshop workshop, List<String> command) {
    this.workshop = workshop;
    this.command = command;
  }

  /** The time spent starting workers, setting up and warming up, so far. */
  double preparingSeconds() {
    return preparingSeconds;
  }

  /** For a trial: gives a planner other settings, if any, and says whether times matter. */
  void adjust(int planner, @Nullable Map<String, Object> settings, boolean isTimed) {
    warmsUp = isTimed;
    if (settings != null && !(planner == adjustedPlanner && settings.equals(adjusted))) {
      adjustedPlanner = planner;
      adjusted = settings;
      told = null;
      setUp = hasFailedSetUp() ? null : setUp;
    }
  }

  /** Has the worker make a scenario, and returns any features. Empty if there is no worker. */
  Optional<Map<String, Object>> make(int variant, int scenario, boolean withFeatures)
      throws InterruptedException {
    return worker != null && worker.isAlive()
        ? worker.make(variant, scenario, withFeatures)
        : Optional.empty();
  }

  private Worker worker() throws IOException {
    if (worker == null || !worker.isAlive()) {
      warmUpRuns.clear();
      setUp = hasFailedSetUp() ? setUp : null;
      worker = new Worker(command, workshop.shipment.studyText, workshop.shipment.files);
    }
    return worker;
  }

  private boolean hasFailedSetUp() {
    return setUp != null && setUp.fault() != null;
  }

  /** Sets a planner up and warms it up, as far as this worker has not. */
  void prepare(Place place) throws IOException, InterruptedException {
    long startNanos = System.nanoTime();
    try {
      Place from = isFragile ? safe : place;
      if (load(place) && warmsUp && from != null && !warmUpRuns.containsKey(key(place))) {
        Worker warming = worker();
        from = key(from).equals(key(place)) ? from : place;
        int runs =
            warming.warmUp(
                from.variant, from.scenario, from.planner, from.repeat, isFragile, seconds(from));
        if (warming.isAlive()) {
          warmUpRuns.put(key(place), runs);
        } else {
          safe = isFragile ? null : safe;
          isFragile = true;
          load(place);
        }
      }
    } finally {
      preparingSeconds += (System.nanoTime() - startNanos) / 1e9;
    }
  }

  /** Returns whether the planner can run. A set-up that failed is not tried again. */
  private boolean load(Place place) throws IOException, InterruptedException {
    if (!hasFailedSetUp()) {
      Worker loading = worker();
      if (adjustedPlanner >= 0 && !loading.equals(told)) {
        told = loading;
        SetUp again = loading.adjust(adjustedPlanner, adjusted);
        if (setUp != null) {
          settle(place, loading, again);
          // A program starts anew with each of its settings.
          warmUpRuns.keySet().removeIf(key -> workshop.isProgram(entry(place)));
        }
      }
      if (setUp == null && entry(place).isPlugin()) {
        settle(place, loading, workshop.load(loading, place.variant, place.planner));
      }
    }
    return !hasFailedSetUp();
  }

  private void settle(Place place, Worker loading, SetUp outcome) {
    setUp = outcome;
    if (loading.wasSignalled()) {
      throw new IllegalStateException(entry(place).name() + " was killed during its set-up");
    } else if (hasFailedSetUp()) {
      loading.close();
    }
  }

  /** One timed run. */
  Timed run(Place place) throws IOException, InterruptedException {
    Timed timed = runOnce(place);
    // A signal from outside is not the planner's failure, unless it comes again. And a run that had
    // no warm-up has shown where one is safe.
    boolean isAgain =
        worker != null
            && (worker.wasSignalled()
                || (warmsUp && place.equals(safe) && !warmUpRuns.containsKey(key(place))));
    return isAgain ? runOnce(place) : timed;
  }

  private Timed runOnce(Place place) throws IOException, InterruptedException {
    prepare(place);
    if (setUp != null && hasFailedSetUp()) {
      return new Timed(setUp.failure(), timing(null, null));
    }
    Worker running = Objects.requireNonNull(worker);
    RunRow.Timing timing = timing(running.id(), warmUpRuns.getOrDefault(key(place), 0));
    RunResult result =
        running.run(
            place.variant,
            place.scenario,
            place.planner,
            place.repeat,
            place.caseKeys,
            seconds(place));
    if (running.isAlive() && result.status() != Status.ERROR) {
      safe = place;
    }
    return new Timed(result, timing);
  }

  private RunRow.Timing timing(@Nullable String process, @Nullable Integer warmUps) {
    return new RunRow.Timing(
        process,
        RunRow.Timing.METHOD,
        warmUps,
        setUp == null ? null : setUp.cpuMs(),
        setUp == null ? null : setUp.wallMs());
  }

  private List<?> key(Place place) {
    // Other numbers run the same code, so they need no warm-up of their own.
    return List.of(
        entry(place).provider().name(),
        place.planner == adjustedPlanner
            ? adjusted.values().stream().filter(value -> !(value instanceof Number)).toList()
            : entry(place).settings());
  }

  private PlannerEntry entry(Place place) {
    return workshop.study.variants().get(place.variant).planners().get(place.planner);
  }

  private double seconds(Place place) {
    return workshop.study.variants().get(place.variant).limits().seconds();
  }

  /** Ends the worker. The next run starts another. */
  void vacate() {
    if (worker != null) {
      worker.close();
    }
  }
}
