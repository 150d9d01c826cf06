package dev.sortie.internal.formats.airspace;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.input.Xml;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns KML's placemarks into features. */
final class Kml {
  private static final Pattern LIKE_A_LIMIT =
      Pattern.compile("(?i)\\b(FL ?\\d+|A?MSL|AGL|\\d+ ?ft)\\b");

  /**
   * One geometry of a placemark.
   *
   * @param reference what its heights are measured from; empty if it lies on the ground
   */
  private record Part(
      String type, List<List<List<Double>>> rings, String reference, boolean isExtruded) {
    DoubleSummaryStatistics heightsM() {
      return rings.stream()
          .flatMap(List::stream)
          .mapToDouble(at -> at.size() > 2 ? at.get(2) : 0)
          .summaryStatistics();
    }

    /** Whether it is the side of a solid, which covers no ground. */
    boolean isWall() {
      return type.equals("Polygon") && places().distinct().count() == 2;
    }

    Stream<List<Double>> places() {
      return rings.stream().flatMap(List::stream).map(at -> at.subList(0, Math.min(2, at.size())));
    }

    Map<String, Object> geometry() {
      List<?> first = rings.isEmpty() ? List.of() : rings.get(0);
      Object coordinates =
          type.equals("Polygon")
              ? rings
              : type.equals("Point") && !first.isEmpty() ? first.get(0) : first;
      return JsonValue.object("type", type, "coordinates", coordinates);
    }
  }

  private Kml() {}

  static List<Airspace> read(DataFile file, Hints hints) {
    Xml root = Xml.read(file);
    for (Xml link : root.descendants("NetworkLink")) {
      String target = link.descendants("href").stream().map(Xml::text).findFirst().orElse("");
      // The door passes on every KML file of an archive.
      if (!file.isUnpacked()
          || !target.matches("(?i)(?!/|.*\\.\\.)[\\w ./-]+\\.km[lz]")
          || !file.companion(target).map(DataFile::isUnpacked).orElse(false)) {
        throw file.error(
            "links to "
                + Text.show(target)
                + ", which is not opened; save that, and list it in place of the link");
      }
    }
    file.account().skipped(root.descendants("GroundOverlay").size(), "pictures");
    List<Xml> placemarks = root.is("Placemark") ? List.of(root) : root.descendants("Placemark");
    return new Features(file, hints, Crs.WGS84)
        .read(placemarks.stream().map(Kml::feature).toList());
  }

  private static JsonValue feature(Xml placemark) {
    Map<String, Object> properties = properties(placemark);
    Map<String, Object> feature = JsonValue.object("type", "Feature", "properties", properties);
    List<Part> all = parts(placemark).toList();
    List<Part> areas = all.stream().filter(part -> part.type.equals("Polygon")).toList();
    List<Part> roofs = areas.stream().filter(part -> !part.isWall()).toList();
    List<Part> used = new ArrayList<>(roofs.isEmpty() ? all : roofs);
    // Beside an area, a point holds its label, and a line through its corners draws its edge.
    Set<List<Double>> corners = areas.stream().flatMap(Part::places).collect(Collectors.toSet());
    all.stream()
        .filter(part -> !roofs.isEmpty() && part.type.equals("LineString"))
        .filter(line -> !line.places().allMatch(corners::contains))
        .forEach(used::add);
    boolean isDescribed = LIKE_A_LIMIT.matcher(placemark.text("description")).find();
    boolean hasLimits = Heights.areIn(new JsonValue(properties));
    List<Map<String, Object>> geometries = new ArrayList<>();
    for (Part part : used) {
      Map<String, Object> geometry = part.geometry();
      Map<String, Object> layer =
          hasLimits || roofs.isEmpty() || !part.type.equals("Polygon")
              ? Map.of()
              : layer(part, areas);
      if (!layer.isEmpty()) {
        geometry.put("layer", layer);
        if (isDescribed) {
          feature.put(
              Features.DOUBT,
              "takes its heights from its shape, not its description; if they differ, give floor and ceiling in ExtendedData");
        }
      } else if (!hasLimits
          && ((!part.reference.isEmpty() && part.heightsM().getMax() > 0) || isDescribed)) {
        feature.put(
            Features.DOUBT,
            "its heights are not clear, so it is closed at all of them; give floor and ceiling in ExtendedData");
      }
      geometries.add(geometry);
    }
    if (!geometries.isEmpty()) {
      feature.put("geometry", geometries);
    }
    return new JsonValue(feature);
  }

