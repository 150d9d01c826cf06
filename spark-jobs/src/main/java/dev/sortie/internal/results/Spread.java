package dev.sortie.internal.results;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A sample's mean, deviation and percentiles. */
public record Spread(
    @Nullable Double mean,
    @Nullable Double sd,
    @Nullable Double min,
    @Nullable Double p01,
    @Nullable Double p25,
    @Nullable Double p50,
    @Nullable Double p75,
    @Nullable Double p99,
    @Nullable Double max)
    implements Serializable {
  /** Of no values. */
  public static final Spread NONE =
      new Spread(null, null, null, null, null, null, null, null, null);

  /** With the mean that an interval was built around, which may differ in its last digit. */
  public Spread withMean(@Nullable Double other) {
    return new Spread(other, sd, min, p01, p25, p50, p75, p99, max);
  }
}
