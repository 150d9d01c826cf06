package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.sortie.api.Status;
import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.internal.domain.Verdict;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.study.RunResult;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes through any places, under score: integral. */
class IntegralTest {
  private static final String INTEGRAL = "score=integral";
  private static final String WIND = "world.wind={from_deg: 300, knots: 25}";

  private static Fix fix(double xNmi, double yNmi, double altitudeFt, double minute) {
    return new Fix(1852 * xNmi, 1852 * yNmi, 0.3048 * altitudeFt, 60 * minute);
  }

  private static Verdict check(FlightCase problem, boolean isTimed, List<Fix> fixes) {
    return new FlightDomain().check(problem, new FlightPath(fixes, isTimed));
  }

  private static Verdict.Valid valid(Verdict verdict) {
    assertThat(verdict).isInstanceOf(Verdict.Valid.class);
    return (Verdict.Valid) verdict;
  }

  private static List<Fix> east(double minutes) {
    return List.of(fix(3, 24, 1500, 0), fix(33, 24, 1500, minutes));
  }

  private static String fault(List<Fix> fixes, String... changes) {
    return ((Verdict.Invalid)
            check(Flights.problem(Flights.EAST + "score: integral", changes), true, fixes))
        .fault();
  }

  /** The manual's cost of a minute at 1500 ft in an empty world. */
  private static double rate(double airspeedKn) {
    double q = airspeedKn / 126;
    double density = Math.pow(1 - 6.8756e-6 * 1500, 4.2559);
    return 0.3 + 0.2 * (0.15 + 0.5 * density * q * q * q + 0.04 / (density * q));
  }

  @Test
  void inAUniformWindTheScoreHasAClosedForm() {
    FlightCase problem = Flights.problem(Flights.EAST, INTEGRAL, WIND);
    double windEast = 25 * Math.sqrt(3) / 2;
    double first = Math.hypot(60 * 12.3 / 7.1 - windEast, 60 * 4.4 / 7.1 + 12.5);
    double second = Math.hypot(60 * 17.7 / 9.6 - windEast, -60 * 4.4 / 9.6 + 12.5);
    List<Fix> dogLeg =
        List.of(fix(3, 24, 1500, 0), fix(15.3, 28.4, 1500, 7.1), fix(33, 24, 1500, 16.7));
    assertThat(valid(check(problem, true, dogLeg)).cost())
        .isCloseTo(7.1 * rate(first) + 9.6 * rate(second), withinPercentage(1e-7));
  }

  @Test
  void aTownCostsTheIntegralOfItsBell() {
    FlightCase problem =
        Flights.problem(
            Flights.EAST,
            INTEGRAL,
            "cost={time: 0.01, population: 1}",
            "world.population.centres=[{x_nmi: 18, y_nmi: 25, density: 0.8, sigma_nmi: 2}]");
    double bellNmi = 0.8 * Math.exp(-0.25) * 2 * Math.sqrt(Math.PI);
    assertThat(valid(check(problem, true, east(20))).cost())
        .isCloseTo(0.2 + bellNmi * 20 / 30, withinPercentage(1e-6));
  }

  @Test
  void rowsOfThreeAreTimedAtTheCheapestAirspeedThatMeetsTheWindow() {
    double fastestMin = 60 * 30 / (25 * Math.sqrt(3) / 2 + Math.sqrt(126 * 126 - 12.5 * 12.5));
    Verdict.Valid fastest =
        valid(
            check(Flights.problem(Flights.EAST, INTEGRAL, WIND, "cost={time: 1}"), false, east(0)));
    assertThat(fastest.cost()).isCloseTo(fastestMin, withinPercentage(1e-4));
    assertThat(fastest.points()).hasSize(2);
    FlightCase late =
        Flights.problem(
            Flights.EAST,
            INTEGRAL,
            WIND,
            "cost={time: 1}",
            "goal.earliest_min=20",
            "goal.latest_min=20");
    assertThat(valid(check(late, false, east(0))).cost()).isCloseTo(20, withinPercentage(1e-3));
    FlightCase frugal = Flights.problem(Flights.EAST, INTEGRAL, WIND, "cost={fuel: 1}");
    double leastCost = Double.POSITIVE_INFINITY;
    for (double minutes = 13; minutes < 28; minutes += 0.25) {
      leastCost = Math.min(leastCost, valid(check(frugal, true, east(minutes))).cost());
    }
    assertThat(valid(check(frugal, false, east(0))).cost())
        .isBetween(0.9995 * leastCost, leastCost);
  }

  private static List<Fix> withMorePoints(List<Fix> fixes, Random random) {
    List<Fix> more = new ArrayList<>(fixes.subList(0, 1));
    for (int i = 1; i < fixes.size(); i++) {
      Fix a = fixes.get(i - 1);
      Fix b = fixes.get(i);
      for (double s : random.doubles(random.nextInt(30)).sorted().toArray()) {
        more.add(
            new Fix(
                a.xM() + s * (b.xM() - a.xM()),
                a.yM() + s * (b.yM() - a.yM()),
                a.altitudeM() + s * (b.altitudeM() - a.altitudeM()),
                a.second() + s * (b.second() - a.second())));
      }
      more.add(b);
    }
    return more;
  }

