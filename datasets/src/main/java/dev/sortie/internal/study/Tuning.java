package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.input.YamlWriter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A study's {@code tune} keys.
 *
 * @param worstAllowed the geometric means that the settings must keep to
 * @param failureRate the share of the baseline's solved scenarios that they may fail, if one is
 *     given
 * @param runs of the planner, in the search
 */
public record Tuning(
    String planner,
    List<Knob> knobs,
    Metric goal,
    Map<Metric, Double> worstAllowed,
    OptionalDouble failureRate,
    int runs) {
  /** The key of the failure rate, under {@code subject_to}. */
  public static final String FAILURE_RATE = "failure_rate";

  static final String KEY = "tune";

  private static final int MOST_KNOBS = 20;

  static Tuning read(Settings keys, Variant variant) {
    PlannerEntry entry = variant.contender(keys, "planner");
    Settings ranges = keys.section("ranges");
    if (ranges.given().isEmpty() || ranges.given().size() > MOST_KNOBS) {
      throw keys.error(
          "ranges", "must hold 1 to " + MOST_KNOBS + " settings, as in {weight: [1, 5]}");
    }
    List<Knob> knobs = new ArrayList<>();
    for (String name : ranges.given()) {
      knobs.add(Knob.read(ranges, name));
    }
    knobs.forEach(knob -> requireTaken(ranges, knob, knobs, entry));
    Metric goal = goal(keys);
    Settings limits = keys.section("subject_to");
    Map<Metric, Double> worstAllowed = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      if (limits.has(metric.label())) {
        worstAllowed.put(metric, limits.number(metric.label(), 1e-9, 1e9));
      }
    }
    Tuning tuning =
        new Tuning(
            entry.name(),
            List.copyOf(knobs),
            goal,
            worstAllowed,
            limits.has(FAILURE_RATE)
                ? OptionalDouble.of(limits.number(FAILURE_RATE, 0, 1))
                : OptionalDouble.empty(),
            (int) keys.whole("runs", 600, 30, 1_000_000));
    keys.finish();
    return tuning;
  }

  private static Metric goal(Settings keys) {
    List<String> given =
        List.of("maximise", "minimise", "maximize", "minimize").stream().filter(keys::has).toList();
    if (given.size() != 1) {
      throw keys.error("", "needs one goal, such as maximise: speedup or minimise: cost_ratio");
    }
    Metric goal = Metric.read(keys, given.get(0));
    if (goal.isBetterHigh() != given.get(0).startsWith("max")) {
      String verb = goal.isBetterHigh() ? "maximise" : "minimise";
      throw keys.error(given.get(0), "would find the worst; write " + verb + ": " + goal.label());
    }
    return goal;
  }

  /** Settings may depend on each other, so a value need suit only one way of setting the rest. */
  private static void requireTaken(Settings ranges, Knob knob, List<Knob> all, PlannerEntry entry) {
    List<Object> values = new ArrayList<>(knob.extremes());
    // A range of reals is refused here by a setting that takes whole numbers.
    values.add(knob.value(1 / Math.PI));
    for (Object value : values) {
      List<String> faults = new ArrayList<>();
      double[] others = {Double.NaN, 0, 0.5, 1};
      for (double share : others) {
        Map<String, Object> settings = Trees.map();
        if (!Double.isNaN(share)) {
          all.forEach(other -> settings.put(other.name(), other.value(share)));
        }
        settings.put(knob.name(), value);
        try {
          entry.with(settings);
        } catch (InputException e) {
          faults.add(String.valueOf(e.getMessage()));
        }
      }
      if (faults.size() == others.length) {
        throw ranges.error(
            knob.name(),
            entry.name() + " does not take " + YamlWriter.inline(value) + ": " + faults.get(0));
      }
    }
  }
}
