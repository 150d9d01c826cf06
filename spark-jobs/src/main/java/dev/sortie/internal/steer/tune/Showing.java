package dev.sortie.internal.steer.tune;

import dev.sortie.internal.stats.Figures;
import dev.sortie.internal.study.Metric;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One candidate's runs in one heat, beside the baseline's on the same scenarios. */
record Showing(Candidate candidate, int heat, List<Figures> runs, List<Figures> baseline) {
  /** The logarithms of the ratios that it has. */
  DoubleStream logs(Metric metric) {
    return IntStream.range(0, runs.size())
        .mapToDouble(i -> StrictMath.log(runs.get(i).ratio(metric, baseline.get(i))))
        .filter(Double::isFinite);
  }

  /** For each scenario that the baseline solved, 1 if the candidate did not. */
  DoubleStream failures() {
    return IntStream.range(0, runs.size())
        .filter(i -> baseline.get(i).isSolved())
        .mapToDouble(i -> runs.get(i).isSolved() ? 0 : 1);
  }
}
