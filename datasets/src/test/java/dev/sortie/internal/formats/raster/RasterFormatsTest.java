package dev.sortie.internal.formats.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.sf.geographiclib.Geodesic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that GDAL wrote, by {@code tests/fixtures/make_rasters.py}, against what it reads. */
class RasterFormatsTest {
  private static final Path FILES = Path.of("src/test/resources/raster");

  @TempDir Path folder;

  private static Raster open(Path path) {
    DataFile file = Door.openOne(List.of(new DataFile(path.toString(), path)), Use.RASTER);
    return Raster.open(file, new Reading(null, Reading.Kind.HEIGHTS));
  }

  /** The voids, and the sum of the values, each times its place in the file. */
  private static double[] sums(Raster raster) {
    Frame frame = raster.frame();
    double[] sums = new double[2];
    raster.scan(
        new Raster.Window(0, frame.columns, 0, frame.rows),
        (column, row, value) -> {
          sums[0] += Double.isNaN(value) ? 1 : 0;
          sums[1] += Double.isNaN(value) ? 0 : value * (row * frame.columns + column + 1);
        });
    return sums;
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/raster/gdal.csv")
  void eachSampleHasGdalsValueAndPlace(ArgumentsAccessor gdal) {
    Raster raster = open(FILES.resolve(gdal.getString(0)));
    Frame frame = raster.frame();
    assertThat(List.of(frame.columns, frame.rows))
        .containsExactly(gdal.getInteger(1), gdal.getInteger(2));
    assertThat(sums(raster)).containsExactly(gdal.getDouble(3), gdal.getDouble(4));
    for (int far = 0; far < 2; far++) {
      Placement.Position at = frame.position(far * frame.columns, far * frame.rows);
      double lon = gdal.getDouble(5 + 2 * far);
      double lat = gdal.getDouble(6 + 2 * far);
      assertThat(Geodesic.WGS84.Inverse(at.latDeg(), at.lonDeg(), lat, lon).s12).isLessThan(2);
    }
  }

  @Test
  void aVerticalSystemGivesItsUnit() {
    assertThat(open(FILES.resolve("feet.tif")).heights())
        .isEqualTo(new Heights(Heights.Datum.SEA, "ft"));
  }

  @ParameterizedTest
  @CsvSource({"world.tfw, UTF-8, '.'", "world.TFW, UTF-16, ','", "world.wld, ISO-8859-1, ','"})
  void aWorldFileIsReadAsWindowsSavesIt(String name, String encoding, String mark)
      throws IOException {
    for (String other : List.of("world.tif", "world.prj")) {
      Files.copy(FILES.resolve(other), folder.resolve(other));
    }
    String text = Files.readString(FILES.resolve("world.tfw"));
    Files.write(
        folder.resolve(name), text.replace(".", mark).replace("\n", " \r\n").getBytes(encoding));
    assertThat(open(folder.resolve("world.tif")).frame().position(6, 5))
        .isEqualTo(open(FILES.resolve("world.tif")).frame().position(6, 5));
  }

  @ParameterizedTest
  @CsvSource({"UTF-8", "UTF-16LE"})
  void aPrjFileAndAMosaicAreReadAsWindowsSavesThem(String encoding) throws IOException {
    for (String name : List.of("dutch.asc", "tile_a.tif", "tile_b.tif")) {
      Files.copy(FILES.resolve(name), folder.resolve(name));
    }
    for (String name : List.of("dutch.prj", "mosaic.vrt")) {
      String text = Files.readString(FILES.resolve(name)).replace("],", "],\n  ");
      Files.write(
          folder.resolve(name), ("\ufeff" + text + "\n").replace("\n", "\r\n").getBytes(encoding));
    }
    for (String name : List.of("dutch.asc", "mosaic.vrt")) {
      Raster saved = open(folder.resolve(name));
      Raster clean = open(FILES.resolve(name));
      assertThat(saved.frame().position(1, 1)).isEqualTo(clean.frame().position(1, 1));
      assertThat(sums(saved)).isEqualTo(sums(clean));
    }
  }

  private Path mosaicOf(String source) throws IOException {
    String text = Files.readString(FILES.resolve("window.vrt")).replace("tile_a.tif", source);
    return Files.write(folder.resolve("a.vrt"), text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aMosaicThatCannotBeReadSampleForSampleIsRefused() {
    assertThatThrownBy(() -> open(FILES.resolve("resampled.vrt")))
        .hasMessageContaining("list those files");
    assertThatThrownBy(() -> sums(open(mosaicOf("a.vrt")))).hasMessageContaining("other VRTs");
    assertThatThrownBy(() -> sums(open(mosaicOf("b.tif")))).hasMessageContaining("is missing");
  }

  @Test
  void aMosaicThatHidesItsFilesUnitIsRefused() throws IOException {
    Files.copy(FILES.resolve("tile_a.tif"), folder.resolve("a.tif"));
    Files.writeString(
        folder.resolve("a.tif.aux.xml"),
        "<PAMDataset><PAMRasterBand><UnitType>ft</UnitType></PAMRasterBand></PAMDataset>");
    assertThatThrownBy(() -> sums(open(mosaicOf("a.tif")))).hasMessageContaining("is in feet");
  }

  @Test
  void aProjectionOfItsOwnOnAShiftedDatumIsNotTakenForWgs84() {
    assertThatThrownBy(() -> open(FILES.resolve("unread/greek.tif")))
        .hasMessageContainingAll("no EPSG code", "gdalwarp");
  }

  @Test
  void esrisThirdAxisIsAboveTheEllipsoid() {
    String text = "GEOGCS['GCS_WGS_1984',UNIT['Degree',0.01745],LINUNIT['Meter',1.0]]";
    assertThat(Crs.of(text.replace('\'', '"'), "a.prj").heights)
        .isEqualTo(new Heights(Heights.Datum.ELLIPSOID, "m"));
  }

  @Test
  void aMosaicOpensNoUrl() throws IOException {
    try (ServerSocket listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      String url = "http://127.0.0.1:" + listener.getLocalPort() + "/a.tif";
      for (String source : List.of(url, "/vsicurl/" + url)) {
        assertThatThrownBy(() -> sums(open(mosaicOf(source))))
            .hasMessageContaining("only files on this disk");
      }
      listener.setSoTimeout(100);
      assertThatThrownBy(listener::accept).isInstanceOf(SocketTimeoutException.class);
    }
  }
}
