package dev.sortie.internal.results;

import java.io.Serializable;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A statistic with its 95% interval.
 *
 * @param low null, like {@code high}, if there were too few independent samples
 */
public record Estimate(@Nullable Double value, @Nullable Double low, @Nullable Double high)
    implements Serializable {
  /** No data. */
  public static final Estimate NONE = new Estimate(null, null, null);

  /** A figure with no interval. */
  public static Estimate of(@Nullable Double value) {
    return new Estimate(value, null, null);
  }

  /** The value and the ends of the interval, as far as there are any. */
  public List<Double> toList() {
    return Stream.of(value, low, high).takeWhile(it -> it != null && Double.isFinite(it)).toList();
  }

  /** The estimate of an increasing function of the statistic. */
  public Estimate map(DoubleUnaryOperator function) {
    return new Estimate(apply(function, value), apply(function, low), apply(function, high));
  }

  private static @Nullable Double apply(DoubleUnaryOperator function, @Nullable Double value) {
    return value == null ? null : function.applyAsDouble(value);
  }
}
