package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.api.Status;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.study.RunResult;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClosedFormTest {
  private static final String FASTEST = Flights.EAST + "cost: {time: 1}";

  @ParameterizedTest
  @ValueSource(strings = {"vector-astar", "wavefront"})
  void thirtyMilesTake20MinutesInCalmAirAnd30IntoA40KnotWind(String planner) {
    assertThat(Flights.plan(FASTEST, planner).cost()).isEqualTo(20);
    assertThat(Flights.plan(FASTEST, planner, "world.wind={from_deg: 90, knots: 40}").cost())
        .isEqualTo(30);
  }

  @ParameterizedTest
  @ValueSource(strings = {"vector-astar", "msa1", "msa2", "msa", "wavefront"})
  void theArrivalWindowHolds(String planner) {
    assertThat(Flights.plan(FASTEST, planner, "goal.earliest_min=27").cost()).isEqualTo(27);
    assertThat(Flights.plan(FASTEST, planner, "goal.latest_min=12").status())
        .isEqualTo(Status.NO_ROUTE);
  }

  @Test
  void aStartThatNoTrackCanLeaveIsNamedAsTheReason() {
    assertThat(Flights.plan(FASTEST, "msa1", "world.wind.up_fpm=-1500").reason())
        .contains("from the start");
  }

  @Test
  void fuelFollowsItsFormula() {
    // 90 kn at 1500 ft, where the standard atmosphere has 0.9568 of its density at sea level.
    double q = 90.0 / 126;
    double flow = 0.15 + 0.5 * 0.9568 * q * q * q + 0.04 / (0.9568 * q);
    FlightCase problem = Flights.problem(Flights.EAST + "cost: {fuel: 1}");
    assertThat(problem.trackCost(new Waypoint(3, 3, 1500, 0), new Waypoint(6, 3, 1500, 2)))
        .isCloseTo(2 * flow, within(1e-4));
  }

  @Test
  void anUpdraughtAllowsAClimbThatStillAirDoesNot() {
    Waypoint from = new Waypoint(3, 3, 13_500, 0);
    Waypoint to = new Waypoint(6, 3, 14_500, 4);
    assertThat(Flights.problem(FASTEST).trackCost(from, to)).isInfinite();
    assertThat(Flights.problem(FASTEST, "world.wind.up_fpm=60").trackCost(from, to)).isFinite();
  }

  @ParameterizedTest
  @CsvSource({
    "limits.expansions=5, EXPANSION_LIMIT",
    "limits.memory_mb=0.5, MEMORY_LIMIT",
    "limits.seconds=0.001, TIME_LIMIT"
  })
  void limitsEndASearchThatWouldSweepTheWholeWorld(String limit, Status status) {
    for (String planner : List.of("vector-astar", "msa2", "wavefront", "plain-astar")) {
      assertThat(Flights.plan(FASTEST, planner, limit, "goal.earliest_min=89").status())
          .isEqualTo(status);
    }
  }

  @Test
  void aFarLargerWorldCostsLittleMoreForTheSameFlight() {
    for (String planner : List.of("vector-astar", "wavefront")) {
      String flight = Flights.EAST.replace("33", "18");
      RunResult.Effort usual = Flights.plan(flight, planner).effort();
      RunResult.Effort large =
          Flights.plan(flight, planner, "world.size={x_nmi: 160, y_nmi: 160}").effort();
      assertThat(large.expansions()).isCloseTo(usual.expansions(), withinPercentage(1));
      assertThat(large.peakBytes()).isLessThan(usual.peakBytes() * 3 / 2);
    }
  }
}
