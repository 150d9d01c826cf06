package dev.sortie.internal.domain;

import java.util.List;
import java.util.Map;

/** What a domain's route check found. */
public sealed interface Verdict {
  /**
   * A good route.
   *
   * @param measures the values of the domain's run columns
   * @param points those of its route columns, from start to goal
   * @param plannersCost the cost as a planner that uses another measure would claim it
   */
  record Valid(
      double cost,
      Map<String, Object> measures,
      List<Map<String, Object>> points,
      double plannersCost)
      implements Verdict {
    /** A good route that has only one cost. */
    public Valid(double cost, Map<String, Object> measures, List<Map<String, Object>> points) {
      this(cost, measures, points, cost);
    }
  }

  /** A bad route, and its first fault. */
  record Invalid(String fault) implements Verdict {}
}
