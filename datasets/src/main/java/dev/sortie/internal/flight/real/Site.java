package dev.sortie.internal.flight.real;

import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.units.Units;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What all worlds of a study share: their size, their place and time, and the files of real layers.
 *
 * @param placement null unless the world is placed on the Earth
 * @param departure null unless it is given
 * @param countsPeople whether a census must keep its numbers, for the ground risk
 */
public record Site(
    Size size,
    @Nullable Placement placement,
    @Nullable Instant departure,
    InputFiles files,
    Units units,
    boolean countsPeople) {
  /** The size of the world's cells. */
  public Scale scale() {
    return size.scale();
  }

  /** The world's cells on the Earth, if it is placed. */
  public Optional<Area> area() {
    return Optional.ofNullable(placement).map(at -> new Area(at, size));
  }
}
