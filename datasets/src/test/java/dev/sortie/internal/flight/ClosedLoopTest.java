package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Budget;
import dev.sortie.api.Limits;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.api.Status;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.TrueSky;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.search.FlightPlanners;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.replan.InvalidPlanException;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ClosedLoopTest {
  private static FlightCase flight(int seed, String... changes) {
    List<String> all =
        new ArrayList<>(
            List.of(
                "world.size={x_nmi: 32, y_nmi: 20, ceiling_ft: 6000, minutes: 45}",
                "world.aircraft.crossing_min=[0, 15]",
                "endpoints={min_distance_nmi: 22}",
                "rules.separation_nmi=3",
                "replanning={}"));
    all.addAll(List.of(changes));
    return Flights.small(seed, all.toArray(String[]::new));
  }

  private static double measure(RunResult run, String column) {
    return ((Number) run.measures().get(column)).doubleValue();
  }

  @Test
  void aPerfectForecastIsFlownAsPlanned() {
    int flown = 0;
    for (int seed = 0; seed < 12; seed++) {
      RunResult planned = Flights.plan(flight(seed, "replanning=null"), "msa1", "{}");
      RunResult run = Flights.plan(flight(seed, "replanning.drift.scale=0"), "msa1", "{}");
      assertThat(run.status()).isEqualTo(planned.status());
      assertThat(run.route()).isEqualTo(planned.route());
      if (planned.cost() != null) {
        flown++;
        assertThat(run.cost()).isEqualTo(planned.cost()).isEqualTo(measure(run, "planned_cost"));
        assertThat(measure(run, "replans") + measure(run, "separation_losses")).isZero();
      }
    }
    assertThat(flown).isGreaterThan(6);
  }

  @Test
  void replanningAvoidsMostMishapsAndSamplingCountsTheSame() {
    Map<String, Double> mishaps = new HashMap<>();
    for (int seed = 0; seed < 20; seed++) {
      FlightCase problem = flight(seed);
      for (String planner : List.of("no-replanning", seed % 2 == 0 ? "wavefront" : "msa1")) {
        RunResult run = Flights.plan(problem, planner, "{}");
        assertThat(run.status()).as(run.reason()).isIn(Status.SOLVED, Status.NO_ROUTE);
        if (run.status() == Status.SOLVED) {
          assertAgreesWithSampling(problem, run);
          double count = measure(run, "separation_losses") + measure(run, "zone_entries");
          mishaps.merge(planner, count, Double::sum);
        }
      }
    }
    assertThat(mishaps.get("no-replanning")).isGreaterThan(6);
    assertThat(mishaps.get("msa1") + mishaps.get("wavefront"))
        .isLessThan(mishaps.get("no-replanning") / 2);
  }

  /** Walks the route's points in small steps, with none of the check's geometry. */
  private static void assertAgreesWithSampling(FlightCase problem, RunResult run) {
    TrueSky sky = new TrueSky(problem.mission(), problem.loop.drift());
    Map<Integer, Double> closestNmi = new HashMap<>();
    for (int sample = 0; sample < 2000 * (run.route().size() - 1); sample++) {
      Map<String, Object> from = run.route().get(sample / 2000);
      Map<String, Object> to = run.route().get(sample / 2000 + 1);
      double share = (sample % 2000 + 0.5) / 2000;
      double[] at =
          Stream.of("x_nmi", "y_nmi", "altitude_ft", "minute")
              .mapToDouble(
                  key ->
                      (Double) from.get(key)
                          + share * ((Double) to.get(key) - (Double) from.get(key)))
              .toArray();
      List<Hazard> aircraft = sky.at(at[3]).world().aircraft();
      for (int i = 0; i < aircraft.size(); i++) {
        Hazard other = aircraft.get(i);
        if (at[2] > other.floorFt() && at[2] < other.ceilingFt()) {
          closestNmi.merge(
              i, Math.hypot(at[0] - other.xAt(at[3]), at[1] - other.yAt(at[3])), Math::min);
        }
      }
    }
    assertThat(run.measures().containsKey("closest_aircraft_nmi")).isEqualTo(!closestNmi.isEmpty());
    if (!closestNmi.isEmpty()) {
      assertThat(measure(run, "closest_aircraft_nmi"))
          .isCloseTo(Collections.min(closestNmi.values()), within(0.02));
    }
    assertThat((long) measure(run, "separation_losses"))
        .isBetween(
            closestNmi.values().stream().filter(nmi -> nmi < 3).count(),
            closestNmi.values().stream().filter(nmi -> nmi < 3.02).count());
  }

  @Test
  void aHeadwindBeyondTheAirspeedMakesTheFlightLateByTheWindTriangle() {
    Mission mission = Flights.problem(Flights.EAST).mission();
    World windy = mission.world().with(mission.world().wind().plus(-46, 30), List.of(), List.of());
    List<Node> route = List.of(mission.start(), new Node(13, 24, 1, 5), new Node(33, 24, 1, 30));
    Flight flight = new Flight(mission, route, minute -> new TrueSky.Picture(windy, List.of()));
    double groundKn = Math.sqrt(126 * 126 - 30 * 30) - 46;
    assertThat(flight.minuteAt(1)).isCloseTo(60 * 10 / groundKn, within(0.003));
    assertThat(flight.minuteAt(2)).isCloseTo(30, within(1e-9));
  }

  @Test
  void aPlannerTooSlowForEveryDeadlineChangesNothing() {
    FlightCase problem = flight(8, "replanning.expansions_per_s=1");
    RunResult slow = Flights.plan(problem, "vector-astar", "{}");
    assertThat(measure(slow, "missed_deadlines")).isPositive();
    assertThat(measure(slow, "missed_deadlines") + measure(slow, "failed_replans"))
        .isEqualTo(measure(slow, "replans"));
    assertThat(slow.route()).isEqualTo(Flights.plan(problem, "no-replanning", "{}").route());
  }

  @Test
  void aPrintedCaseFliesTheSameFlight() {
    FlightCase problem = flight(8);
    RunResult run = Flights.plan(problem, "msa1", "{}");
    RunResult again = Flights.plan(YamlWriter.write(new FlightDomain().writeCase(problem)), "msa1");
    assertThat(measure(run, "replans")).isPositive();
    assertThat(again.route()).isEqualTo(run.route());
    assertThat(again.effort().expansions()).isEqualTo(run.effort().expansions());
  }

  @Test
  void aFaultyReplanIsAnInvalidRoute() {
    FlightCase problem = flight(8);
    Planner<FlightProblem, FlightPlan> sound =
        new FlightPlanners.Msa1().create(Settings.of(Map.of()));
    Planner<FlightProblem, FlightPlan> faulty =
        (step, budget) ->
            step.start().minute() == 0
                ? Outcome.solved(sound.plan(step, budget).route().orElseThrow())
                : Outcome.solved(new FlightRoute(List.of(step.start())));
    assertThatThrownBy(
            () -> new FlightDomain().plan(() -> faulty, problem, new Budget(Limits.DEFAULT)))
        .isInstanceOf(InvalidPlanException.class)
        .hasMessageContaining("plan 2: ends at");
  }

  @Test
  void aPlannerCannotReportItsOwnStatusCostOrTime() {
    PlannerProvider<FlightProblem, FlightRoute> boaster =
        new PlannerProvider<>() {
          @Override
          public String name() {
            return "boaster";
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
            return (problem, budget) -> {
              List.of("status", "cost", "cpu_ms").forEach(column -> budget.report(column, -1));
              return Outcome.noRoute("none");
            };
          }
        };
    RunResult run =
        new Scenario<>(new FlightDomain(), Flights.problem(Flights.EAST))
            .run(PlannerEntry.of("boaster", boaster, Map.of(), ""), new Budget(Limits.DEFAULT));
    assertThat(run.columns()).doesNotContainValue(-1.0);
  }

  @Test
  void anAnytimePlannerHandsOverWhatItHasAtTheDeadline() {
    FlightCase problem =
        Flights.problem(
            Flights.EAST,
            "world.size.ceiling_ft=3000",
            "replanning={expansions_per_s: 1, lead_s: 60, drift: {new_aircraft: 0}}");
    assertThat(measure(Flights.plan(problem, "msa1", "{}"), "missed_deadlines")).isPositive();
    assertThat(
            measure(
                Flights.plan(problem, "msa1", "{anytime: true, weight: 5, weight_step: 2}"),
                "missed_deadlines"))
        .isZero();
  }

  @Test
  void aComingShortageOfFuelTriggersAReplan() {
    int shortages = 0;
    for (int seed = 0; seed < 6; seed++) {
      String calm =
          Flights.EAST.replace("33", "21")
              + "replanning: {drift: {new_aircraft: 0, new_zones: 0, seed: "
              + seed
              + "}}\n"
              + "world: {size: {x_nmi: 24, y_nmi: 28, ceiling_ft: 3000, minutes: 40}}\nvehicle: {fuel: {limit_min: LIMIT}}";
      double neededMin =
          measure(
              Flights.plan(
                  calm.replace("LIMIT", "99"), "no-replanning", "replanning.drift.scale=0"),
              "fuel_used_min");
      String tight = calm.replace("LIMIT", "" + (neededMin + 0.01));
      if (Flights.plan(tight, "no-replanning").status() == Status.NO_ROUTE) {
        assertThat(measure(Flights.plan(tight, "wavefront"), "replans")).isPositive();
        shortages++;
      }
    }
    assertThat(shortages).isPositive();
  }
}
