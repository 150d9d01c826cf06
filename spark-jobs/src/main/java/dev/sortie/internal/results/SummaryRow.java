package dev.sortie.internal.results;

import dev.sortie.api.Status;
import java.io.Serializable;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * One planner's runs in one variant. A count is null if the first release wrote the row.
 *
 * @param own the mean of each of the domain's measures
 */
public record SummaryRow(
    String variant,
    String planner,
    long runs,
    @Flat Outcomes outcomes,
    @Flat(names = {"success_rate", "success_ci_low", "success_ci_high"}) Estimate success,
    @Flat("cpu_ms_") Spread cpuMs,
    @Flat("expansions_") Spread expansions,
    @Flat("cost_") Spread cost,
    @Nullable Long peakBytesMax,
    Map<String, Object> own,
    long repeats,
    @Nullable Long cutOff,
    @Nullable Long processes,
    long runsTimedOldWay,
    @Nullable Double setupCpuMsMean,
    @Nullable Double setupWallMsMean,
    @Nullable Long solvedCold)
    implements Serializable {

  public SummaryRow {
    // The first release had no repeats, and one way to time.
    runsTimedOldWay = repeats == 0 ? runs : runsTimedOldWay;
    repeats = Math.max(1, repeats);
  }

  /** How many runs ended in each way. */
  public record Outcomes(
      long solved,
      long noRoute,
      long expansionLimit,
      long timeLimit,
      long memoryLimit,
      long invalidRoute,
      long error)
      implements Serializable {
    /** From the count of each status. */
    public static Outcomes counting(ToLongFunction<Status> count) {
      return new Outcomes(
          count.applyAsLong(Status.SOLVED),
          count.applyAsLong(Status.NO_ROUTE),
          count.applyAsLong(Status.EXPANSION_LIMIT),
          count.applyAsLong(Status.TIME_LIMIT),
          count.applyAsLong(Status.MEMORY_LIMIT),
          count.applyAsLong(Status.INVALID_ROUTE),
          count.applyAsLong(Status.ERROR));
    }

    /** The count of one status. */
    public long of(Status status) {
      return switch (status) {
        case SOLVED -> solved;
        case NO_ROUTE -> noRoute;
        case EXPANSION_LIMIT -> expansionLimit;
        case TIME_LIMIT -> timeLimit;
        case MEMORY_LIMIT -> memoryLimit;
        case INVALID_ROUTE -> invalidRoute;
        case ERROR -> error;
      };
    }
  }
}
