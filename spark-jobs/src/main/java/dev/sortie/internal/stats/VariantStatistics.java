package dev.sortie.internal.stats;

import dev.sortie.api.Status;
import dev.sortie.internal.input.Trees;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * One variant's rows of the summary, comparisons and measures tables.
 *
 * @param planners the baseline first
 * @param clusterSize how many consecutive scenarios are one independent sample
 * @param timedClusterSize likewise for times, which differ even between repeats
 */
public record VariantStatistics(
    String variant, List<PlannerRuns> planners, int clusterSize, int timedClusterSize) {

  /** A row for each planner. */
  public List<Map<String, Object>> summary() {
    return planners.stream().map(this::summarise).toList();
  }

  /** A row for each metric of each planner but the baseline, with uncorrected p-values. */
  public List<Map<String, Object>> comparisons() {
    return planners.stream()
        .skip(1)
        .flatMap(p -> new Comparison(variant, clusterSize, timedClusterSize, planners, p).rows())
        .toList();
  }

  /** A row for each measure that a plug-in reported. */
  public List<Map<String, Object>> measures() {
    return planners.stream()
        .flatMap(
            runs -> runs.ownMeasures.rows(variant, runs.name, clusterSize * runs.repeats).stream())
        .toList();
  }

  private Map<String, Object> summarise(PlannerRuns runs) {
    Map<String, Object> row = Trees.map("variant", variant, "planner", runs.name);
    row.put("runs", runs.runs().count());
    row.put("repeats", (long) runs.repeats);
    for (Status status : Status.values()) {
      row.put(status.label(), runs.runs().filter(r -> runs.status[r] == status).count());
    }
    row.put("cut_off", (long) runs.cutOff.cardinality());
    ClusteredRatio success = new ClusteredRatio();
    runs.runs()
        .forEach(r -> success.add(r / runs.repeats / clusterSize, runs.solved(r) ? 1 : 0, 1));
    success.rate().putInto(row, "success_rate", "success_");
    // Runs that a limit cut off stay in: they are the slowest, and leaving them out would flatter.
    Supplier<IntStream> measured = () -> runs.runs().filter(r -> runs.status[r] != Status.ERROR);
    Spread.put(row, "cpu_ms_", measured.get().mapToDouble(r -> runs.cpuMs[r]));
    Spread.put(row, "expansions_", measured.get().mapToDouble(r -> runs.expansions[r]));
    Spread.put(row, "cost_", runs.runs().filter(runs::solved).mapToDouble(r -> runs.cost[r]));
    row.put("peak_bytes_max", runs.peakBytes < 0 ? null : runs.peakBytes);
    runs.counts.forEach(
        (measure, count) ->
            row.put(
                measure + "_mean",
                runs.sums.getOrDefault(measure, BigDecimal.ZERO).doubleValue() / count));
    row.put("processes", (long) runs.processNumbers.size());
    row.put("runs_timed_old_way", runs.timedOldWay);
    row.put("solved_cold", runs.solvedCold);
    Collection<double[]> setUps = runs.setUpMs.values();
    setUps.stream()
        .mapToDouble(ms -> ms[0])
        .average()
        .ifPresent(ms -> row.put("setup_cpu_ms_mean", ms));
    setUps.stream()
        .mapToDouble(ms -> ms[1])
        .average()
        .ifPresent(ms -> row.put("setup_wall_ms_mean", ms));
    return row;
  }
}
