package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A variable of a NetCDF file, in either container.
 *
 * @param attributes each a String or a Double
 */
record Variable(
    String name,
    List<String> dimensions,
    List<Integer> shape,
    Map<String, Object> attributes,
    Reader reader) {
  /** No axis, and no band of rows, is anywhere near this long. */
  private static final long MOST_VALUES = 20_000_000;

  /** NetCDF's own fill value for floats lies above this. */
  private static final double UNWRITTEN = 9e36;

  private static final Set<Double> WHOLE_FILLS = Set.of(-32767.0, 65535.0, -2147483647.0);

  /** Reads a box of values as they are stored, last dimension fastest. */
  @FunctionalInterface
  interface Reader {
    double[] read(int[] first, int[] counts);
  }

  String text(String attribute) {
    return attributes.get(attribute) instanceof String text ? text.strip() : "";
  }

  private double number(String attribute, double fallback) {
    return attributes.get(attribute) instanceof Double number ? number : fallback;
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
    // Packed values with no fill value of their own have their type's.
    boolean usualFill =
        attributes.containsKey("scale_factor") && !attributes.containsKey("_FillValue");
    float fill = (float) number("_FillValue", Double.NaN);
    float missing = (float) number("missing_value", Double.NaN);
    double scale = number("scale_factor", 1);
    double offset = number("add_offset", 0);
    return Arrays.stream(reader.read(first, counts))
        .map(
            v ->
                (float) v == fill
                        || (float) v == missing
                        || v > UNWRITTEN
                        || (usualFill && WHOLE_FILLS.contains(v))
                    ? Double.NaN
                    : v * scale + offset)
        .toArray();
  }

  double[] readAll(DataFile file) {
    return read(file, new int[shape.size()], shape.stream().mapToInt(n -> n).toArray());
  }
}
