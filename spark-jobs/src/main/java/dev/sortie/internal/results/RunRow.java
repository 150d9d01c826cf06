package dev.sortie.internal.results;

import dev.sortie.api.Status;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One planner's run of one scenario.
 *
 * @param own the domain's measures
 * @param measures all that a plug-in reported
 */
public record RunRow(
    String variant,
    int scenario,
    int world,
    String planner,
    Status status,
    @Nullable String reason,
    @Nullable Double cost,
    @Nullable Long expansions,
    @Nullable Long generated,
    double cpuMs,
    double wallMs,
    @Nullable Long peakBytes,
    boolean sideBySide,
    Map<String, Object> own,
    int repeat,
    @Nullable Long seed,
    @Nullable Status cutOffBy,
    @Flat Timing timing,
    @Nullable Map<String, Double> measures,
    @Nullable String output) {

  /** How a run was timed. */
  public record Timing(
      @Nullable String process,
      int timingMethod,
      @Nullable Integer warmUpRuns,
      @Nullable Double setupCpuMs,
      @Nullable Double setupWallMs) {
    /** The method of the first release, whose rows name none. */
    public static final int OLD_METHOD = 1;

    /** This build's method. */
    public static final int METHOD = 2;

    /** Of a run that no process took. */
    public static final Timing NONE = new Timing(null, METHOD, null, null, null);

    public Timing {
      timingMethod = Math.max(OLD_METHOD, timingMethod);
    }

    /** A number that stands for the process wherever the row is read; 0 if it names none. */
    public long processNumber() {
      long number = 0;
      for (int i = 0; process != null && i < process.length(); i++) {
        number = number * 1_000_003 + process.charAt(i);
      }
      return number;
    }
  }

  /** The few columns that say which run a row is. */
  public record Key(String variant, int scenario, int world, String planner) {}
}
