package dev.sortie.internal.multirotor;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.formats.cloud.CloudFile;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.study.RunResult;
import dev.sortie.multirotor.Vec3;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The same three points, one of them missing, with fields before, between and after x, y and z. */
class CloudFileTest {
  private static final List<Vec3> POINTS = List.of(new Vec3(1, 2, 3), new Vec3(-4.5, 5, 6));
  private static final double[][] ROWS = {{1, 2, 3}, {Double.NaN, Double.NaN, 0}, {-4.5, 5, 6}};
  private static final String PCD =
      "# a comment\nVERSION .7\nFIELDS label x normal y z rgb\nSIZE 2 4 4 8 4 4\nTYPE U F F F F U\n"
          + "COUNT 1 1 2 1 1 1\nWIDTH 3\nHEIGHT 1\nPOINTS 3\nDATA %s\n";
  private static final String PLY =
      "ply\nformat %s 1.0\ncomment a b\nelement vertex 3\nproperty ushort label\nproperty float x\n"
          + "property float nx\nproperty float ny\nproperty double y\nproperty float z\nproperty uint rgb\n"
          + "element face 1\nproperty list uchar int vertex_indices\nend_header\n";
  private static final String TEXT = "7 1 0 0 2 3 9\n7 nan 0 0 -NaN 0 9\n7 -4.5e0 0 0 5 6 9\n";

  static Stream<String> files() {
    ByteBuffer columns = ByteBuffer.allocate(90).order(ByteOrder.LITTLE_ENDIAN).put(new byte[6]);
    Arrays.stream(ROWS).forEach(row -> columns.putFloat((float) row[0]));
    columns.put(new byte[24]);
    Arrays.stream(ROWS).forEach(row -> columns.putDouble(row[1]));
    Arrays.stream(ROWS).forEach(row -> columns.putFloat((float) row[2]));
    String plain = new String(columns.array(), ISO_8859_1);
    // Literal runs, and one long back reference that repeats a zero 23 times.
    String packed =
        (char) 18
            + plain.substring(0, 19)
            + "\340\16\0"
            + (char) 31
            + plain.substring(42, 74)
            + (char) 15
            + plain.substring(74);
    return Stream.of(
        PCD.formatted("ascii") + TEXT.strip(),
        PCD.formatted("binary") + rows(ByteOrder.LITTLE_ENDIAN),
        PCD.formatted("binary_compressed")
            + (char) packed.length()
            + "\0\0\0"
            + (char) 90
            + "\0\0\0"
            + packed,
        PLY.formatted("ascii") + TEXT + "3 0 1 2",
        PLY.formatted("binary_little_endian") + rows(ByteOrder.LITTLE_ENDIAN) + "\1\0\0\0\0",
        PLY.formatted("binary_big_endian") + rows(ByteOrder.BIG_ENDIAN) + "\1\0\0\0\0");
  }

  private static String rows(ByteOrder order) {
    ByteBuffer bytes = ByteBuffer.allocate(90).order(order);
    for (double[] row : ROWS) {
      bytes
          .putShort((short) 10)
          .putFloat((float) row[0])
          .putLong(-1)
          .putDouble(row[1])
          .putFloat((float) row[2])
          .putInt(9);
    }
    return new String(bytes.array(), ISO_8859_1);
  }

