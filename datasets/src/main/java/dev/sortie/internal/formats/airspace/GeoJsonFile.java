package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Reads GeoJSON polygons, and the layers, circles and periods that ED-318 adds for drone zones. */
final class GeoJsonFile {
  private static final String LIKE_A_FLOOR =
      ".*(lower|floor|bottom|min.?(alt|height)|(alt|height).*min).*|base";
  private static final String LIKE_A_CEILING =
      ".*(upper|ceiling|max.?(alt|height)|(alt|height).*max).*|top|alt(itude)?(_.*)?|height(_.*)?";

  private final JsonValue properties;
  private final String name;
  private final String place;

  private GeoJsonFile(String file, int index, JsonValue feature) {
    properties = feature.get("properties");
    JsonValue names = properties.get("name");
    String title =
        names.items().stream()
            .min(Comparator.comparing(item -> !item.get("lang").text().startsWith("en")))
            .map(item -> item.get("text").text())
            .orElse(names.text());
    name = (properties.get("identifier").text() + " " + title).strip();
    place = file + ": feature " + (index + 1) + (name.isEmpty() ? "" : ", " + Text.show(name));
  }

  static List<Airspace> read(String file, String text) {
    JsonValue root = JsonValue.parse(file, text);
    String crs = root.get("crs").get("properties").get("name").text();
    if (root.get("crs").isPresent() && !crs.matches("(?i).*(CRS84|:4326|:4258)")) {
      throw new InputException(
          file, "has the coordinate system " + Text.show(crs) + ", not GeoJSON's WGS 84");
    }
    List<JsonValue> features =
        root.get("features").isPresent() ? root.get("features").items() : List.of(root);
    List<Airspace> all = new ArrayList<>();
    for (int i = 0; i < features.size(); i++) {
      JsonValue feature = features.get(i);
      JsonValue geometry = feature.get("geometry").isPresent() ? feature.get("geometry") : feature;
      new GeoJsonFile(file, i, feature).add(geometry, geometry.get("layer"), all);
    }
    return all;
  }

  private void add(JsonValue geometry, JsonValue layer, List<Airspace> all) {
    List<JsonValue> parts = geometry.get("geometries").items();
    for (JsonValue part : parts) {
      add(part, part.get("layer").isPresent() ? part.get("layer") : layer, all);
    }
    if (parts.isEmpty()) {
      Limit floor = limit(layer, "lower", "floor", Limit.SURFACE);
      Limit ceiling = limit(layer, "upper", "ceiling", Limit.UNLIMITED);
      Airspace.requireOrder(floor, ceiling, place);
      Set<String> classes = new LinkedHashSet<>();
      for (String key : List.of("class", "type", "restriction")) {
        JsonValue kind = properties.get(key);
        if (kind.isPresent() && !(kind.value() instanceof String)) {
          throw new InputException(
              place, "has the " + key + " " + kind.show() + ", not a name such as R");
        }
        Classes.name(kind.text()).ifPresent(classes::add);
      }
      all.add(new Airspace(name, classes, floor, ceiling, outlines(geometry), periods()));
    }
  }

  private List<Geometry> outlines(JsonValue geometry) {
    String type = geometry.get("type").text();
    JsonValue coordinates = geometry.get("coordinates");
    double radiusM = geometry.get("extent").get("radius").number();
    if (type.equalsIgnoreCase("Polygon")) {
      return List.of(polygon(coordinates));
    } else if (type.equalsIgnoreCase("MultiPolygon") && !coordinates.items().isEmpty()) {
      return coordinates.items().stream().map(this::polygon).toList();
    } else if (type.equalsIgnoreCase("Point") && radiusM > 0 && radiusM < 2e6) {
      return List.of(Outline.circle(position(coordinates), radiusM));
    }
    throw new InputException(
        place,
        "is a " + Text.show(type) + ", not a Polygon, a MultiPolygon or a Point with a radius");
  }

  private Geometry polygon(JsonValue rings) {
    List<LinearRing> all = new ArrayList<>();
    for (JsonValue positions : rings.items()) {
      List<Coordinate> ring = new ArrayList<>();
      double turnDeg = 0;
      double lastLonDeg = Double.NaN;
      for (JsonValue item : positions.items()) {
        Placement.Position at = position(item);
        // A long jump crosses the antimeridian, unless it spans the whole Earth.
        double jumpDeg = at.lonDeg() - lastLonDeg;
        if (ring.isEmpty() && !all.isEmpty()) {
          turnDeg = at.near(all.get(0).getEnvelopeInternal().centre().x).lonDeg() - at.lonDeg();
        } else if (Math.abs(jumpDeg) > 180 && Math.abs(jumpDeg) != 360) {
          turnDeg -= Math.copySign(360, jumpDeg);
        }
        lastLonDeg = at.lonDeg();
        ring.add(new Coordinate(at.lonDeg() + turnDeg, at.latDeg()));
      }
      if (ring.stream().distinct().limit(3).count() < 3) {
        throw new InputException(place, "has a ring of fewer than 3 points");
      }
      all.add(Outline.close(ring));
    }
    if (all.isEmpty()) {
      throw new InputException(place, "has a polygon with no ring");
    }
    return Outline.SHAPES.createPolygon(
        all.get(0), all.stream().skip(1).toArray(LinearRing[]::new));
  }