  /** The heights of a polygon that is drawn down to the ground, or is a face of a solid. */
  private static Map<String, Object> layer(Part part, List<Part> faces) {
    DoubleSummaryStatistics heightsM = new DoubleSummaryStatistics();
    (part.isExtruded ? List.of(part) : faces).forEach(face -> heightsM.combine(face.heightsM()));
    boolean isSolid =
        faces.stream().anyMatch(Part::isWall)
            && faces.stream().allMatch(face -> face.reference.equals(part.reference));
    if (part.reference.isEmpty() || !(heightsM.getMax() > 0) || !(part.isExtruded || isSolid)) {
      return Map.of();
    }
    return JsonValue.object(
        "lower",
        part.isExtruded ? 0 : heightsM.getMin(),
        "upper",
        heightsM.getMax(),
        "reference",
        part.reference);
  }

  private static Map<String, Object> properties(Xml placemark) {
    Map<String, Object> properties = new HashMap<>();
    for (Xml data : placemark.descendants("Data")) {
      properties.put(data.attribute("name").toLowerCase(Locale.ROOT), data.text("value"));
    }
    for (Xml data : placemark.descendants("SimpleData")) {
      properties.put(data.attribute("name").toLowerCase(Locale.ROOT), data.text());
    }
    placemark.child("name").ifPresent(name -> properties.put("name", name.text()));
    for (Xml span : placemark.children("TimeSpan")) {
      // A year or a month alone is left open, which closes the more.
      properties.put(
          "applicability",
          JsonValue.object(
              "startDateTime",
                  Times.typed(span.text("begin")).isPresent() ? span.text("begin") : "",
              "endDateTime", Times.typed(span.text("end")).isPresent() ? span.text("end") : ""));
    }
    return properties;
  }

  private static Stream<Part> parts(Xml parent) {
    return parent.children().stream()
        .flatMap(
            child ->
                switch (child.name().toLowerCase(Locale.ROOT)) {
                  case "multigeometry" -> parts(child);
                  case "polygon", "linearring" -> Stream.of(part("Polygon", child));
                  case "linestring", "track", "multitrack" -> Stream.of(part("LineString", child));
                  case "point" -> Stream.of(part("Point", child));
                  default -> Stream.empty();
                });
  }

  private static Part part(String type, Xml geometry) {
    List<Xml> boundaries = new ArrayList<>(geometry.children("outerBoundaryIs"));
    boundaries.addAll(
        boundaries.isEmpty() ? List.of(geometry) : geometry.children("innerBoundaryIs"));
    List<List<List<Double>>> rings =
        boundaries.stream()
            .flatMap(boundary -> boundary.descendants("coordinates").stream())
            .map(ring -> positions(ring.text()))
            .toList();
    String mode = geometry.text("altitudeMode").toLowerCase(Locale.ROOT);
    String reference =
        mode.equals("absolute") ? "AMSL" : mode.equals("relativetoground") ? "AGL" : "";
    return new Part(type, rings, reference, geometry.text("extrude").matches("(?i)1|true"));
  }

  /** Google Earth takes a space after a comma. More than three numbers mean decimal commas. */
  private static List<List<Double>> positions(String text) {
    return Arrays.stream(text.replaceAll("\\s+", " ").replaceAll(" ?, ?", ",").split(" "))
        .map(tuple -> Arrays.stream(tuple.split(",")).map(Decimals::parse).toList())
        .map(numbers -> numbers.size() > 3 ? List.<Double>of() : numbers)
        .toList();
  }
}
