package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Status;
import dev.sortie.internal.multirotor.columns.Attitudes;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Solution;
import dev.sortie.multirotor.Vec3;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowGapTest {
  /** The paper's lattice, and a weight that keeps the search short. */
  private static RunResult fly(String wall, boolean planar, int yM) {
    return Fixtures.run(
        Fixtures.bundled(
            "gap",
            "se3",
            "world.wall=" + wall,
            "vehicle.planar=" + planar,
            "start.position_m=[1, " + yM + ", 1.5]",
            "goal.position_m=[5, " + yM + ", 1.5]",
            "planner={weight: 3, reopen: false}"));
  }

  @ParameterizedTest
  @CsvSource({"0.65, true", "0.55, true", "0.45, false", "0.35, false"})
  void rollsThroughAGapNarrowerThanItself(double gapM, boolean planar) {
    RunResult result = fly("{gap_m: " + gapM + "}", planar, planar ? 1 : 2);
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    // The roll at which the ellipsoid is as wide as the gap.
    double cosine = Math.sqrt((gapM * gapM / 4 - 0.01) / (0.35 * 0.35 - 0.01));
    assertThat((Double) result.measures().get("gap_roll_deg"))
        .isGreaterThan(Math.toDegrees(Math.acos(cosine)));
    for (Map<String, Object> point : result.route()) {
      List<?> acceleration = (List<?>) point.get("acceleration_mps2");
      double roll = Math.toRadians((Double) point.get("roll_deg"));
      double pitch = Math.toRadians((Double) point.get("pitch_deg"));
      double[] thrust = {
        (Double) acceleration.get(0),
        (Double) acceleration.get(1),
        (Double) acceleration.get(2) + 9.81
      };
      double along =
          Math.cos(roll) * Math.sin(pitch) * thrust[0]
              - Math.sin(roll) * thrust[1]
              + Math.cos(roll) * Math.cos(pitch) * thrust[2];
      assertThat(along)
          .isCloseTo(Math.hypot(Math.hypot(thrust[0], thrust[1]), thrust[2]), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.75, SOLVED", "0.65, NO_ROUTE", "0.55, NO_ROUTE"})
  void aSphereNeedsAGapOfItsDiameter(double gapM, Status status) {
    String[] changes = {
      "world={size_m: [6, 4], resolution_m: 0.025, wall: {gap_m: " + gapM + "}}",
      "start.position_m=[1, 2]",
      "goal.position_m=[5, 2]"
    };
    assertThat(Fixtures.run(Fixtures.bundled("gap", "lattice-astar", changes)).status())
        .isEqualTo(status);
  }

  /** Thrust just below the horizontal is a pitch past 90 degrees, and no roll at all. */
  @ParameterizedTest
  @CsvSource({"0, -5, 0, 27.007, 0", "10, 0, -10, 0, 91.088", "10, 10, -10, -44.995, 91.088"})
  void attitudeFollowsEquation2(double x, double y, double z, double rollDeg, double pitchDeg) {
    Map<String, Object> attitude = Attitudes.at(new Vec3(x, y, z));
    assertThat((Double) attitude.get("roll_deg")).isCloseTo(rollDeg, within(1e-3));
    assertThat((Double) attitude.get("pitch_deg")).isCloseTo(pitchDeg, within(1e-3));
  }

  /** Equation 6, with the rotation's derivative taken numerically from the Euler angles. */
  @Test
  void bodyRatesAreTheRatesOfTheAttitude() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Vec3 acceleration = Vec3.of(axis -> random.nextDouble(-12, 12));
      Vec3 jerk = Vec3.of(axis -> random.nextDouble(-50, 50));
      Vec3[] before = bodyAxes(acceleration.minus(jerk.times(1e-7)));
      Vec3[] after = bodyAxes(acceleration.plus(jerk.times(1e-7)));
      Vec3 rates = Attitudes.ratesDps(acceleration, jerk).orElseThrow();
      for (int axis = 0; axis < 3; axis++) {
        double turn = after[(axis + 1) % 3].dot(before[(axis + 2) % 3]);
        assertThat(rates.get(axis)).isCloseTo(Math.toDegrees(turn / 2e-7), within(0.05));
      }
    }
    assertThat(Attitudes.ratesDps(new Vec3(0, 0, -9.81), new Vec3(1, 1, 1))).isEmpty();
  }

  private static Vec3[] bodyAxes(Vec3 accelerationMps2) {
    double roll = Math.toRadians((Double) Attitudes.at(accelerationMps2).get("roll_deg"));
    double pitch = Math.toRadians((Double) Attitudes.at(accelerationMps2).get("pitch_deg"));
    Vec3 up = new Vec3(Math.sin(pitch), 0, Math.cos(pitch));
    Vec3 y = new Vec3(0, 1, 0);
    return new Vec3[] {
      new Vec3(Math.cos(pitch), 0, -Math.sin(pitch)),
      y.times(Math.cos(roll)).plus(up.times(Math.sin(roll))),
      up.times(Math.cos(roll)).minus(y.times(Math.sin(roll)))
    };
  }

  @Test
  void aRouteListsItsBodyRates() {
    RunResult result = fly("{gap_m: 0.65}", true, 1);
    List<?> jerk = (List<?>) result.route().get(0).get("control");
    List<?> rates = (List<?>) result.route().get(0).get("body_rates_dps");
    // From a hover, the pitch rate is the forward jerk over gravity.
    double pitchDps = Math.toDegrees((Double) jerk.get(0) / 9.81);
    assertThat((Double) rates.get(1)).isPositive().isCloseTo(pitchDps, within(1e-9));
    assertThat((Double) result.measures().get("max_body_rate_dps"))
        .isGreaterThanOrEqualTo(pitchDps - 1e-9);
  }

  @Test
  void aGoalsSpeedIsReadAndWrittenBack() {
    String goal = "goal={position_m: [18, 2], tolerance_m: 0.5, tolerance_mps: 1}";
    Case chosen = Fixtures.bundled("wall", "lattice-astar", goal);
    assertThat(chosen.scenario().caseKeys().get("goal").toString())
        .contains("at_rest=false, tolerance_mps=1.0");
    List<Map<String, Object>> route = Fixtures.run(chosen).route();
    assertThat((List<?>) route.get(route.size() - 1).get("velocity_mps"))
        .allMatch(speed -> Math.abs((Double) speed) <= 1)
        .anyMatch(speed -> Math.abs((Double) speed) == 1);
    assertThatThrownBy(() -> Fixtures.bundled("wall", "lattice-astar", goal, "goal.at_rest=true"))
        .hasMessageContaining("needs at_rest: false");
  }

  @ParameterizedTest
  @CsvSource({"30", "45", "60"})
  void fliesThroughATiltedWindow(int tiltDeg) {
    RunResult result = fly("{window_m: [0.4, 0.8], tilt_deg: " + tiltDeg + "}", false, 2);
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    // A window 0.4 m high leaves the body 31.1 degrees of play.
    assertThat((Double) result.measures().get("gap_roll_deg"))
        .isGreaterThanOrEqualTo(tiltDeg - 31.2);
  }

  @Test
  void anAnytimeRunListsItsCheckedImprovements() {
    RunResult result =
        Fixtures.run(Fixtures.bundled("wall", "tunnel", "planner={anytime: true, radius_m: 0.25}"));
    assertThat(result.solutions())
        .hasSizeGreaterThan(1)
        .last()
        .satisfies(last -> assertThat(last.cost()).isEqualTo(result.cost()));
    assertThat(result.solutions().stream().map(Solution::cpuMs).toList())
        .isSorted()
        .allMatch(ms -> ms >= 0 && ms <= result.effort().cpuMs());
  }
}
