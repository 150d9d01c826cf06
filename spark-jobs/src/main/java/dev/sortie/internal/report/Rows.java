package dev.sortie.internal.report;

import dev.sortie.internal.pipeline.Findings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads the rows of the tables, in which a null has no entry. */
public final class Rows {
  private Rows() {}

  /** A column's number, or NaN. */
  static double number(Map<String, Object> row, String column) {
    return row.get(column) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** A column's count, or 0. */
  public static long count(Map<String, Object> row, String column) {
    return row.get(column) instanceof Number number ? number.longValue() : 0;
  }

  /** A column's text, or an empty one. */
  static String text(Map<String, Object> row, String column) {
    return Objects.toString(row.get(column), "");
  }

  /** One planner's row of a metric in a variant's comparisons, or an empty row. */
  static Map<String, Object> comparison(Findings variant, String planner, String metric) {
    return variant.comparisons().stream()
        .filter(row -> planner.equals(row.get("planner")) && metric.equals(row.get("metric")))
        .findFirst()
        .orElse(Map.of());
  }

  /** A statistic and, if it has one, the ends of its interval. Empty if it has no value. */
  public static List<Double> estimate(Map<String, Object> row, String column, String prefix) {
    return Stream.of(column, prefix + "ci_low", prefix + "ci_high")
        .map(name -> number(row, name))
        .takeWhile(Double::isFinite)
        .toList();
  }
}
