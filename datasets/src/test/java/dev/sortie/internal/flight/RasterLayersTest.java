package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.YamlWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

class RasterLayersTest {
  @TempDir Path folder;

  private String grid(String name, double west, double south, DoubleBinaryOperator value) {
    return Samples.write(folder.resolve(name), Samples.grid(west, south, 0.01, 40, 40, value))
        .toString();
  }

  private static Terrain terrain(double lat, double lon, String file, String keys) {
    return Samples.around(lat, lon, "terrain: {crs: 4326, file: " + file + keys + "}")
        .mission()
        .world()
        .terrain();
  }

  @ParameterizedTest
  @CsvSource({
    "46, 8, 8",
    "-33, -70, -70",
    "-33, -70, 290",
    "-33, 290, -70",
    "-17, 180, 180",
    "-17, -180, 180"
  })
  void aPeakIsWhereItsFileHasIt(double lat, double lon, double fileLon) {
    String file =
        grid(
            "a.asc",
            fileLon - 0.2,
            lat - 0.2,
            (x, y) -> Math.hypot(x - fileLon - 0.045, y - lat + 0.025) < 1e-3 ? 3048 : 0);
    Terrain terrain = terrain(lat, lon, file, "");
    double eastNmi = 0.045 * 60.1 * Math.cos(Math.toRadians(lat));
    assertThat(terrain.heightFt(4 + eastNmi, 4 - 1.5)).isBetween(10_000.0, 10_001.0);
    assertThat(terrain.lowestFt(4 + eastNmi, 4 - 1.5)).isZero();
    assertThat(terrain.heightFt(4 - eastNmi, 4 - 1.5)).isZero();
    assertThat(terrain.heightFt(4 + eastNmi, 4 + 1.5)).isZero();
  }

  @Test
  void aGlobalFileAndTwoTilesBothCloseOverTheAntimeridian() {
    Path global =
        Samples.write(
            folder.resolve("g.asc"),
            Samples.grid(-180, -18, 0.1, 3600, 20, (x, y) -> x < 0 ? 304 : 0));
    String tiles =
        List.of(grid("w.asc", 179.6, -17.2, (x, y) -> 0), grid("e.asc", -180, -17.2, (x, y) -> 304))
            .toString();
    for (String file : List.of(global.toString(), tiles)) {
      assertThat(terrain(-17, 180, file, "").heightFt(8, 4)).isEqualTo(998);
      assertThat(terrain(-17, 180, file, "").heightFt(0, 4)).isZero();
    }
  }

  @Test
  void aVoidIsAnErrorOrFollowsItsSetting() {
    String file =
        grid(
            "a.asc",
            7.8,
            45.8,
            (x, y) -> Math.hypot(x - 8, y - 46) < 0.03 ? -9999 : x > 8 ? 304 : 30);
    assertThatThrownBy(() -> terrain(46, 8, file, ""))
        .hasMessageContaining("a.asc: has a void at lat 45.9");
    assertThat(terrain(46, 8, file, ", voids: fill").heightFt(4, 4)).isEqualTo(998);
    assertThat(terrain(46, 8, file, ", voids: fill").lowestFt(4, 4)).isEqualTo(98);
    assertThat(terrain(46, 8, file, ", voids: sea_level").heightFt(4, 4)).isZero();
    assertThat(terrain(46, 8, file, ", voids: avoid").heightFt(4, 4)).isGreaterThan(60_000);
    String both = List.of(file, grid("b.asc", 7.8, 45.8, (x, y) -> 152)).toString();
    assertThat(terrain(46, 8, both, "").heightFt(4, 4)).isEqualTo(499);
  }

  @Test
  void missingGroundIsAnErrorOrFollowsItsSetting() {
    String file = grid("a.asc", 7.65, 45.8, (x, y) -> 304);
    assertThatThrownBy(() -> terrain(46, 8, file, ""))
        .hasMessageContaining("a.asc: does not cover the world at lat 45.926, lon 8.05");
    assertThatThrownBy(() -> terrain(8, 46, file, "")).hasMessageContaining("swapped");
    assertThat(terrain(46, 8, file, ", uncovered: avoid").heightFt(8, 4)).isGreaterThan(60_000);
    assertThat(terrain(46, 8, file, ", uncovered: sea_level").heightFt(8, 4)).isZero();
  }

  @Test
  void aFilesUnitIsFollowedOrRefused() throws IOException {
    Path file = folder.resolve("a.tif");
    assertThat(terrain(46, 8, "" + Samples.write(file, Samples.tiff(9001)), "").heightFt(4, 4))
        .isEqualTo(3281);
    assertThat(terrain(46, 8, "" + Samples.write(file, Samples.tiff(9002)), "").heightFt(4, 4))
        .isEqualTo(1000);
    Samples.write(file, Samples.tiff(9014));
    assertThatThrownBy(() -> terrain(46, 8, "" + file, ""))
        .hasMessageContaining("EPSG:9014'; set unit");
    assertThat(terrain(46, 8, "" + file, ", unit: FT").heightFt(4, 4)).isEqualTo(1000);
    assertThatThrownBy(() -> terrain(46, 8, grid("b.asc", 7.8, 45.8, (x, y) -> 14_000), ""))
        .hasMessageContaining("no height on the Earth");
  }

