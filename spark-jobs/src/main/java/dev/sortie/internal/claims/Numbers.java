package dev.sortie.internal.claims;

import dev.sortie.internal.results.Estimate;
import java.math.BigDecimal;
import java.util.Locale;

/** Figures as a reader of a paper expects them. */
final class Numbers {
  private Numbers() {}

  /** Three significant digits, and three decimals for a ratio of costs, which is near 1. */
  static String show(double value, String metric) {
    if (metric.equals("cost_ratio")) {
      return String.format(Locale.ROOT, "%.3f", value);
    } else if (Math.abs(value) >= 99.95 || Math.abs(value) < 1e-9) {
      return String.format(Locale.ROOT, "%,d", Math.round(value));
    }
    return String.format(Locale.ROOT, "%.3g", value);
  }

  static String show(Estimate estimate, String metric) {
    Double value = estimate.value();
    Double low = estimate.low();
    Double high = estimate.high();
    if (value == null) {
      return "none";
    }
    return show(value, metric)
        + (low == null || high == null
            ? ""
            : " [" + show(low, metric) + ", " + show(high, metric) + "]");
  }

  /** As it was typed. */
  static String plain(double value) {
    return Double.isInfinite(value)
        ? ""
        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
