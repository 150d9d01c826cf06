package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.formats.geo.PrjFile;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.util.AffineTransformation;

/** The tags and keys that place a TIFF on the Earth, by the GeoTIFF standard. */
final class GeoKeys {
  private static final int PIXEL_SCALE = 33550;
  private static final int TIE_POINTS = 33922;
  private static final int MATRIX = 34264;
  private static final int DIRECTORY = 34735;
  private static final int NUMBERS = 34736;
  private static final int TEXTS = 34737;

  private static final int MODEL = 1024;
  private static final int RASTER_TYPE = 1025;
  private static final int GEOGRAPHIC = 2048;
  private static final int PROJECTED = 3072;
  private static final int LINEAR_UNIT = 3076;
  private static final int VERTICAL = 4096;
  private static final int VERTICAL_UNIT = 4099;
  private static final int USER_DEFINED = 32767;
  private static final int VERTICAL_CITATION = 4097;

  private static final Pattern ESRI_TEXT = Pattern.compile("ESRI PE String = ([^|]*)");

  private static final Map<Integer, Double> METRES_PER_UNIT =
      Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200 / 3937.0);

  private final DataFile file;
  private final TiffTags tags;
  private final Map<Integer, Integer> keys = new HashMap<>();
  private final Map<Integer, Double> numbers = new HashMap<>();
  private String heightsName = "";

  GeoKeys(DataFile file, TiffTags tags) throws IOException {
    this.file = file;
    this.tags = tags;
    double[] doubles = tags.doubles(NUMBERS);
    for (int i = 4; i + 3 < Math.min(tags.count(DIRECTORY), 1024); i += 4) {
      int key = (int) tags.item(DIRECTORY, i);
      long where = tags.item(DIRECTORY, i + 1L);
      int value = (int) tags.item(DIRECTORY, i + 3L);
      if (where == 0) {
        keys.put(key, value);
        numbers.put(key, (double) value);
      } else if (where == NUMBERS) {
        numbers.put(key, doubles[value]);
      } else if (where == TEXTS && key == VERTICAL_CITATION) {
        heightsName = tags.text(TEXTS).substring(value).replaceFirst("(?s)\\|.*", "");
      }
    }
  }

  Crs crs(Reading reading) throws IOException {
    int model = keys.getOrDefault(MODEL, 0);
    boolean projected = model == 1 || keys.containsKey(PROJECTED);
    int code = keys.getOrDefault(projected ? PROJECTED : GEOGRAPHIC, USER_DEFINED);
    if (code == USER_DEFINED || model > 2) {
      return spelledOut(reading, projected || model > 2);
    }
    Crs crs = reading.crs(file, Optional.of("EPSG:" + code));
    if (projected && keys.containsKey(LINEAR_UNIT)) {
      double metres =
          METRES_PER_UNIT.getOrDefault(
              keys.get(LINEAR_UNIT), crs.metresPerUnit == 1 ? Double.NaN : crs.metresPerUnit);
      if (!(Math.abs(metres / crs.metresPerUnit - 1) < 1e-7)) {
        throw reading.unplaced(file, "has another unit of length than its EPSG:" + code);
      }
    }
    return crs;
  }

  /** A system with no EPSG code. GDAL gives ESRI's text for one that GeoTIFF has no keys for. */
  private Crs spelledOut(Reading reading, boolean projected) throws IOException {
    String texts = tags.text(TEXTS);
    Matcher esri = ESRI_TEXT.matcher(texts);
    Optional<String> definition =
        esri.find()
            ? Optional.of(esri.group(1))
            : new OwnProjection(numbers).text(projected).or(() -> PrjFile.beside(file));
    if (definition.isEmpty() && (keys.containsKey(PROJECTED) || keys.containsKey(GEOGRAPHIC))) {
      String name = texts.replaceFirst("(?s)\\|.*", "");
      throw reading.unplaced(
          file, "has the coordinate system " + Text.show(name) + ", which has no EPSG code");
    }
    return reading.crs(file, definition);
  }

  Heights heights() {
    int code = keys.getOrDefault(VERTICAL, USER_DEFINED);
    // GeoTIFF 1.0 had codes of its own for heights above each ellipsoid.
    boolean isEllipsoid =
        (code >= 5001 && code <= 5033) || heightsName.matches("(?is).*ellipsoid.*");
    Heights heights =
        isEllipsoid
            ? new Heights(Heights.Datum.ELLIPSOID, "")
            : code == USER_DEFINED || code == 0 ? Heights.UNSTATED : Heights.of(code);
    Integer unit = keys.get(VERTICAL_UNIT);
    return unit == null
        ? heights
        : heights.in(
            unit == 9001 ? "m" : METRES_PER_UNIT.containsKey(unit) ? "ft" : "EPSG:" + unit);
  }

  /** From columns and rows to the coordinate system, if the tags say. */
  Optional<AffineTransformation> toCrs() throws IOException {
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
      return Optional.empty();
    }
    boolean tiedAtCentres = keys.getOrDefault(RASTER_TYPE, 1) == 2;
    return Optional.of(
        tiedAtCentres
            ? toCrs.composeBefore(AffineTransformation.translationInstance(-0.5, -0.5))
            : toCrs);
  }
}
