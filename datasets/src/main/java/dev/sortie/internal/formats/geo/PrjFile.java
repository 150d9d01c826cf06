package dev.sortie.internal.formats.geo;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The {@code .prj} file beside an ESRI grid, which names its coordinate system in WKT. */
public final class PrjFile {
  private static final Pattern OWN_CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\", *\"?(\\d{4,5})\"?]\\s*]\\s*\\z");
  private static final Pattern NAME = Pattern.compile("\\s*\\w+\\[\"([^\"]*)\"");
  private static final Pattern UTM = Pattern.compile("(\\w+)_UTM_Zone_(\\d\\d?)([NS])");

  /** ESRI's files give no code, only one of its own names. */
  private static final Map<String, Integer> NAMED =
      Map.of(
          "GCS_WGS_1984", 4326,
          "GCS_ETRS_1989", 4258,
          "GCS_North_American_1983", 4269,
          "British_National_Grid", 27700,
          "CH1903+_LV95", 2056,
          "RGF_1993_Lambert_93", 2154);

  private static final Map<String, Integer> ZONE_ZERO =
      Map.of("WGS_1984N", 32600, "WGS_1984S", 32700, "ETRS_1989N", 25800, "NAD_1983N", 26900);

  private PrjFile() {}

  /** The code that the file beside a grid gives, if there is such a file. */
  public static Optional<String> beside(DataFile grid) {
    String stem = String.valueOf(grid.path().getFileName()).replaceFirst("\\.\\w+$", "");
    return Stream.of(".prj", ".PRJ")
        .map(extension -> grid.path().resolveSibling(stem + extension))
        .filter(Files::isRegularFile)
        .findFirst()
        .map(path -> "EPSG:" + code(new DataFile(path.toString(), path)));
  }

  private static int code(DataFile file) {
    String text = file.text();
    int vertical = text.indexOf("VERT");
    if (vertical >= 0 && text.substring(vertical).matches("(?is).*f(oo|ee)t.*")) {
      throw file.error("gives heights in feet; set crs, and set unit to ft");
    }
    Matcher own = OWN_CODE.matcher(text);
    if (own.find()) {
      return Integer.parseInt(own.group(1));
    }
    Matcher first = NAME.matcher(text);
    String name = first.lookingAt() ? first.group(1) : text.strip();
    Matcher utm = UTM.matcher(name);
    Integer zero = utm.matches() ? ZONE_ZERO.get(utm.group(1) + utm.group(3)) : null;
    Integer code =
        zero == null ? NAMED.get(name) : (Integer) (zero + Integer.parseInt(utm.group(2)));
    if (code == null) {
      throw file.error("gives no EPSG code for " + Text.show(name) + "; set crs, as EPSG:32632");
    }
    return code;
  }
}
