package dev.sortie.internal.formats.geo;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A coordinate system in well-known text, as OGC or ESRI writes it. */
record Wkt(String name, String text) {
  private static final int LONGEST = 20_000;
  private static final int MOST_BRACKETS = 200;
  private static final Pattern START = Pattern.compile("[A-Za-z_]+\\s*[\\[(]\\s*\"([^\"]*)");
  private static final Pattern OWN_CODE =
      Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\", *\"?(\\d{4,5})\"?]\\s*]\\z");

  /** ESRI puts heights after the system, and not inside one that holds both. */
  private static final Pattern ESRI_HEIGHTS = Pattern.compile("(?<=]),\\s*VERTCS\\[");

  /** How ESRI marks a geographic system with heights above its ellipsoid. */
  private static final Pattern ESRI_THIRD_AXIS = Pattern.compile(",\\s*LINUNIT\\[[^]]*]");

  /** On WGS 84 and in metres. SIS draws these on another sphere than ESRI and PROJ, 20 km off. */
  private static final Pattern WORLD_MAP =
      Pattern.compile(
          "(?s)(?=.*6378137)(?!.*(?i:f(?:oo|ee)t|kilomet)).*(?:PROJECTION|METHOD)\\[\"(Mollweide|Robinson)\".*");

  private static final String ESRI_CONE = "\"Lambert_Conformal_Conic\"";
  private static final Pattern UTM = Pattern.compile("(\\w+)_UTM_Zone_(\\d\\d?)([NS])");

  /** ESRI's text gives no code, only one of its own names. These are the commonest. */
  private static final Map<String, Integer> NAMED =
      Map.of(
          "GCS_WGS_1984", 4326,
          "GCS_ETRS_1989", 4258,
          "GCS_North_American_1983", 4269,
          "British_National_Grid", 27700,
          "CH1903+_LV95", 2056,
          "CH1903_LV03", 21781,
          "RGF_1993_Lambert_93", 2154,
          "WGS_1984_Web_Mercator_Auxiliary_Sphere", 3857);

  private static final Map<String, Integer> ZONE_ZERO =
      Map.of("WGS_1984N", 32600, "WGS_1984S", 32700, "ETRS_1989N", 25800, "NAD_1983N", 26900);

  static Optional<Wkt> of(String text) {
    Matcher start = START.matcher(text);
    return start.lookingAt() ? Optional.of(new Wkt(start.group(1), text)) : Optional.empty();
  }

  Crs read() throws Crs.Unusable {
    if (text.length() > LONGEST
        || text.chars().filter(c -> c == '[' || c == '(').count() > MOST_BRACKETS) {
      throw new Crs.Unusable("is too long");
    } else if (text.matches("(?is).*PARAMETERFILE.*")) {
      throw new Crs.Unusable("may not name other files");
    }
    Matcher heights = ESRI_HEIGHTS.matcher(text);
    if (heights.find() && !text.startsWith("COMP")) {
      return new Wkt(name, text.substring(0, heights.start()))
          .read()
          .with(esriHeights(text.substring(heights.end())));
    }
    Matcher third = ESRI_THIRD_AXIS.matcher(text);
    if (third.find()) {
      return new Wkt(name, third.replaceFirst(""))
          .read()
          .with(new Heights(Heights.Datum.ELLIPSOID, esriHeights(third.group()).unit()));
    }
    Matcher map = WORLD_MAP.matcher(text);
    if (map.matches()) {
      return worldMap(map.group(1));
    }
    Integer code = code();
    if (code == null && text.contains("EXTENSION[")) {
      throw new Crs.Unusable("has an EXTENSION that changes its meaning");
    }

    return code == null ? SisSystems.ofWkt(withConeNamed()) : Crs.ofCode(code);
  }

  /** ESRI has one name for both of Lambert's cones, and SIS then drops the scale factor. */
  private String withConeNamed() throws Crs.Unusable {
    if (!text.contains(ESRI_CONE) || parameter("scale_factor").matches("[01](\\.0*)?")) {
      return text;
    } else if (text.contains("Standard_Parallel_2")
        || !parameter("standard_parallel_1").equals(parameter("latitude_of_origin"))) {
      throw new Crs.Unusable("has a scale factor away from its standard parallel");
    }
    return text.replace(ESRI_CONE, "\"Lambert_Conformal_Conic_1SP\"")
        .replaceFirst("(?i)PARAMETER\\[\"Standard_Parallel_1\"[^]]*],", "");
  }

  private Crs worldMap(String projection) throws Crs.Unusable {
    String start = projection.equals("Mollweide") ? "moll" : "robin";
    return ProjStrings.of(
            "+proj="
                + start
                + " +datum=WGS84 +lon_0="
                + parameter("central_meridian|longitude[ _]of[ _](center|natural origin)")
                + " +x_0="
                + parameter("false[ _]easting")
                + " +y_0="
                + parameter("false[ _]northing"))
        .named(name);
  }

  private String parameter(String names) {
    Matcher value =
        Pattern.compile("(?i)\"(?:" + names + ")\",\\s*(?<value>[-+.\\de]+)").matcher(text);
    return value.find() ? value.group("value") : "0";
  }

  private @Nullable Integer code() {
    Matcher own = OWN_CODE.matcher(text);
    if (own.find()) {
      return Integer.valueOf(own.group(1));
    }
    Matcher utm = UTM.matcher(name);
    Integer zero = utm.matches() ? ZONE_ZERO.get(utm.group(1) + utm.group(3)) : null;
    // A system that was changed to feet often keeps its name.
    return text.matches("(?is).*UNIT\\[\"[^\"]*f(oo|ee)t.*")
        ? null
        : zero == null ? NAMED.get(name) : (Integer) (zero + Integer.parseInt(utm.group(2)));
  }

  private static Heights esriHeights(String text) {
    Heights.Datum datum = text.contains("SPHEROID") ? Heights.Datum.ELLIPSOID : Heights.Datum.SEA;
    return new Heights(
        text.matches("(?is).*\"Direction\",\\s*-1.*") ? Heights.Datum.DEPTH : datum,
        text.matches("(?is).*UNIT\\[\"Met(er|re)\".*")
            ? "m"
            : text.matches("(?is).*UNIT\\[\"[^\"]*f(oo|ee)t.*") ? "ft" : "another unit");
  }
}
