package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.api.Status;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.multirotor.keys.DescribedWorld;
import dev.sortie.internal.study.Bundled;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import dev.sortie.multirotor.MultirotorProblem;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorTest {
  static Stream<Study> bundled() {
    return Bundled.STUDIES.names().stream()
        .map(name -> Study.load(name, List.of(), Fixtures.CATALOG))
        .filter(study -> study.domain() instanceof MultirotorDomain);
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void aBundledStudyReadsBackAndSoDoItsCases(Study study) {
    Study again =
        Study.restore(YamlWriter.write(study.resolved()), study.files(), Fixtures.CATALOG);
    assertThat(YamlWriter.write(again.resolved())).isEqualTo(YamlWriter.write(study.resolved()));
    MultirotorProblem made = Fixtures.problem(study, 0, 0);
    String text = YamlWriter.write(again.variants().get(0).caseKeys(0));
    MultirotorProblem read = Fixtures.problem(Fixtures.read(text, Map.of(), "lattice-astar"));
    assertThat(read).usingRecursiveComparison().ignoringFields("world").isEqualTo(made);
    assertThat(read.world().obstacles()).isEqualTo(made.world().obstacles());
    assertThat(read.world().hidden()).isEqualTo(made.world().hidden());
    assertThat(DescribedWorld.keysOf(read.world())).isEqualTo(DescribedWorld.keysOf(made.world()));
  }

  @ParameterizedTest
  @MethodSource("bundled")
  void noPlannerOfABundledStudyErrs(Study study) {
    Variant variant = study.variants().get(0);
    var scenario = variant.world(0).apply(0);
    for (PlannerEntry planner : variant.planners()) {
      RunResult result = scenario.run(planner, new Budget(new Limits(3000, 1024, 600)));
      assertThat(result.status())
          .as("%s: %s", planner.name(), result.reason())
          .isNotIn(Status.ERROR, Status.INVALID_ROUTE);
    }
  }

  @Test
  void aScenarioDependsOnItsIdentityAlone() {
    Study small = Fixtures.study("worlds: 3, pairs_per_world: 2", Map.of());
    Study large = Fixtures.study("worlds: 9, pairs_per_world: 7", Map.of());
    Study reseeded = Fixtures.study("seed: 2", Map.of());
    MultirotorDomain domain = new MultirotorDomain();
    assertThat(domain.writeCase(Fixtures.problem(small, 2, 1)))
        .isEqualTo(domain.writeCase(Fixtures.problem(large, 2, 1)))
        .isNotEqualTo(domain.writeCase(Fixtures.problem(large, 2, 0)))
        .isNotEqualTo(domain.writeCase(Fixtures.problem(large, 1, 1)))
        .isNotEqualTo(domain.writeCase(Fixtures.problem(reseeded, 2, 1)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "world: {size_m: [32, 24], office: {extra_doors: 0}}, vehicle: {clearance_m: 0.25}",
        "world: {size_m: [16, 16, 2], office: {}}, vehicle: {control: velocity, u_max: 0.5}",
        "world: {size_m: [90, 90], buildings: {side_m: [8, 16]}}, pairs: {moving_start: true}"
      })
  void everyPairHasARoute(String keys) {
    Variant variant = Fixtures.study(keys, Map.of()).variants().get(0);
    for (int world = 0; world < 10; world++) {
      var scenario = variant.world(world).apply(0);
      assertThat((Double) scenario.features().get("blocked_share")).isBetween(0.01, 0.5);
      assertThat(scenario.run(variant.planners().get(0), new Budget(variant.limits())).status())
          .as("world %d", world)
          .isEqualTo(Status.SOLVED);
    }
  }

  /** About one first layout in 150 leaves no room for the last building. */
  @Test
  void laysACrowdedTownOutAgain() {
    String keys =
        "seed: 2, world: {size_m: [128, 128, 10], resolution_m: 1, buildings: {}},"
            + " start: {position_m: [64, 64, 2]}, vehicle: {clearance_m: 1.5}";
    Study study = Fixtures.study(keys, Map.of());
    for (int world = 0; world < 300; world++) {
      assertThat(Fixtures.problem(study, world, 0).world().obstacles()).hasSizeBetween(8, 36);
    }
  }

  @Test
  void saysWhenRangesLeaveNoRoom() {
    assertThatThrownBy(
            () ->
                Fixtures.problem(
                    Fixtures.study("world: {buildings: {count: 500}}", Map.of()), 0, 0))
        .hasMessageContaining("world.buildings: has no room");
    assertThatThrownBy(
            () -> Fixtures.problem(Fixtures.study("pairs: {min_distance_m: 500}", Map.of()), 0, 0))
        .hasMessageContaining("pairs: found no free start and goal");
  }
}
