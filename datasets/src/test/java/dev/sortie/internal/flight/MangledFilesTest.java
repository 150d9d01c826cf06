package dev.sortie.internal.flight;

import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.real.AirspaceCut;
import dev.sortie.internal.flight.real.Area;
import dev.sortie.internal.flight.real.PopulationCut;
import dev.sortie.internal.flight.real.TerrainCut;
import dev.sortie.internal.flight.real.WindCut;
import dev.sortie.internal.formats.airspace.Classes;
import dev.sortie.internal.formats.airspace.Hints;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.formats.raster.Raster;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.testing.Fuzz;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Each parser meets damaged input with a result or one clear line, and never with a crash. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag(Fuzz.TAG)
class MangledFilesTest {
  private static final Area AREA = Area.of(new Placement.Position(46, 8), new Size(2, 2, 9, 90));

  @TempDir Path folder;

  private void survive(String name, byte[] clean, int headerBytes, Consumer<DataFile> reader) {
    Fuzz.survive(folder.resolve(name), clean, headerBytes, reader);
  }

  private void survive(String name, String clean, Consumer<DataFile> reader) {
    survive(name, clean.getBytes(StandardCharsets.UTF_8), Integer.MAX_VALUE, reader);
  }

  private static Consumer<DataFile> terrain(Area area, Crs crs) {
    return file ->
        TerrainCut.cut(
            List.of(Raster.open(file, crs)), area, new TerrainCut.Options("", "fill", "error"));
  }

  private static Consumer<DataFile> wind(Area area, Instant time) {
    return file ->
        WindCut.cut(
            List.of(file), Optional.of(area), area.size(), new WindCut.Options(time, true, false));
  }

  private static byte[] real(String name) throws IOException {
    return Files.readAllBytes(Samples.real(name).path());
  }

  @Test
  void airspace() {
    var options = new AirspaceCut.Options(new Classes(List.of("all")), null, 1000, 1020);
    Consumer<DataFile> reader = file -> AirspaceCut.cut(List.of(file), AREA, options, Hints.NONE);
    survive("a.txt", Samples.OPEN_AIR, reader);
    survive("a.json", Samples.GEO_JSON, reader);
  }

  @Test
  void tablesAndYaml() {
    survive("winds.csv", Samples.WINDS, wind(AREA, null));
    survive("pairs.csv", Samples.PAIRS, file -> Samples.pairsStudy(file.path()));
    survive(
        "a.yaml",
        "a: {b: 1,5, c: [1,2]}\nd:\n  - &e 2,5\n  - *e\n",
        file -> Document.read(file.path()));
  }

  @Test
  void rasters() throws IOException {
    survive("a.tif", Samples.tiff(9001), 230, terrain(AREA, null));
    survive("a.asc", Samples.grid(7.9, 45.9, 0.05, 4, 4, (x, y) -> 100), terrain(AREA, Crs.WGS84));
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(zipped)) {
      zip.putNextEntry(new ZipEntry("N46E008.hgt"));
      zip.write(new byte[2 * 1201 * 1201]);
    }
    survive(
        "a.zip",
        zipped.toByteArray(),
        Integer.MAX_VALUE,
        terrain(Area.of(new Placement.Position(46.98, 8.5), AREA.size()), null));
  }

  @Test
  void lzwPopulation() throws IOException {
    Area area = Area.of(new Placement.Position(47.7, 8.6), AREA.size());
    var options = new PopulationCut.Options("", 0, "mean", "error");
    survive(
        "a.tif",
        real("population/che_pd_2020_1km.tif"),
        1000,
        file -> PopulationCut.cut(List.of(Raster.open(file, null)), area, options));
  }

  @Test
  void netCdf() throws IOException {
    Area area = Area.of(new Placement.Position(46.5, 9), AREA.size());
    survive(
        "a.nc",
        real("wind/bella_lui_weather_data_ERA5.nc"),
        2200,
        wind(area, Instant.parse("2020-02-22T06:00:00Z")));
  }

  @Test
  void grib() throws IOException {
    ByteBuffer all = ByteBuffer.wrap(real("wind/gfs.t12z.pgrbf120.2p5deg.grib2"));
    ByteArrayOutputStream level = new ByteArrayOutputStream();
    // Wind and then height at 700 hPa; each message here has its product at byte 109.
    for (int category : new int[] {2, 3}) {
      for (int at = 0; at < all.limit(); at += (int) all.getLong(at + 8)) {
        if (all.get(at + 118) == category
            && all.get(at + 119) == 3 * category - 4
            && all.getInt(at + 133) == 70_000) {
          level.write(all.array(), at, (int) all.getLong(at + 8));
        }
      }
    }
    survive("a.grib2", level.toByteArray(), 220, wind(AREA, null));
  }
}
