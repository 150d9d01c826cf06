package dev.sortie.internal.formats.airspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.testing.Advised;
import dev.sortie.internal.testing.Archives;
import dev.sortie.internal.testing.Fuzz;
import dev.sortie.internal.testing.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class ZoneFormatsTest {
  private static final Path WRITTEN = Path.of("src/test/resources/zones");
  private static final String RING = "[[7.95, 45.95], [8.05, 45.95], [8.05, 46.05], [7.95, 45.95]]";
  private static final String POLYGON = "{'type': 'Polygon', 'coordinates': [" + RING + "]}";

  @TempDir Path folder;

  private Zones json(String text, String keys) {
    return Zones.of(folder, text.replace('\'', '"'), keys == null ? "" : ", " + keys);
  }

  private static String feature(String properties, String geometry) {
    return "{'type': 'Feature', 'properties': {" + properties + "}, 'geometry': " + geometry + "}";
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ed269",
        "ed269-no-restriction",
        "ed269-volume-in-properties",
        "faa-class-airspace",
        "geojson-limit-unit-ignored",
        "geojson-with-marker",
        "kml-zones",
        "kmz-zones",
        "openaip-geojson",
        "openair-centre-carried-over",
        "openair-class-e-lta",
        "openair-colour-table",
        "openair-limit-with-remark",
        "qgc-fence",
        "shapefile-zones"
      })
  void plansLikeItsTwin(String input) {
    Inputs.assertLikeClean(input);
    // A route may go round a zone whose limits are wrong, so those are compared too.
    assertThat(Inputs.load(input + "/case.yaml").files().accounts().get(0).get("range"))
        .isEqualTo(Inputs.load(input + "/clean.yaml").files().accounts().get(0).get("range"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lv95.shp.zip", "utm.shp", "mercator.geojson", "plain.kml", "libkml.kmz"})
  void whatGdalWroteReadsAsItsSource(String name) {
    assertLikeSource(Zones.of(WRITTEN.resolve(name), ""));
  }

  private static void assertLikeSource(Zones zones) {
    Zones source = Zones.of(WRITTEN.resolve("source.geojson"), "");
    assertThat(zones.all()).hasSameSizeAs(source.all()).extracting(Zone::name).contains("Süd");
    assertThat(zones.limits().split(", ")).containsExactlyInAnyOrder(source.limits().split(", "));
    for (Zone zone : source.all()) {
      Geometry core = zone.core();
      assertThat(zones.all())
          .anyMatch(z -> z.core().symDifference(core).getArea() < 0.003 * core.getArea());
    }
    assertThat(zones.doubts()).isEmpty();
  }

  @Test
  void theCommandThatConvertsAFileGivesTheSameZones() throws Exception {
    Path copy = Files.copy(WRITTEN.resolve("lv95.fgb"), folder.resolve("my $zones.fgb"));
    assertThatThrownBy(() -> Inputs.load("geopackage-zones/case.yaml"))
        .hasMessageContainingAll("is a GeoPackage", "ogr2ogr");
    Advised.run(() -> Zones.of(copy, ""), "ogr2ogr", folder);
    assertLikeSource(Zones.of(folder.resolve("converted.kml"), ""));
    Files.delete(folder.resolve("converted.kml"));
    Path geoPackage = Inputs.path("geopackage-zones/zones.gpkg").toAbsolutePath();
    Advised.run(() -> Zones.of(geoPackage, ""), "ogr2ogr", folder);
    Inputs.assertLikeClean(
        "geopackage-zones", "world.no_fly.file=" + folder.resolve("converted.kml"));
  }

  @Test
  void theCommandKeepsEveryLayer() throws Exception {
    String layer =
        "<gml:featureMember><NAME><g><gml:Polygon srsName='EPSG:4326'><gml:outerBoundaryIs>"
            + "<gml:LinearRing><gml:coordinates>8,46 8.05,46 8,46.05 8,46</gml:coordinates>"
            + "</gml:LinearRing></gml:outerBoundaryIs></gml:Polygon></g>"
            + "<ceiling_ft>FEET</ceiling_ft></NAME></gml:featureMember>";
    Path layers =
        Files.writeString(
            folder.resolve("a.gml"),
            "<FeatureCollection xmlns:gml='http://www.opengis.net/gml'>"
                + layer.replace("NAME", "low").replace("FEET", "900")
                + layer.replace("NAME", "high").replace("FEET", "5000")
                + "</FeatureCollection>");
    Advised.run(() -> Zones.of(layers, ""), "ogr2ogr", folder);
    assertThat(Zones.of(folder.resolve("converted.kml"), "").limits())
        .isEqualTo("ground 900, ground 5000");
  }

  @Test
  void anArchiveDropsNoFileUnsaid() {
    String late = "* A remark\n".repeat(9000) + "AC R\nAL 0\nAH 900\nV X=46:00 N 8:00 E\nDC 1";
    Map<String, byte[]> files =
        Map.of(
            "a.json", POLYGON.replace('\'', '"').getBytes(UTF_8),
            "b.txt", late.getBytes(UTF_8),
            "c.csv", "WKT\n".getBytes(UTF_8));
    Zones zones = Zones.of(Fuzz.write(folder.resolve("a.zip"), Archives.zip(files)).path(), "");
    assertThat(zones.limits()).isEqualTo("ground sky, ground 900");
    assertThat(zones.account()).containsEntry("passed over", "'c.csv'");
    assertThat(zones.doubts()).contains("c.csv is not read");
  }

  @Test
  void aLayerWithNoUnitTakesThatOfItsFeature() {
    String layer = "{'layer': {'upper': 900, 'upperReference': 'AMSL'}, ";
    assertThat(json(feature("'uom': 'FT'", POLYGON.replace("{", layer)), null).limits())
        .isEqualTo("ground 900");
  }

  @Test
  void aClosedLineBesideAnAreaCountsUnlessItIsItsEdge() {
    String area = face("", "8,46 8.05,46 8,46.05");
    String both =
        "<MultiGeometry>%s<LineString><coordinates>%s</coordinates></LineString></MultiGeometry>";
    assertThat(kml(both.formatted(area, "8,46 8.05,46 8,46.05 8,46")).all()).hasSize(1);
    assertThat(kml(both.formatted(area, "7.9,46 7.95,46 7.9,46.05 7.9,46")).all()).hasSize(2);
  }

  @Test
  void aShapefileNeedsItsCompanions() throws IOException {
    Path shapes = Files.copy(WRITTEN.resolve("utm.shp"), folder.resolve("a.shp"));
    assertThatThrownBy(() -> Zones.of(shapes, ""))
        .hasMessageContaining("no .prj file beside it; set crs");
    assertThatThrownBy(() -> Zones.of(shapes, ", crs: 32632")).hasMessageContaining("no .dbf");
    Files.copy(WRITTEN.resolve("utm.dbf"), folder.resolve("a.DBF"));
    assertLikeSource(Zones.of(shapes, ", crs: 32632"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'upper': 304.8, 'uom': 'm', 'upperReference': 'AGL' | | ground 1000g |
      'ceiling': '304.8', 'units': 'metres' | | ground 1000 | set reference
      'ceiling': '304.8', 'Altitude Unit': 'M', 'vertical_datum': 'agl' | | ground 1000g |
      'ceiling': '1200' | | ground 1200 | set unit
      'ceiling': 304.8 | unit: m, reference: agl | ground 1000g |
      'ceiling': '1200ft', 'uom': 'M', 'reference': 'Act 7' | | ground 1200 | set reference
      'upper_limit_altitude': 304.8, 'upper_limit_unit': 'm', 'upper_limit_alt_ref': 'AGL' | | ground 1000g |
      'upper': '304.8', 'uom_upper': 'M', 'reference': 'above ground level' | | ground 1000g |
      'upper': 95, 'upperReference': 'FL', 'uom': 'FT' | | ground 9500 |
      'ceiling_ft': 900, 'agl': true | | ground 900 | set reference
      'ceiling_ft': 900, 'altitude_reference': 'QFE' | | ground 900 | set reference
      'ceiling_ft': 900, 'floor_agl_ft': 100 | | 100g 900 |
      'ceiling_ft': 500, 'ceiling_m': 304.8 | | ground 1000 | the widest counts
      'ceiling_agl_ft': 400, 'ceiling_ft': 6000 | | ground 6000, ground 400g | the widest counts
      'ceiling_ft': 6000, 'old': {'ceiling_ft': 500} | | ground 500, ground 6000 |
      'ceiling_ft': 6.000 | | ground 6 | thousands
      'class': 'G', 'category': 'Prohibited' | | ground sky |
      'class': 'G', 'category': 'Rural' | | `` |
      'restriction': 'no restriction' | | `` |
      'floor': 'FL50', 'upper_limit': 95, 'upper_unit': 'FL' | | 5000 9500 |
      'LOWER_VAL': '700', 'LOWER_UOM': 'FT', 'LOWER_CODE': 'SFC', 'UPPER_VAL': -9998 | | 700g sky |
      'TYPE_CODE': 'W', 'UPPER_VAL': '180', 'UPPER_UOM': 'FL', 'UPPER_CODE': 'STD' | | ground 18000 |
      'icaoClass': 3, 'type': 7, 'upperLimit': {'value': 65, 'unit': 6, 'referenceDatum': 2} | | ground 6500 |
      'icaoClass': 4, 'type': 6, 'lowerLimit': {'value': 304.8, 'unit': 0, 'referenceDatum': 0} | | 1000g sky |
      'icaoClass': 4, 'type': 34 | | `` |
      'icaoClass': 8, 'type': 33 | | `` |
      'upperCeiling': {'value': 900, 'unit': 'FT', 'referenceDatum': 'GND'} | | ground 900g |
      'volume': '[{\\'upperLimit\\': 400, \\'uomDimensions\\': \\'FT\\', \\'upperVerticalReference\\': \\'AGL\\'}]' | | ground 400g |
      'ceiling_ft': 900, 'applicability': [{'permanent': 'NO', 'endDateTime': '2025-05-31T00:00:00.00Z'}] | | `` |
      'ceiling_ft': 900, 'applicability': [{'permanent': 'YES', 'endDateTime': '2020-01-01'}] | | ground 900 |
      """)
  void aLimitTakesItsUnitAndReferenceFromWhereverTheyAre(
      String properties, String keys, String limits, String doubt) {
    Zones zones = json(feature(properties, POLYGON), keys);
    assertThat(zones.limits()).isEqualTo(limits);
    assertThat(zones.doubts()).matches(doubt == null ? "" : ".*" + doubt + ".*");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      'ceiling': '1200', 'uom': 'km' | the unit 'km'
      'ceiling': '1200ft', 'ceiling_unit': 'm' | more than one unit
      'upper': 5, 'uom': 'm', 'upperReference': 'QFE' | the reference 'QFE'
      'icaoClass': 8, 'upperLimit': {'value': 5, 'unit': 3, 'referenceDatum': 1} | the unit '3'
      'limits': {'max_height': 120} | 'max_height', which is not read
      """)
  void anUnclearLimitIsRefusedOnlyOverTheWorld(String properties, String message) {
    assertThatThrownBy(() -> json(feature(properties, POLYGON), null))
        .hasMessageContaining(message);
    String far = feature(properties, POLYGON.replace("[8.", "[12.").replace("[7.", "[11."));
    assertThat(json("[" + far + ", " + feature("", POLYGON) + "]", null).all()).hasSize(1);
  }

  @Test
  void pointsAndLinesAreZonesOnlyIfTheyHaveAnArea() {
    String point = "{'type': 'Point', 'coordinates': [8, 46]}";
    for (String radius :
        new String[] {"'radius': 1852", "'Radius_NM': '1'", "'radius_km': 1.852"}) {
      assertThat(json(feature(radius, point), null).areaNmi2())
          .isCloseTo(Math.PI, withinPercentage(0.3));
    }
    assertThat(json(feature("'radius': 1852", point), null).doubts()).contains("radius_unit");
    String ring = feature("", "{'type': 'LineString', 'coordinates': " + RING + "}");
    String open = feature("", "{'type': 'LineString', 'coordinates': [[8, 46], [8.1, 46]]}");
    Zones zones =
        json("{'features': [" + String.join(",", ring, open, feature("", point)) + "]}", null);
    assertThat(zones.areaNmi2()).isEqualTo(json(POLYGON, null).areaNmi2());
    assertThat(zones.account()).containsEntry("skipped", "1 open lines, 1 points with no radius");
    assertThat(zones.doubts()).contains("open lines");
    assertThatThrownBy(() -> json(feature("", point), null)).hasMessageContaining("holds no zone");
  }

  @Test
  void jsonIsReadAsPeopleAndPythonWriteIt() {
    String loose = feature("'floor': NaN, 'ceiling_ft': 900,", POLYGON.replace("8.05", "'8.05'"));
    Zones zones = json("// Zones\n" + loose, null);
    assertThat(zones.limits()).isEqualTo("ground 900");
    assertThat(zones.areaNmi2()).isEqualTo(json(POLYGON, null).areaNmi2());
  }

  @Test
  void anEdgeThatSpansTheEarthDoesSoDespiteRounding() {
    String band = "[[[-179.99999999999994, 45], [180, 45], [180, 47], [-179.99999999999994, 47]]]";
    assertThat(
            json(
                    feature(
                        "'ceiling_ft': 900", "{'type': 'Polygon', 'coordinates': " + band + "}"),
                    null)
                .areaNmi2())
        .isGreaterThan(225);
  }

  @Test
  void aFenceToStayInsideClosesAllElse() {
    String circle = "{'inclusion': %s, 'circle': {'center': [45.9, 7.85], 'radius': 3704}}";
    String plan = "{'geoFence': {'circles': [" + circle + "]}}";
    Geometry outside = json(plan.formatted(true), null).all().get(0).core();
    assertThat(outside.getArea()).isGreaterThan(200);
    Geometry inside =
        json(plan.formatted(false).replace("45.9, 7.85", "46, 8"), null).all().get(0).core();
    assertThat(inside.getArea()).isCloseTo(4 * Math.PI, withinPercentage(0.3));
  }

  private static String face(String mode, String coordinates) {
    return "<Polygon>%s<outerBoundaryIs><LinearRing><coordinates>%s</coordinates></LinearRing></outerBoundaryIs></Polygon>"
        .formatted(mode, coordinates);
  }

  private Zones kml(String placemark) {
    return Zones.of(folder, "<!-- a --><kml><Placemark>" + placemark + "</Placemark></kml>", "");
  }

  @Test
  void kmlHeightsCountWhereTheyMakeAVolume() {
    String roof = "8,46,914.4 8.05, 46, 914.4\n\t8,46.05,914.4";
    String absolute = "<altitudeMode>absolute</altitudeMode>";
    String extruded = "<extrude>1</extrude><altitudeMode>relativeToGround</altitudeMode>";
    assertThat(kml(face(extruded, roof)).limits()).isEqualTo("ground 3000g");
    assertThat(kml(face("<extrude>1</extrude>", roof)).limits()).isEqualTo("ground sky");
    assertThat(kml("<description>FL95</description>" + face(extruded, roof)).doubts())
        .contains("not its description");
    String wall = face(absolute, "8,46,914.4 8.05,46,914.4 8.05,46,304.8 8,46,304.8 8,46,914.4");
    assertThat(kml("<MultiGeometry>" + face(absolute, roof) + wall + "</MultiGeometry>").limits())
        .isEqualTo("1000 3000");
    for (String unclear :
        new String[] {
          face(absolute, roof), "<description>GND - FL95</description>" + face("", roof)
        }) {
      assertThat(kml(unclear).limits()).isEqualTo("ground sky");
      assertThat(kml(unclear).doubts()).contains("closed at all");
    }
    assertThat(kml("<TimeSpan><end>2025-05-01</end></TimeSpan>" + face("", roof)).all()).isEmpty();
    assertThatThrownBy(() -> kml(face("", "8,0,46,0 8,05,46,0 8,0,46,05")))
        .hasMessageContaining("position");
  }
}