  @Test
  void everyBuiltInRoutePassesAndMorePointsLeaveItsScoreAlone() {
    Random random = new Random(1);
    DoubleSummaryStatistics timed = new DoubleSummaryStatistics();
    DoubleSummaryStatistics untimed = new DoubleSummaryStatistics();
    for (int seed = 0; seed < Integer.getInteger("sortie.worlds", 48); seed++) {
      FlightCase problem = Flights.small(seed, INTEGRAL);
      RunResult result = Flights.plan(problem, "wavefront", "{}");
      assertThat(result.status())
          .as("%d: %s", seed, result.reason())
          .isIn(Status.SOLVED, Status.NO_ROUTE);
      if (result.status() == Status.SOLVED) {
        List<Fix> fixes =
            result.route().stream()
                .map(
                    p ->
                        fix(
                            (Double) p.get("x_nmi"),
                            (Double) p.get("y_nmi"),
                            (Double) p.get("altitude_ft"),
                            (Double) p.get("minute")))
                .toList();
        List<Fix> more = withMorePoints(fixes, random);
        timed.accept(Math.abs(valid(check(problem, true, more)).cost() / result.cost() - 1));
        if (check(problem, false, fixes) instanceof Verdict.Valid few
            && check(problem, false, more) instanceof Verdict.Valid many) {
          untimed.accept(Math.abs(many.cost() / few.cost() - 1));
        }
      }
    }
    System.out.println("change by added points: " + timed + "; without times: " + untimed);
    assertThat(timed.getCount()).isGreaterThan(25);
    assertThat(untimed.getCount()).isGreaterThan(15);
    assertThat(timed.getMax()).isLessThan(2e-4);
    assertThat(untimed.getMax()).isLessThan(2e-3);
  }

  @Test
  void limitsAndObstaclesHoldBetweenThePoints() {
    assertThat(fault(east(14.25))).contains("is too fast");
    // The mean wind would allow this.
    String jet =
        "world.wind.seeds=[{x_nmi: 8, y_nmi: 24, from_deg: 270, knots: 30}, {x_nmi: 28, y_nmi: 24, from_deg: 90, knots: 30}]";
    assertThat(fault(east(15.5), jet)).contains("is too fast");
    assertThat(
            fault(
                east(15.5), "world.no_fly=[{circle: {x_nmi: 17, y_nmi: 24.09, radius_nmi: 0.1}}]"))
        .contains("enters no-fly zone");
    assertThat(fault(east(15.5), "vehicle.fuel.limit_min=5")).contains("fuel");
    assertThat(fault(east(15.5), "goal.latest_min=15")).contains("outside the goal's window");
    assertThat(fault(east(-1))).contains("does not go forward in time");
    assertThat(fault(east(Double.NaN))).isEqualTo("point 1 is not finite");
    assertThat(fault(List.of(fix(3, 24, 1500, 0), fix(18, 50, 1500, 16), fix(33, 24, 1500, 32))))
        .contains("outside the world");
    // A climb of a foot is no way around the cruising levels.
    List<Fix> wrong =
        List.of(
            fix(3, 24, 1500, 0),
            fix(8, 24, 2400, 3),
            fix(28, 24, 2401, 14),
            fix(33, 24, 1500, 17.5));
    assertThat(fault(wrong, "rules.cruising_above_ft=2000", "rules.clearance_ft=0"))
        .contains("(14816.0, 44448.0, 731.5) m")
        .contains("cruising level");
  }

  @Test
  void aLongLegBetweenNodesHidesNothingInItsMeans() {
    String town = "world.population.centres=[{x_nmi: 18, y_nmi: 24, density: 1, sigma_nmi: 2}]";
    assertThat(fault(east(20), town, "cost.limits.population=0.2")).contains("limit on population");
    String sink = "world.wind.draughts=[{x_nmi: 18, y_nmi: 24, up_fpm: -2500, sigma_nmi: 4}]";
    assertThat(fault(east(20), sink)).contains("climbs too fast");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"vehicle.fuel.limit_min=8", "cost.limits.fuel=0.45", "goal.earliest_min=45"})
  void rowsOfThreeAreTimedWithinTheLimits(String limit) {
    valid(check(Flights.problem(Flights.EAST, INTEGRAL, limit), false, east(0)));
  }

  @Test
  void thePointsThatTimeARouteAreNoTurns() {
    String wind =
        "world.wind.seeds=[{x_nmi: 8, y_nmi: 24, from_deg: 270, knots: 9}, {x_nmi: 28, y_nmi: 24, from_deg: 90, knots: 9}]";
    List<Fix> corner = List.of(fix(3, 24, 1500, 0), fix(18, 39, 1500, 0), fix(33, 24, 1500, 0));
    Verdict.Valid route =
        valid(check(Flights.problem(Flights.EAST, INTEGRAL, wind), false, corner));
    assertThat(route.points()).hasSizeGreaterThan(50);
    assertThat(route.measures()).containsEntry("turns", 1);
    assertThat((Double) route.measures().get("turn_mean_deg"))
        .isCloseTo(90, withinPercentage(1e-4));
  }

  @Test
  void cellsTakeOnlyNodes() {
    FlightCase problem = Flights.problem(Flights.EAST);
    assertThat(valid(check(problem, true, east(15))).cost())
        .isCloseTo(15 * rate(120), withinPercentage(1e-7));
    assertThat(((Verdict.Invalid) check(problem, true, east(15.5))).fault())
        .contains("needs score: integral");
    assertThatThrownBy(() -> Flights.problem(Flights.EAST, INTEGRAL, "replanning={}"))
        .hasMessageContaining("must be cells");
    var listed =
        Flights.study("{cases: [crossing], score: integral, planners: [msa1]}").variants().get(0);
    assertThat(listed.caseKeys(0)).containsEntry("score", "integral");
  }
}
