package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpecialCasesTest {
  private static RunResult plan(String name, String planner, String... changes) {
    Case chosen = Case.load(name, List.of(changes), planner, Flights.CATALOG);
    return chosen.scenario().run(chosen.planner(), new Budget(chosen.limits()));
  }

  @ParameterizedTest
  @CsvSource({"single-bug-trap, vector-astar", "double-bug-trap, msa1", "double-bug-trap, msa2"})
  void aRouteLeavesATrapByItsMouth(String name, String planner) {
    assertThat(plan(name, planner).route()).anyMatch(point -> (Double) point.get("x_nmi") < 6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"single-bug-trap", "double-bug-trap", "mountain-wind"})
  void clearSkyCostsWhatWavefrontDoes(String name) {
    assertThat(plan(name, "clear-sky").cost()).isEqualTo(plan(name, "wavefront").cost());
  }

  @Test
  void onlySlowClimbsCrossTheMountain() {
    assertThat(plan("mountain-wind", "wavefront").status()).isEqualTo(Status.NO_ROUTE);
    assertThat(plan("mountain-wind", "msa1").status()).isEqualTo(Status.NO_ROUTE);
    assertThat(plan("mountain-wind", "msa2").status()).isEqualTo(Status.SOLVED);
    // The climbs decide it: MSA*2's spacing fails without them, and MSA*1's succeeds with them.
    String low = "planner.regions=[{altitude_ft: [0, 7500]}, {altitude_ft: [7500, 15000], ";
    String coarseAndBrisk = low + "spacing: {x: 6, y: 6}, stride: 2, minutes: [4]}]";
    assertThat(plan("mountain-wind", "msa", coarseAndBrisk).status()).isEqualTo(Status.NO_ROUTE);
    assertThat(plan("mountain-wind", "msa1", "vehicle.max_climb_fpm=2000").status())
        .isEqualTo(Status.SOLVED);
  }

  @Test
  void aStudyListsBundledCasesFilesAndMappings(@TempDir Path folder) throws IOException {
    Files.createDirectories(folder.resolve("my cases"));
    Files.writeString(folder.resolve("my cases/East.yaml"), Flights.EAST + "limits: {seconds: 1}");
    Path file = folder.resolve("study.yaml");
    Files.writeString(
        file,
        """
        cases:
          - crossing
          - my cases/East.yaml
          - {name: short, start: {x_nmi: 1, y_nmi: 1}, goal: {x_nmi: 4, y_nmi: 1}}
        planners: [msa1]
        sweep: {cases.*.vehicle.max_airspeed_kn: [100, 126]}
        """);
    Study study = Study.load(file.toString(), List.of(), Flights.CATALOG);
    // A stored study needs no file.
    Variant variant = Flights.study(YamlWriter.write(study.resolved())).variants().get(0);
    assertThat(IntStream.range(0, variant.worlds()).mapToObj(variant::caseName))
        .containsExactly("crossing", "East", "short");
    assertThat(variant.scenarios()).isEqualTo(3);
    Mission second = ((FlightCase) variant.world(1).apply(0).problem()).mission();
    assertThat(second.goal().x()).isEqualTo(33);
    assertThat(second.vehicle().maxAirspeedKn()).isEqualTo(100);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cases: [crosing]| crossing",
        "cases: [wall]| must be flight",
        "cases: [crossing, crossing]| name of another case",
        "cases: [gone.yaml]| no such file",
        "cases: []| must list 1 to",
        "cases: [{start: {x_nmi: 1, y_nmi: 1}}]| cases.0.goal",
        "{cases: [crossing], worlds: 3}| cannot be given with cases"
      })
  void badListsAreRefusedByPlace(String keys, String message) {
    String yaml = "{planners: [msa1], " + keys.replaceAll("^\\{(.*)}$", "$1") + "}";
    assertThatThrownBy(() -> Flights.study(yaml))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
