package dev.sortie.internal.flight.columns;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.check.Totals;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.CostModel;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.search.FlightPlanners;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.Trees;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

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
              LoopColumns.RUN.stream())
          .flatMap(Function.identity())
          .toList();

  public static final List<Column> ROUTE =
      Stream.concat(
              numbers("x_nmi y_nmi altitude_ft minute lat lon"), CorridorColumns.ROUTE.stream())
          .toList();

  private FlightColumns() {}

  private static Stream<Column> numbers(String names) {
    return Arrays.stream(names.split(" ", -1)).map(Column::number);
  }

  public static Map<String, Object> features(GridProblem problem) {
    Map<String, Object> values = new LinkedHashMap<>();
    Waypoint start = problem.start();
    Waypoint goal = problem.goal();
    putPlace(values, "start_", start);
    putPlace(values, "goal_", goal);
    Grid grid = problem.grid();
    double east = goal.xNmi() - start.xNmi();
    double north = goal.yNmi() - start.yNmi();
    double distanceNmi = StrictMath.hypot(east, north);
    Wind.Velocity midway =
        grid.world
            .wind()
            .layer((start.altitudeFt() + goal.altitudeFt()) / 2.0)
            .at(start.xNmi() + east / 2, start.yNmi() + north / 2);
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
        (midway.eastKn() * east + midway.northKn() * north) / Math.max(1, distanceNmi));
    double blocked = Arrays.stream(grid.blockedLevels).map(Long::bitCount).average().orElseThrow();
    values.put("blocked_share", blocked / grid.size.levels());
    values.put("no_fly_zones", grid.world.zones().size());
    values.put("aircraft", grid.world.aircraft().size());
    values.put("storms", grid.world.storms().size());
    return values;
  }

  public static Map<String, Object> measures(Totals totals, CostModel cost) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (Criterion criterion : Criterion.values()) {
      if (cost.fuzzy() == null) {
        values.put(criterion.key() + "_cost", totals.cost(criterion));
      }
    }
    values.put("length_nmi", totals.lengthNmi());
    values.put("duration_min", totals.arrivalMin());
    values.put("fuel_used_min", totals.fuelMin());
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

  public static List<Map<String, Object>> points(FlightCase problem, FlightRoute route) {
    List<Waypoint> points = route.points();
    Corridor corridor = problem.mission().corridor();
    Flight flown = problem.flown(route);
    List<Map<String, Object>> rows = new ArrayList<>();
    for (int step = 0; step < points.size(); step++) {
      Map<String, Object> row = point(points.get(step), problem.placement);
      if (flown != null) {
        row.put("minute", flown.minuteAt(step));
      } else if (corridor.listsCells() && step < points.size() - 1) {
        row.putAll(CorridorColumns.cells(points.get(step), points.get(step + 1), corridor));
      }
      rows.add(row);
    }
    return rows;
  }

  public static List<Map<String, Object>> points(FlightCase problem, List<Fix> fixes) {
    return fixes.stream()
        .map(
            fix ->
                point(
                    fix.xM() / Fix.M_PER_NMI,
                    fix.yM() / Fix.M_PER_NMI,
                    fix.altitudeM() / Fix.M_PER_FT,
                    fix.second() / 60,
                    problem.placement))
        .toList();
  }

  static Map<String, Object> point(Waypoint point, @Nullable Placement placement) {
    return point(point.xNmi(), point.yNmi(), point.altitudeFt(), point.minute(), placement);
  }

  private static Map<String, Object> point(
      double xNmi, double yNmi, double altitudeFt, double minute, @Nullable Placement placement) {
    Map<String, Object> values =
        Trees.map("x_nmi", xNmi, "y_nmi", yNmi, "altitude_ft", altitudeFt, "minute", minute);
    if (placement != null) {
      // A centimetre, so that the last bit of a machine's trigonometry does not show.
      Placement.Position position = placement.toEarth(xNmi, yNmi);
      values.put("lat", Math.rint(position.latDeg() * 1e7) / 1e7);
      values.put("lon", Math.rint(position.lonDeg() * 1e7) / 1e7);
    }
    return values;
  }

  private static void putPlace(Map<String, Object> values, String prefix, Waypoint point) {
    values.put(prefix + "x_nmi", (double) point.xNmi());
    values.put(prefix + "y_nmi", (double) point.yNmi());
    values.put(prefix + "altitude_ft", (double) point.altitudeFt());
  }
}
