package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.formats.geo.Placement;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that ecCodes and the netCDF library wrote. In each, the wind in m/s is u = 5 + 4 north + 2
 * east + metres / 500 + hours, and v = -3 + north - 6 east - metres / 1000 - hours / 2, with
 * degrees from the file's middle and hours from 2020-02-22T12:00Z.
 */
class WindFilesTest {
  private static FlightCase world(String file, double lat, double lon) {
    return Samples.around(
        lat,
        lon,
        "departure_utc: 2020-02-22T12:00Z, wind: {file: src/test/resources/wind/" + file + "}");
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
    "cfgrib_time.nc, 46.5, 9"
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
  @CsvSource({
    "unsigned.nc, _Unsigned",
    "default_fill.nc, has no values",
    "const_wind_d1.grib2, decimal scale"
  })
  void whatCouldBeMisreadIsRefused(String file, String cause) {
    assertThatThrownBy(() -> world(file, 46.5, 9)).hasMessageContainingAll(file, cause);
  }
}
