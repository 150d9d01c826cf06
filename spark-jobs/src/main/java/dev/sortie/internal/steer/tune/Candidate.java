package dev.sortie.internal.steer.tune;

import dev.sortie.api.InputException;
import dev.sortie.internal.study.Knob;
import dev.sortie.internal.study.PlannerEntry;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One way of setting the knobs.
 *
 * @param shares where each value lies in its knob's range
 */
record Candidate(Map<String, Object> values, List<Double> shares) {
  /** The candidate nearest to some shares. */
  static Candidate near(List<Knob> knobs, List<Double> wanted) {
    Map<String, Object> values = new LinkedHashMap<>();
    List<Double> shares = new ArrayList<>();
    for (Knob knob : knobs) {
      Object value = knob.value(wanted.get(shares.size()));
      values.put(knob.name(), value);
      shares.add(knob.share(value).orElseThrow());
    }
    return new Candidate(values, shares);
  }

  /** The planner with these values; empty if it refuses them together. */
  Optional<PlannerEntry> entry(PlannerEntry planner) {
    try {
      return Optional.of(planner.with(values));
    } catch (InputException e) {
      return Optional.empty();
    }
  }
}
