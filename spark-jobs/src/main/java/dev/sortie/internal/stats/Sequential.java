package dev.sortie.internal.stats;

import dev.sortie.internal.results.Estimate;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Makes a 95% interval hold at every number of samples at once, so that a study may stop because of
 * what it shows. It is the Gaussian mixture of Waudby-Smith, Arbour, Sinha, Kennedy and Ramdas,
 * "Time-uniform central limit theory and asymptotic confidence sequences".
 */
public final class Sequential {
  private static final double ALPHA = 0.05;
  private static final double USUAL_ERRORS = 1.959964;

  /** The mixture that is narrowest near 200 samples. It must not depend on the data. */
  private static final double MIXTURE = 0.04;

  private Sequential() {}

  /** How many times as wide as a fixed study's the interval is. */
  public static double widening(double samples) {
    double weight = samples * MIXTURE;
    return Math.sqrt(2 * (weight + 1) / weight * StrictMath.log(Math.sqrt(weight + 1) / ALPHA))
        / USUAL_ERRORS;
  }

  /** A fixed study's interval, widened. */
  public static Estimate widened(Estimate fixed, long samples) {
    Double value = fixed.value();
    return value == null
        ? fixed
        : fixed.map(end -> value + (end - value) * widening((double) samples));
  }

  /** A fixed study's p-value, raised to agree with the widened interval. */
  static @Nullable Double pValue(@Nullable Double fixed, long samples) {
    if (fixed == null) {
      return null;
    }
    double errors = new NormalDistribution(null, 0, 1).inverseCumulativeProbability(fixed / 2);
    double weight = (double) samples * MIXTURE;
    double raised =
        Math.sqrt(weight + 1) * StrictMath.exp(-errors * errors * weight / (2 * (weight + 1)));
    return Math.min(1, Math.max(fixed, raised));
  }
}
