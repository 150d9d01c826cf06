package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Status;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaleTest {
  /** The air is thicker a tenth as high, so the fuel flow here leaves its density out. */
  private static final String LARGE =
      """
      world:
        size: {x_nmi: 30, y_nmi: 24, ceiling_ft: 9000, minutes: 50}
        terrain: {hills: [{x_nmi: 12, y_nmi: 10, height_ft: 4000, sigma_nmi: 4}]}
        population: {centres: [{x_nmi: 20, y_nmi: 8, density: 0.9, sigma_nmi: 3}]}
        wind: {seeds: [{x_nmi: 0, y_nmi: 0, from_deg: 250, knots: 15, kn_per_1000ft: 1}, {x_nmi: 25, y_nmi: 20, from_deg: 180, knots: 20}]}
        no_fly: [{polygon_nmi: [[5.5, 14], [9.5, 14], [9.5, 20]], ceiling_ft: 6000}, {circle: {x_nmi: 19, y_nmi: 16, radius_nmi: 2.5}}]
        aircraft: [{x_nmi: 45, y_nmi: 12, altitude_ft: 3500, heading_deg: 270, knots: 160}]
        storms: [{x_nmi: 10, y_nmi: 28, radius_nmi: 5, heading_deg: 100, knots: 25}]
      vehicle: {ceiling_ft: 18000, fuel: {drag: 0, lift: 0}}
      start: {x_nmi: 2, y_nmi: 9, altitude_ft: 1500}
      goal: {x_nmi: 28, y_nmi: 15, altitude_ft: 5500, earliest_min: 20}
      """;

  private static final String SMALL =
      """
      world:
        cell: {side_m: 185.2, height_m: 30.48, seconds: 6}
        size: {x_km: 5.556, y_m: 4444.8, ceiling_m: 274.32, seconds: 300}
        terrain: {hills: [{x_m: 2222.4, y_m: 1852, height_m: 121.92, sigma_m: 740.8}]}
        population: {centres: [{x_m: 3704, y_m: 1481.6, density: 0.9, sigma_km: 0.5556}]}
        wind: {seeds: [{x_m: 0, y_m: 0, from_deg: 250, speed_kmh: 27.78, kmh_per_1000ft: 18.52}, {x_m: 4630, y_m: 3704, from_deg: 180, speed_kmh: 37.04}]}
        no_fly: [{polygon_m: [[1018.6, 2592.8], [1759.4, 2592.8], [1759.4, 3704]], ceiling_m: 182.88}, {circle: {x_m: 3518.8, y_m: 2963.2, radius_m: 463}}]
        aircraft: [{x_m: 8334, y_m: 2222.4, altitude_m: 106.68, heading_deg: 270, speed_kmh: 296.32}]
        storms: [{x_m: 1852, y_m: 5185.6, radius_m: 926, heading_deg: 100, speed_kmh: 46.3}]
      vehicle: {ceiling_m: 548.64, max_climb_mps: 5.08, fuel: {drag: 0, lift: 0}}
      start: {x_m: 370.4, y_m: 1666.8, altitude_m: 45.72}
      goal: {x_m: 5185.6, y_m: 2778, altitude_m: 167.64, earliest_s: 120}
      """;

  @ParameterizedTest
  @ValueSource(strings = {"vector-astar", "wavefront", "clear-sky", "msa1", "msa2"})
  void aWorldShrunkTenfoldGivesTheSameRouteInATenthOfTheTime(String planner) {
    // The paper's boundary of 7000 ft is 7/15 of its worlds' height.
    String[] boundary =
        planner.equals("msa2") ? new String[] {"planner.coarse_above_ft=4000"} : new String[0];
    assertShrunk(Flights.plan(LARGE, planner, boundary), Flights.plan(SMALL, planner));
  }

  @Test
  void soDoGeneratedWorlds() {
    String study =
        "{worlds: 9, planners: [wavefront], vehicle: {ceiling_ft: %s, fuel: {drag: 0, lift: 0}}, world: {%s}}";
    Variant large = Flights.study(study.formatted(18_000, "")).variants().get(0);
    Variant small =
        Flights.study(study.formatted(1800, "cell: {side_nmi: 0.1, height_ft: 100, seconds: 6}"))
            .variants()
            .get(0);
    for (int world = 0; world < 3; world++) {
      RunResult[] runs = new RunResult[2];
      for (int i = 0; i < 2; i++) {
        runs[i] =
            Flights.plan(
                (FlightCase) (i == 0 ? large : small).world(world).apply(0).problem(),
                "clear-sky",
                "{}");
      }
      assertShrunk(runs[0], runs[1]);
    }
  }

  private static void assertShrunk(RunResult large, RunResult small) {
    assertThat(List.of(large.status(), small.status()))
        .as(small.reason())
        .containsOnly(Status.SOLVED);
    assertThat(10 * small.cost()).isCloseTo(large.cost(), within(1e-3));
    assertThat(small.route()).hasSameSizeAs(large.route());
    for (int i = 0; i < large.route().size(); i++) {
      for (String column : List.of("x_m", "y_nmi", "altitude_ft", "minute", "second")) {
        assertThat(10 * (Double) small.route().get(i).get(column))
            .isCloseTo((Double) large.route().get(i).get(column), within(1e-4));
      }
    }
  }

  @Test
  void aStoredCaseGivesTheSameRunAgain() {
    Case first = Flights.read(SMALL, "msa1");
    String stored = YamlWriter.write(first.scenario().caseKeys());
    assertThat(stored)
        .contains("x_km: 5.556", "clearance_m: 15.24", "vertical_separation_m: 30.48")
        .doesNotContain("_nmi");
    assertThat(YamlWriter.write(Flights.read(stored, "msa1").scenario().caseKeys()))
        .isEqualTo(stored);
    assertThat(Flights.plan(stored, "msa1").route()).isEqualTo(Flights.plan(SMALL, "msa1").route());
    assertThat(Flights.read(stored, "msa1").scenario().units())
        .isEqualTo(new Units(Unit.KM, Unit.M, Unit.MPS, Unit.S));
  }

  @Test
  void aChangeInAnotherUnitReplacesTheKey() {
    Study swept =
        Flights.study(
            "{planners: [msa1], sweep: {rules.clearance_m: [0, 304.8], rules.separation_m: [1852]}}");
    Mission mission = ((FlightCase) swept.variants().get(1).world(0).apply(0).problem()).mission();
    Hazard other = mission.world().aircraft().get(0);
    assertThat(
            List.of(
                mission.world().rules().clearanceFt(),
                other.radiusNmi(),
                other.ceilingFt() - other.floorFt()))
        .containsExactly(1000.0, 1.0, 2000.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{max_airspeed_mps: 20}",
        "{type: multicopter}",
        "{min_airspeed_kn: 150, max_airspeed_kn: 200}"
      })
  void tracksAreChosenForVehiclesThatThePapersDoNotSuit(String vehicle) {
    assertThat(Flights.plan(Flights.EAST, "msa1", "vehicle=" + vehicle).status())
        .isEqualTo(Status.SOLVED);
  }

  @Test
  void aWorldOfABillionNodesIsPlannedInLittleMemory() {
    RunResult run =
        Flights.plan(
            Flights.EAST,
            "clear-sky",
            "world.size={x_nmi: 300, y_nmi: 300, minutes: 800}",
            "world.aircraft=[{x_nmi: 60, y_nmi: 24, altitude_ft: 1500, heading_deg: 270, knots: 200}]");
    assertThat(run.cost())
        .isEqualTo(
            Flights.plan(
                    Flights.EAST,
                    "vector-astar",
                    "world.size={x_nmi: 60, y_nmi: 60}",
                    "world.aircraft=[{x_nmi: 60, y_nmi: 24, altitude_ft: 1500, heading_deg: 270, knots: 200}]")
                .cost(),
            within(1e-3));
  }

  @Test
  void waypointsAreRefusedUnderAnotherCell() {
    FlightCase problem = Flights.problem(SMALL);
    assertThatThrownBy(problem::start).hasMessageContaining("problem.cells()");
    assertThat(problem.cells().fix(problem.cells().start()).xM()).isCloseTo(370.4, within(1e-9));
    FlightRoute route = new FlightRoute(List.of(new Waypoint(2, 9, 1500, 0)));
    assertThat(new FlightDomain().check(problem, route).toString())
        .contains("whole nautical miles");
  }
}
