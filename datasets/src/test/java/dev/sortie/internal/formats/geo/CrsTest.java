package dev.sortie.internal.formats.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;

/** Against PROJ's answers, which {@code tests/fixtures/make_places.py} prints. */
class CrsTest {
  /** Names a file with every code, of which some are refused. */
  private static final String ALL = System.getProperty("sortie.places");

  private static Optional<Crs> accepted(String definition) {
    try {
      return Optional.of(Crs.of(definition, "test"));
    } catch (InputException e) {
      assertThat(ALL).as(e.getMessage()).isNotNull();
      return Optional.empty();
    }
  }

  private static double errorM(Crs crs, Placement.Position place, double x, double y) {
    Coordinate there = crs.fromEarth(place);
    Placement.Position back = crs.toEarth(x, y);
    return Math.max(
        Geodesic.WGS84.Inverse(back.latDeg(), back.lonDeg(), place.latDeg(), place.lonDeg()).s12,
        crs.isGeographic
            ? Geodesic.WGS84.Inverse(there.y, there.x, y, x).s12
            : there.distance(new Coordinate(x, y)) * crs.metresPerUnit);
  }

  @Test
  void everyPlaceIsWherePROJHasIt() throws IOException {
    Path file = Path.of(ALL == null ? "src/test/resources/geo/places.tsv" : ALL);
    Map<String, Optional<Crs>> systems = new HashMap<>();
    Map<String, Double> wrong = new HashMap<>();
    Set<String> compared = new HashSet<>();
    List<String> lines = Files.readAllLines(file).stream().filter(l -> !l.isEmpty()).toList();
    for (String line : lines) {
      String[] words = line.split("\t", -1);
      double[] given = Arrays.stream(words).skip(1).mapToDouble(Double::parseDouble).toArray();
      Placement.Position place = new Placement.Position(given[1], given[0]);
      Optional<Crs> crs =
          systems.computeIfAbsent(words[0], CrsTest::accepted).flatMap(all -> all.near(place));
      if (crs.isPresent()) {
        compared.add(words[0]);
        double errorM = errorM(crs.get(), place, given[2], given[3]);
        if (!(errorM <= Math.max(10, given[4]))) {
          wrong.put(words[0], errorM);
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(systems.keySet().stream().filter(system -> !compared.contains(system)))
        .hasSizeLessThanOrEqualTo(ALL == null ? 0 : systems.size() / 8);
  }

  @Test
  void anAzimuthalStringPlacesNothingWronglyAcrossTheAntimeridian() {
    Crs crs = Crs.of("+proj=aeqd +lat_0=-17 +lon_0=179.5 +datum=WGS84", "test");
    assertThat(crs.fromEarth(new Placement.Position(-17, 179.9)).x)
        .isCloseTo(Geodesic.WGS84.Inverse(-17, 179.5, -17, 179.9).s12, within(1.0));
    assertThat(crs.fromEarth(new Placement.Position(-17, -179.9)).isValid()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:99999, is not known",
    "EPSG:4610, shift to WGS 84 is not known",
    "EPSG:4807, not degrees",
    "EPSG:5703, neither geographic nor projected",
    "EPSG:5514, projection that is not read",
    "+proj=longlat +ellps=clrk66 +nadgrids=conus, other files",
    "'PROJCS[\"a\",', cannot be read",
    "+proj=tmerc +lon_0=1e200 +datum=WGS84, is not known",
    "+proj=merc +lat_ts=42 +datum=WGS84, only by its EPSG code",
    "+proj=aea +lat_1=43 +lat_2=49 +R=6371000, only by its EPSG code",
    "+proj=tmerc +lat_0=45 +R=6371000, only by its EPSG code",
    "+proj=aeqd +lon_0=10 +datum=WGS84, only by its EPSG code",
    "+proj=laea +R_A +lat_0=90 +datum=WGS84, only by its EPSG code",
    "+proj=poly +lon_0=-54 +datum=WGS84, only by its EPSG code",
    "EPSG:5132, not agreed on",
    "EPSG:10995, shift to WGS 84 is not known",
    "UTM 32, is no code"
  })
  void whatCannotBePlacedRightlyIsRefused(String definition, String cause) {
    assertThatThrownBy(() -> Crs.of(definition, "a.tif")).hasMessageContainingAll("a.tif", cause);
  }

  @Test
  void anOldDatumHoldsOnlyWhereItsShiftIsKnown() {
    Placement.Position tokyo = new Placement.Position(35.7, 139.7);
    assertThat(Crs.of("4277", "").near(tokyo)).isEmpty();
    assertThat(Crs.of("4258", "").near(tokyo)).isPresent();
  }

  @ParameterizedTest
  @CsvSource({
    "4937, ELLIPSOID, m",
    "9895, ELLIPSOID, m",
    "6360, SEA, ft",
    "8716, SEA, ft",
    "5715, DEPTH, m",
    "32632, UNSTATED, ''"
  })
  void aCodeSaysWhatHeightsAre(int code, Heights.Datum datum, String unit) {
    assertThat(Heights.of(code)).isEqualTo(new Heights(datum, unit));
  }
}
