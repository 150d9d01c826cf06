package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** A coordinate system that a GeoTIFF spells out key by key, on a datum as good as WGS 84. */
record OwnProjection(Map<Integer, Double> keys) {
  private static final int GEOGRAPHIC = 2048;
  private static final int DATUM = 2050;
  private static final int MERIDIAN = 2051;
  private static final int ANGLE_UNIT = 2054;
  private static final int ELLIPSOID = 2056;
  private static final int RADIUS = 2057;
  private static final int POLAR_RADIUS = 2058;
  private static final int INVERSE_FLATTENING = 2059;
  private static final int MERIDIAN_DEG = 2061;
  private static final int TO_WGS84 = 2062;
  private static final int CONVERSION = 3074;
  private static final int METHOD = 3075;
  private static final int LENGTH_UNIT = 3076;

  private static final int USER_DEFINED = 32767;

  /** The radius of the sphere of MODIS's grid. */
  private static final double MODIS_M = 6_371_007.181;

  private static final Map<Integer, String> METHODS =
      Map.of(1, "tmerc", 8, "lcc", 10, "laea", 11, "aea", 23, "robin");

  /** The PROJ string, if the system is one of the few kinds that are read. */
  Optional<String> text(boolean isProjected) {
    int method = (int) first(0, METHOD);
    int zone = (int) first(0, CONVERSION) - 16_000;
    if (first(8901, MERIDIAN) != 8901
        || first(0, MERIDIAN_DEG) != 0
        || first(9102, ANGLE_UNIT) != 9102
        || first(9001, LENGTH_UNIT) != 9001
        || keys.containsKey(TO_WGS84)) {
      return Optional.empty();
    } else if (method == 24 && Math.abs(first(0, POLAR_RADIUS) - MODIS_M) < 0.01) {
      // Its latitudes are those of WGS 84, put on the sphere as they are.
      return Optional.of(projection("sinu") + " +R=" + MODIS_M);
    } else if (!isGeocentric()) {
      return Optional.empty();
    } else if (!isProjected) {
      return Optional.of("EPSG:4326");
    } else if (zone > 0 && zone <= 160 && zone % 100 > 0 && zone % 100 <= 60) {
      return Optional.of("EPSG:" + (32_600 + zone));
    }
    return Optional.ofNullable(METHODS.get(method)).map(name -> projection(name) + " +datum=WGS84");
  }

  private boolean isGeocentric() {
    return Set.of(4326.0, 4258.0, 4269.0, 4283.0).contains(first(0, GEOGRAPHIC))
        || Set.of(6326.0, 6258.0, 6269.0, 6283.0).contains(first(0, DATUM))
        || (isOnGrs80() && !isShifted());
  }

  private boolean isOnGrs80() {
    return Set.of(7019.0, 7030.0).contains(first(0, ELLIPSOID))
        || (first(0, RADIUS) == 6_378_137
            && Math.abs(first(0, INVERSE_FLATTENING) - 298.257) < 0.01);
  }

  /** Some datums have the right ellipsoid in the wrong place, as Greece's has by 300 m. */
  private boolean isShifted() {
    int code = (int) first(USER_DEFINED, GEOGRAPHIC);
    return code != USER_DEFINED && !Crs.isNearWgs84(code);
  }

  /** Writers differ in which of the natural, false and central origin's keys they use. */
  private String projection(String name) {
    return "+proj="
        + name
        + (" +lat_0=" + first(0, 3081, 3085, 3089))
        + (" +lon_0=" + first(0, 3080, 3084, 3088))
        + (" +x_0=" + first(0, 3082, 3086, 3090))
        + (" +y_0=" + first(0, 3083, 3087, 3091))
        + (name.equals("tmerc") ? " +k=" + first(1, 3092, 3093) : "")
        + (name.matches("lcc|aea")
            ? " +lat_1=" + first(0, 3078) + " +lat_2=" + first(0, 3079, 3078)
            : "");
  }

  private double first(double fallback, int... choices) {
    return IntStream.of(choices)
        .filter(keys::containsKey)
        .mapToDouble(key -> keys.getOrDefault(key, fallback))
        .findFirst()
        .orElse(fallback);
  }
}
