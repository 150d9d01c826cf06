package dev.sortie.internal.steer.stress;

import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.steer.Lab;
import dev.sortie.internal.study.Metric;
import java.util.List;

/** The baseline's run and the planner's, on one scenario. */
record Duel(TrialRow baseline, TrialRow planner, Metric metric) {
  static Duel of(List<TrialRow> rows, Metric metric) {
    return new Duel(rows.get(0), rows.get(1), metric);
  }

  /** Whether only the baseline solved it. */
  boolean isFailure() {
    return Lab.figures(baseline).isSolved() && !Lab.figures(planner).isSolved();
  }

  /** NaN unless both solved it. */
  double ratio() {
    return Lab.figures(baseline).isSolved() && Lab.figures(planner).isSolved()
        ? Lab.figures(planner).ratio(metric, Lab.figures(baseline))
        : Double.NaN;
  }

  /** The logarithm of the ratio, signed so that higher is worse. */
  double badness() {
    return StrictMath.log(ratio()) * (metric.isBetterHigh() ? -1 : 1);
  }

  /** Failures of one kind differ only in the numbers of their reasons. */
  String kind() {
    return planner.status().label() + String.valueOf(planner.reason()).replaceAll("[-\\d.,]+", "");
  }
}
