package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sortie.api.Status;
import dev.sortie.internal.geo.Placement;
import dev.sortie.internal.geo.SrtmTile;
import dev.sortie.internal.study.RunResult;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class SrtmTest {
  private static final Path TERRAIN = Path.of("../../shared/data/terrain");

  private static String real(String name) {
    assumeTrue(Files.isDirectory(TERRAIN), "skipped: the real terrain files are absent");
    return TERRAIN.resolve(name).toString();
  }

  private static double sampleM(SrtmTile tile, double lat, double lon) {
    return tile.highestM(lat, lat, lon, lon);
  }

  @Test
  void realTilesHoldTheirCheckValues() throws IOException {
    String plain = real("N46E009.hgt");
    String zipped = real("N46E008.SRTMGL3.hgt.zip");
    SrtmTile east = SrtmTile.read(plain, Files.readAllBytes(Path.of(plain)));
    SrtmTile west = SrtmTile.read(zipped, Files.readAllBytes(Path.of(zipped)));
    assertThat(east.highestM(46, 47, 9, 10)).isEqualTo(3968);
    assertThat(west.highestM(46, 47, 8, 9)).isEqualTo(4142);
    // Rounding may bring in the next sample, 90 m away.
    assertThat(sampleM(east, 46.85, 9.53)).isBetween(599.0, 625.0);
    assertThat(sampleM(west, 46.55, 8.95)).isBetween(1976.0, 2060.0);
  }

  @Test
  void aRouteOverTheAlpsClearsTheFilesOwnSamples() throws IOException {
    String file = real("N46E009.hgt");
    RunResult run =
        Flights.plan(
            "{start: {lat: 46.85, lon: 9.53, agl_ft: 5000}, goal: {lat: 46.32, lon: 9.40, agl_ft: 6000}}",
            "msa2",
            "world.terrain.file=" + file);
    assertThat(run.status()).isEqualTo(Status.SOLVED);
    ShortBuffer samples = ByteBuffer.wrap(Files.readAllBytes(Path.of(file))).asShortBuffer();
    assertThat((double) run.route().get(0).get("lat")).isCloseTo(46.85, within(0.01));
    for (int i = 0; i < 200 * (run.route().size() - 1); i++) {
      Map<String, Object> from = run.route().get(i / 200);
      Map<String, Object> to = run.route().get(i / 200 + 1);
      double share = i % 200 / 200.0;
      ToDoubleFunction<String> at =
          key -> (1 - share) * (double) from.get(key) + share * (double) to.get(key);
      long row = Math.round((47 - at.applyAsDouble("lat")) * 1200);
      long column = Math.round((at.applyAsDouble("lon") - 9) * 1200);
      assertThat(at.applyAsDouble("altitude_ft"))
          .isGreaterThan(samples.get((int) (row * 1201 + column)) / 0.3048 + 500);
    }
  }

  @Test
  void twoTilesCoverWhatOneDoesNot() {
    String world =
        "world={centre: {lat: 46.55, lon: 8.95}, size: {x_nmi: 50}, terrain: {file: %s}}";
    String ends = "{start: {x_nmi: 3, y_nmi: 3}, goal: {x_nmi: 46, y_nmi: 44}}";
    assertThatThrownBy(() -> Flights.problem(ends, world.formatted(real("N46E009.hgt"))))
        .hasMessageContaining("does not cover");
    String both = List.of(real("N46E009.hgt"), real("N46E008.SRTMGL3.hgt.zip")).toString();
    assertThat(Flights.problem(ends, world.formatted(both)).groundFt(24.5, 24.5) * 0.3048)
        .isBetween(1976.0, 2150.0);
  }

  @Test
  void aVoidTakesTheHighestGroundOnItsRim() {
    ByteBuffer bytes = ByteBuffer.allocate(2 * 1201 * 1201);
    for (int column = 590; column < 610; column++) {
      bytes.putShort(2 * (600 * 1201 + column), Short.MIN_VALUE);
    }
    bytes.putShort(2 * (601 * 1201 + 590), (short) 700);
    assertThat(sampleM(SrtmTile.read("s01w073.HGT", bytes.array()), -0.5, -72.5)).isEqualTo(700);
  }

  @Test
  void aCutOffOrMisnamedTileIsRefused() {
    assertThatThrownBy(() -> SrtmTile.read("N46E009.hgt", new byte[5000]))
        .hasMessageContaining("5000 bytes");
    assertThatThrownBy(() -> SrtmTile.read("alps.hgt", new byte[2 * 1201 * 1201]))
        .hasMessageContaining("placed by its name");
  }

  @Test
  void aDegreeOfLatitudeIsSixtyMilesAt45North() {
    Placement placement = Placement.of(new Placement.Position(44.5, 7), 1, 1);
    assertThat(placement.toWorld(new Placement.Position(45.5, 7)).y)
        .isCloseTo(111_132 / 1852.0, within(0.001));
  }
}
