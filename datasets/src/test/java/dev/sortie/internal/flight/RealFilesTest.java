package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.api.Status;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Census;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.real.Area;
import dev.sortie.internal.flight.real.PopulationCut;
import dev.sortie.internal.flight.real.TerrainCut;
import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.airspace.Airspace;
import dev.sortie.internal.formats.airspace.AirspaceFile;
import dev.sortie.internal.formats.airspace.Hints;
import dev.sortie.internal.formats.airspace.Limit;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.formats.raster.Reading;
import dev.sortie.internal.formats.wind.Slab;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import dev.sortie.internal.study.Study;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** The real files, against values that GDAL, ecCodes and the netCDF library gave. */
class RealFilesTest {
  /** Skips first, since an assertion that expects an exception would catch the skip. */
  @BeforeEach
  void needsTheFiles() {
    Samples.assumeRealFiles();
  }

  private static Raster raster(String name, String crs) {
    Reading reading = new Reading(crs == null ? null : Crs.of(crs, name), Reading.Kind.HEIGHTS);
    return Raster.open(Door.openOne(List.of(Samples.real(name)), Use.RASTER), reading);
  }

  @ParameterizedTest
  @CsvSource({
    "terrain/N46E009.hgt,, 46.85, 9.53, 599",
    "terrain/N46E009.hgt,, 46.32, 9.40, 325",
    "terrain/N46E008.SRTMGL3.hgt.zip,, 46.55, 8.95, 1976",
    "terrain/N46E008.SRTMGL3.hgt.zip,, 46.17, 8.80, 203",
    "terrain/SRTMDAT1.tif,, 46.85, 9.53, 599",
    "terrain/alps_46N_47N_8.25E_9.75E.tif,, 46.55, 8.95, 1976",
    "terrain/alps_46N_47N_8.25E_9.75E.tif,, 46.85, 9.53, 599",
    "terrain/switzerland_elev_robinson.tif,, 46.55, 8.95, 1726.006",
    "low-level/davosdorf.tif,, 46.82, 9.83, 2104.170",
    "low-level/zurich_population_100m.tif,, 47.375, 8.525, 79",
    "terrain/dem_rofental_100.asc, EPSG:32632, 46.848809, 10.836332, 2535.525",
    "population/che_pd_2020_1km.tif,, 46.85, 9.53, 5999.375",
    "population/che_pd_2020_1km.tif,, 46.17, 8.80, 2944.233",
    "population/che_pd_2020_1km.tif,, 46.32, 9.40, NaN"
  })
  void theNearestSample(String name, String crs, double lat, double lon, double expected) {
    Raster raster = raster(name, crs);
    Coordinate at = raster.frame().locate(new Placement.Position(lat, lon));
    List<Double> found = new ArrayList<>();
    raster.scan(
        new Raster.Window((int) at.x, (int) at.x + 1, (int) at.y, (int) at.y + 1),
        (column, row, value) -> found.add(value));
    assertThat(found).hasSize(1);
    assertThat((double) found.get(0)).isCloseTo(expected, within(5e-3));
  }

  @ParameterizedTest
  @CsvSource({
    "terrain/N46E009.hgt,, 1201, 1201, 192, 3968",
    "terrain/SRTMDAT1.tif,, 1201, 1201, 192, 3968",
    "terrain/N46E008.SRTMGL3.hgt.zip,, 1201, 1201, 190, 4142",
    "terrain/alps_46N_47N_8.25E_9.75E.tif,, 1801, 1201, 190, 3592",
    "terrain/dem_rofental_100.asc, EPSG:32632, 322, 225, 1453.179, 3732.599",
    "terrain/switzerland_elev_robinson.tif, +proj=robin +datum=WGS84, 413, 240, 191.427, 4250.595"
  })
  void theRange(String name, String crs, int columns, int rows, double least, double most) {
    DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    raster(name, crs)
        .scan(
            new Raster.Window(0, columns, 0, rows),
            (column, row, value) -> all.accept(Double.isNaN(value) ? 1000 : value));
    assertThat(all.getCount()).isEqualTo((long) columns * rows);
    assertThat(new double[] {all.getMin(), all.getMax()})
        .containsExactly(new double[] {least, most}, within(1e-3));
  }

  @Test
  void aCoordinateSystemIsNeverGuessed() {

    assertThatThrownBy(() -> raster("terrain/dem_rofental_100.asc", null))
        .hasMessageContaining("set crs");
  }

