package dev.sortie.internal.multirotor.keys;

import dev.sortie.api.Settings;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.multirotor.lattice.Feasibility;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.Replanning;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The {@code start}, {@code goal} and {@code replanning} keys. */
public final class TaskKeys {
  private static final String POSITION = "position_m";
  private static final String SPEED = "tolerance_mps";

  private TaskKeys() {}

  /** Reads a start. */
  public static State start(Settings keys, Control control, int dimensions) {
    Vec3[] values = {Vectors.required(keys, POSITION, dimensions), Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
    for (int order = 1; order < values.length; order++) {
      String key = Feasibility.STATE_KEYS.get(order);
      if (keys.has(key)) {
        values[order] = Vectors.required(keys, key, dimensions);
        if (order >= control.order() && !values[order].equals(Vec3.ZERO)) {
          throw keys.error(key, "is not part of the state under " + control.label() + " control");
        }
      }
    }
    return new State(values[0], values[1], values[2], values[3]);
  }

  /** Reads a goal's position. */
  public static Vec3 position(Settings keys, int dimensions) {
    return Vectors.required(keys, POSITION, dimensions);
  }

  /** Reads the rest of a goal. */
  public static Goal goal(Settings keys, Vec3 positionM) {
    double toleranceM = keys.number("tolerance_m", 0, 0, 1e5);
    if (!keys.has(SPEED)) {
      return new Goal(positionM, toleranceM, keys.flag("at_rest", true));
    } else if (keys.flag("at_rest", false)) {
      throw keys.error(SPEED, "lets the goal be reached in motion, so it needs at_rest: false");
    }
    return new Goal(positionM, toleranceM, false, keys.number(SPEED, 0, 1e5));
  }

  /** Reads how to replan, if the file asks for it. */
  public static Optional<Replanning> replanning(Settings file) {
    if (!file.has("replanning")) {
      return Optional.empty();
    }
    Settings keys = file.section("replanning");
    double periodS = keys.number("period_s", 1, 0.001, 1e6);
    return Optional.of(
        new Replanning(
            periodS,
            keys.number("deadline_s", periodS, 0, 1e6),
            keys.number("sensor_range_m", 20, 0, 1e6)));
  }

  /** The keys that give a problem's start, goal and replanning again. */
  public static Map<String, Object> write(MultirotorProblem problem) {
    int dimensions = problem.world().dimensions();
    Map<String, Object> start = new LinkedHashMap<>();
    for (int order = 0; order < problem.vehicle().control().order(); order++) {
      start.put(
          Feasibility.STATE_KEYS.get(order), problem.start().derivative(order).toList(dimensions));
    }
    Map<String, Object> goal = Trees.map(POSITION, problem.goal().positionM().toList(dimensions));
    goal.put("tolerance_m", problem.goal().toleranceM());
    goal.put("at_rest", problem.goal().atRest());
    if (Double.isFinite(problem.goal().toleranceMps())) {
      goal.put(SPEED, problem.goal().toleranceMps());
    }
    Map<String, Object> keys = Trees.map("start", start, "goal", goal);
    problem.replanning().ifPresent(replanning -> keys.put("replanning", write(replanning)));
    return keys;
  }

  private static Map<String, Object> write(Replanning replanning) {
    Map<String, Object> keys = Trees.map("period_s", replanning.periodS());
    keys.put("deadline_s", replanning.deadlineS());
    keys.put("sensor_range_m", replanning.sensorRangeM());
    return keys;
  }
}
