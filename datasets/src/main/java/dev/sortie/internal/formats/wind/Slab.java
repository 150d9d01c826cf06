package dev.sortie.internal.formats.wind;

import dev.sortie.internal.formats.Door;
import dev.sortie.internal.formats.Format;
import dev.sortie.internal.formats.Use;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import java.time.Instant;
import java.util.List;

/**
 * One quantity on one level at one time. Its values are read only if they are needed.
 *
 * @param values m/s or metres
 */
public record Slab(
    DataFile file,
    Quantity quantity,
    Instant time,
    Level level,
    Grid grid,
    Directions directions,
    Values values) {
  /** What a slab holds. */
  public enum Quantity {
    EAST,
    NORTH,
    HEIGHT
  }

  /** What u and v point along. */
  public enum Directions {
    TRUE,
    GRID,
    UNSTATED
  }

  /** A pressure in hPa, or else a height in metres above the ground. */
  public record Level(boolean isPressure, double value) {}

  /** Reads a slab's values. */
  @FunctionalInterface
  public interface Values {
    /** The values on some rows, by row and column, with NaN where one is missing. */
    double[] rows(int first, int count);
  }

  /** Standard gravity, by which geopotential is divided to give a height. */
  static final double GRAVITY = 9.80665;

  /** The slabs in a NetCDF or GRIB file. */
  public static List<Slab> index(DataFile file) {
    Format format = Door.name(file);
    return switch (format) {
      case NETCDF -> CfWind.slabs(file, ClassicNetCdf.variables(file));
      case HDF5 -> CfWind.slabs(file, NetCdf4.variables(file));
      case GRIB -> Grib.slabs(file);
      default -> throw format.refusal(file, Use.WIND);
    };
  }

  /** The value at a position, linear between the four nodes around it. */
  public double at(Placement.Position position) {
    return sample(List.of(position))[0];
  }

  /** The value at each of some positions. */
  public double[] sample(List<Placement.Position> positions) {
    List<Grid.Stencil> stencils = positions.stream().map(at -> grid.around(at, file)).toList();
    int first = stencils.stream().mapToInt(Grid.Stencil::row).min().orElseThrow();
    int last = stencils.stream().mapToInt(Grid.Stencil::nextRow).max().orElseThrow();
    double[] rows = values.rows(first, last - first + 1);
    return stencils.stream().mapToDouble(s -> s.blend(rows, first, grid.columns())).toArray();
  }
}
