package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.api.Status;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.check.RouteCheck;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Scenario;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteCheckTest {
  private static final Waypoint START = new Waypoint(3, 24, 1500, 0);

  /** Due east at 90 kn, with nodes at x = 3, 6, ... 33. */
  private static String faultFlyingEast(int altitudeFt, int minutesATrack, String... changes) {
    String ends = Flights.EAST.replace("1500", "" + altitudeFt);
    List<Waypoint> points =
        IntStream.rangeClosed(0, 10)
            .mapToObj(i -> new Waypoint(3 + 3 * i, 24, altitudeFt, minutesATrack * i))
            .toList();
    return fault(Flights.problem(ends, changes).mission(), points);
  }

  private static String fault(Mission mission, List<Waypoint> points) {
    return Flights.check(mission, new FlightRoute(points)).fault().orElse("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          world.terrain.hills=[{x_nmi: 16.37, y_nmi: 24, height_ft: 1001, sigma_nmi: 0.02}] | above ground
          world.terrain.hills=[{x_nmi: 16.37, y_nmi: 24, height_ft: 999, sigma_nmi: 0.02}] | none
          world.no_fly=[{polygon_nmi: [[16.2, 9], [16.4, 9], [16.4, 40], [16.2, 40]]}] | no-fly zone 0
          world.no_fly=[{polygon_nmi: [[16.2, 9], [16.4, 9], [16.4, 40]], ceiling_ft: 1499}] | none
          world.no_fly=[{circle: {x_nmi: 16.5, y_nmi: 24.09, radius_nmi: 0.1}}] | no-fly zone 0
          world.storms=[{x_nmi: 18, y_nmi: 34, radius_nmi: 1, heading_deg: 180, knots: 60}] | storm 0
          world.storms=[{x_nmi: 18, y_nmi: 24, radius_nmi: 1, heading_deg: 180, knots: 60}] | none
          world.wind={from_deg: 90, knots: 37} | too fast
          world.wind={from_deg: 270, knots: 51} | too slow
          world.wind.up_fpm=-950 | climbs too fast
          world.wind.up_fpm=1100 | descends too fast
          cost.limits.fuel=0.3 | limit on fuel
          goal.latest_min=19 | outside the goal's window
          goal.y_nmi=25 | not at the goal
          start.x_nmi=2 | does not begin at the start
          """)
  void aSpoiledRouteIsRejectedAndOneJustClearIsNot(String change, String fault) {
    assertThat(faultFlyingEast(1500, 2, change)).contains(fault);
  }

  @Test
  void anAircraftIsSeenBetweenTwoWholeMinutes() {
    // Head on and 4.9 nmi aside: abeam at minute 10.5, and 5.66 nmi away at minutes 10 and 11.
    String aircraft =
        "world.aircraft=[{x_nmi: 62.5, y_nmi: %s, altitude_ft: %d, heading_deg: 270, knots: 250}]";
    assertThat(faultFlyingEast(1500, 2, aircraft.formatted("28.9", 1500))).contains("aircraft 0");
    assertThat(faultFlyingEast(1500, 2, aircraft.formatted("29.01", 1500))).isEqualTo("none");
    assertThat(faultFlyingEast(1500, 2, aircraft.formatted("28.9", 2500))).isEqualTo("none");
  }

  @Test
  void speedAndCruisingLevelAreChecked() {
    assertThat(faultFlyingEast(1500, 1)).contains("too fast");
    assertThat(faultFlyingEast(6500, 2)).contains("wrong cruising level");
    assertThat(faultFlyingEast(5500, 2)).isEqualTo("none");
    assertThat(faultFlyingEast(4500, 2)).isEqualTo("none");
  }

  @Test
  void nonsenseIsAFaultAndNotACrash() {
    Mission mission = Flights.problem(Flights.EAST).mission();
    Waypoint end = new Waypoint(33, 24, 1500, 20);
    assertThat(fault(mission, List.of())).contains("does not begin");
    assertThat(fault(mission, List.of(START, START, end))).contains("forward in time");
    assertThat(fault(mission, List.of(START, new Waypoint(9, 24, 1600, 4), end)))
        .contains("not a node");
    assertThat(fault(mission, List.of(START, new Waypoint(Integer.MIN_VALUE, 0, 500, 4), end)))
        .contains("not a node");
  }

  @Test
  void aWrongClaimedCostIsAnInvalidRoute() {
    FlightCase problem = Flights.problem(Flights.EAST + "cost: {time: 1}");
    FlightRoute route = new FlightRoute(List.of(START, new Waypoint(33, 24, 1500, 20)));
    Function<Double, Status> claiming =
        cost -> {
          PlannerEntry entry = new PlannerEntry("claim", new Claiming(route, cost), Map.of());
          return new Scenario<>(new FlightDomain(), problem)
              .run(entry, new Budget(Limits.DEFAULT))
              .status();
        };
    assertThat(claiming.apply(20.01)).isEqualTo(Status.SOLVED);
    assertThat(claiming.apply(19.9)).isEqualTo(Status.INVALID_ROUTE);
  }

  private record Claiming(FlightRoute route, double cost)
      implements PlannerProvider<FlightProblem, FlightRoute> {
    @Override
    public String name() {
      return "claim";
    }

    @Override
    public String description() {
      return "";
    }

    @Override
    public Class<FlightProblem> problemType() {
      return FlightProblem.class;
    }

    @Override
    public Planner<FlightProblem, FlightRoute> create(Settings settings) {
      return (problem, budget) -> Outcome.solved(route, cost);
    }
  }

  @Test
  void everyTrackThatTheCellsAllowPassesTheCheckAtTheSameCost() {
    Random random = new Random(4);
    int allowed = 0;
    for (int seed = 0; seed < 120; seed++) {
      FlightCase problem = Flights.small(seed);
      Mission whole = problem.mission();
      for (int trial = 0; trial < 1500; trial++) {
        Waypoint from = node(random, random.nextInt(8));
        Waypoint to = node(random, from.minute() + 1 + random.nextInt(8));
        double cost = problem.trackCost(from, to);
        if (Double.isFinite(cost)) {
          Mission one = Flights.between(whole, from, to, 15);
          RouteCheck check = Flights.check(one, new FlightRoute(List.of(from, to)));
          assertThat(check.fault()).as("seed %d", seed).isEmpty();
          assertThat(cost)
              .as("seed %d", seed)
              .isCloseTo(check.totals().cost(), withinPercentage(0.03));
          allowed++;
        }
      }
    }
    assertThat(allowed).isGreaterThan(10_000);
  }

  private static Waypoint node(Random random, int minute) {
    return new Waypoint(
        random.nextInt(11), random.nextInt(10), Flights.altitudeFt(random.nextInt(7)), minute);
  }
}
