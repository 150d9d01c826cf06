package dev.sortie.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.internal.formats.map.MovingAiMap;
import dev.sortie.internal.input.Document;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.testing.Fuzz;
import dev.sortie.internal.testing.Inputs;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user is told of input that is wrong, doubtful, or only short. */
@Tag(Fuzz.TAG)
class MessagesTest {
  private static final String HEADER = "start_x_m,start_y_m,goal_x_m,goal_y_m\n";

  @TempDir Path folder;

  private static Study study(String input, String... changes) {
    return Study.load(
        Inputs.path(input + "/study.yaml").toString(), List.of(changes), Catalog.builtIn());
  }

  private Study withPairs(byte[] table) {
    return study(
        "multirotor-csv-pairs",
        "pairs.file=" + Fuzz.write(folder.resolve("pairs.csv"), table).path());
  }

  private static String notes(Runnable reader) {
    PrintStream before = System.err;
    ByteArrayOutputStream notes = new ByteArrayOutputStream();
    System.setErr(new PrintStream(notes, true, UTF_8));
    try {
      reader.run();
    } finally {
      System.setErr(before);
    }
    return notes.toString(UTF_8);
  }

  @Test
  void aPointBeforeThreeDigitsGetsANote() {
    assertThat(notes(() -> Inputs.load("thousands-point/case.yaml")))
        .contains("case.yaml:4", "ceiling_ft 6.000 is read as 6", "6000");
    assertThat(notes(() -> Document.parse("altitude_ft: [1.250, 2]\nworlds: 1.000", "a")))
        .hasLineCount(2);
    assertThat(notes(() -> Document.parse("lat: 46.125\nx_m: 0.500\ny_m: 2.5\nname: '1.000'", "a")))
        .isEmpty();
  }

  @Test
  void anEndpointInAZoneNamesIt() {
    assertThatThrownBy(() -> Inputs.load("zone-blamed-on-terrain/case.yaml"))
        .hasMessageContaining("goal: is inside the no-fly zone 'Test range'")
        .hasMessageNotContaining("terrain or");
  }

  @Test
  void aVehicleGetsTracksThatSuitItOrIsToldWhatToChange() {
    String name = "slow-vehicle/case.yaml";
    assertThat(Inputs.plan(name).cost()).isPositive();
    assertThat(Inputs.plan(name, "vehicle={min_airspeed_kn: 1, max_airspeed_kn: 4}").reason())
        .contains("slowest track, at 6 kn, is too fast", "world.cell.seconds");
    assertThat(Inputs.plan(name, "vehicle={min_airspeed_kn: 300, max_airspeed_kn: 350}").reason())
        .contains("fastest track", "is too slow", "world.cell.seconds");
  }

  @Test
  void aPlannerOfTheOtherDomainIsNamedAsOne() {
    assertThatThrownBy(() -> study("too-few-pairs", "planners=[wavefront]"))
        .hasMessageContaining("'wavefront' is a flight planner, and the domain is multirotor");
  }

  @Test
  void aMisspeltSizeIsReportedBeforeWhatFollowsFromIt() {
    assertThatThrownBy(() -> Inputs.load("dted/clean.yaml", "world.size={x_nm: 9, y_nmi: 9}"))
        .hasMessageContaining("world.size.x_nm: unknown key");
  }

  @Test
  void theNumberOfScenariosFollowsAFileOfPairs() {
    for (String input : List.of("too-few-pairs", "multirotor-csv-pairs")) {
      assertThat(study(input).resolved())
          .containsEntry("worlds", 1L)
          .containsEntry("pairs_per_world", 1L);
    }
    assertThatThrownBy(() -> study("too-few-pairs", "worlds=2"))
        .hasMessageContaining("has 1 pairs")
        .hasMessageNotContaining("sweep");
  }

  @Test
  void pairsAreReadAsSpreadsheetsSaveThem() {
    String clean = HEADER + "0.5,0.5,7.5,1.5\n1.5,1.5,3.5,0.5\n";
    String german =
        "Pairs\r\n\r\n"
            + clean.toUpperCase().replace(',', ';').replace(".5", ",500").replace("\n", "\r\n");
    for (byte[] table : List.of(clean.getBytes(UTF_8), german.getBytes(UTF_16))) {
      var variant = withPairs(table).variants().get(0);
      var second = (MultirotorProblem) variant.world(0).apply(1).problem();
      assertThat(variant.scenarios()).isEqualTo(2);
      assertThat(List.of(second.start().positionM(), second.goal().positionM()))
          .containsExactly(new Vec3(1.5, 1.5, 0), new Vec3(3.5, 0.5, 0));
    }
    assertThatThrownBy(() -> withPairs((HEADER + "0.5,0.5,70,1.5").getBytes(UTF_8)))
        .hasMessageContaining("pairs.csv:2: goal_x_m must be a number from 0 to 8");
    assertThatThrownBy(() -> withPairs(clean.replace("goal_y_m", "goal_y_ft").getBytes(UTF_8)))
        .hasMessageContaining("unknown column");
  }

  @Test
  void damagedMapsAndPairsGiveAResultOrARefusal() {
    Fuzz.survive(
        folder.resolve("a.csv"),
        HEADER + "0.5,0.5,7.5,1.5\n",
        file -> study("too-few-pairs", "pairs.file=" + file.path()));
    Fuzz.survive(
        folder.resolve("a.scen"),
        Inputs.bytes("too-few-pairs/a.scen"),
        99,
        file -> study("too-few-pairs", "pairs.file=" + file.path()));
    for (String map :
        List.of("type octile\nheight 2\nwidth 3\nmap\n.@.\nT..\n", "voxel 4 3 2\n1 1 1\n2 1 1\n")) {
      Fuzz.survive(
          folder.resolve("a.map"), map, file -> MovingAiMap.read(file.name(), file.bytes()));
    }
  }
}