  @ParameterizedTest(name = "file {index}")
  @MethodSource("files")
  void readsTheFinitePointsAndRefusesEveryTruncation(String file) {
    byte[] whole = file.getBytes(ISO_8859_1);
    assertThat(points("c", whole)).isEqualTo(POINTS);
    for (int length = 0; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);
      assertThatThrownBy(() -> points("c", cut), "%d bytes", length)
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void readsTextHoweverItWasSaved() {
    for (String clean :
        List.of(PCD.formatted("ascii") + TEXT, PLY.formatted("ascii") + TEXT + "0\n")) {
      String saved = clean.toUpperCase(Locale.ROOT).replace("\n", " \r\n");
      assertThat(points("c", ("\ufeff" + saved).getBytes(UTF_8))).isEqualTo(POINTS);
      assertThat(points("c", saved.getBytes(UTF_16))).isEqualTo(POINTS);
    }
  }

  @ParameterizedTest(name = "file {index}")
  @MethodSource("files")
  void refusesAHeaderThatClaimsBillionsOfPoints(String file) {
    String greedy = file.replaceAll("(WIDTH|POINTS|vertex) 3", "$1 4000000000");
    assertThatThrownBy(() -> points("c", greedy.getBytes(ISO_8859_1)))
        .hasMessageContaining("'4000000000', over the limit of 2000000");
  }

  @ParameterizedTest
  @CsvSource({
    "-nan(ind), true",
    "1.#QNAN, true",
    "-Infinity, true",
    "banana, false",
    "info, false"
  })
  void leavesOutOnlyWhatSpellsAMissingNumber(String word, boolean isMissing) {
    byte[] file = (PCD.formatted("ascii") + TEXT.replace("nan", word)).getBytes(UTF_8);
    if (isMissing) {
      assertThat(points("c", file)).isEqualTo(POINTS);
    } else {
      assertThatThrownBy(() -> points("c", file))
          .hasMessage("c:12: '" + word + "' is not a number");
    }
  }

  @Test
  void refusesMorePointsThanTheHeaderStates() {
    String ply = PLY.formatted("ascii").replace("face 1", "face 0");
    for (String header : List.of(PCD.formatted("ascii"), ply)) {
      assertThatThrownBy(() -> points("c", (header + TEXT + TEXT).getBytes(UTF_8)))
          .hasMessageContaining("has more");
    }
  }

  @Test
  void plansThroughTheAuthorsOffice() throws IOException {
    byte[] office = Files.readAllBytes(Fixtures.data("mpl/office.pcd"));
    String text =
        """
        domain: multirotor
        world: {cloud: {file: c}, origin_m: [6, 12, 0], size_m: [25, 5, 1.5], resolution_m: 0.25}
        vehicle: {control: jerk, v_max: 10, a_max: 10, u_max: 60, du: 30, tau_s: 0.2, rho: 10000,
          planar: true, body: {radius_m: 0.5, half_height_m: 0.1}}
        start: {position_m: [8, 13, 1.3]}
        goal: {position_m: [28.5, 14, 1.3], tolerance_m: 2, at_rest: false}
        planner: {weight: 2, reopen: false}
        """;
    RunResult result = Fixtures.run(Fixtures.read(text, Map.of("c", office), "se3-refined"));
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    assertThat((Double) result.measures().get("gap_roll_deg")).isGreaterThan(20);
  }

  /** The figures were read with liblzf and NumPy. */
  @ParameterizedTest
  @CsvSource({
    "room_scan1.pcd, 112586, -13.800, 1.709",
    "samp22-utm.pcd, 32706, 513450.000, 320.110",
    "min_cut_segmentation_tutorial.pcd, 9311, 64.799, 1.68"
  })
  void readsRealScans(String name, int count, double leastX, double mostZ) throws IOException {
    List<Vec3> points = points(name, Files.readAllBytes(Fixtures.data("clouds/" + name)));
    assertThat(points).hasSize(count);
    assertThat(points.stream().mapToDouble(Vec3::x).min().orElseThrow())
        .isCloseTo(leastX, within(1e-3));
    assertThat(points.stream().mapToDouble(Vec3::z).max().orElseThrow())
        .isCloseTo(mostZ, within(1e-3));
  }

  @Test
  void plansThroughARealScan() throws IOException {
    byte[] scan = Files.readAllBytes(Fixtures.data("clouds/room_scan1.pcd"));
    String text =
        """
        domain: multirotor
        world: {cloud: {file: c}}
        vehicle: {control: jerk, v_max: 7, a_max: 10, u_max: 50, du: 25, tau_s: 0.2, rho: 10000,
          body: {radius_m: 0.35, half_height_m: 0.1}}
        start: {position_m: [-2, 0, 0]}
        goal: {position_m: [2, 0.4, 0]}
        planner: {weight: 2}
        """;
    assertThat(Fixtures.run(Fixtures.read(text, Map.of("c", scan), "se3")).status())
        .isEqualTo(Status.SOLVED);
  }

  private static List<Vec3> points(String name, byte[] bytes) {
    return CloudFile.read(name, bytes, new Account("cloud", List.of(name))).points();
  }
}
