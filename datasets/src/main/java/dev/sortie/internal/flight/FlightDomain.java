package dev.sortie.internal.flight;

import dev.sortie.api.Budget;
import dev.sortie.api.InputException;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.PlannerProvider;
import dev.sortie.api.Settings;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.domain.Generator;
import dev.sortie.internal.domain.Scene;
import dev.sortie.internal.domain.Verdict;
import dev.sortie.internal.domain.Wire;
import dev.sortie.internal.flight.columns.FlightColumns;
import dev.sortie.internal.flight.columns.LoopColumns;
import dev.sortie.internal.flight.columns.RouteColumns;
import dev.sortie.internal.flight.generate.FlightGenerator;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.keys.EndpointKeys;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.keys.LayerKeys;
import dev.sortie.internal.flight.keys.LoopKeys;
import dev.sortie.internal.flight.keys.MissionKeys;
import dev.sortie.internal.flight.keys.Score;
import dev.sortie.internal.flight.keys.SiteKeys;
import dev.sortie.internal.flight.loop.Pilot;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.real.Site;
import dev.sortie.internal.flight.search.FlightPlanners;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Units;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Flight in four dimensions, by a fixed wing or a multicopter. */
public final class FlightDomain implements Domain<FlightProblem, FlightPlan> {
  @Override
  public String name() {
    return "flight";
  }

  @Override
  public Class<FlightProblem> problemType() {
    return FlightProblem.class;
  }

  @Override
  public Class<FlightPlan> routeType() {
    return FlightPlan.class;
  }

  @Override
  public Generator<FlightProblem> readStudy(Settings study, InputFiles files) {
    Generator<FlightProblem> forecasts = new FlightGenerator(study, files);
    return study.has(LoopKeys.KEY) ? LoopKeys.drifting(forecasts, study) : forecasts;
  }

  @Override
  public FlightProblem readCase(Settings file, InputFiles files) {
    Settings worldKeys = file.section("world");
    MissionKeys shared = MissionKeys.read(file);
    Site site = SiteKeys.read(worldKeys, files, shared);
    World world = LayerKeys.read(worldKeys, site, shared);
    Map<String, Object> keys = Trees.map("world", worldKeys.finish());
    MissionKeys.SECTIONS.forEach(key -> keys.put(key, file.section(key).finish()));
    keys.put(Score.KEY, Score.read(file));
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
  public List<String> keysForAllCases() {
    return List.of(Score.KEY);
  }

  @Override
  public void requireDefined(Planner<FlightProblem, FlightPlan> planner, FlightProblem problem) {
    FlightPlanners.requireFit(planner, (FlightCase) problem);
  }

  /** A planner that can return only waypoints can plan at no other scale. */
  @Override
  public void requireUsable(String name, PlannerProvider<?, ?> plugin, FlightProblem problem) {
    boolean returnsWaypoints =
        Arrays.stream(plugin.getClass().getMethods())
            .filter(method -> method.getName().equals("create"))
            .anyMatch(
                method ->
                    method.getGenericReturnType() instanceof ParameterizedType planner
                        && List.of(planner.getActualTypeArguments()).contains(FlightRoute.class));
    if (returnsWaypoints && !((FlightCase) problem).mission().scale().isDefault()) {
      throw new InputException(
          "world.cell",
          "is not the default, and the plug-in "
              + Text.show(name)
              + " returns Waypoints, which hold whole nautical miles and minutes; have it use problem.cells() and return a NodeRoute");
    }
  }

  @Override
  public Units units(FlightProblem problem) {
    return ((FlightCase) problem).mission().world().units();
  }

  @Override
  public Outcome<FlightPlan> plan(
      Supplier<Planner<FlightProblem, FlightPlan>> planners, FlightProblem problem, Budget budget) {
    FlightCase flight = (FlightCase) problem;
    String fault = flight.mission().ends().fault();
    if (!fault.isEmpty()) {
      return Outcome.noRoute(fault);
    }
    return flight.loop == null
        ? planners.get().plan(problem, budget)
        : new Pilot(flight, flight.loop, planners, budget).fly();
  }

  @Override
  public Verdict check(FlightProblem problem, FlightPlan route) {
    return FlightVerdicts.of((FlightCase) problem, route);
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
  public List<String> tellingFeatures() {
    return FlightColumns.TELLING;
  }

  @Override
  public List<Column> runColumns() {
    return FlightColumns.RUN;
  }

  @Override
  public List<Column> routeColumns() {
    return RouteColumns.ALL;
  }

  @Override
  public List<Column> printedColumns(FlightProblem problem) {
    return RouteColumns.printed(units(problem));
  }

  @Override
  public Scene scene(FlightProblem problem, Map<String, List<Map<String, Object>>> routes) {
    return new FlightScene((FlightCase) problem, routes).scene();
  }

  @Override
  public Map<String, Object> features(FlightProblem problem) {
    return FlightColumns.features((FlightCase) problem);
  }

  @Override
  public Wire<FlightProblem, FlightPlan> wire() {
    return new FlightWire();
  }
}
