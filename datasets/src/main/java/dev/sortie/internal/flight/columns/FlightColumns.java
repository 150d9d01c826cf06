package dev.sortie.internal.flight.columns;

import dev.sortie.flight.Fix;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.flight.check.GroundRisk;
import dev.sortie.internal.flight.check.Totals;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.search.FlightPlanners;
import dev.sortie.internal.units.Unit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;

/** The flight domain's table columns and their values. */
public final class FlightColumns {
  public static final List<Column> SCENARIO =
      Stream.concat(
              numbers(
                  "start_x_nmi start_y_nmi start_altitude_ft goal_x_nmi goal_y_nmi goal_altitude_ft"
                      + " distance_nmi highest_ground_ft mean_population strongest_wind_kn"
                      + " tailwind_kn blocked_share"),
              Stream.of("no_fly_zones", "aircraft", "storms").map(Column::count))
          .toList();

  public static final List<String> TELLING =
      List.of(
          "distance_nmi",
          "highest_ground_ft",
          "tailwind_kn",
          "strongest_wind_kn",
          "storms",
          "aircraft",
          "no_fly_zones",
          "blocked_share",
          "mean_population",
          "start_altitude_ft",
          "goal_altitude_ft");

  public static final List<Column> RUN =
      Stream.of(
              numbers(
                  "time_cost fuel_cost population_cost traffic_cost storm_cost rules_cost"
                      + " length_nmi duration_min turn_mean_deg turn_sd_deg turn_max_deg fuel_used_min"),
              Stream.of(
                  Column.count("turns"),
                  Column.number(FlightPlanners.COST_BOUND),
                  Column.number(FlightPlanners.LATTICE_NODES)),
              CorridorColumns.RUN.stream(),
              LoopColumns.RUN.stream(),
              numbers("energy_wh energy_cost people_overflown"),
              Stream.of(Column.count("ground_risk_class")))
          .flatMap(Function.identity())
          .toList();

  private FlightColumns() {}

  static Stream<Column> numbers(String names) {
    return Arrays.stream(names.split(" ", -1)).map(Column::number);
  }

  public static Map<String, Object> features(GridProblem problem) {
    Map<String, Object> values = new LinkedHashMap<>();
    Coordinate start = start(problem.mission());
    Coordinate goal = goal(problem.mission());
    putPlace(values, "start_", start);
    putPlace(values, "goal_", goal);
    Grid grid = problem.grid();
    double east = goal.x - start.x;
    double north = goal.y - start.y;
    double distanceNmi = StrictMath.hypot(east, north);
    Wind.Velocity midway =
        grid.world.wind().layer((start.z + goal.z) / 2).at(start.x + east / 2, start.y + north / 2);
    values.put("distance_nmi", distanceNmi);
    values.put("highest_ground_ft", Arrays.stream(grid.groundFt).max().orElseThrow());
    values.put(
        "mean_population",
        IntStream.range(0, grid.population.length)
            .mapToDouble(c -> grid.population[c])
            .average()
            .orElseThrow());
    values.put("strongest_wind_kn", grid.strongestWindKn);
    values.put(
        "tailwind_kn",
        (midway.eastKn() * east + midway.northKn() * north)
            / Math.max(grid.scale.sideNmi(), distanceNmi));
    double blocked = Arrays.stream(grid.blockedSlots).map(Long::bitCount).average().orElseThrow();
    values.put("blocked_share", blocked / grid.slots);
    values.put("no_fly_zones", grid.world.zones().size());
    values.put("aircraft", grid.world.aircraft().size());
    values.put("storms", grid.world.storms().size());
    return values;
  }

  public static Map<String, Object> measures(Totals totals, Mission mission) {
    Vehicle vehicle = mission.vehicle();
    Map<String, Object> values = new LinkedHashMap<>();
    for (Criterion criterion : Criterion.values()) {
      if (mission.cost().fuzzy() == null) {
        values.put(criterion.key(vehicle) + "_cost", totals.cost(criterion));
      }
    }
    values.put("length_nmi", totals.lengthNmi());
    values.put(
        "duration_min",
        mission.scale().isDefault() ? totals.arrivalMin() : Unit.tidy(totals.arrivalMin()));
    if (vehicle.hovers()) {
      values.put("energy_wh", vehicle.energyWh(totals.fuelMin()));
    } else {
      values.put("fuel_used_min", totals.fuelMin());
    }
    if (!Double.isNaN(vehicle.sizeM()) && mission.world().people().areCounted()) {
      GroundRisk risk = GroundRisk.of(mission.world(), totals);
      values.put("people_overflown", risk.people());
      risk.intrinsicClass(vehicle).ifPresent(grade -> values.put("ground_risk_class", grade));
    }
    double[] turns = totals.turnsDeg();
    values.put("turns", turns.length);
    if (turns.length > 0) {
      double mean = Arrays.stream(turns).average().orElseThrow();
      values.put("turn_mean_deg", mean);
      values.put("turn_max_deg", Arrays.stream(turns).max().orElseThrow());
      if (turns.length > 1) {
        double squares = Arrays.stream(turns).map(turn -> (turn - mean) * (turn - mean)).sum();
        values.put("turn_sd_deg", Math.sqrt(squares / (turns.length - 1)));
      }
    }
    return values;
  }

  private static void putPlace(Map<String, Object> values, String prefix, Coordinate place) {
    values.put(prefix + "x_nmi", place.x);
    values.put(prefix + "y_nmi", place.y);
    values.put(prefix + "altitude_ft", place.z);
  }

  /** An end's x and y in nmi, and its altitude in ft. */
  public static Coordinate start(Mission mission) {
    return place(mission.departure().get(0));
  }

  /** Likewise the goal's. */
  public static Coordinate goal(Mission mission) {
    List<Fix> arrival = mission.arrival();
    return place(arrival.get(arrival.size() - 1));
  }

  private static Coordinate place(Fix fix) {
    return new Coordinate(
        Unit.NMI.of(fix.xM(), Unit.M),
        Unit.NMI.of(fix.yM(), Unit.M),
        Unit.FT.of(fix.altitudeM(), Unit.M));
  }
}
