package dev.sortie.internal.formats.cloud;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.multirotor.real.RealObstacles;
import dev.sortie.internal.testing.Advised;
import dev.sortie.internal.testing.Archives;
import dev.sortie.internal.testing.Fuzz;
import dev.sortie.internal.testing.Inputs;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag(Fuzz.TAG)
class ScansTest {
  private static final Path RESOURCES = Path.of("src/test/resources");
  private static final Path WRITTEN = RESOURCES.resolve("clouds");
  private static final Box WORLD = new Box(Vec3.ZERO, new Vec3(10, 7, 2));
  private static final String PLY =
      "ply\nformat ascii 1.0\nelement vertex %d\nproperty float x\nproperty float y\n"
          + "property float z\nelement %s 1\nproperty list int int vertex_indices\nend_header\n%s";

  @TempDir Path folder;

  private static RealObstacles.Scan scan(Path file) {
    return RealObstacles.scan(
        Settings.of(Map.of("file", file.toString())), InputFiles.onDisk(Path.of("")));
  }

  private Path write(String name, String text) {
    return Fuzz.write(folder.resolve(name), text.getBytes(UTF_8)).path();
  }

  private static List<double[]> rows(String name) throws IOException {
    return Files.readAllLines(WRITTEN.resolve(name)).stream()
        .map(line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ply-mesh", "las-cloud", "laz-cloud", "octomap-bt"})
  void plansLikeItsTwin(String input) {
    Inputs.assertLikeClean(input);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "metres-1.2.las",
        "feet-1.2.laz",
        "feet-1.4.las",
        "feet-and-metres-1.4.laz",
        "infrared-1.4.laz",
        "up-in-feet-1.2.las"
      })
  void lidarIsWhereLaspyPutsIt(String name) throws IOException {
    RealObstacles.Scan scan = scan(WRITTEN.resolve(name));
    List<double[]> expected = rows("points.txt");
    assertThat(scan.cloud().points()).hasSameSizeAs(expected);
    for (int i = 0; i < expected.size(); i++) {
      double[] row = expected.get(i);
      assertThat(scan.cloud().points().get(i).minus(Vec3.of(axis -> row[axis])).largest())
          .isLessThan(0.01);
    }
    assertThat(scan.account().entries()).containsEntry("skipped", "3 withheld or noise");
  }

  @Test
  void aFootIsAFootWhateverLengthItIsGiven() throws IOException {
    String las = Files.readString(WRITTEN.resolve("feet-1.4.las"), ISO_8859_1);
    String sloppy = las.replace("0.304800609601219", "1.000000000000000");
    assertThat(sloppy).isNotEqualTo(las);
    Vec3 first =
        scan(Files.writeString(folder.resolve("a.las"), sloppy, ISO_8859_1))
            .cloud()
            .points()
            .get(0);
    assertThat(first.minus(scan(WRITTEN.resolve("feet-1.4.las")).cloud().points().get(0)).largest())
        .isLessThan(1e-6);
  }

  @Test
  void lidarInDegreesOrCutOffIsRefused() throws IOException {
    assertThatThrownBy(() -> scan(WRITTEN.resolve("degrees-1.4.las")))
        .hasMessageContaining("latitudes");
    for (String name : List.of("mercator-1.2.las", "mercator-1.4.las")) {
      assertThatThrownBy(() -> scan(WRITTEN.resolve(name))).hasMessageContaining("Web Mercator");
    }
    for (String name : List.of("metres-1.2.las", "feet-1.2.laz", "scan.bt")) {
      byte[] whole = Files.readAllBytes(WRITTEN.resolve(name));
      Path cut = Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length - 60));
      assertThatThrownBy(() -> scan(cut)).hasMessageContaining("cut off");
    }
  }

  @Test
  void voxelsAreThoseThatOctoMapLists() throws Exception {
    List<Box> expected =
        rows("voxels.txt").stream()
            .map(
                row ->
                    new Box(Vec3.of(i -> row[i] - row[3] / 2), Vec3.of(i -> row[i] + row[3] / 2)))
            .toList();
    assertThat(scan(WRITTEN.resolve("scan.bt")).cloud().voxels())
        .containsExactlyInAnyOrderElementsOf(expected);
    Advised.run(() -> scan(WRITTEN.resolve("scan.ot").toAbsolutePath()), "convert_octree", folder);
    assertThat(scan(folder.resolve("map.bt")).cloud().voxels())
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void everyPointOfAFaceIsInABoxAndNoBoxIsFarFromIt() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<Vec3> corners =
          Stream.generate(() -> Vec3.of(axis -> 2 * random.nextDouble())).limit(3).toList();
      String lines =
          String.join(
              "", corners.stream().map(c -> c.x() + " " + c.y() + " " + c.z() + "\n").toList());
      List<Box> boxes =
          scan(write("a.ply", PLY.formatted(3, "face", lines + "3 0 1 2"))).obstacles(WORLD, 0.25);
      assertThat(boxes).allMatch(box -> box.maxM().minus(box.minM()).largest() <= 0.25 + 1e-9);
      for (int i = 0; i < 200; i++) {
        Vec3 onEdge =
            corners.get(0).plus(corners.get(1).minus(corners.get(0)).times(random.nextDouble()));
        Vec3 point = onEdge.plus(corners.get(2).minus(onEdge).times(random.nextDouble()));
        assertThat(boxes).anyMatch(box -> box.nearest(point).minus(point).largest() < 1e-9);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"face:4 0 1 3 2", "polygon:4 0 1 3 2", "tristrips:5 0 1 2 3 -1"})
  void aSheetOfNoThicknessStopsAVehicleOfNoSize(String surface) {
    String sheet = "5000 -1e6 0\n5000 4000 0\n5000 -1e6 2000\n5000 4000 2000\n";
    Path file =
        write("a.ply", PLY.formatted(4, surface.split(":")[0], sheet + surface.split(":")[1]));
    String noSize = "vehicle.clearance_m=0";
    assertThat(
            Inputs.plan("ply-mesh/case.yaml", noSize, "world.cloud={file: " + file + ", unit: mm}")
                .cost())
        .isEqualTo(
            Inputs.plan(
                    "ply-mesh/clean.yaml",
                    noSize,
                    "world.boxes=[{min_m: [5, 0, 0], max_m: [5, 4, 2]}]")
                .cost())
        .isGreaterThan(Inputs.plan("ply-mesh/clean.yaml", noSize, "world.boxes=[]").cost());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "las-cloud/clean.pcd",
        "ply-mesh/wall.ply",
        "octomap-bt/map.bt",
        "laz-cloud/c.laz"
      })
  void aPackedFileTravelsUnpacked(String input) {
    Path file = Fuzz.write(folder.resolve("a.bz2"), Archives.bzip2(Inputs.bytes(input))).path();
    Map<String, String> keys = Map.of("file", file.toString());
    InputFiles driver = InputFiles.onDisk(folder);
    Cloud cloud = RealObstacles.scan(Settings.of(keys), driver).cloud();
    assertThat(cloud).isEqualTo(scan(Inputs.path(input)).cloud());
    assertThat(
            RealObstacles.scan(Settings.of(keys), InputFiles.inMemory(driver.contents())).cloud())
        .isEqualTo(cloud);
  }

  @Test
  void anEdgeIsAnObstacleAlongItsLength() {
    String ply =
        PLY.formatted(2, "edge", "5 0 1\n5 4 1\n0 1")
            .replace("list int int vertex_indices", "int vertex1\nproperty int vertex2");
    Vec3 middle = new Vec3(5, 2.1, 1);
    assertThat(scan(write("a.ply", ply)).obstacles(WORLD, 0.25))
        .anyMatch(box -> box.nearest(middle).equals(middle));
  }

  @Test
  void aKnownFormatIsNamed() {
    assertThatThrownBy(() -> scan(write("a", "# Blender\nmtllib a.mtl\no Cube\nv 1 1 -1\n")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("is an OBJ mesh, which is not read");
    assertThatThrownBy(() -> scan(Inputs.path("dted/clean.tif")))
        .hasMessageContaining("is GeoTIFF");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inputs/ply-mesh/wall.ply",
        "inputs/las-cloud/clean.pcd",
        "inputs/laz-cloud/c.laz",
        "clouds/scan.bt",
        "clouds/metres-1.2.las",
        "clouds/feet-1.4.las",
        "clouds/feet-and-metres-1.4.laz"
      })
  void damageGivesAResultOrARefusal(String name) throws IOException {
    Path clean = RESOURCES.resolve(name);
    Fuzz.survive(
        folder.resolve(clean.getFileName()),
        Files.readAllBytes(clean),
        400,
        file -> scan(file.path()).obstacles(WORLD, 0.25));
  }
}