  @Test
  void twoTilesCoverWhatOneDoesNotAndAgreeWithTheirMosaic() {
    Area area = Area.of(new Placement.Position(46.55, 8.95), new Size(12, 12, 1, 1, Scale.DEFAULT));
    TerrainCut.Options strict = new TerrainCut.Options("", "error", "error", "", null, false);
    Raster west = raster("terrain/N46E008.SRTMGL3.hgt.zip", null);
    assertThatThrownBy(() -> TerrainCut.cut(List.of(west), area, strict))
        .hasMessageContaining("does not cover the world at lat 46.4");
    byte[] mosaic =
        TerrainCut.cut(List.of(raster("terrain/alps_46N_47N_8.25E_9.75E.tif", null)), area, strict);
    for (String east : List.of("terrain/N46E009.hgt", "terrain/SRTMDAT1.tif")) {
      ShortBuffer tiles =
          ByteBuffer.wrap(TerrainCut.cut(List.of(west, raster(east, null)), area, strict))
              .asShortBuffer();
      ShortBuffer joined = ByteBuffer.wrap(mosaic).asShortBuffer();
      // Only along the seam do a file's outer samples reach less far.
      assertThat(
              IntStream.range(0, tiles.limit()).filter(i -> tiles.get(i) != joined.get(i)).count())
          .isLessThan(tiles.limit() / 100);
    }
  }

  @Test
  void peopleAreKeptByArea() {
    Size size = new Size(50, 50, 1, 1, Scale.DEFAULT);
    byte[] cut =
        PopulationCut.cut(
            List.of(raster("population/che_pd_2020_1km.tif", null)),
            Area.of(new Placement.Position(46.55, 8.95), size),
            new PopulationCut.Options("per_km2", 1e5, "empty", "error"),
            false);
    Census census = PopulationCut.unpack(cut, size);
    double sum =
        IntStream.range(0, 2500)
            .mapToDouble(i -> census.shares().at(Math.floorDiv(i, 50), i % 50))
            .sum();
    assertThat(sum * 1e5 * 1.852 * 1.852).isCloseTo(329_000, withinPercentage(2));
  }

  private static List<Airspace> airspace(String name) {
    return AirspaceFile.read(Samples.real("airspace/" + name), Hints.NONE);
  }

  @ParameterizedTest
  @CsvSource({
    "Switzerland.txt, 334, P=162 D=73 C=35 Q=30 R=22 E=10 CTR=2",
    "lk8000_DEMO.txt, 16, CTR=11 A=5",
    "Germany.txt, 677, R=135 Q=116 C=98 W=86 D=77 CTR=66 TMZ=63 RMZ=31 G=5",
    "france.txt, 1611, UNC=910 D=400 G=151 E=112 C=28 A=10 R=487 P=345",
    "swiss_uas_geozones_ed318_subset.json, 91, REQ_AUTHORIZATION=91"
  })
  void everyAirspaceIsRead(String name, int count, String classes) {
    List<Airspace> all = airspace(name);
    assertThat(all).hasSize(count);
    for (String expected : classes.split(" ")) {
      String kind = expected.split("=")[0];
      assertThat(kind + "=" + all.stream().filter(a -> a.classes().contains(kind)).count())
          .isEqualTo(expected);
    }
  }

  @Test
  void locarnoHasItsLimits() {
    assertThat(airspace("Switzerland.txt"))
        .filteredOn(a -> a.name().equals("LOCARNO CTR 134.825"))
        .extracting(Airspace::ceiling)
        .containsExactly(new Limit(12_959, Limit.Datum.SEA));
    assertThat(airspace("lk8000_DEMO.txt"))
        .filteredOn(a -> a.name().toLowerCase(Locale.ROOT).contains("locarno"))
        .extracting(Airspace::ceiling)
        .containsExactly(new Limit(13_000, Limit.Datum.PRESSURE));
    Geometry place = new GeometryFactory().createPoint(new Coordinate(8.8786, 46.1608));
    assertThat(airspace("swiss_uas_geozones_ed318_subset.json"))
        .filteredOn(a -> a.outlines().get(0).contains(place))
        .hasSize(6)
        .filteredOn(a -> a.name().startsWith("CTR0009"))
        .extracting(Airspace::floor)
        .containsExactly(new Limit(120 / 0.3048, Limit.Datum.GROUND));
  }

  @ParameterizedTest
  @CsvSource({
    "bella_lui_weather_data_ERA5.nc, 2020-02-22T00:00:00Z, 46.5, 9, 700, 2.8696, -5.8363, 3130.8",
    "bella_lui_weather_data_ERA5.nc, 2020-02-22T00:00:00Z, 46.5, 9, 600, 5.2839, -9.9576, 4333.2",
    "euroc_2022_all_windows.nc, 2022-10-13T10:00:00Z, 40, -9, 700, -1.0017, -7.8464,",
    "gfs.t12z.pgrbf120.2p5deg.grib2, 2011-01-15T12:00:00Z, 47.5, 10, 700, 12.05, -1.71, 3108.516",
    "gfs.t12z.pgrbf120.2p5deg.grib2, 2011-01-15T12:00:00Z, 47.5, 10, 500, 14.30, -9.90, 5683.360"
  })
  void windAtANode(
      String name,
      Instant time,
      double lat,
      double lon,
      double hpa,
      double u,
      double v,
      Double heightM) {
    Map<Slab.Quantity, Double> found =
        Slab.index(Samples.real("wind/" + name)).stream()
            .filter(
                slab ->
                    slab.level().isPressure()
                        && slab.level().value() == hpa
                        && slab.time().equals(time))
            .collect(Collectors.toMap(Slab::quantity, s -> s.at(new Placement.Position(lat, lon))));
    assertThat(found.get(Slab.Quantity.EAST)).isCloseTo(u, within(1e-4));
    assertThat(found.get(Slab.Quantity.NORTH)).isCloseTo(v, within(1e-4));
    if (heightM != null) {
      assertThat(found.get(Slab.Quantity.HEIGHT)).isCloseTo(heightM, within(0.05));
    }
  }

