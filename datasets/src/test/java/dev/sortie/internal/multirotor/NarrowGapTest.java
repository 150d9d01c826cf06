package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Status;
import dev.sortie.internal.multirotor.columns.Attitudes;
import dev.sortie.internal.study.RunResult;
import dev.sortie.multirotor.Vec3;
import java.util.List;
import java.util.Map;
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
        .satisfies(last -> assertThat(last).containsEntry("cost", result.cost()));
    assertThat(result.solutions().stream().map(row -> (Double) row.get("cpu_ms")).toList())
        .isSorted()
        .allMatch(ms -> ms >= 0 && ms <= result.effort().cpuMs());
  }
}
