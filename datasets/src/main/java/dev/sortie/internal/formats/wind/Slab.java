package dev.sortie.internal.formats.wind;

import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * One quantity on one pressure level at one time. Its values are read only if they are needed.
 *
 * @param values m/s or metres
 */
public record Slab(
    DataFile file, Quantity quantity, Instant time, double hpa, Axes axes, Values values) {
  /** What a slab holds. */
  public enum Quantity {
    EAST,
    NORTH,
    HEIGHT
  }

  /** Reads a slab's values. */
  @FunctionalInterface
  public interface Values {
    /** The values on some rows, by row and column, with NaN where one is missing. */
    double[] rows(int first, int count);
  }

  /** Standard gravity, by which geopotential is divided to give a height. */
  static final double GRAVITY = 9.80665;

  /** The slabs in a NetCDF or GRIB2 file, or nothing if the file is neither. */
  public static Optional<List<Slab>> index(DataFile file) {
    String start = file.start();
    if (start.matches("(?s)CDF[\1\2\5].*")) {
      return Optional.of(CfWind.slabs(file, ClassicNetCdf.variables(file)));
    } else if (start.startsWith("\211HDF")) {
      return Optional.of(CfWind.slabs(file, NetCdf4.variables(file)));
    } else if (start.matches("(?s).{0,200}GRIB..[^a-z][\1\2].*")) {
      return Optional.of(Grib.slabs(file));
    }
    return Optional.empty();
  }

  /** The value at a position, linear between the four nodes around it. */
  public double at(Placement.Position position) {
    return sample(List.of(position))[0];
  }

  public double[] sample(List<Placement.Position> positions) {
    List<Axes.Stencil> stencils = positions.stream().map(at -> axes.around(at, file)).toList();
    int first = stencils.stream().mapToInt(Axes.Stencil::row).min().orElseThrow();
    int last = stencils.stream().mapToInt(Axes.Stencil::nextRow).max().orElseThrow();
    double[] rows = values.rows(first, last - first + 1);
    return stencils.stream().mapToDouble(s -> s.blend(rows, first, axes.columns())).toArray();
  }
}
