package dev.sortie.flight;

/** Any place and time. The altitude is above sea level. */
public record Fix(double xM, double yM, double altitudeM, double second) {
  /** Metres in a nautical mile. */
  public static final double M_PER_NMI = 1852;

  /** Metres in a foot. */
  public static final double M_PER_FT = 0.3048;

  /** A node's place and time. */
  public static Fix of(Waypoint node) {
    return new Fix(
        node.xNmi() * M_PER_NMI,
        node.yNmi() * M_PER_NMI,
        node.altitudeFt() * M_PER_FT,
        node.minute() * 60.0);
  }
}
