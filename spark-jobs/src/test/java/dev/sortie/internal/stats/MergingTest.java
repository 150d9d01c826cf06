package dev.sortie.internal.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.ResultsWriter;
import dev.sortie.internal.results.Rows;
import dev.sortie.internal.results.RunRow;
import dev.sortie.internal.results.Spread;
import dev.sortie.internal.results.Storage;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums that are taken in parts and merged say what the whole says. */
class MergingTest {
  @TempDir Path folder;

  @Test
  void sharesOfAnySizeGiveTheSameRows() throws IOException {
    Study study =
        Study.load(
            "quick",
            List.of("worlds=60", "pairs_per_world=5", "repeats=2", "sweep={seed: [1, 2]}"),
            Catalog.builtIn());
    Random random = new Random(1);
    List<RunRow> runs = new ArrayList<>();
    for (Variant variant : study.variants()) {
      for (int run = 0; run < variant.runs(); run++) {
        for (PlannerEntry planner : variant.planners()) {
          Map<String, Object> row =
              Trees.map(
                  "variant",
                  variant.name(),
                  "planner",
                  planner.name(),
                  "scenario",
                  run / 2,
                  "repeat",
                  run % 2);
          row.putAll(
              Map.of(
                  "status",
                  random.nextInt(9) == 0 ? "no_route" : "solved",
                  "cpu_ms",
                  Math.exp(random.nextGaussian()),
                  "cost",
                  1 + random.nextDouble(),
                  "expansions",
                  1L + random.nextInt(50),
                  "process",
                  planner.name() + run / 46,
                  "measures",
                  Map.of("samples", random.nextDouble()),
                  study.domain().eventColumns().get(0),
                  random.nextInt(3)));
          runs.add(Rows.of(Table.RUNS, row));
        }
      }
    }
    try (ResultsWriter writer = Rows.begin(Storage.at(folder.toString()), study)) {
      for (int from = 0; from < runs.size(); from += 180) {
        Rows.commit(writer, study, runs.subList(from, from + 180));
      }
    }
    Results results = Results.open(folder.toString());
    List<Share> small = Share.all(Design.all(study), results, 100);
    assertThat(small).hasSize(40).allMatch(share -> share.selection().parts().size() == 1);
    Findings whole = Findings.of(study, results);
    assertThat(whole.comparisons())
        .hasSize(20)
        .anyMatch(row -> Boolean.TRUE.equals(row.coversProcesses()));
    assertThat(Findings.of(small, results.storage()))
        .usingRecursiveComparison()
        .withEqualsForType(
            (a, b) ->
                a == null || b == null
                    ? a == null && b == null
                    : Math.abs(a - b) <= 1e-9 * Math.abs(a),
            Double.class)
        .isEqualTo(whole);
  }

  @Test
  void pastTheBootstrapsLimitAMeanHasStudentsInterval() {
    double[] values = new Random(1).doubles(100_000).map(value -> 1e6 + value).toArray();
    List<ClusteredRatio> parts = Stream.generate(ClusteredRatio::new).limit(3).toList();
    IntStream.range(0, values.length).forEach(i -> parts.get(i / 45_000).add(i, values[i], 1));
    parts.subList(0, 2).forEach(parts.get(2)::merge);
    Estimate mean = parts.get(2).estimate();
    assertThat(mean.value()).isCloseTo(StatUtils.mean(values), within(1e-8));
    assertThat(mean.high() - mean.value())
        .isCloseTo(1.959988 * Math.sqrt(StatUtils.variance(values) / values.length), within(1e-8));
  }

  @Test
  void manyTiesStillHaveNoSpread() {
    ClusteredRatio ties = new ClusteredRatio();
    IntStream.range(0, 100_000).forEach(i -> ties.add(i, 1.1 + i % 7, 1.1 + i % 7));
    assertThat(ties.estimate()).isEqualTo(new Estimate(1.0, 1.0, 1.0));
  }

  @ParameterizedTest
  @CsvSource({"65536, 1e-12", "400000, 1e-3"})
  void percentilesAreExactOrNearlySoInAnyOrder(int size, double error) {
    Random random = new Random(size);
    double[] values =
        DoubleStream.generate(() -> Math.exp(3 * random.nextGaussian()) - 0.01)
            .limit(size)
            .toArray();
    Spread whole = new Sample(Arrays.stream(values)).spread();
    Sample merged = new Sample(DoubleStream.empty());
    for (int to = size; to > 0; to -= 70_001) {
      merged.merge(new Sample(Arrays.stream(values, Math.max(0, to - 70_001), to)));
    }
    assertThat(merged.spread())
        .usingRecursiveComparison()
        .ignoringFields("mean", "sd")
        .isEqualTo(whole);
    assertThat(merged.spread().sd()).isCloseTo(Math.sqrt(StatUtils.variance(values)), within(1e-8));
    Percentile exact = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
    Map.of(1, whole.p01(), 50, whole.p50(), 99, whole.p99())
        .forEach(
            (rank, ours) ->
                assertThat(ours / exact.evaluate(values, rank)).isCloseTo(1, within(error)));
  }
}
