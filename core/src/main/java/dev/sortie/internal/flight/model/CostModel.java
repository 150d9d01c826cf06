package dev.sortie.internal.flight.model;

import java.util.Arrays;
import java.util.Map;

/** A weight for each criterion, and the value past which a track is forbidden. */
public record CostModel(Map<Criterion, Double> weights, Map<Criterion, Double> limits) {
  /** A criterion's weight; 0 if it has none. */
  public double weight(Criterion criterion) {
    return weights.getOrDefault(criterion, 0.0);
  }

  /** A criterion's limit; 1, which forbids nothing, if it has none. */
  public double limit(Criterion criterion) {
    return limits.getOrDefault(criterion, 1.0);
  }

  /** The most that a minute can cost. */
  public double totalWeight() {
    return Arrays.stream(Criterion.values()).mapToDouble(this::weight).sum();
  }
}
