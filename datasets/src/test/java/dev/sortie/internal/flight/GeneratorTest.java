package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.Bundled;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneratorTest {
  private static Variant variant(String... changes) {
    return Study.load("msa-paper", List.of(changes), Flights.CATALOG).variants().get(0);
  }

  @Test
  void aScenarioDependsOnItsIdentityAlone() {
    Map<String, Object> keys = variant().caseKeys(17);
    assertThat(variant("worlds=4").caseKeys(17)).isEqualTo(keys);
    assertThat(variant("seed=2").caseKeys(17).get("world")).isNotEqualTo(keys.get("world"));
    assertThat(variant().caseKeys(16).get("world")).isEqualTo(keys.get("world"));
    assertThat(variant().caseKeys(16).get("start")).isNotEqualTo(keys.get("start"));
  }

  @Test
  void changingOneLayerLeavesTheOthers() {
    Map<?, ?> usual = (Map<?, ?>) variant().caseKeys(0).get("world");
    Map<?, ?> other = (Map<?, ?>) variant("world.terrain.count=1").caseKeys(0).get("world");
    assertThat(other.get("terrain")).isNotEqualTo(usual.get("terrain"));
    assertThat(other.get("aircraft")).isEqualTo(usual.get("aircraft"));
  }

  @Test
  void endpointsKeepTheirRules() {
    Variant variant = variant();
    for (int world = 0; world < 30; world++) {
      FlightCase problem = (FlightCase) variant.world(world).apply(0).problem();
      Waypoint start = problem.start();
      Waypoint goal = problem.goal();
      assertThat(Math.hypot(goal.xNmi() - start.xNmi(), goal.yNmi() - start.yNmi()))
          .isGreaterThanOrEqualTo(30);
      assertThat(Math.max(start.altitudeFt(), goal.altitudeFt())).isLessThanOrEqualTo(13_500);
      assertThat(problem.isFree(new Waypoint(start.xNmi(), start.yNmi(), start.altitudeFt(), 5)))
          .isTrue();
      for (Hazard storm : problem.mission().world().storms()) {
        for (int minute = 0; minute < 90; minute++) {
          assertThat(Math.hypot(storm.xAt(minute) - goal.xNmi(), storm.yAt(minute) - goal.yNmi()))
              .isGreaterThan(storm.radiusNmi());
        }
      }
    }
  }

  @Test
  void aPrintedCaseIsTheSameMission() {
    for (int seed = 0; seed < 30; seed++) {
      FlightCase problem = Flights.small(seed);
      assertThat(Flights.problem(YamlWriter.write(problem.keys)).mission())
          .isEqualTo(problem.mission());
    }
  }

  @Test
  void onlyAStudyWithNoRandomLayerIsAFixedMap() {
    String fixed =
        "world={terrain: {hills: []}, population: {centres: []}, wind: {knots: 0}, no_fly: [], aircraft: []";
    assertThat(variant(fixed + ", storms: []}").isFixedMap()).isTrue();
    assertThat(variant(fixed + "}").isFixedMap()).isFalse();
  }

  @Test
  void everyBundledStudyReadsBackFromItsPrintedForm() {
    for (String name : Bundled.STUDIES.names()) {
      Study study = Study.load(name, List.of(), Flights.CATALOG);
      String printed = YamlWriter.write(study.resolved());
      assertThat(YamlWriter.write(Flights.study(printed).resolved())).isEqualTo(printed);
    }
  }

  @Test
  void aSweepGivesEachCombinationOnTheSameSeeds() {
    List<Variant> variants = Study.load("msa-sensitivity", List.of(), Flights.CATALOG).variants();
    assertThat(variants).hasSize(12);
    assertThat(variants.get(0).planners())
        .allMatch(planner -> planner.settings().get("heuristic").equals("zero"));
    assertThat(variants.get(9).caseKeys(7).get("world"))
        .isEqualTo(variants.get(0).caseKeys(7).get("world"));
  }
}
