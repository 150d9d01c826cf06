package dev.sortie.internal.stats;

import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.Serializable;
import java.util.List;

/**
 * What the statistics must know of a variant.
 *
 * @param planners the baseline first
 * @param clusterSize how many consecutive scenarios are one independent sample
 * @param timedClusterSize likewise for times, which differ even between repeats
 * @param measures the domain's numeric columns
 * @param events those that count mishaps
 * @param isSequential whether the results so far decide how many scenarios there are
 */
public record Design(
    String variant,
    List<String> planners,
    int scenarios,
    int repeats,
    int clusterSize,
    int timedClusterSize,
    List<String> measures,
    List<String> events,
    boolean isSequential)
    implements Serializable {

  /** Each variant's. */
  public static List<Design> all(Study study) {
    return study.variants().stream()
        .map(variant -> of(variant, study.until().isPresent()))
        .toList();
  }

  /** The runs of all its variants. */
  public static long runs(Study study) {
    return all(study).stream().mapToLong(design -> design.runs()).sum();
  }

  private static Design of(Variant variant, boolean isSequential) {
    int scenarios = (int) variant.scenarios();
    int timedSize = variant.isFixedMap() ? 1 : variant.pairsPerWorld();
    return new Design(
        variant.name(),
        variant.planners().stream().map(PlannerEntry::name).toList(),
        scenarios,
        variant.repeats(),
        variant.isOneScenario() ? scenarios : timedSize,
        timedSize,
        Table.measures(variant.domain()),
        List.copyOf(variant.domain().eventColumns()),
        isSequential);
  }

  /** The same with some of its planners, and its first scenarios. */
  public Design part(List<String> some, int first) {
    return new Design(
        variant, some, first, repeats, clusterSize, timedClusterSize, measures, events, false);
  }

  /** Of all its planners. */
  public long runs() {
    return (long) scenarios * repeats * planners.size();
  }
}
