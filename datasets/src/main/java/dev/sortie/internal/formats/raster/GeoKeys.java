package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The tags and keys that place a TIFF on the Earth, by the GeoTIFF standard. */
final class GeoKeys {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINTS = 33922;
  private static final int MATRIX = 34264;
  private static final int DIRECTORY = 34735;
  private static final int TEXTS = 34737;

  private static final int MODEL = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC = 2048;
  private static final int PROJECTED = 3072;
  private static final int LINEAR_UNIT = 3076;
  private static final int VERTICAL = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int USER_DEFINED = 32767;
  private static final int WITH_ELLIPSOID_HEIGHTS = 4979;

  private static final Map<Integer, Double> METRES_PER_UNIT =
      Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200 / 3937.0);

  /** EPSG's systems of heights that are in feet. */
  private static final Set<Integer> HEIGHTS_IN_FEET =
      Set.of(5702, 5754, 6130, 6131, 6132, 6360, 8050, 8052, 8228);

  private final DataFile file;
  private final TiffTags tags;
  private final Map<Integer, Integer> keys = new HashMap<>();

  GeoKeys(DataFile file, TiffTags tags) throws IOException {
    this.file = file;
    this.tags = tags;
    for (int i = 4; i + 3 < Math.min(tags.count(DIRECTORY), 1024); i += 4) {
      if (tags.item(DIRECTORY, i + 1L) == 0) {
        keys.put((int) tags.item(DIRECTORY, i), (int) tags.item(DIRECTORY, i + 3L));
      }
    }
  }

  Crs crs() throws IOException {
    boolean projected = keys.getOrDefault(MODEL, 0) == 1 || keys.containsKey(PROJECTED);
    int code = keys.getOrDefault(projected ? PROJECTED : GEOGRAPHIC, USER_DEFINED);
    if (code == USER_DEFINED || keys.getOrDefault(MODEL, 0) > 2) {
      String name = tags.text(TEXTS).replaceFirst("(?s)\\|.*", "");
      throw file.error(
          (name.isEmpty()
                  ? "names no coordinate system"
                  : "has the coordinate system " + Text.show(name) + ", which has no EPSG code")
              + "; set crs, or reproject it, as with gdalwarp -t_srs EPSG:4326");
    }
    if (code == WITH_ELLIPSOID_HEIGHTS
        || keys.getOrDefault(VERTICAL, 0) == WITH_ELLIPSOID_HEIGHTS) {
      throw file.error(
          "has heights above the ellipsoid, not the sea; convert them, or set crs to accept that");
    }
    Crs crs = Crs.of("EPSG:" + code, file.name());
    if (projected && keys.containsKey(LINEAR_UNIT)) {
      double metres = METRES_PER_UNIT.getOrDefault(keys.get(LINEAR_UNIT), Double.NaN);
      if (!(Math.abs(metres / crs.metresPerUnit - 1) < 1e-7)) {
        throw file.error("has another unit of length than its EPSG:" + code + "; set crs");
      }
    }
    return crs;
  }

  /** The unit of heights, or an empty text. */
  String heightUnit() {
    Integer unit = keys.get(VERTICAL_UNIT);
    if (unit != null) {
      return unit == 9001 ? "m" : METRES_PER_UNIT.containsKey(unit) ? "ft" : "EPSG:" + unit;
    }
    return HEIGHTS_IN_FEET.contains(keys.getOrDefault(VERTICAL, 0)) ? "ft" : "";
  }

  /** From columns and rows to the coordinate system. */
  AffineTransformation toCrs() throws IOException {
    double[] matrix = tags.doubles(MATRIX);
    double[] scale = tags.doubles(PIXEL_SCALE);
    double[] tie = tags.doubles(TIE_POINTS);
    AffineTransformation toCrs;
    if (matrix.length == 16) {
      toCrs =
          new AffineTransformation(
              matrix[0], matrix[1], matrix[3], matrix[4], matrix[5], matrix[7]);
    } else if (scale.length >= 2 && tie.length == 6) {
      toCrs =
          Frame.northUp(tie[3] - tie[0] * scale[0], tie[4] + tie[1] * scale[1], scale[0], scale[1]);
    } else {
      throw file.error("is a TIFF that does not say where it lies, so not a GeoTIFF");
    }
    boolean tiedAtCentres = keys.getOrDefault(RASTER_TYPE, 1) == 2;
    return tiedAtCentres
        ? toCrs.composeBefore(AffineTransformation.translationInstance(-0.5, -0.5))
        : toCrs;
  }
}
