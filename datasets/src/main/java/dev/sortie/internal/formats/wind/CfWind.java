package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.text.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds wind and the heights of its levels among a NetCDF file's variables. */
final class CfWind {
  private static final int MOST_SLABS = 400_000;

  /**
   * ERA5 keeps final and early data side by side along this, each missing where the other is not.
   */
  private static final String VERSIONS = "expver";

  /** A grid, and the dimensions of its rows and of its columns. */
  private record Plane(Grid grid, String rows, String columns) {}

  /** Levels, and the dimensions that they vary along. */
  private record Levels(List<Slab.Level> all, List<String> dimensions) {}

  private final DataFile file;
  private final List<Variable> all;
  private final Map<List<String>, Plane> planes = new HashMap<>();
  private final List<Slab> slabs = new ArrayList<>();

  private CfWind(DataFile file, List<Variable> all) {
    this.file = file;
    this.all = all.stream().filter(v -> v.dimensions().size() == v.shape().size()).toList();
  }

  static List<Slab> slabs(DataFile file, List<Variable> all) {
    CfWind wind = new CfWind(file, all);
    for (Variable variable : wind.all) {
      Optional<Slab.Quantity> quantity = CfNames.quantity(variable);
      Optional<Levels> levels = quantity.flatMap(found -> wind.levels(variable, found));
      if (levels.isPresent()) {
        wind.add(variable, quantity.orElseThrow(), levels.get());
      } else if (variable.shape().size() > 2) {
        file.account().skipped(1, "variables of other kinds");
      }
    }
    return wind.slabs;
  }

  /** The axis of one of a variable's dimensions, or else a lone value that it names. */
  private Optional<Variable> axis(Variable of, Predicate<Variable> test) {
    List<String> named = List.of(of.text("coordinates").split("\\s+"));
    return Stream.concat(
            all.stream().filter(v -> v.dimensions().equals(List.of(v.name())) && fits(v, of)),
            all.stream().filter(v -> v.shape().isEmpty() && named.contains(v.name())))
        .filter(test)
        .findFirst();
  }

  private static boolean fits(Variable coordinates, Variable of) {
    return IntStream.range(0, coordinates.shape().size())
        .allMatch(d -> length(of, coordinates.dimensions().get(d)) == coordinates.shape().get(d));
  }

  private static int length(Variable variable, String dimension) {
    int index = variable.dimensions().indexOf(dimension);
    return index < 0 ? -1 : variable.shape().get(index);
  }

  private Optional<Levels> levels(Variable variable, Slab.Quantity quantity) {
    Optional<Double> namedM = CfNames.aboveGroundM(variable);
    Optional<Variable> pressure =
        axis(variable, v -> CfNames.hpaPerUnit(v).isPresent())
            .filter(v -> namedM.isEmpty() || !v.shape().isEmpty());
    if (pressure.isPresent()) {
      double hpaPerUnit = CfNames.hpaPerUnit(pressure.get()).orElseThrow();
      return Optional.of(levels(pressure.get(), true, hpaPerUnit));
    } else if (quantity == Slab.Quantity.HEIGHT) {
      return Optional.empty();
    }
    return namedM
        .map(metres -> new Levels(List.of(new Slab.Level(false, metres)), List.of()))
        .or(() -> axis(variable, CfNames::isAboveGround).map(axis -> levels(axis, false, 1)));
  }

  private Levels levels(Variable axis, boolean isPressure, double factor) {
    if (axis.count() > MOST_SLABS) {
      throw file.error("is damaged, or has too many levels");
    }
    return new Levels(
        Arrays.stream(axis.readAll(file))
            .mapToObj(value -> new Slab.Level(isPressure, value * factor))
            .toList(),
        axis.dimensions());
  }

  private Variable coordinate(Variable of, Predicate<Variable> test) {
    return all.stream()
        .filter(v -> test.test(v) && !CfNames.isRotated(v) && !v.shape().isEmpty() && fits(v, of))
        .min(Comparator.comparing(v -> v.shape().size()))
        .orElseThrow(() -> file.error(Text.show(of.name()) + " has no latitudes and longitudes"));
  }

  private Plane plane(Variable lat, Variable lon) {
    List<String> along = lat.dimensions();
    if (along.size() == 1 && lon.shape().size() == 1 && !along.equals(lon.dimensions())) {
      Grid axes = new Axes(file, lat.readAll(file), lon.readAll(file));
      return new Plane(axes, along.get(0), lon.dimensions().get(0));
    } else if (along.size() == 2 && along.equals(lon.dimensions())) {
      boolean xIsAcross = !along.get(0).matches("(?i)n?xc?\\d*|rlon|west_east");
      Grid mesh =
          new Mesh(
              file,
              lat.readAll(file),
              lon.readAll(file),
              lat.shape().get(1),
              xIsAcross,
              falls(along.get(xIsAcross ? 1 : 0)));
      return new Plane(mesh, along.get(0), along.get(1));
    }
    throw file.error("has its wind at scattered places, and not on a grid");
  }

