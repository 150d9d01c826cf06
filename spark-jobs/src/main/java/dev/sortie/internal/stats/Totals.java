package dev.sortie.internal.stats;

import dev.sortie.api.Status;
import dev.sortie.internal.results.RunRow;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What is simply counted or added up over one planner's runs. */
final class Totals implements Serializable {
  private static final long serialVersionUID = 1L;

  final EnumMap<Status, Long> byStatus = new EnumMap<>(Status.class);

  /** Negative while no run has counted any. */
  long peakBytes = -1;

  long cutOff;
  long timedOldWay;
  long solvedCold;

  /** Whether the clock ended any run, so that its outcome depends on its process's speed too. */
  boolean metTimeLimit;

  final HashSet<String> processes = new HashSet<>();

  /** A plug-in's CPU and wall time in setting up, by process. */
  final TreeMap<String, double[]> setUpMs = new TreeMap<>();

  /** The domain's measures. Decimal sums are exact, so the order of the rows does not matter. */
  private final HashMap<String, BigDecimal> sums = new HashMap<>();

  private final HashMap<String, Long> counts = new HashMap<>();

  void add(RunRow run, List<String> measures) {
    RunRow.Timing timing = run.timing();
    byStatus.merge(run.status(), 1L, Long::sum);
    peakBytes = Math.max(peakBytes, Objects.requireNonNullElse(run.peakBytes(), -1L));
    cutOff += run.cutOffBy() == null ? 0 : 1;
    timedOldWay += timing.timingMethod() == RunRow.Timing.OLD_METHOD ? 1 : 0;
    solvedCold += run.status() == Status.SOLVED && Objects.equals(timing.warmUpRuns(), 0) ? 1 : 0;
    metTimeLimit |= run.status() == Status.TIME_LIMIT || run.cutOffBy() == Status.TIME_LIMIT;
    if (timing.process() != null
        && processes.add(timing.process())
        && timing.setupCpuMs() != null
        && timing.setupWallMs() != null) {
      setUpMs.put(timing.process(), new double[] {timing.setupCpuMs(), timing.setupWallMs()});
    }
    for (String measure : measures) {
      if (run.own().get(measure) instanceof Number value && Double.isFinite(value.doubleValue())) {
        sums.merge(measure, new BigDecimal(value.doubleValue()), BigDecimal::add);
        counts.merge(measure, 1L, Long::sum);
      }
    }
  }

  void merge(Totals other) {
    other.byStatus.forEach((status, count) -> byStatus.merge(status, count, Long::sum));
    peakBytes = Math.max(peakBytes, other.peakBytes);
    cutOff += other.cutOff;
    timedOldWay += other.timedOldWay;
    solvedCold += other.solvedCold;
    metTimeLimit |= other.metTimeLimit;
    processes.addAll(other.processes);
    setUpMs.putAll(other.setUpMs);
    other.sums.forEach((measure, sum) -> sums.merge(measure, sum, BigDecimal::add));
    other.counts.forEach((measure, count) -> counts.merge(measure, count, Long::sum));
  }

  /** The summary's own columns. */
  Map<String, Object> means() {
    Map<String, Object> means = new HashMap<>();
    sums.forEach(
        (measure, sum) ->
            means.put(
                measure + "_mean",
                sum.doubleValue() / counts.getOrDefault(measure, 1L).doubleValue()));
    return means;
  }

  /** The mean of one of the two times of a set-up. */
  @Nullable Double meanSetUpMs(int which) {
    return setUpMs.isEmpty()
        ? null
        : setUpMs.values().stream().mapToDouble(ms -> ms[which]).average().orElseThrow();
  }
}
