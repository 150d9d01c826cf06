package dev.sortie.internal.report;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.stats.Findings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The main figures of every variant, from which the page draws each swept setting's effect. */
final class SweepEffects {
  private SweepEffects() {}

  /** The swept keys with their values. Variants count through them, the last key fastest. */
  static List<Map<String, Object>> settings(Map<String, Object> study) {
    List<Map<String, Object>> settings = new ArrayList<>();
    if (study.get("sweep") instanceof Map<?, ?> sweep) {
      sweep.forEach(
          (key, values) -> {
            List<String> shown = ((List<?>) values).stream().map(YamlWriter::inline).toList();
            settings.add(Trees.map("key", key, "values", shown));
          });
    }
    return settings;
  }

  /** For each variant and each of some planners, the estimates that a feature's bin has. */
  static List<?> estimates(Collection<Findings> variants, List<String> planners) {
    return variants.stream()
        .map(variant -> variant.summary().stream().map(r -> cell(variant, r, planners)).toList())
        .toList();
  }

  private static List<?> cell(Findings variant, SummaryRow row, List<String> planners) {
    Function<String, Estimate> geomean =
        metric ->
            variant
                .comparison(row.planner(), metric)
                .map(ComparisonRow::geomean)
                .orElse(Estimate.NONE);
    return List.of(
        planners.indexOf(row.planner()),
        Stream.of(
                row.success(),
                geomean.apply("speedup"),
                geomean.apply("cost_ratio"),
                Estimate.of(row.cpuMs().mean()),
                Estimate.of(row.cost().mean()))
            .map(Estimate::toList)
            .toList());
  }
}