  @Test
  void aPrjFilePlacesAGridAndTheWorldFitsIt() {
    Path file =
        Samples.write(
            folder.resolve("a.asc"), Samples.grid(490_000, 5_090_000, 500, 40, 30, (x, y) -> 304));
    Samples.write(
        folder.resolve("a.prj"), "PROJCS[\"WGS_1984_UTM_Zone_32N\",GEOGCS[\"GCS_WGS_1984\"]]");
    FlightCase problem = Flights.problem(Samples.ENDS, "world.terrain.file=" + file);
    assertThat(problem.grid().size).isEqualTo(new Size(10, 8, 15, 90, Scale.DEFAULT));
    assertThat(YamlWriter.write(problem.keys)).contains("lat: 46.031", "lon: 9}");
  }

  @Test
  void aTileIsPlacedByItsNameAndRefusedIfCutOff() {
    Path tile = Samples.write(folder.resolve("s01w073.HGT"), new byte[2 * 1201 * 1201]);
    assertThat(terrain(-0.5, -72.5, "" + tile, "").heightFt(4, 4)).isZero();
    assertThatThrownBy(
            () ->
                terrain(
                    46.5,
                    9.5,
                    "" + Samples.write(folder.resolve("N46E009.hgt"), new byte[5000]),
                    ""))
        .hasMessageContaining("5000 bytes");
    assertThatThrownBy(
            () -> terrain(46.5, 9.5, "" + Files.move(tile, folder.resolve("alps.hgt")), ""))
        .hasMessageContaining("placed by its name");
  }

  private static World people(String file, String keys) {
    return Samples.around(46, 8, "population: {crs: 4326, file: " + file + keys + "}")
        .mission()
        .world();
  }

  @Test
  void peopleAreSharedByArea() {
    String half = grid("a.asc", 7.8, 45.8, (x, y) -> x > 8 ? 100 : 0);
    assertThat(people(half, "").population(4, 4)).isCloseTo(0.5, within(1e-3));
    assertThat(people(half, "").population(6, 4)).isCloseTo(1, within(1e-3));
    assertThat(people(half, ", unit: per_km2, full_per_km2: 400").population(6, 4))
        .isCloseTo(0.25, within(1e-4));
    // A hundredth of a degree is 774.6 m by 1111.5 m here.
    assertThat(people(half, ", unit: per_cell, full_per_km2: 400").population(6, 4))
        .isCloseTo(0.25 / 0.7746 / 1.1115, within(1e-3));
    assertThatThrownBy(() -> people(half, ", full_per_km2: 400"))
        .hasMessageContaining("needs unit");
    String holed = grid("b.asc", 7.8, 45.8, (x, y) -> x > 8 ? -9999 : 100);
    assertThatThrownBy(() -> people(holed, "")).hasMessageContaining("b.asc: has no data at lat");
    assertThat(people(holed, ", voids: empty").population(6, 4)).isZero();
    assertThat(people(holed, ", voids: mean").population(6, 4)).isCloseTo(1, within(1e-3));
    assertThatThrownBy(() -> people(grid("c.asc", 7.65, 45.8, (x, y) -> 1), ""))
        .hasMessageContaining("does not cover");
  }

  @Test
  void aDegreeOfLatitudeIsSixtyMilesAndMeridiansMeetAtThePole() {
    Placement placement = new Placement(new Placement.Position(44.5, 7), 0, 0);
    assertThat(placement.toWorld(new Placement.Position(45.5, 7)).y)
        .isCloseTo(111_132 / 1852.0, within(0.001));
    assertThat(placement.northRad(25, 0))
        .isCloseTo(-25 * Math.tan(Math.toRadians(44.5)) / 3450, within(1e-5));
  }

