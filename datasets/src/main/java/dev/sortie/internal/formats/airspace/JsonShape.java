package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;

/** Gives a draft the outlines of one GeoJSON geometry. */
record JsonShape(Draft draft, Crs crs, String place) {
  static final String MARKERS = "points with no radius";

  private static final double LARGEST_RADIUS_M = 2e6;

  /** An edge that is straight on a map's grid is bent in degrees, so it is cut into pieces. */
  private static final double PIECE_M = 2000;

  private static final int MOST_PIECES = 200;

  private static final Map<String, Double> RADIUS_UNITS_M =
      Map.of("m", 1.0, "km", 1000.0, "ft", 0.3048, "nm", 1852.0, "nmi", 1852.0);

  /** Returns what the geometry is, if it has no area; and else an empty text. */
  String read(JsonValue geometry, JsonValue properties, JsonValue volume) {
    JsonValue coordinates = geometry.get("coordinates");
    String type = geometry.get("type").text().toLowerCase(Locale.ROOT);
    List<String> radii = properties.keys().stream().filter(key -> key.contains("radius")).toList();
    if (!geometry.isPresent()) {
      return "features with no geometry";
    } else if (type.equals("polygon")) {
      draft.shape(() -> draft.outlines.add(polygon(coordinates.items())));
    } else if (type.equals("multipolygon") && !coordinates.items().isEmpty()) {
      coordinates
          .items()
          .forEach(rings -> draft.shape(() -> draft.outlines.add(polygon(rings.items()))));
    } else if (type.matches("point|circle") && geometry.get("extent", "radius").isPresent()) {
      draft.shape(
          () -> circle(geometry.get("center", "coordinates"), ownRadiusM(geometry, volume)));
    } else if (type.matches("(multi)?point")) {
      if (radii.isEmpty()) {
        return MARKERS;
      }
      for (JsonValue centre : type.equals("point") ? List.of(coordinates) : coordinates.items()) {
        draft.shape(() -> circle(centre, radiusM(centre, properties, radii)));
      }
    } else if (type.matches("(multi)?linestring")) {
      List<JsonValue> lines =
          type.equals("linestring") ? List.of(coordinates) : coordinates.items();
      if (lines.isEmpty() || !lines.stream().allMatch(JsonShape::isClosed)) {
        return "open lines";
      }
      draft.doubt(place, "is a closed line, and is read as the area inside");
      lines.forEach(line -> draft.shape(() -> draft.outlines.add(polygon(List.of(line)))));
    } else {
      String given = Text.show(geometry.get("type").text());
      draft.shape(
          () ->
              refuse("is a " + given + ", not a Polygon, a MultiPolygon or a Point with a radius"));
    }
    return "";
  }

  private static boolean isClosed(JsonValue line) {
    List<JsonValue> points = line.items();
    return points.size() > 3 && points.get(0).equals(points.get(points.size() - 1));
  }

  private void refuse(String problem) {
    throw new InputException(place, problem);
  }

  /** Readers of ED-269 differ on whether the unit of its heights is also that of its radius. */
  private double ownRadiusM(JsonValue geometry, JsonValue volume) {
    JsonValue holder = geometry.get("extent").isPresent() ? geometry.get("extent") : geometry;
    double radius = holder.get("radius").number();
    if (!volume.get("uomDimensions").text().equalsIgnoreCase("FT")) {
      return radius;
    } else if (draft.hints.radiusUnit().isEmpty()) {
      draft.doubt(
          place,
          "has heights in feet, and its radius is read as metres; set radius_unit to m or ft");
    }
    return draft.hints.radiusUnit().equals("ft") ? radius * 0.3048 : radius;
  }

  /** GeoJSON has no circle, so drawing tools save a point with a property. */
  private double radiusM(JsonValue centre, JsonValue properties, List<String> keys) {
    position(centre);
    String key = keys.get(0);
    String suffix = key.replaceFirst("^radius[ _]?", "");
    String unit =
        !suffix.isEmpty()
            ? suffix
            : draft.hints.radiusUnit().isEmpty() ? "m" : draft.hints.radiusUnit();
    Double metres = RADIUS_UNITS_M.get(unit);
    String number = properties.get(key).scalar();
    if (metres == null || keys.size() > 1) {
      throw new InputException(
          place,
          "has the property "
              + Text.show(keys.get(keys.size() - 1))
              + ", which is not read; give only radius_m");
    } else if (properties.get(key).value() instanceof String && Decimals.mayBeThousands(number)) {
      refuse(Decimals.ambiguity(number));
    } else if (suffix.isEmpty() && draft.hints.radiusUnit().isEmpty()) {
      draft.doubt(
          place, "its radius has no unit, and is read as metres; set radius_unit to m or ft");
    }
    return Decimals.parse(number) * metres;
  }

