package dev.sortie.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.internal.results.Estimate;
import java.util.Random;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic studies in which each process has a speed of its own. Figures are logarithms. */
class TimedRatioTest {
  private static final int STUDIES = 1000;

  /** Which process of each side runs a scenario. */
  private enum Layout {
    IN_STEP,
    /** As when a planner is added to a folder later. */
    CROSSED
  }

  private static TimedRatio study(
      Random random, Layout layout, int processes, int scenarios, double sd, double truth) {
    double[] speeds =
        random.doubles(2L * processes).map(unused -> sd * random.nextGaussian()).toArray();
    TimedRatio logs = new TimedRatio();
    double world = 0;
    for (int s = 0; s < scenarios; s++) {
      world = s % 2 == 0 ? 0.05 * random.nextGaussian() : world;
      int first = s * processes / scenarios;
      int second = layout == Layout.IN_STEP ? first : random.nextInt(processes);
      double noise = world + 0.1 * random.nextGaussian();
      logs.add(s / 2, first, second, truth + noise + speeds[first] - speeds[processes + second], 1);
    }
    return logs;
  }

  private static int leavesOutZero(Estimate estimate) {
    return estimate.low() > 0 || estimate.high() < 0 ? 1 : 0;
  }

  @ParameterizedTest
  @CsvSource({
    "IN_STEP, 8, 0",
    "IN_STEP, 8, 0.03",
    "IN_STEP, 8, 0.1",
    "IN_STEP, 4, 0.1",
    "CROSSED, 8, 0.1"
  })
  void equalPlannersAreSeldomFoundToDiffer(Layout layout, int processes, double sd) {
    Random random = new Random(processes);
    int wrong = 0;
    int significant = 0;
    int wrongByWorlds = 0;
    for (int study = 0; study < STUDIES; study++) {
      TimedRatio logs = study(random, layout, processes, 60, sd, 0);
      wrong += leavesOutZero(logs.estimate());
      significant += logs.pValueOfZero() < 0.05 ? 1 : 0;
      wrongByWorlds += leavesOutZero(logs.overWorlds().studentEstimate());
    }
    System.out.printf(
        "%s, %d processes, sd %s: %d of %d wrong, and %d by worlds alone%n",
        layout, processes, sd, wrong, STUDIES, wrongByWorlds);
    assertThat(wrong).isBetween(STUDIES / 100, STUDIES * 7 / 100);
    assertThat(significant).isBetween(STUDIES / 100, STUDIES * 7 / 100);
    assertThat(wrongByWorlds > STUDIES / 4).isEqualTo(sd == 0.1);
  }

  @Test
  void aPlannerThatIsSlowerBy15PercentIsFound() {
    Random random = new Random(1);
    int found = 0;
    for (int study = 0; study < STUDIES; study++) {
      TimedRatio logs = study(random, Layout.IN_STEP, 8, 200, 0.05, -Math.log(1.15));
      found += logs.studentEstimate().high() < 0 ? 1 : 0;
    }
    assertThat(found).isGreaterThan(STUDIES * 95 / 100);
  }

  @Test
  void withEqualSharesItIsStudentsTestOnTheProcessesMeans() {
    double[] means = {0.1, 0.3, -0.1, 0.25, 0.2};
    TimedRatio logs = new TimedRatio();
    for (int world = 0; world < 50; world++) {
      logs.add(world, world / 10, world / 10, means[world / 10] + (world % 2 - 0.5) / 100, 1);
    }
    double half = 2.776445 * Math.sqrt(StatUtils.variance(means) / 5);
    assertThat(logs.estimate().high()).isCloseTo(0.15 + half, within(1e-6));
    assertThat(logs.pValueOfZero()).isCloseTo(new TTest().tTest(0, means), within(1e-9));
  }

  @Test
  void tooFewProcessesLeaveTheIntervalOverWorlds() {
    TimedRatio logs = study(new Random(1), Layout.IN_STEP, 3, 60, 0.1, 0);
    assertThat(logs.coversProcesses()).isFalse();
    assertThat(logs.estimate()).isEqualTo(logs.overWorlds().estimate());
  }
}