  @Test
  void whatWouldPassAsLowGroundIsRefused() throws IOException {
    Path tiff = Samples.write(folder.resolve("a.tif"), Samples.tiff(9001));
    Path notes =
        Samples.write(
            folder.resolve("a.tif.aux.xml"),
            "<PAMDataset><PAMRasterBand><NoDataValue>1000</NoDataValue></PAMRasterBand></PAMDataset>");
    assertThatThrownBy(() -> terrain(46, 8, "" + tiff, "")).hasMessageContaining("has a void");
    Files.move(notes, folder.resolve("a.tif.msk"));
    assertThatThrownBy(() -> terrain(46, 8, "" + tiff, "")).hasMessageContaining("mask");
    Path grid = Path.of(grid("a.asc", 7.8, 45.8, (x, y) -> x > 8 ? -999 : 5));
    assertThatThrownBy(() -> terrain(46, 8, "" + grid, "")).hasMessageContaining("void");
    Samples.write(grid, Files.readString(grid).replace("-999.0", "1,200"));
    assertThatThrownBy(() -> terrain(46, 8, "" + grid, "")).hasMessageContaining("thousands");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "VDATUM['NAVD'],UNIT['Foot_US',0.3048] | | 1000",
        "VDATUM['MSL'],UNIT['Meter',1] | , geoid_m: 50 | 3281",
        "VDATUM['MSL'],PARAMETER['Direction',-1.0],UNIT['Foot',0.3048] | , below_sea: land | -1000",
        "DATUM['D',SPHEROID['WGS_1984']],UNIT['Meter',1] | , geoid_m: 50 | 3117"
      })
  void aPrjFileSaysWhatHeightsAre(String heights, String keys, double expectedFt) {
    String grid = grid("a.asc", 7.8, 45.8, (x, y) -> 1000);
    Samples.write(
        folder.resolve("a.prj"),
        ("GEOGCS['GCS_WGS_1984'],VERTCS['H'," + heights + "]").replace('\'', '"'));
    World world =
        Samples.around(46, 8, "terrain: {file: " + grid + (keys == null ? "" : keys) + "}")
            .mission()
            .world();
    assertThat(world.terrain().heightFt(4, 4)).isEqualTo(expectedFt);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "43.4 | 7.3 | -999.5 | | 0",
        "54 | 6 | -30 | | 0",
        "54 | 6 | -30 | , below_sea: land | -98",
        "52.5 | 5.5 | -6 | | -19",
        "52.5 | 5.5 | -6 | , below_sea: sea | 0",
        "31.5 | 35.5 | -430 | | -1410",
        "36.25 | -116.8 | -86 | | -282",
        "39 | 51 | -800 | | -114"
      })
  void theSeaFloorIsNoGroundButLandBelowTheSeaIs(
      double lat, double lon, double metres, String keys, double expectedFt) {
    String file = grid("a.asc", lon - 0.2, lat - 0.2, (x, y) -> metres);
    Terrain terrain = terrain(lat, lon, file, keys == null ? "" : keys);
    assertThat(terrain.heightFt(4, 4)).isEqualTo(expectedFt);
    assertThat(terrain.lowestFt(4, 4)).isCloseTo(expectedFt, within(1.0));
  }

  /** One sample holds all the people, and lies well inside a world of 60 nmi. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "EPSG:4326 | 60 | 10 | 0.5",
        "EPSG:4326 | 78 | 179.9 | 0.002",
        "ESRI:54009 | 47.5 | 8.5 | 1000",
        "ESRI:54009 | -41 | 174 | 100",
        "ESRI:54009 | 61 | -149 | 10000",
        "EPSG:3857 | 70 | 20 | 2500",
        "EPSG:3035 | 64 | -21 | 1000",
        "EPSG:3413 | 70 | 25 | 25000",
        "EPSG:2263 | 40.7 | -74 | 3000"
      })
  void everyPersonIsKept(String crs, double lat, double lon, double step) {
    Coordinate at = Crs.of(crs, "").fromEarth(new Placement.Position(lat, lon));
    String text =
        Samples.grid(
            at.x - 4.3 * step,
            at.y - 4.6 * step,
            step,
            9,
            9,
            (x, y) -> Math.hypot(x - at.x, y - at.y) < step / 2 ? 1000 : 0);
    String world =
        "world={centre: {lat: %s, lon: %s}, size: {x_nmi: 60, y_nmi: 60, minutes: 2}, population: {file: %s, crs: '%s', unit: per_cell, full_per_km2: 1000, uncovered: empty}}";
    World cut =
        Flights.problem(
                Samples.ENDS,
                String.format(world, lat, lon, Samples.write(folder.resolve("a.asc"), text), crs))
            .mission()
            .world();
    double shares =
        IntStream.range(0, 3600)
            .mapToDouble(i -> cut.population(Math.floorDiv(i, 60), i % 60))
            .sum();
    assertThat(shares * 1000 * 1.852 * 1.852).isCloseTo(1000, within(1.0));
  }

  @Test
  void anArchivesLayersOfQualityAreNoHeightsAndTwinsAreRefused() throws IOException {
    Path zip = folder.resolve("a.zip");
    Samples.write(zip, zip("N46_dem.tif", "N46_num.tif"));
    assertThat(terrain(46, 8, "" + zip, "").lowestFt(4, 4)).isEqualTo(3280);
    Samples.write(zip, zip("surface.tif", "ground.tif"));
    assertThatThrownBy(() -> terrain(46, 8, "" + zip, ""))
        .hasMessageContaining("several rasters of one place");
  }

  private static byte[] zip(String metres, String feet) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.putNextEntry(new ZipEntry(metres));
      zip.write(Samples.tiff(9001));
      zip.putNextEntry(new ZipEntry(feet));
      zip.write(Samples.tiff(9002));
    }
    return bytes.toByteArray();
  }
}
