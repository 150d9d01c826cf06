package dev.sortie.internal.formats.airspace;

/**
 * A user's answers to what a file leaves open. An empty text is no answer.
 *
 * @param unit m or ft, for a height with none
 * @param radiusUnit likewise, for a radius
 * @param reference amsl or agl, for a height with none
 * @param crs the coordinate system of a shapefile or of GeoJSON
 * @param takesWidest whether a limit or time that cannot be read closes all that it could
 */
public record Hints(
    String unit, String radiusUnit, String reference, String crs, boolean takesWidest) {
  public static final Hints NONE = new Hints("", "", "", "", false);
}
