package dev.sortie.internal.multirotor;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.formats.map.MovingAiMap;
import dev.sortie.internal.formats.map.MovingAiPairs;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MovingAiTest {
  private static final String MAP = "type octile\nheight 3\nwidth 4\nmap\n.@T.\n..@.\n....\n";
  private static final String PAIRS =
      "version 1\n0\tmy map.map\t4\t3\t0\t0\t3\t0\t7\n0\tm\t4\t3\t1\t0\t3\t2\t3\n0\tm\t4\t3\t0\t2\t3\t2\t3\n";

  @Test
  void readsAMapHoweverItWasSaved() {
    MovingAiMap clean = MovingAiMap.read("m", MAP.getBytes(UTF_8));
    assertThat(clean.size()).isEqualTo(new Vec3(4, 3, 0));
    assertThat(clean.blocked())
        .containsExactly(
            new Box(new Vec3(1, 0, 0), new Vec3(3, 1, 0)),
            new Box(new Vec3(2, 1, 0), new Vec3(3, 2, 0)));
    for (String text :
        List.of(
            "\ufeff" + MAP.replace("\n", " \r\n"),
            MAP.toUpperCase(Locale.ROOT) + "\n\n",
            MAP.toLowerCase(Locale.ROOT).strip())) {
      assertThat(MovingAiMap.read("m", text.getBytes(UTF_8))).isEqualTo(clean);
      assertThat(MovingAiMap.read("m", text.getBytes(UTF_16))).isEqualTo(clean);
    }
  }

  @Test
  void refusesAMapThatIsCutOffAnywhere() {
    for (int length = 0; length < MAP.length() - 1; length++) {
      byte[] cut = MAP.substring(0, length).getBytes(UTF_8);
      assertThatThrownBy(() -> MovingAiMap.read("m", cut)).isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          type octile;height 2;width 2;map;..     | m:5: is cut off after 1 of 2 rows
          type octile;height 2;width 2;map;..;.   | m:6: is cut off: this row has 1 cells, not 2
          type octile;height 1;width 2;map;..;..  | m:6: has more rows than its height of 1
          type octile;height 1;width 2;map;.x     | m:5: 'x' is not one of the cells
          type octile;height 2000000000           | m:2: the height must be a whole number from 0 to 4096
          voxel 4 4 4;1 1 1;2 2                   | m:3: is cut off or damaged
          voxel 4 4 4;1 4 1                       | m:2: y must be a whole number from 0 to 3
          P5 4 4                                  | m: is an image
          """)
  void namesTheLineAndTheCause(String lines, String message) {
    byte[] map = lines.replace(';', '\n').getBytes(UTF_8);
    assertThatThrownBy(
            () ->
                Fixtures.read(
                    "{domain: multirotor, world: {map: {file: m}}}",
                    Map.of("m", map),
                    "lattice-astar"))
        .hasMessageContaining("world.map.file: " + message);
  }

  @Test
  void aStudyUsesEachFreePairOnce() {
    Map<String, byte[]> files = Map.of("m", MAP.getBytes(UTF_8), "s", PAIRS.getBytes(UTF_8));
    String keys =
        "world: {map: {file: m}, resolution_m: 2}, pairs: {file: s, shuffle: false}, worlds: ";
    MultirotorProblem second =
        Fixtures.problem(Fixtures.study(keys + "2, pairs_per_world: 1", files), 1, 0);
    assertThat(second.start().positionM()).isEqualTo(new Vec3(1, 5, 0));
    assertThat(second.goal().positionM()).isEqualTo(new Vec3(7, 5, 0));
    assertThatThrownBy(() -> Fixtures.study(keys + "1, pairs_per_world: 3", files))
        .hasMessageContaining("has 2 pairs that are free for this vehicle");
    assertThatThrownBy(() -> MovingAiPairs.read("s", PAIRS.getBytes(UTF_8), new Vec3(5, 3, 0)))
        .hasMessage("s:2: is for a map of 4 x 3 cells, not 5 x 3");
  }

  /** The counts were made with grep. */
  @ParameterizedTest
  @CsvSource({
    "Berlin_0_256.map, .scen, 17389, 930",
    "arena.map, .scen, 347, 160",
    "maze512-32-9.map, .scen, 8352, 8010",
    "Simple.3dmap, .3dscen, 512, 10000",
    "Complex.3dmap, .3dscen, 46298, 10000"
  })
  void plansOnTheBenchmarkMaps(String name, String ending, int blocked, int pairs)
      throws IOException {
    byte[] mapBytes = Files.readAllBytes(Fixtures.data("movingai/" + name));
    byte[] pairBytes = Files.readAllBytes(Fixtures.data("movingai/" + name + ending));
    MovingAiMap map = MovingAiMap.read(name, mapBytes);
    assertThat(map.blocked().stream().mapToDouble(run -> run.maxM().x() - run.minM().x()).sum())
        .isEqualTo(blocked);
    assertThat(MovingAiPairs.read(name, pairBytes, map.size())).hasSize(pairs);
    Study study =
        Fixtures.study(
            "world: {map: {file: m}, resolution_m: 0.5}, pairs: {file: s, shuffle: false}, worlds: 1",
            Map.of("m", mapBytes, "s", pairBytes));
    Variant variant = study.variants().get(0);
    var scenario = variant.world(0).apply(0);
    assertThat(scenario.run(variant.planners().get(0), new Budget(variant.limits())).status())
        .isEqualTo(Status.SOLVED);
  }

  /** Tries pairs from all through each file, or with -Dsortie.pairs=N that many. */
  @ParameterizedTest
  @CsvSource({
    "Berlin_0_256.map, .scen, 8",
    "arena.map, .scen, 8",
    "maze512-32-9.map, .scen, 8",
    "Simple.3dmap, .3dscen, 6",
    "Complex.3dmap, .3dscen, 6"
  })
  void gridAStarGivesThePublishedLengthsAndThetaStarShorterOnes(
      String name, String ending, int column) throws IOException {
    Path pairs = Fixtures.data("movingai/" + name + ending);
    List<String[]> rows =
        Files.readAllLines(pairs).stream()
            .map(line -> line.split("\\s+"))
            .filter(row -> row.length > column)
            .toList();
    String keys =
        "{domain: multirotor, world: {map: {file: m}}, pairs: {file: s, shuffle: false}, vehicle: {control: path}, planners: [grid-astar, theta-star], limits: {expansions: 1e8}}";
    Map<String, byte[]> files =
        Map.of(
            "m",
            Files.readAllBytes(Fixtures.data("movingai/" + name)),
            "s",
            Files.readAllBytes(pairs));
    Variant variant =
        Study.restore(keys, InputFiles.inMemory(files), Fixtures.CATALOG).variants().get(0);
    assertThat(variant.pairsPerWorld()).isEqualTo(rows.size());
    var world = variant.world(0);
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    int stride = Math.max(1, rows.size() / Integer.getInteger("sortie.pairs", 4));
    for (int pair = stride / 2; pair < rows.size(); pair += stride) {
      double gridM =
          world.apply(pair).run(variant.planners().get(0), new Budget(variant.limits())).cost();
      double thetaM =
          world.apply(pair).run(variant.planners().get(1), new Budget(variant.limits())).cost();
      // arena's lengths have six digits.
      assertThat(gridM)
          .isCloseTo(
              Double.parseDouble(rows.get(pair)[column]),
              within(name.startsWith("arena") ? 1e-4 : 1e-5));
      assertThat(thetaM).isLessThanOrEqualTo(gridM + 1e-6);
      ratios.accept(thetaM / gridM);
    }
    assertThat(ratios.getAverage()).isLessThan(0.99);
    System.out.println(name + ": theta-star over grid-astar: " + ratios);
  }
}
