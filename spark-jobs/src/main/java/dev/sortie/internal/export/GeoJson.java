package dev.sortie.internal.export;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Json;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A route as RFC 7946 GeoJSON: a line, and then a point for each of its steps. */
final class GeoJson {
  private GeoJson() {}

  static void write(PlannedRoute route, PrintWriter out) {
    List<Fix> fixes = Fix.along(route);
    List<List<List<Double>>> parts = cutAtAntimeridian(fixes);
    List<Object> features = new ArrayList<>();
    features.add(
        feature(
            parts.size() == 1 ? "LineString" : "MultiLineString",
            parts.size() == 1 ? parts.get(0) : parts,
            Trees.map(
                "name", route.name(),
                "planner", route.source().planner().name(),
                "cost", Objects.requireNonNull(route.result().cost()),
                "altitude_reference", "mean sea level",
                "note", Fix.WARNING)));
    for (int step = 0; step < fixes.size(); step++) {
      Map<String, Object> properties = Trees.map("step", step);
      properties.putAll(route.result().route().get(step));
      features.add(
          feature("Point", position(fixes.get(step), fixes.get(step).lonDeg()), properties));
    }
    out.print(
        Json.write(Trees.map("type", "FeatureCollection", "features", features), true) + "\n");
  }

  private static Object feature(String type, Object coordinates, Map<String, Object> properties) {
    return Trees.map(
        "type",
        "Feature",
        "geometry",
        Trees.map("type", type, "coordinates", coordinates),
        "properties",
        properties);
  }

  private static List<Double> position(Fix fix, double lonDeg) {
    return List.of(lonDeg, fix.latDeg(), fix.altitudeM());
  }

  /** Uncut, a line across 180 degrees would be drawn the long way round the Earth. */
  private static List<List<List<Double>>> cutAtAntimeridian(List<Fix> fixes) {
    List<List<List<Double>>> parts = new ArrayList<>();
    List<List<Double>> part = new ArrayList<>();
    Fix from = fixes.get(0);
    for (Fix to : fixes) {
      if (Math.abs(to.lonDeg() - from.lonDeg()) > 180) {
        double edgeDeg = Math.copySign(180, from.lonDeg());
        double spanDeg = to.lonDeg() + 2 * edgeDeg - from.lonDeg();
        double share = spanDeg == 0 ? 0 : (edgeDeg - from.lonDeg()) / spanDeg;
        Fix crossing =
            new Fix(
                from.latDeg() + share * (to.latDeg() - from.latDeg()),
                edgeDeg,
                from.altitudeM() + share * (to.altitudeM() - from.altitudeM()),
                from.minute());
        part.add(position(crossing, edgeDeg));
        parts.add(part);
        part = new ArrayList<>(List.of(position(crossing, -edgeDeg)));
      }
      part.add(position(to, to.lonDeg()));
      from = to;
    }
    parts.add(part);
    return parts;
  }
}
