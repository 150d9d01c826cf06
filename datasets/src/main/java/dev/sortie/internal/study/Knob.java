package dev.sortie.internal.study;

import dev.sortie.api.Settings;
import dev.sortie.internal.input.YamlWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A setting that is to be tuned. A share from 0 up to 1 stands for each of its values.
 *
 * @param options empty for a range of numbers
 */
public record Knob(String name, double low, double high, boolean isWhole, List<?> options) {
  private static final double MOST = 1e15;

  /** A range of positive numbers that spans this factor is searched on a logarithmic scale. */
  private static final double WIDE = 20;

  private static final String FORMS =
      "must be [lowest, highest], {whole: [1, 8]} or {one_of: [a, b]}";

  static Knob read(Settings ranges, String name) {
    if (!(ranges.value(name) instanceof Map)) {
      if (!(ranges.value(name) instanceof List<?> ends)
          || ends.size() != 2
          || !ends.stream().allMatch(Number.class::isInstance)) {
        throw ranges.error(name, FORMS);
      }
      return between(ranges, name, name, false);
    }
    Settings kind = ranges.section(name);
    if (kind.given().size() != 1 || !(kind.has("whole") || kind.has("one_of"))) {
      throw ranges.error(name, FORMS);
    } else if (kind.has("whole")) {
      return between(kind, "whole", name, true);
    }
    if (!(kind.value("one_of") instanceof List<?> options)
        || options.isEmpty()
        || options.stream().map(YamlWriter::inline).distinct().count() < options.size()) {
      throw kind.error("one_of", "must list different values, such as [a, b]");
    }
    return new Knob(name, 0, options.size() - 1, true, options);
  }

  private static Knob between(Settings keys, String key, String name, boolean isWhole) {
    List<Double> ends = keys.numbers(key, List.of(), -MOST, MOST);
    if (ends.size() != 2 || ends.get(0) >= ends.get(1)) {
      throw keys.error(key, "must be [lowest, highest], and the two must differ");
    } else if (isWhole && ends.stream().anyMatch(end -> end % 1 != 0)) {
      throw keys.error(key, "must be whole numbers");
    }
    return new Knob(name, ends.get(0), ends.get(1), isWhole, List.of());
  }

  /** Whether its values have no order. */
  public boolean isChoice() {
    return !options.isEmpty();
  }

  /** The value for a share. A real one is rounded to about a thousandth of its range. */
  public Object value(double share) {
    double scaled = scale(first()) + share * (scale(last()) - scale(first()));
    double number = isWide() ? StrictMath.exp(scaled) : scaled;
    if (isWhole) {
      long whole = (long) Math.max(low, Math.min(high, Math.rint(number)));
      return isChoice() ? options.get((int) whole) : whole;
    }
    double size = isWide() ? 1 : Math.max(1, Math.abs(number) / (high - low));
    MathContext digits = new MathContext(4 + (int) Math.log10(size));
    return Math.max(low, Math.min(high, new BigDecimal(number).round(digits).doubleValue()));
  }

  /** The share for a value; empty if that is not in the range. */
  public OptionalDouble share(Object value) {
    double number = value instanceof Number given ? given.doubleValue() : Double.NaN;
    if (isChoice()) {
      number = options.stream().map(YamlWriter::inline).toList().indexOf(YamlWriter.inline(value));
    }
    return number >= low && number <= high && (!isWhole || number % 1 == 0)
        ? OptionalDouble.of((scale(number) - scale(first())) / (scale(last()) - scale(first())))
        : OptionalDouble.empty();
  }

  /** Its two ends, or all of its options. */
  List<?> extremes() {
    return isChoice() ? options : List.of(value(0), value(1));
  }

  private boolean isWide() {
    return low > 0 && high >= WIDE * low;
  }

  private double first() {
    return isWhole ? low - 0.5 : low;
  }

  private double last() {
    return isWhole ? high + 0.5 : high;
  }

  private double scale(double number) {
    return isWide() ? StrictMath.log(number) : number;
  }
}
