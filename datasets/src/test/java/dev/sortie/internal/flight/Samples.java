package dev.sortie.internal.flight;

import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.testing.RealFiles;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Small data files made for the tests, and the real ones where they are at hand. */
final class Samples {
  private static final Path REAL = RealFiles.FOLDER;

  /** Endpoints that any small world holds. */
  static final String ENDS =
      "{start: {x_nmi: 0, y_nmi: 0, altitude_ft: 14500}, goal: {x_nmi: 3, y_nmi: 0, altitude_ft: 14500}}";

  private Samples() {}

  static void assumeRealFiles() {
    RealFiles.path("");
  }

  static DataFile real(String name) {
    assumeRealFiles();
    return new DataFile(REAL.resolve(name).toString(), REAL.resolve(name));
  }

  static Path write(Path file, byte[] bytes) {
    try {
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Path write(Path file, String text) {
    return write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** A world of 9 by 9 nmi, whose node (4, 4) is its centre, with more keys of {@code world}. */
  static FlightCase around(double lat, double lon, String layers) {
    String place = "centre: {lat: " + lat + ", lon: " + lon + "}, size: {x_nmi: 9, y_nmi: 9}";
    return Flights.problem(ENDS, "world={" + place + ", " + layers + "}");
  }

  /** An ESRI grid in degrees, with values by longitude and latitude. */
  static String grid(
      double west, double south, double step, int columns, int rows, DoubleBinaryOperator value) {
    StringBuilder text = new StringBuilder("ncols " + columns + "\nnrows " + rows);
    text.append("\nxllcorner " + west + "\nyllcorner " + south + "\ncellsize " + step + "\n");
    for (int row = rows - 1; row >= 0; row--) {
      for (int column = 0; column < columns; column++) {
        text.append(value.applyAsDouble(west + (column + 0.5) * step, south + (row + 0.5) * step));
        text.append(column == columns - 1 ? '\n' : ' ');
      }
    }
    return text.toString();
  }

  /**
   * A GeoTIFF of 40 by 40 heights, 0.01 degrees apart about lat 46, lon 8, in one deflated strip.
   */
  static byte[] tiff(int heightUnit) throws IOException {
    ByteArrayOutputStream strip = new ByteArrayOutputStream();
    try (DataOutputStream out = new DataOutputStream(new DeflaterOutputStream(strip))) {
      for (int i = 0; i < 1600; i++) {
        out.writeShort(1000);
      }
    }
    int[][] tags = {
      {256, 4, 1, 40},
      {257, 4, 1, 40},
      {258, 4, 1, 16},
      {259, 4, 1, 8},
      {273, 4, 1, 230},
      {279, 4, 1, strip.size()},
      {339, 4, 1, 2},
      {33550, 12, 2, 134},
      {33922, 12, 6, 150},
      {34735, 3, 16, 198}
    };
    ByteBuffer bytes = ByteBuffer.allocate(230 + strip.size());
    bytes.putInt(0x4d4d002a).putInt(8).putShort((short) tags.length);
    for (int[] tag : tags) {
      bytes.putShort((short) tag[0]).putShort((short) tag[1]).putInt(tag[2]).putInt(tag[3]);
    }
    bytes.putInt(0);
    DoubleStream.of(0.01, 0.01, 0, 0, 0, 7.8, 46.2, 0).forEach(bytes::putDouble);
    IntStream.of(1, 1, 0, 3, 1024, 0, 1, 2, 2048, 0, 1, 4326, 4099, 0, 1, heightUnit)
        .forEach(value -> bytes.putShort((short) value));
    return bytes.put(strip.toByteArray()).array();
  }

  /** Two airspaces about lat 46, lon 8, which use every kind of record. */
  static final String OPEN_AIR =
      """
      * Two zones
      AC D
      AY CTR
      AN Zürich "Süd"
      AL 1500ft AGL
      AH FL95
      AA 2025-06-01T08:00Z/2025-06-01T24:00Z
      V X=46:00:00 N 008:00:00 E
      DP 46:00:00.5 N 008:00:00 E
      DA 2.5, 270, 90
      V D=-
      DB 45:59:00 N 008:00:00 E, 46:01:00 N 008:00:00 E

      AC R
      AN Range
      AL GND
      AH 1400m AMSL
      V X=45:57.5 N 007:57.25 E
      DC 0.75
      """;

  /** An ED-318 zone with a hole about lat 46, lon 8, and a circle. */
  static final String GEO_JSON =
      """
      {"type": "FeatureCollection", "features": [
       {"type": "Feature", "properties": {"type": "PROHIBITED", "name": [{"text": "Ring", "lang": "en"}],
         "limitedApplicability": [{"startDateTime": "2025-01-01T00:00:00+01:00"}]},
        "geometry": {"type": "Polygon", "coordinates": [
          [[7.92, 45.95], [8.08, 45.95], [8.08, 46.05], [7.92, 46.05], [7.92, 45.95]],
          [[7.96, 45.97], [7.96, 46.03], [8.04, 46.03], [8.04, 45.97], [7.96, 45.97]]],
         "layer": {"lower": 0, "lowerReference": "AGL", "upper": 900, "upperReference": "AMSL", "uom": "m"}}},
       {"type": "Feature", "properties": {"floor": "FL 60", "ceiling_ft": 8000},
        "geometry": {"type": "Point", "coordinates": [8, 46], "extent": {"subType": "Circle", "radius": 500}}}]}
      """;

  static final String WINDS = "altitude_ft,from_deg,knots\n1500,270,10.5\n15500,270,38.5\n";

  static final String PAIRS =
      "name,start_lat,start_lon,goal_lat,goal_lon,goal_altitude_ft\nZürich,45.95,7.95,46.05,8.05,3500\nb,46,8,46.05,8,\n";

  static Study pairsStudy(Path csv) {
    return Flights.study(
        "{worlds: 2, planners: [msa1], endpoints: {file: "
            + csv
            + "}, world: {centre: {lat: 46, lon: 8},"
            + " size: {x_nmi: 9, y_nmi: 9, minutes: 9}, terrain: {hills: []}, no_fly: []}}");
  }
}
