package dev.sortie.internal.stats;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A statistic with its 95% interval.
 *
 * @param low null, like {@code high}, if there were too few independent samples
 */
public record Estimate(@Nullable Double value, @Nullable Double low, @Nullable Double high) {
  /** No data. */
  public static final Estimate NONE = new Estimate(null, null, null);

  /** Reads what {@link #putInto} wrote. */
  public static Estimate of(Map<String, Object> row, String column, String prefix) {
    return new Estimate(
        number(row, column), number(row, prefix + "ci_low"), number(row, prefix + "ci_high"));
  }

  private static @Nullable Double number(Map<String, Object> row, String column) {
    return row.get(column) instanceof Number number && Double.isFinite(number.doubleValue())
        ? (Double) number.doubleValue()
        : null;
  }

  /** The value and the ends of the interval, as far as there are any. */
  public List<Double> toList() {
    return Stream.of(value, low, high).takeWhile(Objects::nonNull).toList();
  }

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
