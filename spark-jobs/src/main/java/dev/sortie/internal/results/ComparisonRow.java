package dev.sortie.internal.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** One metric of one planner against the baseline, in one variant. */
public record ComparisonRow(
    String variant,
    String planner,
    String baseline,
    String metric,
    @Flat Pairing pairing,
    @Flat Spread spread,
    @Nullable Double ciLow,
    @Nullable Double ciHigh,
    @Flat(names = {"geomean", "geomean_ci_low", "geomean_ci_high"}) Estimate geomean,
    @Flat(names = {"ratio_of_means", "ratio_of_means_ci_low", "ratio_of_means_ci_high"})
        Estimate ratioOfMeans,
    long ratioOfMeansPairs,
    @Nullable Double pValue,
    @Nullable Double pValueRaw,
    @Nullable Long pairsCutOff,
    @Nullable Long processes,
    @Nullable Boolean coversProcesses,
    boolean sequential,
    @Nullable String stoppedBecause)
    implements Serializable {

  /** How the name of a metric ends that is a difference of counts, and no ratio. */
  public static final String CHANGE = "_change";

  /** How much the comparison rests on. */
  public record Pairing(
      long pairs,
      long leftOut,
      long onlyPlannerSolved,
      long onlyBaselineSolved,
      long pairsTimedApart,
      long clusters,
      String resampledBy)
      implements Serializable {}

  /** The mean over the pairs. */
  public Estimate mean() {
    return new Estimate(spread.mean(), ciLow, ciHigh);
  }

  /** Whether it compares counts of mishaps. */
  public boolean isChange() {
    return metric.endsWith(CHANGE);
  }

  /** This row with its p-value corrected for the study's other tests. */
  public ComparisonRow corrected(double corrected) {
    return with(corrected, stoppedBecause);
  }

  /** This row with the reason for which a study with {@code until} stopped. */
  public ComparisonRow stopped(String reason) {
    return with(pValue, reason);
  }

  private ComparisonRow with(@Nullable Double corrected, @Nullable String reason) {
    return new ComparisonRow(
        variant,
        planner,
        baseline,
        metric,
        pairing,
        spread,
        ciLow,
        ciHigh,
        geomean,
        ratioOfMeans,
        ratioOfMeansPairs,
        corrected,
        pValueRaw,
        pairsCutOff,
        processes,
        coversProcesses,
        sequential,
        reason);
  }
}
