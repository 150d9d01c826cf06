package dev.sortie.internal.formats.geo;

/** The standard atmosphere. */
public final class Atmosphere {
  /** The pressure at sea level. */
  public static final double STANDARD_HPA = 1013.25;

  private static final double TROPOPAUSE_HPA = 226.32;

  private Atmosphere() {}

  /** The altitude of a pressure, which is exact up to 65,000 ft. */
  public static double altitudeFt(double hpa) {
    return hpa >= TROPOPAUSE_HPA
        ? 145_442.16 * (1 - StrictMath.pow(hpa / STANDARD_HPA, 0.190263))
        : 36_089.24 + 20_805.8 * StrictMath.log(TROPOPAUSE_HPA / hpa);
  }
}