  private void circle(JsonValue centre, double radiusM) {
    Placement.Position at = position(centre);
    if (!(radiusM > 0 && radiusM < LARGEST_RADIUS_M)) {
      refuse("has a radius that is not a number from 0 to 2000 km");
    }
    requireShift(at);
    draft.outlines.add(Outline.circle(at, radiusM));
  }

  Geometry polygon(List<JsonValue> rings) {
    List<LinearRing> all = new ArrayList<>();
    for (JsonValue positions : rings) {
      List<Coordinate> ring = new ArrayList<>();
      double turnDeg = 0;
      double lastLonDeg = Double.NaN;
      for (Placement.Position at : positions(positions.items())) {
        // A long jump crosses the antimeridian, unless it spans the whole Earth.
        double jumpDeg = at.lonDeg() - lastLonDeg;
        if (ring.isEmpty() && !all.isEmpty()) {
          turnDeg = at.near(all.get(0).getEnvelopeInternal().centre().x).lonDeg() - at.lonDeg();
        } else if (Math.abs(jumpDeg) > 180 && Math.abs(Math.abs(jumpDeg) - 360) > 1e-6) {
          turnDeg -= Math.copySign(360, jumpDeg);
        }
        lastLonDeg = at.lonDeg();
        ring.add(new Coordinate(at.lonDeg() + turnDeg, at.latDeg()));
      }
      if (ring.stream().distinct().limit(3).count() < 3) {
        refuse("has a ring of fewer than 3 points");
      }
      all.add(Outline.close(ring));
    }
    if (all.isEmpty()) {
      refuse("has a polygon with no ring");
    }
    return Outline.SHAPES.createPolygon(
        all.get(0), all.stream().skip(1).toArray(LinearRing[]::new));
  }

  /** Reads on past a faulty position, since the others say where the shape lies. */
  private List<Placement.Position> positions(List<JsonValue> pairs) {
    List<Placement.Position> all = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i++) {
      JsonValue pair = pairs.get(i);
      draft.shape(() -> all.add(position(pair)));
      Coordinate from = xy(pair);
      Coordinate to = xy(pairs.get((i + 1) % pairs.size()));
      double pieces = Math.ceil(from.distance(to) * crs.metresPerUnit / PIECE_M);
      int count = crs.isGeographic ? 0 : (int) Math.min(MOST_PIECES, pieces);
      for (int k = 1; k < count; k++) {
        Placement.Position at =
            crs.toEarth(from.x + (to.x - from.x) * k / count, from.y + (to.y - from.y) * k / count);
        if (at.isOnEarth()) {
          all.add(at);
        }
      }
    }
    all.stream().limit(1).forEach(this::requireShift);
    return all;
  }

  private void requireShift(Placement.Position position) {
    if (!crs.equals(Crs.WGS84) && crs.near(position).isEmpty()) {
      refuse(
          "lies at "
              + position.show()
              + ", where no shift from "
              + crs.name
              + " to WGS 84 is known");
    }
  }

  private static Coordinate xy(JsonValue pair) {
    List<JsonValue> items = pair.items();
    return items.size() < 2
        ? new Coordinate(Double.NaN, Double.NaN)
        : new Coordinate(items.get(0).numeral(), items.get(1).numeral());
  }

  Placement.Position position(JsonValue pair) {
    Coordinate at = xy(pair);
    boolean isValid =
        crs.isGeographic ? Math.abs(at.y) <= 90 && Math.abs(at.x) <= 360 : at.isValid();
    Placement.Position position =
        !isValid || crs.equals(Crs.WGS84)
            ? new Placement.Position(at.y, at.x)
            : crs.toEarth(at.x, at.y);
    if (!isValid || !position.isOnEarth()) {
      if (crs.isGeographic && Math.abs(at.x) <= 90 && Math.abs(at.y) <= 180) {
        draft.saw(new Placement.Position(at.x, at.y), 0);
      }
      refuse(
          "has the position "
              + pair.items().stream().limit(3).map(JsonValue::show).toList()
              + ", which is not [longitude, latitude]; are they swapped, or is crs missing?");
    }
    draft.saw(position, 0);
    return position;
  }
}
