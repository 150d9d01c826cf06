package dev.sortie.internal.formats.geo;

/**
 * What a coordinate system says of heights.
 *
 * @param unit {@code m}, {@code ft}, the name of another unit, or empty if it says nothing
 */
public record Heights(Datum datum, String unit) {
  /** A system that says nothing. */
  public static final Heights UNSTATED = new Heights(Datum.UNSTATED, "");

  /** The usual heights. */
  public static final Heights METRES_ABOVE_SEA = new Heights(Datum.SEA, "m");

  /** What values are measured from. */
  public enum Datum {
    UNSTATED,
    SEA,
    ELLIPSOID,
    /** Downwards from the sea. */
    DEPTH
  }

  /** These, with what they leave unsaid taken from others. */
  public Heights or(Heights other) {
    return new Heights(
        datum == Datum.UNSTATED ? other.datum : datum, unit.isEmpty() ? other.unit : unit);
  }

  /** The same in another unit, unless that is empty. */
  public Heights in(String other) {
    return other.isEmpty() ? this : new Heights(datum, other);
  }

  /** Whether the unit is a foot, in any of its spellings. */
  public boolean isInFeet() {
    return unit.matches("(?i)ft|(international |us survey )?f(oo|ee)t|ftus|us-ft|foot_us");
  }

  /** The heights of a vertical or three-dimensional system of EPSG's, if it knows the code. */
  public static Heights of(int code) {
    // EGM2008, EGM96, mean sea level and NAVD88, which need no database opened.
    return switch (code) {
      case 3855, 5773, 5714, 5703 -> METRES_ABOVE_SEA;
      case 4979 -> new Heights(Datum.ELLIPSOID, "m");
      default -> Epsg.heightsOf(code);
    };
  }

  static Heights of(boolean isFromSea, boolean isDown, double metresPerUnit) {
    return new Heights(
        isDown ? Datum.DEPTH : isFromSea ? Datum.SEA : Datum.ELLIPSOID,
        metresPerUnit == 1
            ? "m"
            : Math.abs(metresPerUnit - 0.3048) < 1e-4 ? "ft" : "units of " + metresPerUnit + " m");
  }
}
