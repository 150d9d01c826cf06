package dev.sortie.internal.flight;

import dev.sortie.api.InputException;
import dev.sortie.internal.flight.model.Scale;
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
import dev.sortie.internal.formats.raster.Reading;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.testing.Fuzz;
import dev.sortie.internal.testing.Inputs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each parser meets damaged input with a result or one clear line, and never with a crash. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@Tag(Fuzz.TAG)
class MangledFilesTest {
  private static final Area AREA =
      Area.of(new Placement.Position(46, 8), new Size(2, 2, 9, 90, Scale.DEFAULT));

  @TempDir Path folder;

  private void survive(String name, byte[] clean, int headerBytes, Consumer<DataFile> reader) {
    Fuzz.survive(folder.resolve(name), clean, headerBytes, reader);
  }

  private void survive(String name, String clean, Consumer<DataFile> reader) {
    survive(name, clean.getBytes(StandardCharsets.UTF_8), Integer.MAX_VALUE, reader);
  }

  private static Consumer<DataFile> terrain(Area area, Crs crs) {
    Reading reading = new Reading(crs, Reading.Kind.HEIGHTS);
    var options = new TerrainCut.Options("", "fill", "avoid", "", null, false);
    return file -> TerrainCut.cut(List.of(Raster.open(file, reading)), area, options);
  }

  private static Consumer<DataFile> wind(Area area, Instant time) {
    List<Double> groundFt = Collections.nCopies(area.size().columns(), 0.0);
    var options = new WindCut.Options(time, true, false, "");
    return file -> WindCut.cut(List.of(file), Optional.of(area), area.size(), groundFt, options);
  }

  private static Area at(double lat, double lon) {
    return Area.of(new Placement.Position(lat, lon), AREA.size());
  }

  private static byte[] fixture(String name) throws IOException {
    return Files.readAllBytes(Path.of("src/test/resources", name));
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
    survive("a.dt0", Inputs.bytes("dted/n47.dt0"), 80, terrain(at(47.5, 8.5), null));
    survive("a.tif", fixture("raster/lambert.tif"), 600, terrain(at(47, 10), null));
  }

  @Test
  void whatPlacesARaster() throws IOException {
    for (String name :
        List.of("tile_a.tif", "tile_b.tif", "notes.tif", "world.tif", "world.prj", "dutch.asc")) {
      Samples.write(folder.resolve(name), fixture("raster/" + name));
    }
    survive(
        "mosaic.vrt",
        fixture("raster/mosaic.vrt"),
        Integer.MAX_VALUE,
        terrain(at(45.97, 8.04), null));
    beside("notes.tif", "notes.tif.aux.xml", at(53, -2));
    beside("world.tif", "world.tfw", at(47.5, 8.5));
    beside("dutch.asc", "dutch.prj", at(52, 5));
  }

  /** An error may blame either file. */
  private void beside(String raster, String name, Area area) throws IOException {
    DataFile file = new DataFile(folder.resolve(raster).toString(), folder.resolve(raster));
    survive(
        name,
        fixture("raster/" + name),
        Integer.MAX_VALUE,
        mangled -> {
          try {
            terrain(area, null).accept(file);
          } catch (InputException e) {
            throw mangled.error(e.getMessage());
          }
        });
  }

  @Test
  void population() throws IOException {
    var options = new PopulationCut.Options("per_cell", 0, "mean", "mean");
    Reading reading = new Reading(null, Reading.Kind.COUNTS);
    for (String name : List.of("lzw.tif", "packbits.tif")) {
      survive(
          name,
          fixture("raster/" + name),
          700,
          file ->
              PopulationCut.cut(
                  List.of(Raster.open(file, reading)), at(45.99, 8.02), options, true));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ecmwf.grib1, 46.5, 9, 240", "ncep_bitmap.grib1, -33, -70, 260",
        "lambert.grib1, 34.25, -118, 250", "lambert.grib2, 34.25, -118, 220",
    "polar.grib2, 60, -150, 220", "rotated.grib2, 40, -7.5, 220", "ccsds8.grib2, 46.5, 9, 300",
        "complex_spatial_differencing_bitmap_south.grib2, 46.5, 9, 300",
    "c5_rec_pa_packed.nc, 46.5, 9, 1500", "expver.nc, 46.5, 9, 1200",
        "lambert_x_first.nc, 34.25, -118, 2200"
  })
  void winds(String name, double lat, double lon, int headerBytes) throws IOException {
    survive(
        name,
        fixture("wind/" + name),
        headerBytes,
        wind(at(lat, lon), Instant.parse("2020-02-22T12:00:00Z")));
  }
}
