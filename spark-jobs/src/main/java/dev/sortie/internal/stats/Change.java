package dev.sortie.internal.stats;

import dev.sortie.internal.results.Estimate;
import java.util.List;
import java.util.Locale;

/**
 * How one figure of one planner differs between two folders of the same scenarios.
 *
 * @param estimate for success the new rate less the old, and otherwise the geometric mean of new
 *     over old
 * @param pairs the scenarios that have the figure in both
 * @param worse those in which it got worse, like {@code better}
 * @param broken how many more scenarios end in an error, an invalid route or a hang. A repeat
 *     counts as its share of one
 * @param isRepeatable whether the same code would give exactly the same figure again
 * @param movers the scenarios that changed most, worst first
 */
public record Change(
    String variant,
    String planner,
    Measure measure,
    Estimate estimate,
    long pairs,
    long worse,
    long better,
    double broken,
    boolean isRepeatable,
    boolean coversProcesses,
    List<Mover> movers) {

  /** What is compared. Speed is a planner's speedup over the baseline of its own folder. */
  public enum Measure {
    SUCCESS,
    COST,
    EXPANSIONS,
    SPEED;

    /** Its name on the command line. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Whether a planner gains by making it larger. */
    public boolean isBetterHigh() {
      return this == SUCCESS || this == SPEED;
    }
  }

  /**
   * One scenario's figure in each folder.
   *
   * @param harm how much worse it got, on a scale that is symmetric about 0
   */
  public record Mover(int scenario, Object before, Object after, double harm) {}
}
