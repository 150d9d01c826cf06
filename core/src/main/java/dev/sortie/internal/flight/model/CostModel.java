package dev.sortie.internal.flight.model;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a minute of a track costs, and the values past which a track is forbidden.
 *
 * @param fuzzy adds to the weighted sum; null if the weights are all there is
 */
public record CostModel(
    Map<Criterion, Double> weights, @Nullable FuzzyRules fuzzy, Map<Criterion, Double> limits) {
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
    return Arrays.stream(Criterion.values()).mapToDouble(this::weight).sum()
        + (fuzzy == null ? 0 : fuzzy.cost(criterion -> FuzzyRules.Grade.HIGH));
  }

  /** The same costs, and a price on top for each minute of full fuel flow. */
  CostModel plusFuelAt(double price) {
    Map<Criterion, Double> dearer = new EnumMap<>(Criterion.class);
    dearer.putAll(weights);
    dearer.merge(Criterion.FUEL, price, Double::sum);
    return new CostModel(dearer, fuzzy, limits);
  }

  /** The same limits, with a route's fuel as its whole cost. */
  CostModel fuelAlone() {
    return new CostModel(Map.of(Criterion.FUEL, 1.0), null, limits);
  }
}
