package dev.sortie.internal.stats;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrendTest {
  private static final int PAIRS = 5;

  /**
   * The share of studies that find a trend, where the feature and most of the noise are a world's.
   */
  private static double found(int worlds, double slope, double level) {
    SplittableRandom random = new SplittableRandom(worlds);
    int[] clusters = IntStream.range(0, worlds * PAIRS).map(at -> at / PAIRS).toArray();
    long[] none = new long[clusters.length];
    int found = 0;
    for (int study = 0; study < 2000; study++) {
      double[] feature = new double[clusters.length];
      double[] figure = new double[clusters.length];
      for (int world = 0; world < worlds; world++) {
        int storms = random.nextInt(3);
        double shared = slope * storms + random.nextGaussian();
        for (int at = world * PAIRS; at < (world + 1) * PAIRS; at++) {
          feature[at] = storms;
          figure[at] = Math.exp(2 * shared + random.nextGaussian());
        }
      }
      Double p = Trend.pValue(feature, figure, clusters, none, none);
      found += Objects.requireNonNullElse(p, 1.0) < level ? 1 : 0;
    }
    return found / 2000.0;
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 40})
  void chanceSeldomPasses(int worlds) {
    double usual = found(worlds, 0, 0.05);
    double corrected = found(worlds, 0, 0.005);
    assertTrue(usual < 0.07 && corrected < 0.01, usual + " and " + corrected);
  }

  @Test
  void realTrendsPass() {
    assertTrue(found(40, 1, 0.005) > 0.9);
  }

  @Test
  void constantsAreNotTested() {
    double[] rising = IntStream.range(0, 20).asDoubleStream().toArray();
    assertNull(
        Trend.pValue(
            rising, new double[20], IntStream.range(0, 20).toArray(), new long[20], new long[20]));
  }
}
