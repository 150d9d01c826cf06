package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Status;
import dev.sortie.internal.study.RunResult;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NarrowGapTest {
  @ParameterizedTest
  @CsvSource({"0.65, true", "0.55, true", "0.45, false", "0.35, false"})
  void rollsThroughAGapThatStopsASphere(double gapM, boolean planar) {
    String[] changes = {
      "world.wall.gap_m=" + gapM, "vehicle.planar=" + planar, "vehicle.du=25", "planner.weight=3"
    };
    assertThat(Fixtures.run(Fixtures.bundled("gap", "lattice-astar", changes)).status())
        .isEqualTo(Status.NO_ROUTE);
    RunResult result = Fixtures.run(Fixtures.bundled("gap", "se3", changes));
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
  @CsvSource({"30", "45", "60"})
  void fliesThroughATiltedWindow(int tiltDeg) {
    String wall = "world.wall={window_m: [0.4, 0.8], tilt_deg: " + tiltDeg + "}";
    RunResult result =
        Fixtures.run(
            Fixtures.bundled(
                "gap", "se3", wall, "vehicle.planar=false", "vehicle.du=25", "planner.weight=3"));
    assertThat(result.status()).isEqualTo(Status.SOLVED);
    // A window 0.4 m high leaves the body 31.1 degrees of play.
    assertThat((Double) result.measures().get("gap_roll_deg"))
        .isGreaterThanOrEqualTo(tiltDeg - 31.2);
  }

  @Test
  void refinementFollowsItsPriorAndExpandsLess() {
    String[] jerk = {
      "vehicle={control: jerk, v_max: 3, a_max: 1, u_max: 1, du: 0.5, tau_s: 1, rho: 10}"
    };
    RunResult direct = Fixtures.run(Fixtures.bundled("wall", "lattice-astar", jerk));
    RunResult refined = Fixtures.run(Fixtures.bundled("wall", "se3-refined", jerk));
    assertThat(refined.cost()).isBetween(direct.cost(), 1.5 * direct.cost());
    assertThat(refined.measures()).containsKey("prior_duration_s");
    assertThat(refined.effort().expansions()).isLessThan(direct.effort().expansions());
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
