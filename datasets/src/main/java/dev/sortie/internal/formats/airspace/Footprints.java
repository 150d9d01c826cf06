package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.Format;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Geometry;

/** Reads buildings' outlines and heights, from the same files of shapes that may hold zones. */
public final class Footprints {
  /** As Overture, OpenStreetMap, Microsoft, CityGML and shapefiles' short names have them. */
  private static final String[] HEIGHTS = {
    "height",
    "height_m",
    "height_ft",
    "building:height",
    "building_height",
    "measuredheight",
    "est_height"
  };

  private static final String[] ROOF_HEIGHTS = {"roof:height", "roof_height"};

  private static final String[] FLOORS = {
    "num_floors",
    "building:levels",
    "building_levels",
    "building_l",
    "levels",
    "floors",
    "storeys",
    "stories",
    "storeysaboveground"
  };

  /** A number and its unit, or feet and inches. */
  private static final Pattern LENGTH =
      Pattern.compile(
          "(?i)(-?[\\d.,]+)\\s*(?:(m|met(?:re|er)s?)|(ft|feet|'(?:\\s*(\\d{1,2})\")?))?");

  private static final double TALLEST_M = 1000;
  private static final double MOST_FLOORS = 250;

  /**
   * One polygon of a building, in longitude and latitude.
   *
   * @param heightM above the ground; NaN, 0 or less if the file does not say
   * @param floors likewise
   * @param roofM what the roof adds to the floors
   */
  public record Footprint(Geometry outline, double heightM, double floors, double roofM) {}

  private final DataFile file;
  private final Hints hints;
  private final String[] heightKeys;

  private Footprints(DataFile file, Hints hints, String property) {
    this.file = file;
    this.hints = hints;
    heightKeys = property.isEmpty() ? HEIGHTS : new String[] {property};
  }

  /** Whether a file that is not packed is for this reader to read or refuse, and no raster. */
  public static boolean areIn(DataFile file) {
    Format format = Format.of(file);
    return !format.serves(Use.RASTER) || format == Format.GEOPACKAGE;
  }

  /**
   * All of a file's footprints, of which there is one or more. An empty text leaves a choice to the
   * file.
   *
   * @param unit m or ft, for a height with none
   */
  public static List<Footprint> read(DataFile file, String crs, String property, String unit) {
    Hints hints = new Hints(unit, "", "", crs, false);
    Footprints reader = new Footprints(file, hints, property);
    Format format = Format.of(file);
    return switch (format) {
      case ZONES_JSON, JSON ->
          JsonZones.features(
              file,
              JsonValue.parse(file.name(), AirspaceFile.whole(file).text()),
              hints,
              reader::read);
      case SHAPEFILE -> Shapefile.features(AirspaceFile.whole(file), hints, reader::read);
      default -> throw format.refusal(file, Use.BUILDINGS);
    };
  }

  private List<Footprint> read(Crs crs, List<JsonValue> features) {
    List<Footprint> all = new ArrayList<>();
    for (int i = 0; i < features.size(); i++) {
      JsonValue feature = features.get(i);
      String place = file.name() + ": feature " + (i + 1);
      JsonValue properties = properties(feature);
      Draft draft = new Draft(hints);
      addOutlines(
          feature.get("coordinates").isPresent() ? feature : feature.get("geometry"),
          properties,
          new JsonShape(draft, crs, place));
      draft.requireSound();
      double heightM = heightM(properties, heightKeys, place);
      double floors = floors(properties.get(FLOORS), place);
      // OpenStreetMap's levels leave the roof out, and its height does not.
      double roofM = heightM(properties, ROOF_HEIGHTS, place);
      double roofFloors = roofM > 0 ? 0 : floors(properties.get("roof:levels"), place);
      double allFloors = floors > 0 && roofFloors > 0 ? floors + roofFloors : floors;
      draft.outlines.forEach(
          outline -> all.add(new Footprint(outline, heightM, allFloors, roofM > 0 ? roofM : 0)));
    }
    if (all.isEmpty()) {
      throw file.error("holds no polygon");
    } else if (heightKeys.length == 1 && all.stream().noneMatch(one -> one.heightM > 0)) {
      throw file.error(
          "has no height in the property "
              + Text.show(heightKeys[0])
              + Text.suggest(heightKeys[0], properties(features.get(0)).keys()));
    }
    return all;
  }

  /** Some exports of OpenStreetMap keep its tags one level down. */
  private static JsonValue properties(JsonValue feature) {
    JsonValue own = feature.get("properties");
    return own.get("tags").keys().isEmpty()
            || own.get(HEIGHTS).isPresent()
            || own.get(FLOORS).isPresent()
        ? own
        : own.get("tags");
  }

  private void addOutlines(JsonValue geometry, JsonValue properties, JsonShape shape) {
    List<JsonValue> parts = geometry.get("geometries").items();
    parts.forEach(part -> addOutlines(part, properties, shape));
    String skipped = parts.isEmpty() ? shape.read(geometry, properties, properties) : "";
    if (!skipped.isEmpty()) {
      file.account()
          .skipped(1, skipped)
          .doubt(file.name() + ": " + skipped + " have no footprint, and are skipped.");
    }
  }

  private double heightM(JsonValue properties, String[] keys, String place) {
    for (String key : keys) {
      JsonValue value = properties.get(key);
      boolean inFeet = key.endsWith("_ft") || (hints.unit().equals("ft") && !key.endsWith("_m"));
      double heightM =
          value.text().isBlank()
              ? value.number() * (inFeet ? 0.3048 : 1)
              : Pattern.compile(";")
                  .splitAsStream(value.text())
                  .mapToDouble(part -> lengthM(part, inFeet))
                  .max()
                  .orElse(Double.NaN);
      if (heightM > TALLEST_M) {
        throw new InputException(
            place, "has the " + key + " " + value.show() + ", which is no height above the ground");
      } else if (heightM > 0) {
        return heightM;
      } else if (Double.isNaN(heightM) && !value.text().isBlank()) {
        file.account()
            .doubt(
                place
                    + ": the "
                    + key
                    + " "
                    + value.show()
                    + " cannot be read, and counts as not given.");
      }
    }
    return Double.NaN;
  }

  private static double lengthM(String written, boolean inFeet) {
    Matcher text = LENGTH.matcher(written.strip());
    if (!text.matches() || Decimals.mayBeThousands(text.group(1))) {
      return Double.NaN;
    }
    double inches = text.group(4) == null ? 0 : Integer.parseInt(text.group(4));
    boolean feet = text.group(3) != null || (inFeet && text.group(2) == null);
    return (Decimals.parse(text.group(1)) + inches / 12) * (feet ? 0.3048 : 1);
  }

  /** OpenStreetMap lists those of a building's parts, as in "3;5", and the most counts. */
  private static double floors(JsonValue value, String place) {
    double floors =
        Pattern.compile("(?<=\\d)\\s*[;-]")
            .splitAsStream(value.scalar())
            .mapToDouble(part -> Decimals.parse(part.strip()))
            .max()
            .orElse(Double.NaN);
    if (floors > MOST_FLOORS) {
      throw new InputException(place, "has " + value.show() + " floors, which no building has");
    }
    return floors;
  }
}
