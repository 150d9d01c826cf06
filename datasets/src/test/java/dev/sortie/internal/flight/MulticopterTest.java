package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.flight.FlightWorld;
import dev.sortie.internal.flight.check.PathCheck;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Rotors;
import dev.sortie.internal.study.RunResult;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MulticopterTest {
  private static final String HOP =
      """
      world:
        cell: {side_m: 50, height_m: 20, seconds: 2.5}
        size: {x_km: 2, y_km: 1, minutes: 8}
      vehicle: {type: multicopter}
      rules: {clearance_m: 30, max_agl_m: 120}
      start: {x_m: 110, y_m: 520, agl_m: 0}
      goal: {x_m: 1733, y_m: 488, agl_m: 0}
      """;

  private static final String HOUSE =
      "world.buildings=[{polygon_m: [[100, 500], [130, 500], [130, 530], [100, 530]], height_m: 24}]";

  private static RunResult solved(String... changes) {
    RunResult run = Flights.plan(HOP, "clear-sky", changes);
    assertThat(run.status()).as(run.reason()).isEqualTo(Status.SOLVED);
    return run;
  }

  private static double at(RunResult run, int step, String column) {
    return (Double) run.route().get(Math.floorMod(step, run.route().size())).get(column);
  }

  /** As Zeng, Xu and Zhang write it. */
  private static double powerW(double v) {
    return 79.8563 * (1 + 3 * v * v / (120 * 120))
        + 88.6279
            * Math.sqrt(
                Math.sqrt(1 + Math.pow(v, 4) / (4 * Math.pow(4.03, 4))) - v * v / (2 * 4.03 * 4.03))
        + 0.5 * 0.6 * 1.225 * 0.05 * 0.503 * v * v * v;
  }

  @Test
  void thePowerCurveHasItsHoverItsLeastAndItsBestRange() {
    Rotors.Curve curve = Rotors.DEFAULT.curve();
    List<Double> speeds = IntStream.range(1, 300).mapToObj(tenths -> tenths / 10.0).toList();
    double thriftiest = Collections.min(speeds, Comparator.comparing(v -> curve.powerW(v, 0)));
    double farthest = Collections.min(speeds, Comparator.comparing(v -> curve.powerW(v, 0) / v));
    assertThat(curve.powerW(0, 0)).isCloseTo(168.5, within(0.05));
    assertThat(List.of(thriftiest, farthest)).containsExactly(10.2, 18.3);
    assertThat(curve.powerW(thriftiest, 0)).isCloseTo(126.0, within(0.05));
    assertThat(curve.powerW(farthest, 0) / farthest).isCloseTo(8.83, within(0.005));
    assertThat(new Rotors(6, 700).curve().powerW(0, 1)).isCloseTo(700 + 6 * 9.80665, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "seed=1",
        "score=integral",
        "goal.earliest_min=4",
        "world.wind={seeds: [{x_m: 300, y_m: 500, from_deg: 80, speed_mps: 8}, {x_m: 1200, y_m: 400, from_deg: 200, speed_mps: 5}], up_mps: -0.5}"
      })
  void aRoutesEnergyIsTheIntegralOfItsPower(String change) {
    RunResult run = solved(change);
    FlightWorld world = Flights.problem(HOP, change).world();
    double joules = 0;
    for (int i = 1; i < run.route().size(); i++) {
      double[] from = {at(run, i - 1, "x_m"), at(run, i - 1, "y_m"), at(run, i - 1, "altitude_m")};
      double seconds = at(run, i, "second") - at(run, i - 1, "second");
      double[] v = {
        (at(run, i, "x_m") - from[0]) / seconds,
        (at(run, i, "y_m") - from[1]) / seconds,
        (at(run, i, "altitude_m") - from[2]) / seconds
      };
      for (int part = 0; part < 100; part++) {
        double t = (part + 0.5) / 100 * seconds;
        FlightWorld.Wind wind =
            world.wind(from[0] + v[0] * t, from[1] + v[1] * t, from[2] + v[2] * t);
        double climbW = 2 * 9.80665 * Math.max(0, v[2] - wind.upMps());
        joules +=
            seconds
                / 100
                * (powerW(Math.hypot(v[0] - wind.eastMps(), v[1] - wind.northMps())) + climbW);
      }
    }
    assertThat((Double) run.measures().get("energy_wh"))
        .isCloseTo(joules / 3600, withinPercentage(1));
  }

  @Test
  void aBatteryLessItsReserveIsNeverExceeded() {
    String wind = "world.wind={from_deg: 270, speed_mps: 6}";
    double leastWh = (Double) solved(wind, "cost={energy: 1}").measures().get("energy_wh");
    String people = "world.population.centres=[{x_m: 900, y_m: 500, density: 1, sigma_m: 200}]";
    String cost = "cost={time: 1, population: 30}";
    double freeWh = (Double) solved(wind, people, cost).measures().get("energy_wh");
    assertThat(freeWh).isGreaterThan(1.05 * leastWh);
    for (double usableWh : List.of(1.001 * leastWh, (leastWh + freeWh) / 2)) {
      RunResult run = solved(wind, people, cost, "vehicle.battery_wh=" + usableWh / 0.8);
      assertThat((Double) run.measures().get("energy_wh")).isLessThanOrEqualTo(usableWh);
    }
    assertThat(
            Flights.plan(HOP, "msa1", wind, "vehicle.battery_wh=" + 0.99 * leastWh / 0.8).reason())
        .contains("Wh or more", "battery less its reserve");
    RunResult hopeless = Flights.plan(HOP, "vector-astar", "vehicle.battery_wh=2");
    assertThat(hopeless.reason()).contains("even a straight flight needs", "holds 1.6 Wh");
    assertThat(hopeless.effort().expansions()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "24, 65", "31, 119", "70, 12.5"})
  void aRouteJoinsTheVeryEndsAndIsBelowTheBandOnlyStraightOverThem(double startM, double goalM) {
    RunResult run =
        solved(startM == 0 ? "seed=1" : HOUSE, "start.agl_m=" + startM, "goal.agl_m=" + goalM);
    assertThat(
            List.of(
                at(run, 0, "x_m"), at(run, 0, "y_m"), at(run, 0, "agl_m"), at(run, 0, "second")))
        .containsExactly(110.0, 520.0, startM, 0.0);
    assertThat(List.of(at(run, -1, "x_m"), at(run, -1, "y_m"), at(run, -1, "agl_m")))
        .containsExactly(1733.0, 488.0, goalM);
    for (int i = 1; i < run.route().size(); i++) {
      if (Math.min(at(run, i - 1, "agl_m"), at(run, i, "agl_m")) < 30) {
        assertThat(at(run, i, "x_m")).isEqualTo(at(run, i - 1, "x_m")).isIn(110.0, 1733.0);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"100, 500, 0", "100, 500, 50", "100, 500, 119", "100, 520, 0", "125, 525, 10"})
  void endsOnRoundNumbersKeepTheirLegs(double xM, double yM, double aglM) {
    RunResult run =
        solved(
            "start={x_m: %s, y_m: %s, agl_m: %s}".formatted(xM, yM, aglM),
            "goal={x_m: %s, y_m: %s, agl_m: %s}".formatted(xM + 800, yM, aglM));
    assertThat(List.of(at(run, 0, "x_m"), at(run, 0, "agl_m"), at(run, 0, "second")))
        .containsExactly(xM, aglM, 0.0);
    assertThat(List.of(at(run, -1, "x_m"), at(run, -1, "agl_m"))).containsExactly(xM + 800, aglM);
  }

  @Test
  void madeUpTownsInARealPlaceAreNotCountedUnasked() {
    String place = "world.centre={lat: 47, lon: 8}";
    String town = "world.population.centres=[{x_m: 900, y_m: 500, density: 1, sigma_m: 200}]";
    assertThat(solved(place, town).measures().get("ground_risk_class")).isNull();
    assertThat(
            solved(place, town, "world.population.full_per_km2=400")
                .measures()
                .get("ground_risk_class"))
        .isEqualTo(4);
  }

  @Test
  void aWallUpToTheCeilingAndAGaleAreNamed() {
    String wall =
        "world.buildings=[{polygon_m: [[800, -100], [900, -100], [900, 1200], [800, 1200]], height_m: 400}]";
    assertThat(Flights.plan(HOP, "msa1", "rules={clearance_m: 30}", wall).reason())
        .contains("every way under the ceiling of 300 m");
    assertThat(Flights.plan(HOP, "msa1", "world.wind={from_deg: 90, speed_mps: 22}").reason())
        .endsWith("because of the wind");
  }

  @Test
  void itWaitsForAHelicopterThatHangsOverItsLanding() {
    String slow =
        "world.helicopters=[{x_m: 1733, y_m: 488, altitude_m: 5, heading_deg: 0, speed_mps: 0.8}]";
    assertThat(at(solved(), -1, "second")).isLessThan(130);
    // The landing enters the cylinder's height in its last 9 s, and 150 m take it 187.5 s.
    assertThat(at(solved(slow), -1, "second")).isBetween(187.5 + 35 / 4.0, 205.0);
  }

  @ParameterizedTest
  @CsvSource({
    "4, 1, 25, 2, 2", "5, 1, 20, 2, 3", "499, 3, 20, 2, 5", "5000, 1, 30, 2, 7",
        "49000, 8, 20, 2, 8",
    "60000, 1, 20, 2, 7", "60000, 8, 20, 2, ", "4000, 1, 20, 0.25, 1", "60000, 1, 20, 0.25, 7",
        "4, 50, 20, 2, "
  })
  void theGroundRiskClassFollowsSorasTable(
      double perKm2, double sizeM, double mps, double kg, Integer expected) {
    RunResult run =
        solved(
            "world.population={full_per_km2: "
                + perKm2
                + ", centres: [{x_m: 0, y_m: 0, density: 1, sigma_km: 5000}]}",
            "vehicle={type: multicopter, size_m: %s, max_airspeed_mps: %s, mass_kg: %s}"
                .formatted(sizeM, mps, kg));
    assertThat(run.measures().get("ground_risk_class")).isEqualTo(expected);
  }

  @Test
  void peopleOverflownLiveWithinTheFlightsHeightOfItsTrack() {
    RunResult run =
        solved(
            "world.population={full_per_km2: 1000, centres: [{x_m: 0, y_m: 0, density: 1, sigma_km: 5000}]}",
            "start={x_m: 200, y_m: 500, agl_m: 50}",
            "goal={x_m: 1700, y_m: 500, agl_m: 50}");
    assertThat((Double) run.measures().get("people_overflown"))
        .isCloseTo(1000 * (1.5 * 0.1 + Math.PI * 0.05 * 0.05), withinPercentage(0.1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          world.terrain.hills=[{x_m: 300, y_m: 500, height_m: 900, sigma_m: 250}] | start: lies where the terrain closes the band of 30 m to 120 m
          world.buildings=[{polygon_m: [[100, 500], [130, 500], [130, 530]], height_m: 1}, {polygon_m: [[0, 0], [900, 900], [0, 900]], height_m: 24}] | start: is inside a building, whose roof is 24 m above
          rules={clearance_m: 30, clearance_ft: 100} | rules.clearance_ft: cannot be given with clearance_m: they are one key in two units
          world={cell: {side_m: 2, height_m: 2, seconds: 0.2}, size: {x_km: 8, y_km: 8}} | world.cell: is too fine for memory: 4,000 by 4,000 columns
          world.cell.seconds=0.1 | set world.cell.seconds to about 2.5
          world.trees=[{polygon_m: [[0, 0], [900, 900], [0, 900]], height_m: 24}] | start: is inside trees, whose top is 24 m above
          rules.max_agl_m=45 | rules.max_agl_m: leaves a band of 30 m to 45 m above the ground, which holds no cell of 20 m
          goal.agl_m=130 | goal: is 130 m above the ground, which is over the band's top of 120 m
          world.no_fly=[{circle: {x_m: 100, y_m: 500, radius_m: 80}}] | start: is inside the no-fly zone 0
          vehicle={battery_wh: 100} | vehicle.battery_wh: needs type: multicopter
          vehicle.hover_power_w=3 | is 1.5 W for each kg
          world.size.minutes=600 | is 14400 ticks
          """)
  void badInputNamesItsCause(String change, String message) {
    assertThatThrownBy(() -> Flights.problem(HOP, change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRidgeThatClosesTheBandIsFoundWithNoSearch() {
    String hills =
        IntStream.rangeClosed(-2, 12)
            .mapToObj(i -> "{x_m: 900, y_m: " + 100 * i + ", height_m: 200, sigma_m: 100}")
            .collect(Collectors.joining(", ", "world.terrain.hills=[", "]"));
    RunResult run = Flights.plan(HOP, "vector-astar", hills);
    assertThat(run.reason())
        .startsWith("the terrain closes the band of 30 m to 120 m above the ground between");
    assertThat(run.effort().expansions()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "130, is over 120 m above ground",
    "29, is under 30 m above ground",
    "53, is under 30 m above a building",
    "55, "
  })
  void theCheckHoldsAPathToTheBandAndOverRoofs(double altitudeM, String fault) {
    FlightCase problem =
        Flights.problem(
            HOP,
            "score=integral",
            "world.buildings=[{polygon_m: [[890, 400], [910, 400], [900, 600]], height_m: 24}]");
    List<Fix> path =
        List.of(
            problem.world().start(),
            new Fix(700, 500, altitudeM, 0),
            new Fix(1100, 500, altitudeM, 0),
            problem.world().goal());
    PathCheck check = new PathCheck(problem.mission(), new FlightPath(path, false));
    assertThat(check.fault().orElse("")).matches(fault == null ? "" : "the leg from .*" + fault);
    assertThat(check.fixes().get(0).altitudeM()).isZero();
  }
}
