package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.testing.Advised;
import dev.sortie.internal.testing.Inputs;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each command that a refusal of a raster or of wind gives is run, and its result is read. */
class AdvisedCommandsTest {
  private static final Path FILES = Path.of("src/test/resources/raster").toAbsolutePath();

  @TempDir Path folder;

  private static World world(double lat, double lon, String layer, Path file) {
    return Samples.around(lat, lon, layer.replace("FILE", file.toString())).mission().world();
  }

  private World converted(double lat, double lon, String layer, String name, String program)
      throws Exception {
    Advised.run(() -> world(lat, lon, layer, FILES.resolve(name)), program, folder);
    return world(lat, lon, layer, folder.resolve("converted.tif"));
  }

  /** The file has 20,000 people in samples of a hectare, on Eckert's map at 60 degrees north. */
  @ParameterizedTest
  @CsvSource({"per_cell, 20000", "per_km2, 200"})
  void reprojectingKeepsThePeople(String unit, double expected) throws Exception {
    String layer =
        "population: {file: FILE, full_per_km2: 1e5, voids: empty, uncovered: empty, unit: ";
    World world = converted(60, 11, layer + unit + "}", "eckert.tif", "gdalwarp");
    double shares =
        IntStream.range(0, 81).mapToDouble(i -> world.population(Math.floorDiv(i, 9), i % 9)).sum();
    assertThat(shares * 1e5 * 1.852 * 1.852).isCloseTo(expected, withinPercentage(1));
  }

  @Test
  void reprojectingKeepsAPeak() throws Exception {
    String layer = "terrain: {file: FILE, voids: sea_level, uncovered: sea_level}";
    Terrain terrain = converted(60, 11, layer, "eckert.tif", "gdalwarp").terrain();
    assertThat(terrain.heightFt(4, 4)).isEqualTo(Math.ceil(2000 / 0.3048));
  }

  @ParameterizedTest
  @CsvSource({
    "a.img, gdal_translate",
    "a.bil, gdal_translate",
    "a.nc, gdal_translate",
    "lerc.tif, gdal_translate",
    "bands.tif, gdal_translate",
    "averaged.vrt, gdal_translate",
    "masked.tif, gdalwarp"
  })
  void convertingKeepsEveryHeightAndVoid(String name, String program) throws Exception {
    String layer = "terrain: {file: FILE, voids: sea_level, uncovered: sea_level, below_sea: land}";
    Terrain found = converted(45.975, 8.03, layer, "unread/" + name, program).terrain();
    Terrain expected = world(45.975, 8.03, layer, FILES.resolve("tile_a.tif")).terrain();
    for (int i = 0; i < 36 * 36; i++) {
      double x = i % 36 / 4.0 - 0.4;
      double y = Math.floorDiv(i, 36) / 4.0 - 0.4;
      assertThat(found.heightFt(x, y)).isEqualTo(expected.heightFt(x, y));
    }
  }

  @Test
  void convertingAListOfPointsKeepsItsHeights() throws Exception {
    String layer = "terrain: {file: FILE, crs: 4326, uncovered: sea_level}";
    Terrain found = converted(45.975, 8.03, layer, "unread/a.xyz", "gdal_translate").terrain();
    Terrain expected = world(45.975, 8.03, layer, FILES.resolve("lzw.tif")).terrain();
    for (int i = 0; i < 81; i++) {
      assertThat(found.heightFt(Math.floorDiv(i, 9), i % 9))
          .isEqualTo(expected.heightFt(Math.floorDiv(i, 9), i % 9));
    }
  }

  @Test
  void repackingKeepsTheWind() throws Exception {
    String file = "world.wind.file=" + Inputs.path("grib2-jpeg2000/w.grib2").toAbsolutePath();
    Advised.run(() -> Inputs.plan("grib2-jpeg2000/case.yaml", file), "grib_set", folder);
    Inputs.assertLikeClean("grib2-jpeg2000", "world.wind.file=" + folder.resolve("converted.grib"));
  }
}
