package dev.sortie.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  @TempDir Path folder;

  private record Answer(int status, String out, String err) {}

  private static Answer sortie(String... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), args);
    return new Answer(status, out.toString(), err.toString());
  }

  private static void assertRefused(Answer answer, String cause) {
    assertThat(answer.err).hasLineCount(1).startsWith("sortie: ").contains(cause);
    assertThat(answer.status).isEqualTo(2);
    assertThat(answer.out).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          wrlds=3 | did you mean 'worlds'
          world.terrain.hieght_ft=3 | did you mean 'height_ft'
          world.size.x_nmi=-5 | world.size.x_nmi: must be from 1 to 500
          world={cell: {side_m: 185.2, seconds: 6}, size: {x_nmi: 500, y_nmi: 500}} | too fine for memory
          world.size.minutes=.nan | world.size.minutes
          planners=[msa3] | unknown planner 'msa3'
          planners=[msa1, msa1] | entered twice
          planners.msa2.wieght=2 | did you mean 'weight'
          planners=[{use: msa, regions: [{x_nmi: [0, 9]}, {x_nmi: [10, 49]}]}] | is cut off
          cost={population: 1} | needs a weight for time
          cost={time: 1, storm: 1000000} | use cost.limits
          vehicle.min_airspeed_kn=200 | is above max_airspeed_kn
          world.storms.count=[3, 1] | [lowest, highest]
          world.terrain.file=N00E000.hgt | no such file
          world.terrain={count: 30, height_ft: 30000, sigma_nmi: 99} | no two free cells
          endpoints.min_distance_nmi=80 | the world's diagonal
          sweep={sed: [1, 2]} | did you mean 'seed'
          sweep={seed: 3} | must be a list
          """)
  void aBadStudyIsRefusedBeforeAnythingIsWritten(String change, String cause) {
    assertRefused(
        sortie("run", "quick", "--out", folder.resolve("new").toString(), "--set", change), cause);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          start={x_nmi: 17, y_nmi: 20, altitude_ft: 2500} | start: is inside terrain
          start.x_nmi=50 | outside the world
          goal.altitude_ft=15000 | outside the world
          goal={x_nmi: 29, y_nmi: 27, altitude_ft: 5500} | goal: is inside a no-fly zone
          goal={x_nmi: 3, y_nmi: 18, altitude_ft: 1500} | same cell as the start
          goal={lat: 46, lon: 9} | world.centre
          goal=null | goal: is missing
          start.altitude=1500 | did you mean 'altitude_ft'
          world.no_fly=[{polygon_nmi: [[0, 0], [2, 2], [2, 0], [0, 2]]}] | crosses itself
          planner.weight=-1 | planner.weight: must be from 0
          """)
  void aBadCaseIsRefused(String change, String cause) {
    assertRefused(sortie("plan", "crossing", "--planner", "msa2", "--set", change), cause);
  }

  @Test
  void aPlannerThatIsNotDefinedForTheProblemIsRefused() {
    assertRefused(
        sortie("plan", "wall", "--planner", "mra-star", "--set", "vehicle.control=velocity"),
        "acceleration");
  }

  @Test
  void anOutThatHoldsSomethingElseIsLeftAlone() throws IOException {
    Path thesis = Files.writeString(folder.resolve("thesis.tex"), "mine");
    assertRefused(sortie("run", "quick", "--out", folder.toString()), "holds 'thesis.tex'");
    assertRefused(sortie("run", "quick", "--out", thesis.toString()), "is a file");
    assertRefused(sortie("run", "quick", "--out", thesis + "/below"), "cannot be written");
    Path other = Files.writeString(folder.resolve("study.json"), "{\"author\": 1}");
    assertRefused(sortie("run", "quick", "--out", folder.toString()), "not written by sortie");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("thesis.tex", "study.json");
    assertThat(thesis).hasContent("mine");
    assertThat(other).hasContent("{\"author\": 1}");
  }

  @Test
  void wrongArgumentsAreRefused() {
    String out = folder.toString();
    assertRefused(sortie("run", "quick"), "--out");
    assertRefused(sortie("run", "quik", "--out", out), "did you mean 'quick'");
    assertRefused(sortie("run", "quick", "--out", out, "--master", "locl"), "--master");
    assertRefused(sortie("run", "quick", "--out", out, "--plugin", "pom.xml"), "is not a jar");
    assertRefused(sortie("plan", "crossing", "--planner", "astar"), "unknown planner");
    assertRefused(sortie("case", out, "--scenario", "0"), "is no results folder");
  }

  @Test
  void anErrorNamesTheFileAndLine() throws IOException {
    Path study =
        Files.writeString(folder.resolve("s.yaml"), "planners: [msa1]\nworld:\n  sise: {}\n");
    assertRefused(sortie("show", study.toString()), "s.yaml:3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void aFileAsPeopleSaveItReadsLikeACleanOne(String encoding) throws IOException {
    Path clean =
        Files.writeString(folder.resolve("clean.yaml"), "name: Zürich\nplanners: [msa1]\n");
    String text = (encoding.startsWith("UTF") ? "\uFEFF" : "") + "Name: Zürich\r\nPLANNERS: [MSA1]";
    Path saved = Files.writeString(folder.resolve("SAVED.YML"), text, Charset.forName(encoding));
    assertThat(sortie("show", saved.toString())).isEqualTo(sortie("show", clean.toString()));
  }

  @Test
  void planTellsARouteFromNoRouteAndFromALimit() {
    Answer solved = sortie("plan", "crossing", "--planner", "msa2", "--json");
    assertThat(solved.status).isZero();
    assertThat(solved.out).startsWith("{\"status\":\"solved\",\"reason\":null,\"cost\":");
    assertThat(sortie("plan", "crossing", "--planner", "msa2", "--set", "goal.latest_min=5").status)
        .isEqualTo(3);
    assertThat(
            sortie("plan", "crossing", "--planner", "msa2", "--set", "limits.expansions=5").status)
        .isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"run", "plan", "case", "export", "list", "show"})
  void everyCommandHasHelp(String command) {
    assertThat(sortie(command, "--help").out).startsWith("Usage: sortie " + command);
  }
}
