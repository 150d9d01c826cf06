package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * A variable of a NetCDF file, in either container.
 *
 * @param isWhole whether its values are stored as integers
 * @param attributes each a String or {@link Numbers}
 */
record Variable(
    String name,
    List<String> dimensions,
    List<Integer> shape,
    boolean isWhole,
    Map<String, Object> attributes,
    Reader reader) {
  /** No axis, and no band of rows, is anywhere near this long. */
  private static final long MOST_VALUES = 8_000_000;

  /** NetCDF's own fill value for floats lies above this. */
  private static final double UNWRITTEN = 9e36;

  private static final Set<Double> WHOLE_FILLS = Set.of(-32767.0, 65535.0, -2147483647.0);

  /** An attribute's numbers, and whether they are stored as integers. */
  record Numbers(List<Double> values, boolean isWhole) {}

  /** Reads a box of values as they are stored, last dimension fastest. */
  @FunctionalInterface
  interface Reader {
    double[] read(int[] first, int[] counts);
  }

  String text(String attribute) {
    return attributes.get(attribute) instanceof String text ? text.strip() : "";
  }

  String units() {
    return text("units").toLowerCase(Locale.ROOT);
  }

  long count() {
    return (long) shape.stream().mapToDouble(n -> n).reduce(1, (a, b) -> a * b);
  }

  /** Some writers give a number as text. */
  private List<Double> numbers(String attribute) {
    return attributes.get(attribute) instanceof Numbers numbers
        ? numbers.values
        : Stream.of(text(attribute).split("[\\s,]+"))
            .map(Decimals::parse)
            .filter(value -> !value.isNaN())
            .toList();
  }

  double number(String attribute, double fallback) {
    return numbers(attribute).stream().findFirst().orElse(fallback);
  }

  /** A box of values, unpacked, with NaN where one is missing. */
  double[] read(DataFile file, int[] first, int[] counts) {
    if (Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_VALUES) {
      throw file.error("is damaged, or its " + Text.show(name) + " is too large");
    }
    if (text("_Unsigned").equalsIgnoreCase("true")) {
      throw file.error(
          Text.show(name) + " is marked _Unsigned, which is not read; unpack it to floats");
    }
    double scale = number("scale_factor", 1);
    double offset = number("add_offset", 0);
    DoublePredicate isMissing = isFill().or(isInvalid(scale, offset));
    double[] values = reader.read(first, counts);
    Arrays.setAll(values, i -> isMissing.test(values[i]) ? Double.NaN : values[i] * scale + offset);
    return values;
  }

  private DoublePredicate isFill() {
    // Packed values with no fill value of their own have their type's.
    boolean usualFill =
        attributes.containsKey("scale_factor") && !attributes.containsKey("_FillValue");
    DoublePredicate isFill = v -> v > UNWRITTEN || (usualFill && WHOLE_FILLS.contains(v));
    List<Double> marks =
        Stream.of("_FillValue", "missing_value").flatMap(key -> numbers(key).stream()).toList();
    return isFill.or(v -> marks.stream().anyMatch(mark -> mark.floatValue() == (float) v));
  }

  /** A valid range is of stored values, but NCEP gives one of unpacked floats for its integers. */
  private DoublePredicate isInvalid(double scale, double offset) {
    List<Double> range = numbers("valid_range");
    boolean isPair = range.size() == 2;
    float least = (float) (isPair ? range.get(0) : number("valid_min", Double.NaN));
    float most = (float) (isPair ? range.get(1) : number("valid_max", Double.NaN));
    boolean isUnpacked =
        isWhole
            && Stream.of("valid_range", "valid_min", "valid_max")
                .anyMatch(key -> attributes.get(key) instanceof Numbers given && !given.isWhole);
    return stored -> {
      float value = (float) (isUnpacked ? stored * scale + offset : stored);
      return value < least || value > most;
    };
  }

  double[] readAll(DataFile file) {
    return read(file, new int[shape.size()], shape.stream().mapToInt(n -> n).toArray());
  }
}
