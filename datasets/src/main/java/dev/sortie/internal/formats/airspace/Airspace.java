package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.locationtech.jts.geom.Geometry;

/**
 * One volume of a file.
 *
 * @param classes its class and its kind, in upper case; none if the file gives neither
 * @param outlines in longitude and latitude. Where a file can be read in two ways, both count
 * @param periods when it is active; none for never
 */
public record Airspace(
    String name,
    Set<String> classes,
    Limit floor,
    Limit ceiling,
    List<Geometry> outlines,
    List<Period> periods) {
  /** About the most that the weather moves a flight level. */
  private static final double DATUMS_APART_FT = 1500;

  /** A time in which an airspace is active. */
  public record Period(Instant from, Instant to) {
    static final Period ALWAYS = new Period(Instant.MIN, Instant.MAX);
  }

  /** Reads a file, by what it holds. */
  public static List<Airspace> read(String file, String text) {
    List<Airspace> all =
        text.stripLeading().startsWith("{")
            ? GeoJsonFile.read(file, text)
            : OpenAir.read(file, text);
    if (all.isEmpty()) {
      throw new InputException(file, "holds no OpenAir record and no GeoJSON feature");
    }
    return all;
  }

  static void requireOrder(Limit floor, Limit ceiling, String place) {
    // A ceiling above ground may lie over any floor above the sea, if the ground is high enough.
    boolean dependsOnGround =
        ceiling.datum() == Limit.Datum.GROUND && floor.datum() != Limit.Datum.GROUND;
    double slackFt = floor.datum() == ceiling.datum() ? 0 : DATUMS_APART_FT;
    if (ceiling.feet() == 0) {
      throw new InputException(place, "has a ceiling of 0; are its limits swapped?");
    } else if (!dependsOnGround && floor.feet() > ceiling.feet() + slackFt) {
      throw new InputException(place, "has its floor above its ceiling");
    }
  }
}
