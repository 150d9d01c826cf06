package dev.sortie.internal.steer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.Look;
import dev.sortie.internal.stats.ClusteredRatio;
import dev.sortie.internal.stats.Sequential;
import dev.sortie.internal.study.Until;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowingTest {
  private static final int STUDIES = 2000;
  private static final double DEVIATION = 0.05;
  private static final int FIRST =
      Until.firstWorlds(LocalLab.study("planners: [msa1]").variants().get(0));

  /** A world's logarithm of a ratio, with a mean of 0 and a deviation of 1. */
  enum Kind {
    NORMAL(Random::nextGaussian),
    SKEWED(random -> (Math.exp(random.nextGaussian()) - Math.exp(0.5)) / Math.sqrt(4.6708)),
    /** One world in twenty lies ten of the others' deviations away. */
    OUTLIERS(
        random ->
            (random.nextGaussian() + (random.nextDouble() < 0.05 ? 9.5 : -0.5)) / Math.sqrt(5.75));

    final ToDoubleFunction<Random> draw;

    Kind(ToDoubleFunction<Random> draw) {
      this.draw = draw;
    }
  }

  /** Each asks for the width that a fixed study of some worlds has. */
  @ParameterizedTest
  @CsvSource({
    "NORMAL, 30", "NORMAL, 100", "NORMAL, 400",
    "SKEWED, 30", "SKEWED, 100", "SKEWED, 400",
    "OUTLIERS, 30", "OUTLIERS, 100", "OUTLIERS, 400"
  })
  void theIntervalAtTheStopCoversTheTruth(Kind kind, int fixedWorlds) {
    double within = Math.expm1(1.96 * DEVIATION / Math.sqrt(fixedWorlds));
    Random random = new Random(fixedWorlds + kind.ordinal());
    int covered = 0;
    double used = 0;
    for (int study = 0; study < STUDIES; study++) {
      ClusteredRatio logs = new ClusteredRatio();
      Look look;
      int worlds = FIRST;
      do {
        while (logs.clusters() < worlds) {
          logs.add(logs.clusters(), DEVIATION * kind.draw.applyAsDouble(random), 1);
        }
        Estimate geomean = Sequential.widened(logs.studentEstimate(), worlds).map(Math::exp);
        look = new Look(worlds, "base", worlds, geomean);
        worlds = Narrowing.next(worlds, Narrowing.needed(look, within), Integer.MAX_VALUE);
      } while (look.within() > within);
      covered += look.geomean().low() <= 1 && look.geomean().high() >= 1 ? 1 : 0;
      used += (double) look.worlds() / STUDIES;
    }
    System.out.printf(
        "%s, as %d fixed worlds: covers %.1f%% with %.0f%n",
        kind, fixedWorlds, 100.0 * covered / STUDIES, used);
    assertThat((double) covered / STUDIES).isGreaterThanOrEqualTo(0.93);
    assertThat(used).isLessThan(3.2 * fixedWorlds);
  }
}
