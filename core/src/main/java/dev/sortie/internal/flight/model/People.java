package dev.sortie.internal.flight.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where people live.
 *
 * @param towns normalised densities, whose sum is cut off at 1
 * @param census real population, which adds to the towns; null if there is none
 * @param fullPerKm2 the people in a town of density 1; NaN if their number is not known
 */
public record People(List<Bump> towns, @Nullable Census census, double fullPerKm2) {
  /** The normalised density, from 0 to 1. */
  public double density(double xNmi, double yNmi) {
    return Math.min(
        1, Bump.sum(towns, xNmi, yNmi) + (census == null ? 0 : census.shares().at(xNmi, yNmi)));
  }

  /** Whether {@link #perKm2} is known. */
  public boolean areCounted() {
    return census == null
        ? !Double.isNaN(fullPerKm2)
        : census.perKm2() != null && (towns.isEmpty() || !Double.isNaN(fullPerKm2));
  }

  /** The people in a square kilometre. */
  public double perKm2(double xNmi, double yNmi) {
    Patchwork counted = census == null ? null : census.perKm2();
    return (towns.isEmpty() ? 0 : fullPerKm2 * Math.min(1, Bump.sum(towns, xNmi, yNmi)))
        + (counted == null ? 0 : counted.at(xNmi, yNmi));
  }
}
