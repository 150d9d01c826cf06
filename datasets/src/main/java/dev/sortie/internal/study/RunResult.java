package dev.sortie.internal.study;

import dev.sortie.api.Status;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One planner's checked result on one scenario.
 *
 * @param reason why the run is not solved; null when it is
 * @param cost the route check's cost; null unless solved
 * @param measures the domain's run columns: those that the planner reported, and the check's if
 *     solved
 * @param route the domain's route columns for each point; empty unless solved
 */
public record RunResult(
    Status status,
    @Nullable String reason,
    @Nullable Double cost,
    Effort effort,
    Map<String, Object> measures,
    List<Map<String, Object>> route,
    Extras extras)
    implements Serializable {

  /** The reason of a run that filled the heap before it met its own limit. */
  public static final String OUT_OF_HEAP = "ran out of Java heap";

  /** A result with no extras. */
  public RunResult(
      Status status,
      @Nullable String reason,
      @Nullable Double cost,
      Effort effort,
      Map<String, Object> measures,
      List<Map<String, Object>> route) {
    this(
        status, reason, cost, effort, measures, route, new Extras(List.of(), Map.of(), null, null));
  }

  /**
   * What only some planners have.
   *
   * @param solutions an anytime planner's improvements
   * @param ownMeasures all that a plug-in reported
   * @param cutOffBy the limit that ended a search of a solved run
   * @param output the end of what a program printed
   */
  public record Extras(
      List<Solution> solutions,
      Map<String, Double> ownMeasures,
      @Nullable Status cutOffBy,
      @Nullable String output)
      implements Serializable {}

  /** An anytime planner's improvements. */
  public List<Solution> solutions() {
    return extras.solutions;
  }

  /** What a run used. Times cover planning alone: not the world, and not the check. */
  public record Effort(long expansions, long generated, long peakBytes, double cpuMs, double wallMs)
      implements Serializable {
    /** For a run whose counters were lost. They are negative here, and null in the tables. */
    public static Effort uncounted(double wallMs) {
      return new Effort(-1, -1, -1, wallMs, wallMs);
    }
  }

  /** The run's own columns of the runs table, null where it has no value. */
  public Map<String, Object> columns() {
    Map<String, Object> columns = new LinkedHashMap<>();
    columns.put("status", status.label());
    columns.put("reason", reason);
    columns.put("cost", cost);
    columns.put("expansions", effort.expansions < 0 ? null : effort.expansions);
    columns.put("generated", effort.generated < 0 ? null : effort.generated);
    columns.put("cpu_ms", effort.cpuMs);
    columns.put("wall_ms", effort.wallMs);
    columns.put("peak_bytes", effort.peakBytes < 0 ? null : effort.peakBytes);
    columns.putAll(measures);
    columns.put("cut_off_by", extras.cutOffBy == null ? null : extras.cutOffBy.label());
    columns.put("measures", extras.ownMeasures);
    columns.put("output", extras.output);
    return columns;
  }

  /** A run that gave no valid route. */
  public static RunResult failed(Status status, String reason, Effort effort) {
    return new RunResult(status, reason, null, effort, Map.of(), List.of());
  }

  /** This result with what the planner reported, which never overrides the check. */
  RunResult with(Map<String, Object> reported, Extras more) {
    Map<String, Object> all = new LinkedHashMap<>(reported);
    all.putAll(measures);
    return new RunResult(status, reason, cost, effort, all, route, more);
  }
}
