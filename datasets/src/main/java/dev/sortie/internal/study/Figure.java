package dev.sortie.internal.study;

import dev.sortie.api.Settings;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One number of a paper, and how to measure it. A text that is not given is empty.
 *
 * @param label what to call it in place of its planner and variant
 * @param metric a comparison's metric, or a column of the runs table such as {@code expansions}
 * @param among planners that must have solved a scenario too, for it to count
 * @param value empty where the paper gives only a direction
 */
public record Figure(
    String label,
    Side side,
    Side against,
    String metric,
    String statistic,
    List<String> among,
    OptionalDouble value,
    Optional<Standard> standard) {
  private static final double LARGEST = 1e15;

  /**
   * A planner in some variants.
   *
   * @param variant a variant's whole name
   * @param where parts of its name
   */
  public record Side(String planner, String variant, List<String> where) {
    /** Whether a variant with this name is meant. */
    public boolean isIn(String name) {
      return (variant.isEmpty() || variant.equals(name)) && where.stream().allMatch(name::contains);
    }

    /** Whether any of it is given. */
    public boolean isGiven() {
      return !planner.isEmpty() || !where.isEmpty();
    }
  }

  static Figure read(Settings keys) {
    Side side = new Side(keys.text("planner"), keys.text("variant", ""), texts(keys, "where"));
    Side against = new Side(optional(keys, "against"), "", texts(keys, "against_where"));
    String metric = keys.text("metric");
    OptionalDouble value = number(keys, "value");
    return new Figure(
        optional(keys, "label"),
        side,
        against,
        metric,
        keys.choice("statistic", List.of("mean", "ratio_of_means", "geomean", "min", "max")),
        texts(keys, "among"),
        value,
        standard(keys, metric, value));
  }

  private static Optional<Standard> standard(Settings keys, String metric, OptionalDouble value) {
    OptionalDouble above = number(keys, "above");
    OptionalDouble below = number(keys, "below");
    OptionalDouble rival = number(keys, "rather_than");
    if (above.isPresent() || below.isPresent()) {
      if (rival.isPresent()) {
        throw keys.error("rather_than", "cannot go with above or below");
      } else if (above.orElse(-LARGEST) >= below.orElse(LARGEST)) {
        throw keys.error("below", "must be more than above");
      }
      return Optional.of(
          new Standard.Within(
              above.orElse(Double.NEGATIVE_INFINITY), below.orElse(Double.POSITIVE_INFINITY)));
    } else if (rival.isEmpty()) {
      return value.isEmpty() ? Optional.empty() : Standard.usual(metric, value.getAsDouble());
    } else if (value.isEmpty() || value.equals(rival)) {
      throw keys.error("rather_than", "needs a value that differs from it");
    }
    return Optional.of(new Standard.Rivals(value.getAsDouble(), rival.getAsDouble()));
  }

  static String optional(Settings keys, String key) {
    return keys.has(key) ? keys.text(key) : "";
  }

  private static OptionalDouble number(Settings keys, String key) {
    return keys.has(key)
        ? OptionalDouble.of(keys.number(key, -LARGEST, LARGEST))
        : OptionalDouble.empty();
  }

  private static List<String> texts(Settings keys, String key) {
    if (!keys.has(key)) {
      return List.of();
    }
    return keys.value(key) instanceof List<?> list
        ? list.stream().map(String::valueOf).toList()
        : List.of(keys.text(key));
  }
}
