package dev.sortie.internal.pipeline;

import dev.sortie.api.Status;
import dev.sortie.internal.pipeline.Messages.Care;
import dev.sortie.internal.pipeline.Messages.Delivery;
import dev.sortie.internal.pipeline.Messages.Turn;
import dev.sortie.internal.study.RunResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the runs that end their executors. A slice that needs a second attempt is run with each
 * turn announced. A scenario that loses its executor again then runs with nothing beside it. A
 * planner that was announced at two losses, the last of them alone, gets a row instead of that
 * turn.
 */
final class Suspects {
  private final List<Slice> watched = new ArrayList<>();
  private final Map<Long, Announced> byAttempt = new HashMap<>();

  /** The scenarios that were announced when an executor was lost. */
  private final Map<List<Integer>, Charges> charged = new HashMap<>();

  private record Announced(List<Integer> scenario, Turn turn, boolean isAlone, long nanos) {}

  private record Charges(Set<Integer> planners, Map<Turn, RunResult> condemned) {}

  void watch(Slice slice) {
    watched.add(slice);
  }

  /** Keeps what an attempt is about to run. */
  void note(Delivery delivery) {
    Turn next = delivery.next();
    if (next == null) {
      byAttempt.remove(delivery.attempt());
    } else {
      byAttempt.put(
          delivery.attempt(),
          new Announced(
              first(delivery.rest()), next, delivery.care().isAlone(), System.nanoTime()));
    }
  }

  void blame(long attempt, String reason) {
    Announced run = byAttempt.remove(attempt);
    if (run != null) {
      Charges charges =
          charged.computeIfAbsent(
              run.scenario, key -> new Charges(new HashSet<>(), new HashMap<>()));
      boolean isAgain = !charges.planners.add(run.turn.planner());
      if (isAgain && run.isAlone) {
        charges.condemned.put(run.turn, result(reason, (System.nanoTime() - run.nanos) / 1e6));
      }
    }
  }

  Care care(Slice slice) {
    Charges charges = charged.get(first(slice));
    if (charges != null) {
      return new Care(true, true, Map.copyOf(charges.condemned));
    }
    boolean isWatched =
        watched.stream()
            .anyMatch(
                it ->
                    it.variant() == slice.variant()
                        && it.from() <= slice.from()
                        && slice.from() < it.to());
    return isWatched ? new Care(true, false, Map.of()) : Care.NONE;
  }

  private static List<Integer> first(Slice slice) {
    return List.of(slice.variant(), slice.from());
  }

  /**
   * The result of a condemned run, given why Spark says that the executor was lost. The time until
   * then stands for its own, so that it is charged as a limit is.
   */
  static RunResult result(String reason, double wallMs) {
    // As YARN and Kubernetes put it, and the status with which Spark ends a JVM whose heap is full.
    boolean isMemory =
        reason.matches(
            "(?is).*(memory limit|beyond the '?\\w+'? memory|OOMKilled|OutOfMemory|code 52\\b).*");
    String said = reason.replaceAll("\\s+", " ");
    return RunResult.failed(
        isMemory ? Status.MEMORY_LIMIT : Status.ERROR,
        (isMemory
                ? "it filled its executor's memory; raise spark.executor.memoryOverhead: "
                : "it kept ending its executor: ")
            + said.substring(0, Math.min(400, said.length())),
        RunResult.Effort.uncounted(wallMs));
  }
}
