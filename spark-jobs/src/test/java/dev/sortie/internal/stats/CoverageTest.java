package dev.sortie.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.Rows;
import dev.sortie.internal.results.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Synthetic studies with a known truth, in which the pairs of a world share most of their noise.
 */
class CoverageTest {
  private static final int STUDIES = 2000;
  private static final double WORLD_SD = 0.3;
  private static final double PAIR_SD = 0.15;

  @ParameterizedTest
  @ValueSource(ints = {12, 40})
  void intervalsCoverTheTruth93To97TimesIn100(int worlds) {
    Random random = new Random(worlds);
    double trueMean = 2 * Math.exp((WORLD_SD * WORLD_SD + PAIR_SD * PAIR_SD) / 2);
    int[] covered = new int[4];
    int falseFindings = 0;
    for (int study = 0; study < STUDIES; study++) {
      ClusteredRatio mean = new ClusteredRatio();
      ClusteredRatio logs = new ClusteredRatio();
      ClusteredRatio ofMeans = new ClusteredRatio();
      ClusteredRatio success = new ClusteredRatio();
      for (int world = 0; world < worlds; world++) {
        double shared = WORLD_SD * random.nextGaussian();
        double hardness = Math.exp(0.3 * random.nextGaussian());
        double chance = 0.4 + 0.6 * random.nextDouble();
        for (int pair = 0; pair < 5; pair++) {
          double log = shared + PAIR_SD * random.nextGaussian();
          mean.add(world, 2 * Math.exp(log), 1);
          logs.add(world, log, 1);
          ofMeans.add(world, hardness * 2 * Math.exp(log), hardness);
          success.add(world, random.nextDouble() < chance ? 1 : 0, 1);
        }
      }
      covered[0] += covers(mean.estimate(), trueMean);
      covered[1] += covers(logs.estimate(), 0);
      covered[2] += covers(ofMeans.estimate(), trueMean);
      covered[3] += covers(success.rate(), 0.7);
      falseFindings += logs.pValueOfZero() < 0.05 ? 1 : 0;
    }
    System.out.println(
        worlds + " worlds: " + Arrays.toString(covered) + " of " + STUDIES + " covered");
    assertThat(Arrays.stream(covered).mapToObj(count -> (double) count / STUDIES))
        .allSatisfy(share -> assertThat(share).isBetween(0.93, 0.97));
    assertThat((double) falseFindings / STUDIES).isBetween(0.03, 0.07);
  }

  private static int covers(Estimate estimate, double truth) {
    return estimate.low() <= truth && truth <= estimate.high() ? 1 : 0;
  }

  @Test
  void intervalsOfRareMishapsCoverTheTruth() {
    Random random = new Random(1);
    Design design =
        new Design(
            "base", List.of("blind", "wary"), 100, 1, 1, 1, List.of(), List.of("losses"), false);
    int studies = 400;
    int[] given = new int[2];
    int[] covered = new int[2];
    for (int study = 0; study < studies; study++) {
      List<PlannerRuns> sides =
          List.of(new PlannerRuns(design, 0, 100), new PlannerRuns(design, 0, 100));
      for (int scenario = 0; scenario < 100; scenario++) {
        // Half a mishap a flight, of which the second planner avoids 70%.
        int met = (random.nextDouble() < 0.25 ? 1 : 0) + (random.nextDouble() < 0.25 ? 1 : 0);
        long kept = random.doubles(met).filter(draw -> draw < 0.3).count();
        for (int side = 0; side < 2; side++) {
          Map<String, Object> run =
              Map.of("scenario", scenario, "status", "solved", "losses", side == 0 ? met : kept);
          sides.get(side).add(Rows.of(Table.RUNS, run));
        }
      }
      ComparisonRow row =
          new Tally(sides).findings().comparison("wary", "losses_change").orElseThrow();
      assertThat(row.pairing().pairs()).isEqualTo(100);
      for (int i = 0; i < 2; i++) {
        Estimate estimate = i == 0 ? row.mean() : row.ratioOfMeans();
        if (estimate.low() != null) {
          given[i]++;
          covered[i] += covers(estimate, i == 0 ? -0.35 : 0.3);
        }
      }
    }
    for (int i = 0; i < 2; i++) {
      assertThat(given[i]).isGreaterThan(studies / 2);
      assertThat((double) covered[i] / given[i]).isBetween(0.92, 0.99);
    }
  }
}
