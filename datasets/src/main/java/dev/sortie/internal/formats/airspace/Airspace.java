package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * One volume of a file.
 *
 * @param classes its class and its kind, in upper case; none if the file gives neither
 * @param outlines in longitude and latitude. Where a file can be read in two ways, both count
 * @param periods when it is active; none for never
 * @param doubts what its user should be told, if it is used
 * @param fault why it cannot be used, or null. Its outlines then hold wherever it may be, and are
 *     empty if that is anywhere
 */
public record Airspace(
    String name,
    Set<String> classes,
    Limit floor,
    Limit ceiling,
    List<Geometry> outlines,
    List<Period> periods,
    List<String> doubts,
    @Nullable InputException fault) {
  /** A time in which an airspace is active. */
  public record Period(Instant from, Instant to) {
    static final Period ALWAYS = new Period(Instant.MIN, Instant.MAX);
  }
}
