package dev.sortie.internal.flight.model;

import org.jspecify.annotations.Nullable;

/**
 * Real population, for each column of a world.
 *
 * @param shares normalised densities, from 0 to 1
 * @param perKm2 people; null where only the shares are known
 */
public record Census(Patchwork shares, @Nullable Patchwork perKm2) {}
