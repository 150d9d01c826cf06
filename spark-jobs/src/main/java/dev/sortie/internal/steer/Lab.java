package dev.sortie.internal.steer;

import dev.sortie.internal.pipeline.Trial;
import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.stats.Figures;
import java.util.List;
import java.util.Objects;

/** Runs a search's trials. */
@FunctionalInterface
public interface Lab {
  /** For each trial, a row for each of its planners. The stage says what they are for. */
  List<List<TrialRow>> run(String stage, List<Trial> trials);

  /** What the metrics need of a row. */
  static Figures figures(TrialRow row) {
    return new Figures(
        row.status(),
        row.cpuMs(),
        row.expansions() == null ? Double.NaN : row.expansions().doubleValue(),
        Objects.requireNonNullElse(row.cost(), Double.NaN));
  }
}
