package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.formats.airspace.Limit;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

class AirspaceTest {
  @TempDir Path folder;

  private FlightCase world(double lat, double lon, String text, String keys, String more) {
    Path file = Samples.write(folder.resolve("zones.txt"), text);
    return Samples.around(lat, lon, "no_fly: {file: " + file + keys + "}" + more);
  }

  private List<Zone> zones(String text, String keys, String more) {
    return world(46, 8, text, keys, more).mission().world().zones();
  }

  private static String record(String shape) {
    return "AC R\nAN a\nAL GND\nAH 5000\nV X=46:00:00 N 008:00:00 E\n" + shape + "\n";
  }

  @ParameterizedTest
  @CsvSource({
    "sfc, 0, GROUND",
    "1500ft AGL, 1500, GROUND",
    "304.8 m agl, 1000, GROUND",
    "1500 GND, 1500, GROUND",
    "4500ft AMSL, 4500, SEA",
    "4500MSL, 4500, SEA",
    "4500F, 4500, SEA",
    "3048m, 10000, SEA",
    "3048M MSL, 10000, SEA",
    "4500, 4500, SEA",
    "4 500 ft, 4500, SEA",
    "FL 95, 9500, PRESSURE",
    "9500ft STD, 9500, PRESSURE",
    "Unlim, 1e6, SEA"
  })
  void everySpellingOfALimit(String text, double feet, Limit.Datum datum) {
    assertThat(Limit.parse(text, "").feet()).isCloseTo(feet, within(1e-6));
    assertThat(Limit.parse(text, "").datum()).isEqualTo(datum);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "FL", "1,500 ft", "1.500 m", "500 1000", "2 km", "BCTA FT", "900 (2 km)"})
  void anUnclearLimitIsRefusedWithItsLine(String text) {
    assertThatThrownBy(() -> zones(record("DC 1").replace("5000", text), "", ""))
        .hasMessageContaining("zones.txt:4: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DC 2 | 4 | 4 | 4
      DA 2, 0, 360 | 4 | 4 | 4
      DA 2,270,90 | 2 | 4 | 4.8488
      V D=-/DA 2,0; 270; 90 | 2 | 4 | 3.1512
      DP 46:00:00 N 008:00:00 E/DB 46:02:00N 008:00:00E,46:00:00N 008:02:52.1E | 1 | 4.8488 | 4.8488
      """)
  void arcsHaveTheAreaAndCentreOfTheirClosedForm(String shape, double pis, double x, double y) {
    Geometry core = zones(record(shape.replace('/', '\n')), "", "").get(0).core();
    assertThat(core.getArea()).isCloseTo(pis * Math.PI, withinPercentage(0.3));
    assertThat(core.getCentroid().getCoordinate().distance(new Coordinate(x, y))).isLessThan(0.005);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      DY 46:00:00 N 008:00:00 E | :1: 'a': an airway needs
      DP 008:00:00 E 46:00:00 N | swapped
      DP 46:61:00 N 008:00:00 E | :6: '46:61:00' is not
      DP 46:00:00 N 008:00:00 E | :1: 'a': has fewer than 2
      DA 2,5,10,90 | decimal commas
      DQ 2 | :6: 'DQ 2' is not an OpenAir record
      AL 100 | is an AC missing
      AA tomorrow | :6: 'tomorrow' is not a period
      AA 25-06-01T08:00Z/25-06-01T10:00Z | is not a period
      """)
  void noRecordIsSkipped(String line, String message) {
    assertThatThrownBy(() -> zones(record(line), "", "")).hasMessageContaining(message);
  }

  @Test
  void classesAreForbiddenByListAndUnknownOnesByDefault() {
    String text =
        Stream.of("E\nAY TMA", "G\nAY P", "UNC\nAY R", "XYZ", "D", "UNC")
            .map(
                kind ->
                    record("DC 1")
                        .replace("AC R", "AC " + kind)
                        .replace("AN a", "AN " + kind.charAt(kind.length() - 1)))
            .collect(Collectors.joining());
    assertThat(zones(text, "", "")).extracting(Zone::name).containsExactly("P", "R", "Z", "D", "C");
    assertThat(zones(text, ", forbid: [prohibited, r]", ""))
        .extracting(Zone::name)
        .containsExactly("P", "R");
    assertThat(zones(text, ", forbid: [usual, E]", "")).hasSize(6);
    assertThatThrownBy(() -> zones(text, ", forbid: CRT", ""))
        .hasMessageContaining("no class 'CRT'");
  }

  @ParameterizedTest
  @CsvSource({"06:29, 0", "06:31, 1", "09:59, 1", "10:00, 0"})
  void aZoneCountsIfItIsActiveAtAnyTimeOfTheFlight(String departure, int count) {
    String text = record("DC 1\nAA 2025-06-01T08:00Z/2025-06-01T10:00Z");
    assertThat(zones(text, "", ", departure_utc: 2025-06-01T" + departure + "Z")).hasSize(count);
    assertThat(zones(text, "", "")).hasSize(1);
    assertThat(zones(record("DC 1\nAA NONE"), "", "")).isEmpty();
  }

  @Test
  void flightLevelsMoveWithThePressure() {
    Zone zone =
        zones(
                record("DC 1").replace("GND", "FL50").replace("5000", "FL90"),
                ", qnh_hpa: [1003.25, 1023.25]",
                "")
            .get(0);
    assertThat(zone.floorFt()).isCloseTo(5000 - 274, within(2.0));
    assertThat(zone.ceilingFt()).isCloseTo(9000 + 272, within(2.0));
  }

  @Test
  void aHoleIsOpenToThePlannersAndTheCheck() {
    FlightCase problem = world(46, 8, Samples.GEO_JSON, "", "");
    assertThat(problem.grid().isOpen(4, 4, 1)).isTrue();
    assertThat(problem.grid().isOpen(4, 4, 6)).isFalse();
    assertThat(problem.grid().isOpen(4, 6, 2)).isFalse();
    assertThat(problem.grid().isOpen(4, 6, 3)).isTrue();
    assertThat(fault(problem, new Waypoint(3, 4, 1500, 0), new Waypoint(5, 4, 1500, 2))).isEmpty();
    assertThat(fault(problem, new Waypoint(4, 4, 1500, 0), new Waypoint(6, 4, 1500, 2)))
        .contains("zone 'Ring'");
    assertThatThrownBy(() -> world(8, 46, Samples.GEO_JSON, "", ""))
        .hasMessageContaining("swapped");
  }

  @Test
  void zonesCrossTheAntimeridian() {
    String openAir =
        "AC P\nAL GND\nAH 5000\nDP 17:01 S 179:59 E\nDP 17:01 S 179:59 W\nDP 16:59 S 179:59 W\nDP 16:59 S 179:59 E";
    String json =
        "{\"type\": \"Feature\", \"properties\": {\"ceiling_m\": 900}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\":"
            + " [[[179.98333, -17.01667], [-179.98333, -17.01667], [-179.98333, -16.98333], [179.98333, -16.98333]]]}}";
    for (String text : List.of(openAir, json, json.replace("-179.98333", "180.01667"))) {
      Geometry core = world(-17, -180, text, "", "").mission().world().zones().get(0).core();
      assertThat(core.getArea()).isCloseTo(1.917 * 1.992, withinPercentage(0.5));
    }
  }

  private static String fault(FlightCase problem, Waypoint from, Waypoint to) {
    Mission whole = problem.mission();
    Mission leg = Flights.between(whole, from, to, to.minute());
    return Flights.check(leg, new FlightRoute(List.of(from, to))).fault().orElse("");
  }

  @Test
  void limitsAboveGroundFollowItAndNoAllowedTrackEntersThem() {
    Path slope =
        Samples.write(
            folder.resolve("a.asc"),
            Samples.grid(
                7.8, 45.8, 0.002, 200, 200, (x, y) -> Math.max(0, 600 - 9000 * Math.abs(x - 8))));
    String zone =
        "no_fly: [{circle: {x_nmi: 4, y_nmi: 4, radius_nmi: 9}, floor_agl_ft: 3000, ceiling_agl_ft: 5000}], terrain: ";
    for (String ground :
        List.of(
            "{crs: 4326, file: " + slope + "}",
            "{hills: [{x_nmi: 4, y_nmi: 4, height_ft: 2000, sigma_nmi: 1}]}")) {
      FlightCase problem = Samples.around(46, 8, zone + ground);
      // The ceiling is at 5000 ft at both ends, and near 7000 ft between them.
      assertThat(fault(problem, new Waypoint(8, 4, 6500, 0), new Waypoint(0, 4, 6500, 6)))
          .contains("no-fly");
      assertThat(fault(problem, new Waypoint(0, 4, 7500, 0), new Waypoint(8, 4, 7500, 6)))
          .isEmpty();
      assertThat(fault(problem, new Waypoint(4, 4, 3500, 0), new Waypoint(8, 4, 3500, 3)))
          .contains("no-fly");
      Random random = new Random(1);
      int allowed = 0;
      for (int i = 0; i < 3000; i++) {
        Waypoint from =
            new Waypoint(
                random.nextInt(9), random.nextInt(9), Flights.altitudeFt(random.nextInt(9)), 0);
        Waypoint to =
            new Waypoint(
                random.nextInt(9), random.nextInt(9), Flights.altitudeFt(random.nextInt(9)), 4);
        if (Double.isFinite(problem.trackCost(from, to))) {
          assertThat(fault(problem, from, to)).as("%s to %s", from, to).isEmpty();
          allowed++;
        }
      }
      assertThat(allowed).isGreaterThan(50);
    }
  }

  @ParameterizedTest
  @CsvSource({"FL95, GND", "FL95, 1000ft", "GND, 0", "5000 AGL, 2000 MSL"})
  void swappedLimitsAreRefusedWhateverTheirDatums(String floor, String ceiling) {
    String text =
        record("DC 1").replace("AH 5000", "AH " + ceiling).replace("AL GND", "AL " + floor);
    assertThatThrownBy(() -> zones(text, "", "")).hasMessageContainingAll("zones.txt:1", "ceiling");
  }

  @Test
  void aPeriodIncludesItsLastDay() {
    assertThat(
            zones(
                record("DC 1\nAA 2025-05-31/2025-06-01"), "", ", departure_utc: 2025-06-01T20:00Z"))
        .hasSize(1);
  }

  @Test
  void aCableIsALineAndAnArcThatEndsWhereItBeganIsACircle() {
    Geometry cable =
        zones(record("DP 46:00:00 N 008:00:00 E\nDP 46:01:00 N 008:00:00 E"), "", "").get(0).core();
    assertThat(cable.getEnvelopeInternal().getHeight()).isCloseTo(1, within(0.01));
    String arc = "DB 46:02:00 N 008:00:00 E, 46:02:00 N 008:00:01 E";
    assertThat(zones(record(arc), "", "").get(0).core().getArea())
        .isCloseTo(4 * Math.PI, withinPercentage(0.3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "floor": | "min_height": | 'min_height', which is not read
      "ceiling_ft": | "upperLimit": | no unit; set unit
      "PROHIBITED" | 7 | not a name
      [8, 46] | [46, 8] | swapped
      """)
  void geoJsonThatWouldBeMisreadIsRefused(String right, String wrong, String message) {
    assertThatThrownBy(() -> zones(Samples.GEO_JSON.replace(right, wrong), "", ""))
        .hasMessageContaining(message);
  }

  @Test
  void aListThatForbidsNothingIsRefused() {
    assertThatThrownBy(() -> zones(record("DC 1"), ", forbid: [P]", ""))
        .hasMessageContaining("only 'R'");
  }
}
