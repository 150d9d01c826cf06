package dev.sortie.internal.stats;

import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A statistic with its 95% interval.
 *
 * @param low null, like {@code high}, if there were too few independent samples
 */
public record Estimate(@Nullable Double value, @Nullable Double low, @Nullable Double high) {
  /** No data. */
  public static final Estimate NONE = new Estimate(null, null, null);

  /** The estimate of an increasing function of the statistic. */
  public Estimate map(DoubleUnaryOperator function) {
    return new Estimate(apply(function, value), apply(function, low), apply(function, high));
  }

  /** Sets a column, and those of the interval, whose names begin with a prefix. */
  void putInto(Map<String, Object> row, String column, String prefix) {
    row.put(column, value);
    row.put(prefix + "ci_low", low);
    row.put(prefix + "ci_high", high);
  }

  Estimate withoutInterval() {
    return new Estimate(value, null, null);
  }

  private static @Nullable Double apply(DoubleUnaryOperator function, @Nullable Double value) {
    return value == null ? null : function.applyAsDouble(value);
  }
}