  /** Empty if the file does not say. */
  private Optional<Boolean> falls(String dimension) {
    return all.stream()
        .filter(v -> v.name().equals(dimension) && v.shape().size() == 1 && v.count() > 1)
        // HDF5 lists a dimension that has no values as a variable too.
        .filter(v -> !v.units().isEmpty())
        .map(axis -> axis.readAll(file))
        .map(values -> values[1] < values[0])
        .findFirst();
  }

  private void add(Variable variable, Slab.Quantity quantity, Levels levels) {
    Variable lat = coordinate(variable, CfNames::isLatitude);
    Variable lon = coordinate(variable, CfNames::isLongitude);
    Plane plane = planes.computeIfAbsent(List.of(lat.name(), lon.name()), key -> plane(lat, lon));
    Variable time = CfTimes.axis(file, variable, all);
    List<String> varying = new ArrayList<>(time.count() == 1 ? List.of() : time.dimensions());
    varying.addAll(levels.dimensions);
    requireNoOthers(variable, plane, varying);
    long count = time.count() * levels.all.size();
    if (slabs.size() + count > MOST_SLABS) {
      throw file.error("holds too many times; cut it to the days that you need");
    }
    List<Instant> times = CfTimes.read(file, time);
    double factor = CfNames.factor(file, variable, quantity);
    if (quantity != Slab.Quantity.HEIGHT) {
      file.account().fact(Account.UNITS, factor == 1 ? "m/s" : variable.units());
    }
    Slab.Directions directions =
        plane.grid instanceof Axes ? Slab.Directions.TRUE : CfNames.directions(variable);
    for (int slab = 0; slab < count; slab++) {
      int[] corner = new int[variable.shape().size()];
      for (int d = varying.size() - 1, rest = slab; d >= 0; d--) {
        int length = length(variable, varying.get(d));
        corner[variable.dimensions().indexOf(varying.get(d))] = rest % length;
        rest /= length;
      }
      slabs.add(
          new Slab(
              file,
              quantity,
              times.get(slab / levels.all.size()),
              levels.all.get(slab % levels.all.size()),
              plane.grid,
              directions,
              (first, rows) -> merged(variable, plane, corner, first, rows, factor)));
    }
  }

  private void requireNoOthers(Variable variable, Plane plane, List<String> varying) {
    List<String> known = new ArrayList<>(varying);
    known.addAll(List.of(plane.rows, plane.columns));
    if (known.stream().distinct().count() != known.size()) {
      throw file.error(Text.show(variable.name()) + " has times or levels that vary with place");
    }
    for (String dimension : variable.dimensions()) {
      int length = length(variable, dimension);
      boolean isVersions = dimension.equals(VERSIONS) && length <= 2;
      if (length < 1 || (length > 1 && !known.contains(dimension) && !isVersions)) {
        throw file.error(
            length < 1
                ? "holds no values along " + Text.show(dimension)
                : "also varies along " + Text.show(dimension) + "; keep one value of that");
      }
    }
  }

  private double[] merged(
      Variable variable, Plane plane, int[] corner, int firstRow, int rows, double factor) {
    int[] first = corner.clone();
    first[variable.dimensions().indexOf(plane.rows)] = firstRow;
    double[] values = rows(variable, plane, first, rows);
    if (length(variable, VERSIONS) == 2) {
      first[variable.dimensions().indexOf(VERSIONS)] = 1;
      double[] early = rows(variable, plane, first, rows);
      Arrays.setAll(values, i -> Double.isNaN(values[i]) ? early[i] : values[i]);
    }
    Arrays.setAll(values, i -> factor * values[i]);
    return values;
  }

  private double[] rows(Variable variable, Plane plane, int[] first, int rows) {
    int down = variable.dimensions().indexOf(plane.rows);
    int across = variable.dimensions().indexOf(plane.columns);
    int columns = plane.grid.columns();
    int[] counts = new int[first.length];
    Arrays.fill(counts, 1);
    counts[down] = rows;
    counts[across] = columns;
    double[] stored = variable.read(file, first, counts);
    if (stored.length != rows * columns) {
      throw file.error("is damaged: " + Text.show(variable.name()) + " lacks values");
    }
    return IntStream.range(0, stored.length)
        .mapToDouble(i -> stored[down < across ? i : i % columns * rows + i / columns])
        .toArray();
  }
}
