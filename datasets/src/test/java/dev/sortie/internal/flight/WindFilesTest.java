package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.testing.Inputs;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that ecCodes and the netCDF library wrote, many by {@code tests/fixtures/make_winds.py}. In
 * each, the wind in m/s is u = 5 + 4 north + 2 east + metres / 500 + hours, and v = -3 + north - 6
 * east - metres / 1000 - hours / 2, with degrees from the file's middle and hours from
 * 2020-02-22T12:00Z.
 */
class WindFilesTest {
  private static FlightCase world(String file, double lat, double lon) {
    return world(file, lat, lon, "");
  }

  private static FlightCase world(String file, double lat, double lon, String layers) {
    return Samples.around(
        lat,
        lon,
        "departure_utc: 2020-02-22T12:00Z, wind: {file: src/test/resources/wind/"
            + file
            + "}"
            + layers);
  }

  @ParameterizedTest
  @CsvSource({
    "simple_bitmap_south.grib2, 46.5, 9",
    "complex_bitmap_south.grib2, 46.5, 9",
    "complex_spatial_differencing_bitmap_south.grib2, 46.5, 9",
    "ccsds_bitmap_south.grib2, 46.5, 9",
    "ccsds8.grib2, 46.5, 9",
    "ieee64.grib2, 46.5, 9",
    "westward.grib2, 46.5, 9",
    "c5_rec_pa_packed.nc, 46.5, 9",
    "c1_xlty.nc, 46.5, 9",
    "c1_360.nc, -33, -70",
    "c1_anti.nc, -17, 180",
    "h_u2.nc, 46.5, 9",
    "cf_zone.nc, 46.5, 9",
    "iris_time.nc, 46.5, 9",
    "cfgrib_time.nc, 46.5, 9",
    "ecmwf.grib1, 46.5, 9",
    "ncep_bitmap.grib1, -33, -70",
    "lambert.grib1, 34.25, -118",
    "lambert.grib2, 34.25, -118",
    "lambert_earth.grib2, 34.25, -118",
    "polar.grib1, 60, -150",
    "polar.grib2, 60, -150",
    "rotated.grib1, 40, -7.5",
    "rotated.grib2, 40, -7.5",
    "lambert_cfgrib.nc, 34.25, -118",
    "lambert_x_first.nc, 34.25, -118",
    "lambert_x_falls.nc, 34.25, -118",
    "lambert_hdf5.nc, 34.25, -118",
    "'lambert_unstated.nc, directions: grid', 34.25, -118",
    "across_0.nc, 51, 0",
    "across_180.nc, -17, 180",
    "expver.nc, 46.5, 9",
    "runs_and_steps.nc, 46.5, 9",
    "range_ncep.nc, 46.5, 9"
  })
  void theWindIsThatOfTheFormula(String file, double lat, double lon) {
    FlightCase problem = world(file, lat, lon);
    for (int x : new int[] {0, 4, 8}) {
      Placement.Position at = problem.placement.toEarth(x, 8 - x).near(lon);
      double north = at.latDeg() - lat;
      double east = at.lonDeg() - lon;
      double metres = 6500 * 0.3048;
      Wind.Velocity wind = problem.mission().world().wind().layer(6500).at(x, 8 - x);
      assertThat(wind.eastKn() * 1852 / 3600)
          .isCloseTo(5 + 4 * north + 2 * east + metres / 500, within(0.06));
      assertThat(wind.northKn() * 1852 / 3600)
          .isCloseTo(-3 + north - 6 * east - metres / 1000, within(0.06));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"low.grib1", "low.grib2"})
  void windsNearTheGroundFollowTheTerrain(String file, @TempDir Path folder) {
    // The node at 1500 ft is 55 m over this ground.
    Path ground =
        Samples.write(folder.resolve("a.asc"), Samples.grid(8.5, 46, 0.1, 10, 10, (x, y) -> 402.1));
    Wind wind =
        world(
                file + ", beyond_levels: hold",
                46.5,
                9,
                ", terrain: {crs: 4326, file: " + ground + "}")
            .mission()
            .world()
            .wind();
    assertThat(wind.layer(1500).at(4, 4).eastKn() * 1852 / 3600).isCloseTo(5.11, within(0.003));
    assertThat(wind.layer(6500).at(4, 4).eastKn() * 1852 / 3600).isCloseTo(5.2, within(0.003));
  }

  @Test
  void aWindThatMayBeAMarkForAMissingOneGetsANote() {
    String file = "world.wind={file: ../../wind/undeclared.nc, time_utc: 2020-02-22T12:00Z}";
    var files = Inputs.load("era5-zip/case.yaml", file, "world.centre={lat: 46.5, lon: 9}").files();
    assertThat(files.accounts().get(0).get("doubts")).contains("not declared");
  }

  @Test
  void aGridWhoseXMayBeReversedGetsANote() {
    for (String name : new String[] {"lambert_no_x.nc", "lambert_x_falls.nc", "lambert_hdf5.nc"}) {
      String file = "world.wind={file: ../../wind/" + name + ", time_utc: 2020-02-22T12:00Z}";
      var files =
          Inputs.load("era5-zip/case.yaml", file, "world.centre={lat: 34.25, lon: -118}").files();
      assertThat(files.accounts().toString().contains("no x coordinate"))
          .isEqualTo(name.contains("no_x"));
    }
  }

  @Test
  void windsThatMayLieAlongTheirGridAreNotGuessed() {
    assertThatThrownBy(() -> world("lambert_unstated.nc", 34.25, -118))
        .hasMessageContaining("set directions");
  }

  @ParameterizedTest
  @CsvSource({
    "unsigned.nc, _Unsigned",
    "bare_step.nc, no valid_time",
    "default_fill.nc, has no values",
    "second_missing.nc, has a missing value at 850",
    "valid_max.nc, has a missing value at 850",
    "range_packed.nc, has a missing value at 850",
    "lambert.grib2, does not cover",
    "lambert_cfgrib.nc, does not cover",
    "across_0.nc, does not cover",
    "low.grib1, set beyond_levels",
    "const_wind_d1.grib2, decimal scale"
  })
  void whatCouldBeMisreadIsRefused(String file, String cause) {
    assertThatThrownBy(() -> world(file, 46.5, 9)).hasMessageContainingAll(file, cause);
  }
}
