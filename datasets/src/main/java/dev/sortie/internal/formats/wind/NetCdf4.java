package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Node;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** NetCDF-4, whose container is HDF5. */
final class NetCdf4 {
  private static final List<String> ATTRIBUTES =
      List.of(
          "units",
          "standard_name",
          "calendar",
          "_FillValue",
          "_Unsigned",
          "missing_value",
          "valid_range",
          "valid_min",
          "valid_max",
          "coordinates",
          "GRIB_gridType",
          "GRIB_uvRelativeToGrid",
          "scale_factor",
          "add_offset");

  private NetCdf4() {}

  static List<Variable> variables(DataFile file) {
    return with(
        file,
        hdf -> {
          Map<Long, String> names = new HashMap<>();
          hdf.forEach(node -> names.put(node.getAddress(), node.getName()));
          List<Variable> variables = new ArrayList<>();
          for (Node node : hdf) {
            if (node instanceof Dataset data) {
              variables.add(variable(file, data, names));
            }
          }
          return variables;
        });
  }

  private static Variable variable(DataFile file, Dataset data, Map<Long, String> names) {
    String name = data.getName();
    Map<String, Object> attributes = new HashMap<>();
    for (String key : ATTRIBUTES) {
      Attribute attribute = data.getAttribute(key);
      if (attribute != null && !attribute.isEmpty()) {
        Object value = first(attribute.getData());
        attributes.put(
            key,
            value instanceof Number
                ? numbers(attribute.getData(), isWhole(value.getClass()))
                : value.toString());
      }
    }
    List<Integer> shape = Arrays.stream(data.getDimensions()).boxed().toList();
    // A dimension is a reference to the variable that holds its coordinates.
    Attribute scales = data.getAttribute("DIMENSION_LIST");
    List<String> dimensions =
        scales == null
            ? Collections.nCopies(shape.size(), name)
            : Arrays.stream((Object[]) scales.getData())
                .map(scale -> names.getOrDefault(((Number) first(scale)).longValue(), ""))
                .toList();
    return new Variable(
        name,
        dimensions,
        shape,
        isWhole(data.getJavaType()),
        attributes,
        (first, counts) -> with(file, hdf -> box((Dataset) hdf.getChild(name), first, counts)));
  }

  private static boolean isWhole(Class<?> type) {
    return !List.of(float.class, Float.class, double.class, Double.class).contains(type);
  }

  private static Variable.Numbers numbers(Object data, boolean isWhole) {
    DoubleArrayList values = new DoubleArrayList();
    flatten(data, values);
    return new Variable.Numbers(values, isWhole);
  }

  private static Object first(Object value) {
    return value.getClass().isArray() ? first(Array.get(value, 0)) : value;
  }

  private static double[] box(Dataset data, int[] first, int[] counts) {
    DoubleArrayList values = new DoubleArrayList();
    flatten(
        Arrays.equals(counts, data.getDimensions())
            ? data.getData()
            : data.getData(Arrays.stream(first).asLongStream().toArray(), counts),
        values);
    return values.toDoubleArray();
  }

  private static void flatten(Object value, DoubleArrayList values) {
    if (value instanceof Number number) {
      values.add(number.doubleValue());
    } else {
      IntStream.range(0, Array.getLength(value)).forEach(i -> flatten(Array.get(value, i), values));
    }
  }

  private static <T> T with(DataFile file, Function<HdfFile, T> reader) {
    try (HdfFile hdf = new HdfFile(file.path())) {
      return reader.apply(hdf);
    } catch (RuntimeException e) {
      // The library meets damage with exceptions of many kinds.
      throw file.error("is damaged, or is HDF5 that cannot be read: " + e.getMessage());
    }
  }
}
