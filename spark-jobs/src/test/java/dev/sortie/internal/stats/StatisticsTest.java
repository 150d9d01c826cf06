package dev.sortie.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.Rows;
import dev.sortie.internal.results.Table;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  /** Each run is a status and its milliseconds, such as "solved 4". */
  private static PlannerRuns runs(String... runs) {
    Design design =
        new Design(
            "base",
            List.of("old", "new", "third"),
            runs.length,
            1,
            1,
            1,
            List.of(),
            List.of(),
            false);
    PlannerRuns planner = new PlannerRuns(design, 0, runs.length);
    for (int i = 0; i < runs.length; i++) {
      String[] words = runs[i].split(" ", -1);
      Map<String, Object> run =
          Map.of(
              "scenario",
              i,
              "status",
              words[0],
              "cpu_ms",
              Double.valueOf(words[1]),
              "expansions",
              10L,
              "cost",
              1.0);
      planner.add(Rows.of(Table.RUNS, run));
    }
    return planner;
  }

  @Test
  void failuresAreCountedAndCharged() {
    Findings findings =
        new Tally(
                List.of(
                    runs("solved 8", "solved 8", "solved 8", "solved 8", "no_route 6"),
                    runs("solved 2", "solved 4", "expansion_limit 16", "error 0.01", "no_route 3"),
                    runs("solved 1", "no_route 1", "solved 1", "solved 1", "solved 1")))
            .findings();
    var comparisons =
        findings.comparisons().stream()
            .map(row -> Table.COMPARISONS.byName(row, Map.of()))
            .toList();
    assertThat(comparisons.get(0))
        .containsAllEntriesOf(Map.of("metric", "speedup", "pairs", 2L, "left_out", 3L, "mean", 3.0))
        .containsAllEntriesOf(Map.of("only_baseline_solved", 2L, "only_planner_solved", 0L))
        .containsAllEntriesOf(Map.of("ratio_of_means", 4.0, "ratio_of_means_pairs", 1L));
    assertThat(comparisons.get(3))
        .containsAllEntriesOf(Map.of("metric", "speedup_par2", "pairs", 5L, "min", 0.25))
        .containsEntry("mean", (4 + 2 + 0.25 + 0.5 + 2) / 5);
    // The third planner gave up once where the baseline did not, and once the reverse.
    assertThat(comparisons.get(7)).containsAllEntriesOf(Map.of("min", 0.5, "max", 12.0));
    assertThat(Table.SUMMARY.byName(findings.summary().get(1), Map.of()))
        .containsAllEntriesOf(Map.of("solved", 2L, "error", 1L, "cpu_ms_mean", 6.25));
  }

  @Test
  void manyPairsInTooFewWorldsGiveNoInterval() {
    ClusteredRatio ratio = new ClusteredRatio();
    IntStream.range(0, 900).forEach(pair -> ratio.add(pair / 100, pair % 2, 1));
    assertThat(ratio.estimate()).isEqualTo(new Estimate(0.5, null, null));
    assertThat(ratio.rate()).isEqualTo(new Estimate(0.5, null, null));
    assertThat(ratio.pValueOfZero()).isNull();
  }

  @Test
  void tiesGiveFiniteIntervals() {
    ClusteredRatio same = new ClusteredRatio();
    ClusteredRatio oneApart = new ClusteredRatio();
    for (int world = 0; world < 20; world++) {
      same.add(world, 0, 1);
      oneApart.add(world, world == 0 ? 1 : 0, 1);
    }
    assertThat(same.estimate()).isEqualTo(new Estimate(0.0, 0.0, 0.0));
    assertThat(same.pValueOfZero()).isEqualTo(1);
    assertThat(same.rate().high()).isBetween(0.1, 0.2);
    // A standard error of 0.05, and Student's 2.093 for 19 degrees of freedom.
    assertThat(oneApart.estimate().high()).isCloseTo(0.05 + 2.093 * 0.05, within(1e-4));
  }

  @Test
  void holmStepsDown() {
    assertThat(Holm.adjust(new double[] {0.01, 0.04, 0.03, 0.005}))
        .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
  }
}
