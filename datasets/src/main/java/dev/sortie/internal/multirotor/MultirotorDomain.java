package dev.sortie.internal.multirotor;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.api.Settings;
import dev.sortie.internal.domain.Column;
import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.domain.Generator;
import dev.sortie.internal.domain.Scene;
import dev.sortie.internal.domain.Verdict;
import dev.sortie.internal.domain.Wire;
import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.multirotor.check.TrajectoryCheck;
import dev.sortie.internal.multirotor.columns.Columns;
import dev.sortie.internal.multirotor.generate.MultirotorGenerator;
import dev.sortie.internal.multirotor.keys.DescribedWorld;
import dev.sortie.internal.multirotor.keys.Endpoints;
import dev.sortie.internal.multirotor.keys.Layout;
import dev.sortie.internal.multirotor.keys.TaskKeys;
import dev.sortie.internal.multirotor.keys.VehicleKeys;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.internal.multirotor.planner.MultirotorPlanner;
import dev.sortie.internal.multirotor.replan.Replanner;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.MultirotorRoute;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.World;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Kinodynamic planning for multirotors. */
public final class MultirotorDomain implements Domain<MultirotorProblem, MultirotorRoute> {
  @Override
  public String name() {
    return "multirotor";
  }

  @Override
  public Class<MultirotorProblem> problemType() {
    return MultirotorProblem.class;
  }

  @Override
  public Class<MultirotorRoute> routeType() {
    return MultirotorRoute.class;
  }

  @Override
  public Generator<MultirotorProblem> readStudy(Settings study, InputFiles files) {
    return new MultirotorGenerator(study, files);
  }

  @Override
  public MultirotorProblem readCase(Settings file, InputFiles files) {
    World world = new Layout(file.section("world"), files).world();
    Vehicle vehicle = VehicleKeys.read(file.section("vehicle"));
    State start = TaskKeys.start(file.section("start"), vehicle.control(), world.dimensions());
    Settings goalKeys = file.section("goal");
    Goal goal = TaskKeys.goal(goalKeys, TaskKeys.position(goalKeys, world.dimensions()));
    // A misspelt key is the likelier cause of an impossible problem, so it is reported first.
    List.of("world", "vehicle", "start", "goal").forEach(key -> file.section(key).finish());
    Feasibility.requireUsable(world, vehicle);
    return Endpoints.requireUsable(
        new MultirotorProblem(world, vehicle, start, goal, TaskKeys.replanning(file)));
  }

  @Override
  public Map<String, Object> writeCase(MultirotorProblem problem) {
    Map<String, Object> keys = Trees.map("vehicle", VehicleKeys.write(problem.vehicle()));
    keys.putAll(TaskKeys.write(problem));
    keys.put("world", Trees.copyMap(DescribedWorld.keysOf(problem.world())));
    return keys;
  }

  @Override
  public void requireDefined(
      Planner<MultirotorProblem, MultirotorRoute> planner, MultirotorProblem problem) {
    if ((Planner<?, ?>) planner instanceof MultirotorPlanner builtIn) {
      builtIn.requireDefined(problem);
    }
  }

  @Override
  public Outcome<MultirotorRoute> plan(
      Supplier<Planner<MultirotorProblem, MultirotorRoute>> planners,
      MultirotorProblem problem,
      Budget budget) {
    return problem.replanning().isPresent()
        ? new Replanner(problem, problem.replanning().get(), budget).fly(planners)
        : planners.get().plan(problem, budget);
  }

  @Override
  public void forgetWork(MultirotorProblem problem) {
    problem.world().keepOnlyFor(problem.vehicle());
  }

  @Override
  public Verdict check(MultirotorProblem problem, MultirotorRoute route) {
    TrajectoryCheck check = new TrajectoryCheck(problem, route);
    Optional<String> fault = check.fault();
    if (fault.isPresent()) {
      return new Verdict.Invalid(fault.get());
    }
    TrajectoryCheck.Totals totals = check.totals();
    return new Verdict.Valid(
        totals.cost(),
        Columns.measures(problem, totals, check.motion()),
        Columns.points(problem, check.motion()));
  }

  @Override
  public List<Column> scenarioColumns() {
    return Columns.SCENARIO;
  }

  @Override
  public List<String> tellingFeatures() {
    return Columns.TELLING;
  }

  @Override
  public List<Column> runColumns() {
    return Columns.RUN;
  }

  @Override
  public List<Column> routeColumns() {
    return Columns.ROUTE;
  }

  @Override
  public Scene scene(MultirotorProblem problem, Map<String, List<Map<String, Object>>> routes) {
    return MultirotorScene.of(problem, routes);
  }

  @Override
  public Map<String, Object> features(MultirotorProblem problem) {
    return Columns.features(problem);
  }

  @Override
  public Wire<MultirotorProblem, MultirotorRoute> wire() {
    return new MultirotorWire();
  }
}
