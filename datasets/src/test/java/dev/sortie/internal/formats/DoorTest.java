package dev.sortie.internal.formats;

import static dev.sortie.internal.testing.Archives.bzip2;
import static dev.sortie.internal.testing.Archives.gzip;
import static dev.sortie.internal.testing.Archives.repeated;
import static dev.sortie.internal.testing.Archives.tar;
import static dev.sortie.internal.testing.Archives.zip;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.testing.Fuzz;
import dev.sortie.internal.testing.Inputs;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Fuzz.TAG)
class DoorTest {
  private static final byte[] ZONES = Inputs.bytes("zipped-geojson/clean.geojson");
  private static final byte[] WORDS = "Read me".getBytes(StandardCharsets.UTF_8);

  @TempDir Path folder;

  private List<DataFile> open(String name, byte[] content) {
    return Door.open(List.of(Fuzz.write(folder.resolve(name), content)), Use.AIRSPACE);
  }

  private void assertRefused(byte[] content, String words) {
    assertThatThrownBy(() -> open("a.bin", content))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.bin", words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"zipped-geojson", "era5-zip", "grib2-bz2"})
  void aPackedFilePlansLikeItsTwin(String input) {
    Inputs.assertLikeClean(input);
  }

  @ParameterizedTest
  @CsvSource({
    "dted/n47.dt0, DTED",
    "dted/clean.tif, TIFF",
    "ed269/zones.json, ZONES_JSON",
    "era5-grib1/era5.grib, GRIB",
    "era5-grib1/clean.nc, NETCDF",
    "netcdf-from-cfgrib/gfs.nc, HDF5",
    "geopackage-zones/zones.gpkg, GEOPACKAGE",
    "grib2-bz2/icon.grib2.bz2, BZIP2",
    "hgt-gz/N47E008.hgt.gz, GZIP",
    "kml-zones/zones.kml, KML",
    "kmz-zones/zones.kmz, ZIP",
    "las-cloud/c.las, LAS",
    "las-cloud/clean.pcd, PCD",
    "octomap-bt/map.bt, OCTOMAP",
    "openair-colour-table/zones.txt, OPENAIR",
    "ply-mesh/wall.ply, PLY",
    "qgc-fence/fence.plan, ZONES_JSON",
    "shapefile-zones/zones.shp, SHAPEFILE",
    "shapefile-zones/zones.dbf, BINARY",
    "too-few-pairs/a.map, MOVING_AI",
    "vrt-mosaic/mosaic.vrt, VRT",
    "multirotor-csv-pairs/pairs.csv, TEXT"
  })
  void aFormatIsNamedByContentAlone(String input, Format format) {
    assertThat(Format.of(Inputs.bytes(input), "download")).isEqualTo(format);
  }

  @Test
  void noHeightMakesATileLookLikeText() {
    ByteBuffer tile = ByteBuffer.allocate(1 << 16);
    for (short metres = 0; metres < 256; metres++) {
      tile.clear();
      while (tile.hasRemaining()) {
        tile.putShort(metres);
      }
      assertThat(Format.of(tile.array(), "N47E008.hgt")).isEqualTo(Format.HGT);
    }
  }

  @Test
  void everyPackingGivesTheSameBytes() {
    List<byte[]> packings =
        List.of(
            gzip(ZONES),
            bzip2(ZONES),
            gzip(tar("a/b.json", ZONES)),
            zip(Map.of("Zürich\\b.json", ZONES, "README", WORDS, "__MACOSX/._b.json", ZONES)),
            zip(Map.of("inner.zip", zip(Map.of("b.json.gz", gzip(ZONES))), "terms.txt", WORDS)));
    for (byte[] packed : packings) {
      assertThat(open("download", packed)).map(DataFile::bytes).containsExactly(ZONES);
    }
  }

  @Test
  void aFileFindsItsCompanionsInOrBesideItsArchive() {
    DataFile zipped = open("a.zip", zip(Map.of("d/b.json", ZONES, "d/b.PRJ", WORDS))).get(0);
    assertThat(zipped.withExtension(".prj").orElseThrow().bytes()).isEqualTo(WORDS);
    assertThat(zipped.canBeCopied()).isTrue();
    Fuzz.write(folder.resolve("c.prj"), WORDS);
    DataFile gzipped = open("c.json.gz", gzip(ZONES)).get(0);
    assertThat(gzipped.withExtension(".prj").orElseThrow().bytes()).isEqualTo(WORDS);
    assertThat(gzipped.canBeCopied()).isFalse();
  }

  @Test
  @Timeout(20)
  void gigabytesAreRefused() {
    byte[] zeros = new byte[4 << 20];
    assertRefused(repeated(gzip(zeros), 1000), "unpacks to over");
    assertRefused(repeated(bzip2(zeros), 1000), "unpacks to over 128 MB");
    Map<String, byte[]> many = new HashMap<>();
    byte[] inner = zip(Map.of("zeros", zeros));
    IntStream.range(0, 1000).forEach(i -> many.put(i + ".zip", inner));
    assertRefused(zip(many), "unpacks to over 128 MB");
  }

  @Test
  void deepNestingAndCrowdsAreRefused() {
    byte[] nested = ZONES;
    for (int depth = 0; depth < 50; depth++) {
      nested = depth % 2 == 0 ? gzip(nested) : zip(Map.of("a", nested));
    }
    assertRefused(nested, "more than 3 deep");
    Map<String, byte[]> many = new HashMap<>();
    IntStream.range(0, 2001).forEach(i -> many.put("f" + i, WORDS));
    assertRefused(zip(many), "over 2000 files");
    assertRefused(zip(Map.of("a.txt", WORDS, "b.txt", WORDS)), "'a.txt', 'b.txt', and none is");
  }

  @Test
  void aNameThatLeadsOutIsRefused() {
    Path target = folder.resolve("out.json");
    for (String name : List.of("../out.json", "a/../../out.json", "..\\out.json", "" + target)) {
      assertRefused(zip(Map.of(name, ZONES)), "leads out of the archive");
      assertRefused(tar(name, ZONES), "leads out of the archive");
    }
    assertThat(target).doesNotExist();
  }

  @Test
  void aDamagedArchiveGivesTheTrueBytesOrARefusal() {
    for (byte[] packed :
        List.of(zip(Map.of("b.json", ZONES)), gzip(ZONES), bzip2(ZONES), gzip(tar("b", ZONES)))) {
      Fuzz.survive(
          folder.resolve("a.bin"),
          packed,
          packed.length - 1,
          file -> {
            DataFile plain = Door.openOne(List.of(file), Use.AIRSPACE);
            assertThat(!plain.isUnpacked() || Arrays.equals(plain.bytes(), ZONES)).isTrue();
          });
    }
    Fuzz.survive(
        folder.resolve("a.tar"),
        tar("b", ZONES),
        200,
        file -> Door.open(List.of(file), Use.AIRSPACE));
  }
}
