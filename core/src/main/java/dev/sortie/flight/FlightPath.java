package dev.sortie.flight;

import java.util.List;

/**
 * Straight legs through any places, from the start to the goal. Off the nodes it needs a case or
 * study with {@code score: integral}.
 *
 * @param isTimed whether the fixes' seconds count. If not, sortie chooses the times
 */
public record FlightPath(List<Fix> fixes, boolean isTimed) implements FlightPlan {
  /** Copies the fixes. */
  public FlightPath {
    fixes = List.copyOf(fixes);
  }

  /** A path with its own times. */
  public FlightPath(List<Fix> fixes) {
    this(fixes, true);
  }
}
