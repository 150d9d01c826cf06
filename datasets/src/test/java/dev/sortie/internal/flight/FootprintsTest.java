package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.flight.Fix;
import dev.sortie.internal.flight.model.Skyline;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FootprintsTest {
  private static final String TOWN =
      """
      world:
        cell: {side_m: 50, height_m: 20, seconds: 2.5}
        centre: {lat: 47, lon: 8}
        size: {x_km: 1, y_km: 1}
      vehicle: {type: multicopter}
      start: {x_m: 100, y_m: 100, agl_m: 0}
      goal: {x_m: 900, y_m: 900, agl_m: 0}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"height": 12.5} | 12.5
          {"Height": "12,5 m"} | 12.5
          {"height": "100'"} | 30.48
          {"height_ft": 100} | 30.48
          {"height": "10; 90 m"} | 90
          {"height": 20, "roof:height": 5, "building:levels": 9} | 20
          {"building:levels": "3;5"} | 15
          {"building:levels": 2, "roof:levels": 1} | 9
          {"building:levels": 2, "roof:levels": 1, "roof:height": "20"} | 26
          {"id": 7, "tags": {"height": "31"}} | 31
          {"height": "tall"} | 11
          {"roof:levels": 1} | 11
          """)
  void heightsAreReadAsPeopleWriteThem(String properties, double heightM) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("house.geojson"),
            """
            {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": %s, "geometry":
            {"type": "Polygon", "coordinates": [[[8, 47], [8.0003, 47], [8, 47.0003], [8, 47]]]}}]}
            """
                .formatted(properties));
    Skyline skyline =
        Flights.problem(TOWN, "world.buildings={default_height_m: 11, file: '" + file + "'}")
            .mission()
            .world()
            .skyline();
    assertThat(skyline.buildings).hasSize(1);
    assertThat(skyline.buildings.get(0).roofFt() * Fix.M_PER_FT).isCloseTo(heightM, within(1e-6));
  }
}
