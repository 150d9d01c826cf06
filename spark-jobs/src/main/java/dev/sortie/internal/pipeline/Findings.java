package dev.sortie.internal.pipeline;

import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Holm;
import dev.sortie.internal.stats.PlannerRuns;
import dev.sortie.internal.stats.VariantStatistics;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rows of a study's summary, comparisons and measures tables. */
public record Findings(
    List<Map<String, Object>> summary,
    List<Map<String, Object>> comparisons,
    List<Map<String, Object>> measures) {
  /** Variants are read in groups of about this many runs, 35 bytes each, to bound the memory. */
  private static final long RUNS_AT_ONCE = 5_000_000;

  /** No rows yet. */
  public Findings() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** Works them out from the runs table. */
  public static Findings of(Study study, Results results) {
    Findings findings = new Findings();
    List<Variant> group = new ArrayList<>();
    long runs = 0;
    for (Variant variant : study.variants()) {
      long more = variant.runs() * variant.planners().size();
      if (runs > 0 && runs + more > RUNS_AT_ONCE) {
        findings.add(group, results);
        group.clear();
        runs = 0;
      }
      group.add(variant);
      runs += more;
    }
    findings.add(group, results);
    findings.correctForManyTests();
    return findings;
  }

  /** The rows of each variant, in the order of the summary. */
  public Map<String, Findings> byVariant() {
    Map<String, Findings> variants = new LinkedHashMap<>();
    Function<Map<String, Object>, Findings> owner =
        row -> variants.computeIfAbsent(String.valueOf(row.get("variant")), name -> new Findings());
    summary.forEach(row -> owner.apply(row).summary.add(row));
    comparisons.forEach(row -> owner.apply(row).comparisons.add(row));
    measures.forEach(row -> owner.apply(row).measures.add(row));
    return variants;
  }

  private void add(List<Variant> variants, Results results) {
    Map<List<?>, PlannerRuns> byName = new HashMap<>();
    List<VariantStatistics> statistics = new ArrayList<>();
    for (Variant variant : variants) {
      List<PlannerRuns> planners = new ArrayList<>();
      for (PlannerEntry planner : variant.planners()) {
        planners.add(new PlannerRuns(planner.name(), (int) variant.scenarios(), variant.repeats()));
        byName.put(List.of(variant.name(), planner.name()), planners.get(planners.size() - 1));
      }
      int clusterSize = variant.isFixedMap() ? 1 : variant.pairsPerWorld();
      int untimedSize = variant.isOneScenario() ? (int) variant.scenarios() : clusterSize;
      statistics.add(new VariantStatistics(variant.name(), planners, untimedSize, clusterSize));
    }
    List<String> columns = Table.measures(variants.get(0).domain());
    results.read(
        Table.RUNS,
        column -> !column.equals("reason"),
        run -> {
          PlannerRuns runs = byName.get(Arrays.asList(run.get("variant"), run.get("planner")));
          if (runs != null) {
            runs.add(run, columns);
            runs.addEvents(run, variants.get(0).domain().eventColumns());
          }
        });
    for (VariantStatistics variant : statistics) {
      summary.addAll(variant.summary());
      comparisons.addAll(variant.comparisons());
      measures.addAll(variant.measures());
    }
  }

  private void correctForManyTests() {
    List<Map<String, Object>> tested =
        comparisons.stream().filter(row -> row.get("p_value_raw") != null).toList();
    double[] adjusted =
        Holm.adjust(
            tested.stream()
                .mapToDouble(r -> (Double) r.getOrDefault("p_value_raw", 1.0))
                .toArray());
    for (int i = 0; i < adjusted.length; i++) {
      tested.get(i).put("p_value", adjusted[i]);
    }
  }
}
