package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.Status;
import dev.sortie.internal.testing.Inputs;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Terrain, population and wind as their publishers give them. */
class RasterInputsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "sea-floor-is-ground",
        "sea-floor-agl-endpoints",
        "hgt-gz",
        "dted",
        "vrt-mosaic",
        "tiff-with-world-file",
        "population-mollweide-crs",
        "population-coarse",
        "era5-zip",
        "grib2-bz2",
        "era5-grib1",
        "hrrr-lambert",
        "era5-single-levels",
        "era5-expver-dimension",
        "era5-0-360-across-greenwich",
        "netcdf-from-cfgrib"
      })
  void costsWhatItsTwinDoes(String folder) {
    Inputs.assertLikeClean(folder);
  }

  @ParameterizedTest
  @CsvSource({
    "projection-misplaced/case.yaml, inside terrain",
    "projection-misplaced/clean.yaml, inside terrain",
    "ellipsoid-heights/case.yaml, set terrain.geoid_m",
    "ellipsoid-heights/clean.yaml, set terrain.geoid_m",
    "netcdf-masked-wind/case.yaml, missing or masked",
    "grib2-jpeg2000/case.yaml, grib_set -r -s packingType=grid_simple w.grib2 converted.grib"
  })
  void isRefused(String name, String cause) {
    assertThatThrownBy(() -> Inputs.plan(name)).hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sea-floor-is-ground | range | -1400 to 60 m above the sea",
        "sea-floor-is-ground | doubts | set terrain.below_sea to land",
        "tiff-with-world-file | coordinate system | EPSG:25832 (ETRS89 / UTM zone 32N)",
        "tiff-with-world-file | units | m (assumed",
        "dted | format | DTED",
        "population-mollweide-crs | coordinate system | World_Mollweide",
        "population-mollweide-crs | units | people per cell",
        "hrrr-lambert | coordinate system | Lambert conformal, with winds turned to north",
        "era5-single-levels | kept | 2 levels, from 10 m above the ground to 100 m",
        "era5-expver-dimension | skipped | 1 other times"
      })
  void theAccountSaysWhatWasRead(String folder, String fact, String expected) {
    List<Map<String, String>> accounts = Inputs.load(folder + "/case.yaml").files().accounts();
    assertThat(accounts.get(0).get(fact)).contains(expected);
  }

  @Test
  void isPlanned() {
    assertThat(Inputs.plan("netcdf-hectopascals/case.yaml").status()).isEqualTo(Status.SOLVED);
    assertThat(Inputs.plan("ellipsoid-heights/case.yaml", "world.terrain.geoid_m=48").status())
        .isEqualTo(Status.SOLVED);
  }
}
