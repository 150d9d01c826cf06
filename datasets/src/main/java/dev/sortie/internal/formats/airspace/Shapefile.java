package dev.sortie.internal.formats.airspace;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.PrjFile;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import java.io.EOFException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;

/** Turns a shapefile's records into features, after Esri's technical description of 1998. */
final class Shapefile {
  private static final int HEADER_BYTES = 100;
  private static final int BOX_BYTES = 32;

  private Shapefile() {}

  static List<Airspace> read(DataFile file, Hints hints) {
    return features(file, hints, (crs, features) -> new Features(file, hints, crs).read(features));
  }

  /** Hands the features, with their coordinate system, to a reader. */
  static <T> T features(DataFile file, Hints hints, BiFunction<Crs, List<JsonValue>, T> reader) {
    if (file.name().matches("(?is).*\\.shx")) {
      throw file.error("is a shapefile's index; name the .shp file");
    }
    String system =
        hints.crs().isEmpty()
            ? PrjFile.beside(file)
                .orElseThrow(() -> file.error("has no .prj file beside it; set crs, as EPSG:4326"))
            : hints.crs();
    Crs crs = Crs.of(system, file.name());
    file.account().fact(Account.FORMAT, "shapefile").fact(Account.CRS, crs.name);
    List<Map<String, Object>> shapes = file.read(open -> shapes(file, open.at(0, open.size())));
    List<Optional<Map<String, Object>>> rows =
        DbfTable.read(
            file.withExtension(".dbf")
                .orElseThrow(
                    () -> file.error("has no .dbf file beside it, which holds its limits")),
            file.withExtension(".cpg").map(DataFile::text).orElse(""));
    if (rows.size() != shapes.size()) {
      throw file.error(
          "has " + shapes.size() + " shapes, and its .dbf has " + rows.size() + " rows");
    }
    List<JsonValue> features = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).isEmpty()) {
        file.account().skipped(1, "deleted");
        continue;
      }
      Map<String, Object> feature =
          JsonValue.object("type", "Feature", "properties", rows.get(i).orElseThrow());
      if (!shapes.get(i).isEmpty()) {
        feature.put("geometry", shapes.get(i));
      }
      features.add(new JsonValue(feature));
    }
    return reader.apply(crs, features);
  }

  private static List<Map<String, Object>> shapes(DataFile file, ByteBuffer bytes)
      throws EOFException {
    List<Map<String, Object>> shapes = new ArrayList<>();
    long end = 2L * bytes.getInt(24);
    if (end > bytes.limit()) {
      throw new EOFException();
    }
    for (int at = HEADER_BYTES; at < end; ) {
      int length = Math.multiplyExact(2, bytes.getInt(at + 4));
      shapes.add(shape(file, bytes.slice(at + 8, length).order(ByteOrder.LITTLE_ENDIAN)));
      at += 8 + length;
    }
    return shapes;
  }

  /** Types above 10 add heights or measures after the plain shape, and those are not read. */
  private static Map<String, Object> shape(DataFile file, ByteBuffer record) throws EOFException {
    int type = record.getInt();
    return switch (type) {
      case 0 -> Map.of();
      case 1, 11, 21 -> geometry("Point", List.of(record.getDouble(), record.getDouble()));
      case 8, 18, 28 -> {
        record.get(new byte[BOX_BYTES]);
        yield geometry("MultiPoint", pairs(points(record, record.getInt())));
      }
      case 3, 13, 23 ->
          geometry("MultiLineString", parts(record).stream().map(Shapefile::pairs).toList());
      case 5, 15, 25 -> geometry("MultiPolygon", polygons(parts(record)));
      default -> throw file.error("has shapes of type " + type + ", not polygons, lines or points");
    };
  }

  private static Map<String, Object> geometry(String type, List<?> coordinates) {
    return JsonValue.object("type", type, "coordinates", coordinates);
  }

  private static List<Coordinate[]> parts(ByteBuffer record) throws EOFException {
    record.get(new byte[BOX_BYTES]);
    int partCount = record.getInt();
    int pointCount = record.getInt();
    List<Integer> starts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      starts.add(record.getInt());
    }
    starts.add(pointCount);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int i = 0; i < partCount; i++) {
      parts.add(points(record, starts.get(i + 1) - starts.get(i)));
    }
    return parts;
  }

  private static Coordinate[] points(ByteBuffer record, int count) throws EOFException {
    if (count <= 0 || count > record.remaining() / 16) {
      throw new EOFException();
    }
    Coordinate[] points = new Coordinate[count];
    for (int i = 0; i < count; i++) {
      points[i] = new Coordinate(record.getDouble(), record.getDouble());
      if (!(Math.abs(points[i].x) + Math.abs(points[i].y) < 1e9)) {
        throw new EOFException();
      }
    }
    return points;
  }

  /**
   * A ring that runs clockwise is an outline. One that does not is a hole in the least outline
   * around it; with none around it, it is an outline that was written the wrong way.
   */
  private static List<List<List<List<Double>>>> polygons(List<Coordinate[]> rings) {
    List<Coordinate[]> outlines =
        rings.stream()
            .filter(ring -> Area.ofRingSigned(ring) >= 0)
            .sorted(Comparator.comparingDouble(ring -> Area.ofRing(ring)))
            .toList();
    List<List<List<List<Double>>>> polygons = new ArrayList<>();
    outlines.forEach(ring -> polygons.add(new ArrayList<>(List.of(pairs(ring)))));
    for (Coordinate[] ring : rings.stream().filter(r -> Area.ofRingSigned(r) < 0).toList()) {
      int around = 0;
      while (around < outlines.size() && !isInside(ring, outlines.get(around))) {
        around++;
      }
      if (around < outlines.size()) {
        polygons.get(around).add(pairs(ring));
      } else {
        polygons.add(List.of(pairs(ring)));
      }
    }
    return polygons;
  }

  private static boolean isInside(Coordinate[] hole, Coordinate[] outline) {
    return Area.ofRing(hole) < Area.ofRing(outline)
        && PointLocation.isInRing(hole[0], outline)
        && PointLocation.isInRing(hole[hole.length / 2], outline);
  }

  private static List<List<Double>> pairs(Coordinate[] points) {
    return Arrays.stream(points).map(at -> List.of(at.x, at.y)).toList();
  }
}
