package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Region;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.lattice.Step;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatticeTest {
  private static final FlightCase PROBLEM =
      Flights.problem(Flights.EAST, "world.size={x_nmi: 49, y_nmi: 61, ceiling_ft: 13000}");

  @Test
  void theBaseOperatorHas360Tracks() {
    List<Track> tracks =
        Flights.tracksFrom(new Lattice(Regions.FULL_GRID, PROBLEM), new Node(20, 40, 5, 0));
    assertThat(new HashSet<>(tracks)).hasSize(360);
    assertThat(tracks).allMatch(track -> Math.max(Math.abs(track.dx), Math.abs(track.dy)) == 3);
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 0", "3, 3, 0", "6, 6, 0", "4, 5, 0", "3, 3, 3", "6, 4, 2", "12, 12, 6"})
  void nodeCountsMatchEquation14(int spacingX, int spacingY, int spacingZ) {
    Region.Spacing spacing = new Region.Spacing(spacingX, spacingY, spacingZ);
    Lattice lattice =
        new Lattice(
            any -> List.of(new Region(Region.Box.EVERYWHERE, spacing, 3, 1, 2, List.of(2))),
            PROBLEM);
    long counted = 0;
    for (int column = 0; column < 49 * 61; column++) {
      counted += Long.bitCount(lattice.nodeSlots(column % 49, column / 49));
    }
    long ax = 48 / spacingX + 1;
    long ay = 60 / spacingY + 1;
    long az = spacingZ == 0 ? 0 : 12 / spacingZ + 1;
    long planes = 61 * 13 * ax + 49 * 13 * ay + 49 * 61 * az;
    assertThat(counted)
        .isEqualTo(planes - ax * ay * 13 - ax * az * 61 - ay * az * 49 + ax * ay * az);
    assertThat(lattice.nodeCount()).isEqualTo(90 * counted);
  }

  @Test
  void msa1SlidesTargetsOntoItsPlanes() {
    List<Step> steps = new Lattice(Regions.MSA1, PROBLEM).stepsFrom(new Node(21, 40, 5, 0));
    assertThat(steps).allMatch(step -> (21 + step.dx()) % 3 == 0 || (40 + step.dy()) % 3 == 0);
    assertThat(steps.stream().filter(step -> step.dx() == 1 && step.dz() == 0))
        .extracting(Step::dy)
        .containsExactlyInAnyOrder(2, -4);
  }

  @Test
  void msa2IsFineBelowAndCoarseAbove7500FtAndNeverCrossesIt() {
    Lattice lattice = new Lattice(Flights.msa2(7), PROBLEM);
    for (int cell = 0; cell < 12 * 12 * 13; cell++) {
      int x = 12 + cell % 12;
      int y = 36 + cell / 12 % 12;
      int level = cell / 144;
      boolean isNode =
          level <= 7 ? x % 3 == 0 || y % 3 == 0 : (x % 6 == 0 || y % 6 == 0) && (x | y) % 2 == 0;
      assertThat(lattice.stepsFrom(new Node(x, y, level, 0)).isEmpty()).isEqualTo(!isNode);
      for (Step step : lattice.stepsFrom(new Node(x, y, level, 0))) {
        int toX = x + step.dx();
        int toY = y + step.dy();
        boolean coarse = Math.min(level, level + step.dz()) >= 7;
        assertThat((level - 7) * (level + step.dz() - 7)).isNotNegative();
        assertThat(step.tracks().get(0).ticks).isEqualTo(coarse ? 4 : 2);
        assertThat(coarse ? toX % 6 * (toY % 6) + (toX | toY) % 2 : toX % 3 * (toY % 3)).isZero();
      }
    }
  }

  @Test
  void aRouteCrossesThreeRegionsOnEachOnesOwnTracks() {
    PlannerEntry entry =
        Study.load("msa-spacing", List.of(), Flights.CATALOG).variants().get(0).planners().stream()
            .filter(p -> p.name().equals("three-regions"))
            .findFirst()
            .orElseThrow();
    FlightCase problem =
        Flights.problem(
            Flights.EAST, "goal.x_nmi=45", "cost={time: 1}", "world.size.ceiling_ft=4000");
    RunResult run = Flights.plan(problem, "msa", YamlWriter.write(entry.settings()));
    List<Double> east = run.route().stream().map(point -> (Double) point.get("x_nmi")).toList();
    // No track leaves its box, so the route stops on both shared planes, and strides between them.
    assertThat(east).containsSubsequence(18.0, 30.0);
    assertThat(run.route().subList(east.lastIndexOf(18.0) + 1, east.indexOf(30.0) + 1))
        .hasSizeBetween(2, 3)
        .allMatch(point -> (Double) point.get("x_nmi") % 2 + (Double) point.get("y_nmi") % 2 == 0);
    assertThat(east.indexOf(18.0)).isGreaterThanOrEqualTo(4);
    assertThat(east.size() - 1 - east.lastIndexOf(30.0)).isGreaterThanOrEqualTo(4);
  }
}