  private Placement.Position position(JsonValue pair) {
    List<JsonValue> items = pair.items();
    double lonDeg = items.size() < 2 ? Double.NaN : items.get(0).number();
    double latDeg = items.size() < 2 ? Double.NaN : items.get(1).number();
    if (!(Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360)) {
      throw new InputException(
          place,
          "has the position "
              + items.stream().limit(3).map(JsonValue::show).toList()
              + ", which is not [longitude, latitude]; are they swapped, or not in degrees?");
    }
    return new Placement.Position(latDeg, lonDeg);
  }

  /** A limit that is not given is the one that forbids the most. */
  private Limit limit(JsonValue layer, String end, String key, Limit widest) {
    if (layer.get(end).isPresent()) {
      return layerLimit(layer, end);
    }
    Map<String, Limit> units =
        new TreeMap<>(
            Map.of(
                "_ft", new Limit(1, Limit.Datum.SEA),
                "_m", new Limit(1 / 0.3048, Limit.Datum.SEA),
                "_agl_ft", new Limit(1, Limit.Datum.GROUND),
                "_agl_m", new Limit(1 / 0.3048, Limit.Datum.GROUND)));
    for (Map.Entry<String, Limit> unit : units.entrySet()) {
      JsonValue height = properties.get(key + unit.getKey());
      if (height.isPresent()) {
        return new Limit(
            number(height, key + unit.getKey()) * unit.getValue().feet(), unit.getValue().datum());
      }
    }
    JsonValue text = properties.get(key, end);
    if (text.isPresent() && text.text().isEmpty()) {
      throw new InputException(
          place,
          "gives its " + key + " no unit; write text such as 1500ft AGL, or use " + key + "_ft");
    }
    if (text.isPresent()) {
      return Limit.parse(text.text(), place);
    }
    for (String other : properties.keys()) {
      if (other.matches(key.equals("floor") ? LIKE_A_FLOOR : LIKE_A_CEILING)) {
        throw new InputException(
            place,
            "has the property "
                + Text.show(other)
                + ", which is not read; call it "
                + key
                + " or "
                + key
                + "_ft");
      }
    }
    return widest;
  }

  private Limit layerLimit(JsonValue layer, String end) {
    // ED-318 makes metres the default.
    String unit = layer.get("uom").isPresent() ? layer.get("uom").text() : "m";
    if (!unit.matches("(?i)m|ft")) {
      throw new InputException(place, "has the uom " + layer.get("uom").show() + ", not m or ft");
    }
    JsonValue reference = layer.get(end + "Reference");
    return new Limit(
        number(layer.get(end), end) / (unit.equalsIgnoreCase("m") ? 0.3048 : 1),
        switch (reference.text().toUpperCase(Locale.ROOT)) {
          case "AGL" -> Limit.Datum.GROUND;
          case "AMSL" -> Limit.Datum.SEA;
          case "WGS84" -> Limit.Datum.ELLIPSOID;
          default ->
              throw new InputException(
                  place, end + "Reference is " + reference.show() + ", not AGL, AMSL or WGS84");
        });
  }

  private double number(JsonValue value, String key) {
    if (!Double.isFinite(value.number())) {
      throw new InputException(place, key + " must be a number, not " + value.show());
    }
    return value.number();
  }

  /** A period's daily schedule is not followed: the zone is active from its start to its end. */
  private List<Airspace.Period> periods() {
    List<Airspace.Period> periods = new ArrayList<>();
    for (JsonValue item : properties.get("limitedApplicability").items()) {
      Instant from = time(item.get("startDateTime"), Instant.MIN);
      Instant to = time(item.get("endDateTime"), Instant.MAX);
      if (from.isAfter(to)) {
        throw new InputException(place, "has a period that ends before it starts");
      }
      periods.add(new Airspace.Period(from, to));
    }
    return periods.isEmpty() ? List.of(Airspace.Period.ALWAYS) : periods;
  }

  private Instant time(JsonValue value, Instant open) {
    return !value.isPresent() || "".equals(value.value())
        ? open
        : (open.equals(Instant.MAX) ? Times.typedEnd(value.text()) : Times.typed(value.text()))
            .orElseThrow(
                () -> new InputException(place, value.show() + " is not an ISO 8601 time"));
  }
}
