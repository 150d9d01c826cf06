package dev.sortie.internal.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One measure that a plug-in reported, in one variant. */
public record MeasureRow(
    String variant,
    String planner,
    String measure,
    long runs,
    long clusters,
    @Flat Spread spread,
    @Nullable Double ciLow,
    @Nullable Double ciHigh)
    implements Serializable {
  /** The mean over the runs. */
  public Estimate mean() {
    return new Estimate(spread.mean(), ciLow, ciHigh);
  }
}
