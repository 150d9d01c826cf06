package dev.sortie.internal.steer.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.stats.Change;
import dev.sortie.internal.stats.Change.Measure;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulingTest {
  @ParameterizedTest
  @CsvSource({
    // The measure, its change and interval; scenarios worse, better and newly broken; the
    // tolerance.
    "SPEED, 0.83, 0.78, 0.89, 80, 20, 0, 0.05, REGRESSION",
    "SPEED, 0.93, 0.88, 0.98, 70, 30, 0, 0.05, UNSURE",
    "SPEED, 0.97, 0.96, 0.98, 100, 0, 0, 0.05, TOLERATED",
    "SPEED, 1.01, 0.95, 1.07, 50, 50, 0, 0.05, NO_CLEAR_CHANGE",
    "SPEED, 1.3, 1.2, 1.4, 0, 100, 0, 0.05, BETTER",
    "SPEED, 0.5, , , 5, 0, 0, 0.05, NOT_JUDGED",
    "COST, 1, 1, 1, 0, 0, 0, 0, UNCHANGED",
    "COST, 1.004, 0.996, 1.012, 1, 0, 0, 0.001, REGRESSION",
    "COST, 1.004, 0.996, 1.012, 30, 20, 0, 0.001, UNSURE",
    "COST, 0.9, 0.8, 0.95, 5, 60, 0, 0.001, BETTER",
    "EXPANSIONS, 1.5, , , 4, 1, 0, 0.05, REGRESSION",
    "SUCCESS, -0.01, -0.03, 0.01, 1, 0, 0, 0, REGRESSION",
    "SUCCESS, -0.01, -0.03, 0.01, 1, 0, 0, 0.01, TOLERATED",
    "SUCCESS, -0.01, -0.05, 0.03, 3, 2, 0, 0, UNSURE",
    "SUCCESS, 0.01, -0.03, 0.05, 1, 2, 1, 0, REGRESSION"
  })
  void judges(
      Measure measure,
      double value,
      Double low,
      Double high,
      int worse,
      int better,
      int broken,
      double tolerance,
      Ruling expected) {
    Estimate estimate = new Estimate(value, low, high);
    Change change =
        new Change(
            "base",
            "mine",
            measure,
            estimate,
            100,
            worse,
            better,
            broken,
            measure != Measure.SPEED,
            true,
            List.of());
    assertThat(Ruling.of(change, tolerance)).isEqualTo(expected);
  }

  @Test
  void theLossSurelySeenIsARegressionNineTimesInTen() {
    double error = 0.06;
    double loss = Ruling.lossSurelySeen(speed(0, error), 0.05);
    Random random = new Random(1);
    long seen =
        Stream.generate(() -> speed(Math.log(1 - loss) + error * random.nextGaussian(), error))
            .limit(10_000)
            .filter(change -> Ruling.of(change, 0.05) == Ruling.REGRESSION)
            .count();
    assertThat(seen).isBetween(8_850L, 9_150L);
  }

  private static Change speed(double log, double error) {
    Estimate estimate =
        new Estimate(Math.exp(log), Math.exp(log - 1.96 * error), Math.exp(log + 1.96 * error));
    return new Change(
        "base", "mine", Measure.SPEED, estimate, 40, 20, 20, 0, false, true, List.of());
  }

  @Test
  void readsTolerancesAsPeopleWriteThem() {
    Tolerances read = new Tolerances(List.of("Speedup=10%", "cost=1e-2", "expansions=any"));
    assertThat(List.of(Measure.values()).stream().map(read::of))
        .containsExactly(0.0, 0.01, Double.POSITIVE_INFINITY, 0.1);
    for (String wrong : List.of("speed", "sped=0.1", "cost=-1", "cost=NaN", "speed=5", "cost=5")) {
      assertThatThrownBy(() -> new Tolerances(List.of(wrong))).hasMessageContaining(wrong);
    }
  }
}
