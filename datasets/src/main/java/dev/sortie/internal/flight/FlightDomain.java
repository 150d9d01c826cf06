package dev.sortie.internal.flight;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.Settings;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.domain.Generator;
import dev.sortie.internal.domain.Scene;
import dev.sortie.internal.domain.Verdict;
import dev.sortie.internal.flight.check.Flight;
import dev.sortie.internal.flight.check.RouteCheck;
import dev.sortie.internal.flight.check.Totals;
import dev.sortie.internal.flight.columns.CorridorColumns;
import dev.sortie.internal.flight.columns.FlightColumns;
import dev.sortie.internal.flight.columns.LoopColumns;
import dev.sortie.internal.flight.generate.FlightGenerator;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.keys.EndpointKeys;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.keys.LayerKeys;
import dev.sortie.internal.flight.keys.LoopKeys;
import dev.sortie.internal.flight.keys.MissionKeys;
import dev.sortie.internal.flight.loop.Pilot;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Fixed-wing flight in four dimensions. */
public final class FlightDomain implements Domain<FlightProblem, FlightRoute> {
  @Override
  public String name() {
    return "flight";
  }

  @Override
  public Class<FlightProblem> problemType() {
    return FlightProblem.class;
  }

  @Override
  public Class<FlightRoute> routeType() {
    return FlightRoute.class;
  }

  @Override
  public Generator<FlightProblem> readStudy(Settings study, InputFiles files) {
    Generator<FlightProblem> forecasts = new FlightGenerator(study, files);
    return study.has(LoopKeys.KEY) ? LoopKeys.drifting(forecasts, study) : forecasts;
  }

  @Override
  public FlightProblem readCase(Settings file, InputFiles files) {
    Settings worldKeys = file.section("world");
    Site site = Site.read(worldKeys, files);
    MissionKeys shared = MissionKeys.read(file);
    World world = LayerKeys.read(worldKeys, site, shared);
    Map<String, Object> keys = Trees.map("world", worldKeys.finish());
    MissionKeys.SECTIONS.forEach(key -> keys.put(key, file.section(key).finish()));
    Grid grid = new Grid(world);
    Mission mission = EndpointKeys.read(file, site, shared, grid);
    keys.put("start", file.section("start").finish());
    keys.put("goal", file.section("goal").finish());
    FlightCase forecast = new FlightCase(mission, grid, site, keys);
    return file.has(LoopKeys.KEY)
        ? LoopKeys.closed(forecast, file.section(LoopKeys.KEY), shared)
        : forecast;
  }

  @Override
  public Map<String, Object> writeCase(FlightProblem problem) {
    return Trees.copyMap(((FlightCase) problem).keys);
  }

  @Override
  public Outcome<FlightRoute> plan(
      Supplier<Planner<FlightProblem, FlightRoute>> planners,
      FlightProblem problem,
      Budget budget) {
    FlightCase flight = (FlightCase) problem;
    return flight.loop == null
        ? planners.get().plan(problem, budget)
        : new Pilot(flight, flight.loop, planners, budget).fly();
  }

  @Override
  public Verdict check(FlightProblem problem, FlightRoute route) {
    Mission mission = ((FlightCase) problem).mission();
    Flight flown = ((FlightCase) problem).flown(route);
    if (flown == null) {
      RouteCheck check = new RouteCheck(mission, route);
      return check
          .fault()
          .<Verdict>map(Verdict.Invalid::new)
          .orElseGet(() -> valid(check.totals(), mission, route, Map.of()));
    }
    // The pilot has had each plan checked. What the drift then did to the flight is a result, not a
    // fault.
    return flown
        .fault()
        .<Verdict>map(Verdict.Invalid::new)
        .orElseGet(
            () ->
                valid(
                    flown.totalsTo(flown.lastStep()),
                    mission,
                    route,
                    LoopColumns.measures(flown, mission)));
  }

  private static Verdict valid(
      Totals totals, Mission mission, FlightRoute route, Map<String, Object> more) {
    Map<String, Object> measures = FlightColumns.measures(totals, mission.cost());
    measures.putAll(CorridorColumns.measures(route.points(), mission.corridor()));
    measures.putAll(more);
    return new Verdict.Valid(totals.cost(), measures);
  }

  @Override
  public List<String> eventColumns() {
    return LoopColumns.EVENTS;
  }

  @Override
  public List<Column> scenarioColumns() {
    return FlightColumns.SCENARIO;
  }

  @Override
  public List<Column> runColumns() {
    return FlightColumns.RUN;
  }

  @Override
  public List<Column> routeColumns() {
    return FlightColumns.ROUTE;
  }

  @Override
  public Scene scene(FlightProblem problem, Map<String, List<Map<String, Object>>> routes) {
    return FlightScene.of((FlightCase) problem, routes);
  }

  @Override
  public Map<String, Object> features(FlightProblem problem) {
    return FlightColumns.features((FlightCase) problem);
  }

  @Override
  public List<Map<String, Object>> points(FlightProblem problem, FlightRoute route) {
    return FlightColumns.points((FlightCase) problem, route);
  }
}