  private static Wind wind(String name, double lat, double lon, String keys) {
    String file = "wind: {file: " + Samples.real("wind/" + name).name() + "}";
    return Samples.around(lat, lon, file + keys).mission().world().wind();
  }

  @Test
  void aWorldsWindLiesBetweenLevelsAndTimes() {
    String era5 = "bella_lui_weather_data_ERA5.nc";
    DoubleUnaryOperator eastKn =
        hour ->
            wind(era5, 46.5, 9, ", departure_utc: 2020-02-22 " + (int) hour + ":00")
                .layer(3130.8 / 0.3048)
                .at(4, 4)
                .eastKn();
    assertThat(eastKn.applyAsDouble(0)).isCloseTo(2.8696 * 3600 / 1852, within(0.3));
    assertThat(eastKn.applyAsDouble(2))
        .isCloseTo((2 * eastKn.applyAsDouble(0) + eastKn.applyAsDouble(6)) / 3, within(0.1));
    assertThatThrownBy(() -> wind(era5, 46.5, 9, "")).hasMessageContaining("holds 5 times");
    assertThatThrownBy(() -> wind(era5, 46.5, 9, ", departure_utc: 2021-02-22"))
        .hasMessageContaining("no wind near 2021-02-22");
    assertThatThrownBy(() -> wind(era5, 9, 46.5, ", departure_utc: 2020-02-22"))
        .hasMessageContaining("swapped");
    assertThatThrownBy(
            () -> wind("euroc_2022_all_windows.nc", 39.5, -8.5, ", departure_utc: 2022-10-14"))
        .hasMessageContaining("no wind near");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1.25, 180, -70, 290})
  void globalWindHasNoSeam(double lon) {
    String gfs = "gfs.t12z.pgrbf120.2p5deg.grib2";
    Wind.Layer layer = wind(gfs, -32.5, lon, "").layer(10_000);
    Slab east =
        Slab.index(Samples.real("wind/" + gfs)).stream()
            .filter(slab -> slab.level().value() == 700 && slab.quantity() == Slab.Quantity.EAST)
            .findFirst()
            .orElseThrow();
    double meanMps =
        (east.at(new Placement.Position(-32.5, 2.5 * Math.floor(lon / 2.5)))
                + east.at(new Placement.Position(-32.5, 2.5 * Math.ceil(lon / 2.5))))
            / 2;
    assertThat(layer.at(4, 4).eastKn()).isCloseTo(meanMps * 3600 / 1852, within(1.5));
    assertThat(layer.at(0, 4).eastKn()).isCloseTo(layer.at(8, 4).eastKn(), within(1.5));
  }

  @Test
  void overRealLayersEveryExactPlannerFindsTheSameCostAndACaseRepeatsIt() {
    Study study =
        Flights.study(
            """
            planners: [msa1]
            world:
              centre: {lat: 46.25, lon: 8.85}
              size: {x_nmi: 12, y_nmi: 12, minutes: 16}
              departure_utc: 2020-02-22T12:30Z
              terrain: {file: DATA/terrain/N46E008.SRTMGL3.hgt.zip, uncovered: avoid}
              population: {file: DATA/population/che_pd_2020_1km.tif, voids: mean}
              wind: {file: DATA/wind/bella_lui_weather_data_ERA5.nc}
              no_fly: {file: DATA/airspace/swiss_uas_geozones_ed318_subset.json}
              storms: {radius_nmi: 1}
              aircraft: []
            """
                .replace("DATA", Samples.real("").name()));
    // An executor has only what was cut.
    Study shipped =
        Study.restore(
            YamlWriter.write(study.resolved()),
            InputFiles.inMemory(study.files().contents()),
            Flights.CATALOG);
    int solved = 0;
    for (int world = 0; world < 5; world++) {
      Scenario<?, ?> scenario = shipped.variants().get(0).world(world).apply(0);
      RunResult blind =
          Flights.plan((FlightCase) scenario.problem(), "vector-astar", "{weight: 0}");
      assertThat(blind.status()).isIn(Status.SOLVED, Status.NO_ROUTE);
      for (String planner : List.of("vector-astar", "wavefront")) {
        RunResult run = Flights.plan((FlightCase) scenario.problem(), planner, "{}");
        assertThat(run.status()).isEqualTo(blind.status());
        assertThat(Objects.requireNonNullElse(run.cost(), 0.0))
            .isCloseTo(Objects.requireNonNullElse(blind.cost(), 0.0), within(1e-3));
        if (world == 0) {
          assertThat(Flights.plan(YamlWriter.write(scenario.caseKeys()), planner).route())
              .isEqualTo(run.route());
        }
      }
      solved += blind.status() == Status.SOLVED ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(2);
  }
}
