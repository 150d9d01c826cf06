package dev.sortie.internal.pipeline;

import dev.sortie.internal.stats.ClusteredRatio;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Until;
import dev.sortie.internal.study.Variant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * How a variant's scenarios are shared among processes. Each JVM compiles a planner and lays out
 * its heap in its own way, and runs it some percent faster or slower than the next. So a bench
 * replaces all of its workers after a shift, and the intervals can see that variance.
 */
final class Shifts {
  /** Past this many, each one more narrows an interval by little, and costs a warm-up. */
  private static final int USUAL_PROCESSES = 8;

  /** Below this, a study of built-in planners is a first look, which has to be quick. */
  private static final int LEAST_BUILT_IN_SCENARIOS = 100;

  /** In a long study a warm-up costs next to nothing, so it gets more processes. */
  private static final double MOST_SECONDS = 300;

  private final Map<Integer, Integer> scenariosByVariant = new HashMap<>();
  private final Optional<Until> until;
  private long startNanos = System.nanoTime();

  Shifts(Optional<Until> until) {
    this.until = until;
  }

  /** The least number of processes for each of a variant's planners. */
  static int wanted(Variant variant) {
    long samples = variant.isFixedMap() ? variant.scenarios() : variant.worlds();
    boolean isBuiltIn = variant.planners().stream().noneMatch(PlannerEntry::isPlugin);
    boolean isSmall =
        samples < ClusteredRatio.MIN_CLUSTERS
            || (isBuiltIn && variant.runs() < LEAST_BUILT_IN_SCENARIOS);
    return variant.processes().orElse(isSmall ? 1 : USUAL_PROCESSES);
  }

  /** The most scenarios of a variant that one process plans. */
  static int scenariosAShift(Variant variant) {
    return (int) ((variant.scenarios() - 1) / wanted(variant) + 1);
  }

  /**
   * A study that may stop early needs its processes from the start. If it waits for an interval of
   * times to narrow, it needs ever more of them.
   */
  private int share(Variant variant, int scenario) {
    if (until.isEmpty() || wanted(variant) == 1) {
      return scenariosAShift(variant);
    }
    double first = (double) Until.firstWorlds(variant) * variant.pairsPerWorld();
    double growth = Math.max(1, scenario / first);
    return (int)
        Math.ceil(
            first
                / wanted(variant)
                * (until.get().metric().isTimed() ? Math.sqrt(growth) : 2 * growth - 1));
  }

  /** Counts a scenario, and says whether it begins a new shift. */
  boolean beginsWith(Variant variant, int index, int scenario) {
    int share = share(variant, scenario);
    // The last few scenarios are not worth a warm-up.
    boolean isFull =
        scenariosByVariant.getOrDefault(index, 0) >= share
            && variant.scenarios() - scenario > share / 4;
    boolean isLate =
        variant.processes().isEmpty() && System.nanoTime() - startNanos > MOST_SECONDS * 1e9;
    if (isFull || isLate) {
      scenariosByVariant.clear();
      startNanos = System.nanoTime();
    }
    scenariosByVariant.merge(index, 1, Integer::sum);
    return isFull || isLate;
  }
}
