package dev.sortie.internal.report;

import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.stats.Findings;
import java.util.List;

/**
 * How much more often than the baseline a planner meets one kind of mishap. A missing figure is
 * NaN.
 *
 * @param kind in words, as in {@code separation losses}
 */
record Mishap(String kind, double change, double low, double high, double pValue) {

  /** Every kind that a variant compares for a planner, in the table's order. */
  static List<Mishap> all(Findings variant, String planner) {
    return variant.comparisons().stream()
        .filter(row -> planner.equals(row.planner()) && row.isChange())
        .map(Mishap::of)
        .toList();
  }

  private static Mishap of(ComparisonRow row) {
    return new Mishap(
        row.metric().replace(ComparisonRow.CHANGE, "").replace('_', ' '),
        Ratio.orNaN(row.spread().mean()),
        Ratio.orNaN(row.ciLow()),
        Ratio.orNaN(row.ciHigh()),
        Ratio.orNaN(row.pValue()));
  }

  boolean isFewer() {
    return high < 0 && pValue < Ratio.LEVEL;
  }

  boolean isMore() {
    return low > 0 && pValue < Ratio.LEVEL;
  }

  /** What follows "has", for a change that is clear. */
  String words(String baseline) {
    double nearest = Math.min(Math.abs(low), Math.abs(high));
    double farthest = Math.max(Math.abs(low), Math.abs(high));
    return String.format(
        "%s %s %s a flight than %s (95%% interval %s to %s)",
        Ratio.digits(Math.abs(change), 2),
        change < 0 ? "fewer" : "more",
        kind,
        baseline,
        Ratio.digits(nearest, 2),
        Ratio.digits(farthest, 2));
  }
}
