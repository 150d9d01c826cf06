package dev.sortie.internal.study;

import dev.sortie.api.Status;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One planner's checked result on one scenario.
 *
 * @param reason why the run is not solved; null when it is
 * @param cost the route check's cost; null unless solved
 * @param measures the domain's run columns; empty unless solved
 * @param route the domain's route columns for each point; empty unless solved
 */
public record RunResult(
    Status status,
    @Nullable String reason,
    @Nullable Double cost,
    Effort effort,
    Map<String, Object> measures,
    List<Map<String, Object>> route) {

  /** What a run used. Times cover planning alone: not the world, and not the check. */
  public record Effort(
      long expansions, long generated, long peakBytes, double cpuMs, double wallMs) {}

  /** A run that gave no valid route. */
  public static RunResult failed(Status status, String reason, Effort effort) {
    return new RunResult(status, reason, null, effort, Map.of(), List.of());
  }
}
