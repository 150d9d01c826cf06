package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.study.Case;
import dev.sortie.internal.study.RunResult;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CaseFileTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          start.position_m=[8.5, 3]  | start.position_m: is in collision: it is in or on an obstacle
          vehicle.clearance_m=6.5    | is in collision: it is 6 m from an obstacle
          goal.position_m=[8.5, 3]   | goal.position_m: is in collision
          start.position_m=[-1, 2]   | is outside the world, which runs from [0, 0] to [20, 10]
          goal.position_m=[18.25, 2] | can end is [18, 2]; tolerance_m: 0.25 would do
          start.velocity_mps=[1, 0]  | tolerance_m: 0.25 would do
          start.velocity_mps=[.5, 0] | is off the lattice: it must be a multiple of 1
          start.velocity_mps=[6, 0]  | is over the vehicle's v_max
          start.jerk_mps3=[1, 0]     | is not part of the state under acceleration control
          start.position_m=[1, 2, 3] | must have 2 numbers
          vehicle.v_max=0.5          | vehicle.v_max: allows no motion
          vehicle.du=3               | vehicle.du: allows no motion
          vehicle.a_max=1            | vehicle.du: allows no motion
          vehicle.du=0.7             | must divide u_max
          vehicle.du=0.02            | over the limit of 10000 controls
          vehicle.tau_s=0.001        | over the limit of 8000000 positions
          vehicle.control=jerk       | vehicle.a_max: is missing
          vehicle={control: jerk, v_max: 0.3, a_max: 1} | allow no motion that ends at rest
          world.size_m=[9e4, 9e4]    | cells, over the limit
          world.boxes.0.max_m=[7, 7] | must be at least min_m
          goal.tolerence_m=1         | did you mean 'tolerance_m'
          """)
  void refusesWhatCannotBePlanned(String change, String message) {
    assertThatThrownBy(() -> Fixtures.bundled("wall", "lattice-astar", change))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"velocity, 0.3", "acceleration, 0.2", "jerk, 0.05", "snap, 0.05"})
  void theSuggestedToleranceWouldDo(String control, String toleranceM) {
    String vehicle = "vehicle={control: %s, v_max: 2, a_max: 2, j_max: 2}".formatted(control);
    String goal = "goal.position_m=[5.3, 2]";
    assertThatThrownBy(() -> Fixtures.bundled("wall", "lattice-astar", vehicle, goal))
        .hasMessageContaining("tolerance_m: " + toleranceM + " would do");
    Case loosened =
        Fixtures.bundled("wall", "lattice-astar", vehicle, goal, "goal.tolerance_m=" + toleranceM);
    assertThat(Fixtures.run(loosened).status()).isEqualTo(Status.SOLVED);
  }

  @ParameterizedTest
  @CsvSource({
    "lattice-astar, goal.at_rest=false, 1d needs acceleration control and a goal at rest",
    "lattice-astar, vehicle.control=velocity, 1d needs acceleration control",
    "mra-star, vehicle.control=velocity, mra-star needs acceleration",
    "local-multires-fixed, goal.at_rest=false, needs a goal at rest"
  })
  void refusesAPlannerThatIsNotDefinedForTheProblem(String planner, String change, String message) {
    assertThatThrownBy(
            () -> {
              Case chosen = Fixtures.bundled("wall", planner, change, "planner.heuristic=1d");
              chosen.scenario().requireDefined(chosen.planner());
            })
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void pointsFaceTheWayTheyFly() {
    List<Map<String, Object>> route =
        Fixtures.run(Fixtures.bundled("wall", "lattice-astar", "goal.position_m=[2, 8]")).route();
    assertThat(route).allSatisfy(point -> assertThat(point).containsEntry("yaw_deg", 90.0));
    assertThat(route.get(0))
        .containsEntry("second", 0.0)
        .containsEntry("position_m", List.of(2.0, 2.0))
        .containsEntry("control", List.of(0.0, 2.0));
  }

  @Test
  void aStartAtTheGoalCostsNothing() {
    for (var provider : Fixtures.CATALOG.planners(new MultirotorDomain())) {
      String body = "vehicle.body={radius_m: 0.3, half_height_m: 0.1}";
      Case still = Fixtures.bundled("wall", provider.name(), "goal.position_m=[2, 2]", body);
      assertThat(Fixtures.run(still).cost()).as(provider.name()).isZero();
    }
  }

  @Test
  void aFailedFlightKeepsItsReplanningMeasures() {
    RunResult result =
        Fixtures.run(
            Fixtures.bundled("wall", "lattice-astar", "replanning={}", "limits.expansions=5"));
    assertThat(result.status()).isEqualTo(Status.EXPANSION_LIMIT);
    assertThat(result.measures()).containsEntry("longest_step_expansions", 5.0);
  }

  @Test
  void aSearchStopsAtItsMemoryLimit() {
    RunResult result =
        Fixtures.run(Fixtures.bundled("wall", "lattice-astar", "limits.memory_mb=0.3"));
    assertThat(result.status()).isEqualTo(Status.MEMORY_LIMIT);
    assertThat(result.effort().peakBytes()).isBetween(100_000L, 314_573L);
  }
}
