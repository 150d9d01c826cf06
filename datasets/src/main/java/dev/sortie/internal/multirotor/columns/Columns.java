package dev.sortie.internal.multirotor.columns;

import dev.sortie.internal.domain.Column;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.multirotor.check.TrajectoryCheck;
import dev.sortie.internal.multirotor.delta.Corridor;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.internal.multirotor.math.Polynomials;
import dev.sortie.internal.multirotor.motion.Motion;
import dev.sortie.internal.multirotor.planner.RefinedProvider;
import dev.sortie.internal.multirotor.search.Histogram;
import dev.sortie.internal.replan.StepLog;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Waypoint;
import dev.sortie.multirotor.World;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The multirotor domain's columns in the tables, and their values. */
public final class Columns {
  public static final List<Column> SCENARIO =
      List.of(
          list("start_m"),
          list("goal_m"),
          Column.number("distance_m"),
          Column.number("start_speed_mps"),
          Column.count("obstacles"),
          Column.number("blocked_share"),
          Column.count("line_of_sight"));

  public static final List<String> TELLING =
      List.of("distance_m", "line_of_sight", "blocked_share", "obstacles", "start_speed_mps");

  public static final List<Column> RUN =
      List.of(
          Column.number("cost_effort"),
          Column.number("cost_time"),
          Column.number("length_m"),
          Column.number("duration_s"),
          Column.number("total_turn_deg"),
          Column.number("max_turn_deg"),
          Column.number("max_roll_deg"),
          Column.number("gap_roll_deg"),
          Column.number(Corridor.GRID_EXPANSIONS),
          Column.number(RefinedProvider.PRIOR_EXPANSIONS),
          Column.number(RefinedProvider.PRIOR_DURATION),
          Column.number(StepLog.STEPS),
          Column.number(StepLog.LONGEST_MS),
          Column.number(StepLog.MOST_EXPANSIONS),
          Column.number(StepLog.FIRST_EXPANSIONS),
          Column.number(StepLog.LATE_SHARE),
          list(Histogram.BINS),
          list(Histogram.COUNTS),
          Column.number("max_body_rate_dps"));

  public static final List<Column> ROUTE =
      List.of(
          Column.number("second"),
          list("position_m"),
          list("velocity_mps"),
          list("acceleration_mps2"),
          list("jerk_mps3"),
          list("control"),
          Column.number("yaw_deg"),
          Column.number("pitch_deg"),
          Column.number("roll_deg"),
          list("polynomial"),
          list("body_rates_dps"));

  private static final int SAMPLES = 4096;

  /** Multiples of these, modulo 1, cover a cube evenly and never fall in step with a grid. */
  private static final Vec3 SAMPLE_STEP = new Vec3(Math.sqrt(2), Math.sqrt(3), Math.sqrt(5));

  private Columns() {}

  private static Column list(String name) {
    return new Column(name, Column.Type.DOUBLE_LIST);
  }

  public static Map<String, Object> features(MultirotorProblem problem) {
    World world = problem.world();
    Vec3 startM = problem.start().positionM();
    Vec3 offsetM = problem.goal().positionM().minus(startM);
    Waypoint straight = new Waypoint(0, problem.start(), offsetM);
    Map<String, Object> values = Trees.map("start_m", startM.toList(world.dimensions()));
    values.put("goal_m", problem.goal().positionM().toList(world.dimensions()));
    values.put("distance_m", offsetM.length());
    values.put("start_speed_mps", problem.start().velocityMps().length());
    values.put("obstacles", world.obstacles().size());
    values.put("blocked_share", blockedShare(problem));
    values.put("line_of_sight", problem.map().isFree(straight, Control.VELOCITY, 1) ? 1 : 0);
    return values;
  }

  private static double blockedShare(MultirotorProblem problem) {
    World world = problem.world();
    int blocked = 0;
    for (int i = 1; i <= SAMPLES; i++) {
      Vec3 turns = SAMPLE_STEP.times(i);
      Vec3 offsetM = Vec3.of(axis -> turns.get(axis) % 1 * world.sizeM().get(axis));
      blocked += problem.map().isFree(world.originM().plus(offsetM)) ? 0 : 1;
    }
    return (double) blocked / SAMPLES;
  }

  public static Map<String, Object> measures(
      MultirotorProblem problem, TrajectoryCheck.Totals totals, Motion route) {
    double[] yaws = Headings.alongDeg(route);
    double totalDeg = 0;
    double mostDeg = 0;
    for (int i = 1; i < yaws.length; i++) {
      double turnDeg = Math.abs(Math.IEEEremainder(yaws[i] - yaws[i - 1], 360));
      totalDeg += turnDeg;
      mostDeg = Math.max(mostDeg, turnDeg);
    }
    Map<String, Object> values = new LinkedHashMap<>();
    if (route.control() != Control.PATH) {
      values.put("cost_effort", totals.effort());
      values.put("cost_time", totals.timeCost());
    }
    values.put("length_m", totals.lengthM());
    values.put("duration_s", totals.durationS());
    values.put("total_turn_deg", totalDeg);
    values.put("max_turn_deg", mostDeg);
    if (problem.vehicle().body().isPresent()) {
      values.putAll(Attitudes.largest(problem, route));
    }
    return values;
  }

  public static List<Map<String, Object>> points(MultirotorProblem problem, Motion route) {
    int dimensions = problem.world().dimensions();
    double[] yaws = Headings.yawsDeg(route);
    List<Map<String, Object>> points = new ArrayList<>();
    for (Waypoint point : route.points()) {
      Map<String, Object> values = Trees.map("second", point.second());
      for (int order = 0; order < route.control().order(); order++) {
        values.put(
            Feasibility.STATE_KEYS.get(order), point.state().derivative(order).toList(dimensions));
      }
      values.put("velocity_mps", Headings.velocityMps(route, point).toList(dimensions));
      values.put("control", point.control().toList(dimensions));
      values.put("yaw_deg", yaws[points.size()]);
      if (problem.vehicle().body().isPresent()) {
        List<Vec3> held = Motion.held(point, route.control());
        values.putAll(Attitudes.at(Motion.after(held, 2, 0)));
        Attitudes.ratesDps(Motion.after(held, 2, 0), Motion.after(held, 3, 0))
            .filter(rates -> Attitudes.hasRates(route))
            .ifPresent(rates -> values.put("body_rates_dps", rates.toList(3)));
      }
      List<Vec3> piece =
          points.size() < route.derivatives().size()
              ? route.derivatives().get(points.size())
              : List.of();
      if (piece.size() > route.control().order() + 1) {
        values.put("polynomial", coefficients(piece, dimensions));
      }
      points.add(values);
    }
    return points;
  }

  /** Those of x, from the constant up, then those of y, and so on. */
  private static List<Double> coefficients(List<Vec3> derivatives, int dimensions) {
    List<Double> all = new ArrayList<>();
    for (int axis = 0; axis < dimensions; axis++) {
      for (int power = 0; power < derivatives.size(); power++) {
        all.add(derivatives.get(power).get(axis) / Polynomials.factorial(power));
      }
    }
    return all;
  }
}
