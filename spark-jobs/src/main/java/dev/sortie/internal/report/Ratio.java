package dev.sortie.internal.report;

import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.stats.Findings;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A comparison's geometric mean, and what may be claimed from it. A missing figure is NaN. */
record Ratio(double value, double low, double high, double pValue) {
  static final double LEVEL = 0.05;

  /** Optimal routes differ by about this much, from the rounding of the searches' costs. */
  private static final double TIE = 1e-4;

  static Ratio of(Findings variant, String planner, String metric) {
    Optional<ComparisonRow> row = variant.comparison(planner, metric);
    Estimate geomean = row.map(ComparisonRow::geomean).orElse(Estimate.NONE);
    return new Ratio(
        orNaN(geomean.value()),
        orNaN(geomean.low()),
        orNaN(geomean.high()),
        orNaN(row.map(ComparisonRow::pValue).orElse(null)));
  }

  static double orNaN(@Nullable Double figure) {
    return figure == null ? Double.NaN : figure;
  }

  boolean exists() {
    return Double.isFinite(value);
  }

  boolean hasInterval() {
    return Double.isFinite(low) && Double.isFinite(high);
  }

  boolean isTie() {
    return low >= 1 - TIE && high <= 1 + TIE;
  }

  /** The interval and the corrected test must agree, since a study makes many comparisons. */
  boolean isAboveOne() {
    return low > 1 && pValue < LEVEL && !isTie();
  }

  boolean isBelowOne() {
    return high < 1 && pValue < LEVEL && !isTie();
  }

  Ratio inverse() {
    return new Ratio(1 / value, 1 / high, 1 / low, pValue);
  }

  /** As in {@code 1.91×}. */
  String times() {
    return digits(value, 3) + "×";
  }

  /** As in {@code 1.2% more}. */
  String percent() {
    return digits(Math.abs(100 * (value - 1)), 2) + (value < 1 ? "% less" : "% more");
  }

  String timesInterval() {
    return interval(digits(low, 3) + " to " + digits(high, 3));
  }

  String percentInterval() {
    return interval(signedPercent(low) + " to " + signedPercent(high));
  }

  private String interval(String ends) {
    if (!hasInterval()) {
      return " (too few samples for an interval)";
    }
    boolean byChance = (low > 1 || high < 1) && !isAboveOne() && !isBelowOne();
    return " (95% interval " + ends + (byChance ? "; not significant after correction)" : ")");
  }

  private static String signedPercent(double ratio) {
    return (ratio < 1 ? "−" : "+") + digits(Math.abs(100 * (ratio - 1)), 2) + "%";
  }

  /** So many significant digits, or the whole number if it has more. */
  static String digits(double value, int digits) {
    if (!Double.isFinite(value) || value == 0) {
      return value == 0 ? "0" : "?";
    }
    int decimals = digits - 1 - (int) Math.floor(Math.log10(Math.abs(value)));
    return String.format(Locale.ROOT, "%,." + Math.max(0, Math.min(6, decimals)) + "f", value);
  }
}
