package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.text.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds wind on pressure levels among a NetCDF file's variables, by the CF conventions. */
final class CfWind {
  private static final Pattern SINCE = Pattern.compile("(?i)(second|minute|hour|day)s? since (.*)");
  private static final Map<String, Integer> SECONDS =
      Map.of("second", 1, "minute", 60, "hour", 3600, "day", 86_400);
  private static final Map<String, Double> HPA =
      Map.of("hpa", 1.0, "mb", 1.0, "mbar", 1.0, "millibar", 1.0, "millibars", 1.0, "pa", 0.01);
  private static final int MOST_SLABS = 2_000_000;

  private final DataFile file;
  private final List<Variable> all;

  private CfWind(DataFile file, List<Variable> all) {
    this.file = file;
    this.all = all;
  }

  static List<Slab> slabs(DataFile file, List<Variable> all) {
    CfWind wind = new CfWind(file, all);
    List<Slab> slabs = new ArrayList<>();
    for (Variable variable : all) {
      Optional<Slab.Quantity> quantity = quantity(variable);
      if (quantity.isPresent() && variable.dimensions().size() == variable.shape().size()) {
        wind.add(variable, quantity.get(), slabs);
      }
    }
    return slabs;
  }

  private static Optional<Slab.Quantity> quantity(Variable variable) {
    String name = variable.name().toLowerCase(Locale.ROOT);
    String standard = variable.text("standard_name");
    if (standard.equals("eastward_wind")
        || name.matches("u|ua|uwnd|ugrd(prs)?|u-component_of_wind_isobaric")) {
      return Optional.of(Slab.Quantity.EAST);
    } else if (standard.equals("northward_wind")
        || name.matches("v|va|vwnd|vgrd(prs)?|v-component_of_wind_isobaric")) {
      return Optional.of(Slab.Quantity.NORTH);
    }
    return standard.matches("geopotential(_height)?")
            || name.matches("z|zg|gh|hgt(prs)?|geopotential_height_isobaric")
        ? Optional.of(Slab.Quantity.HEIGHT)
        : Optional.empty();
  }

  private Optional<Variable> axis(Variable variable, int dimension) {
    String name = variable.dimensions().get(dimension);
    return all.stream()
        .filter(
            v ->
                v.name().equals(name) && v.shape().equals(List.of(variable.shape().get(dimension))))
        .findFirst();
  }

  /** The dimension whose coordinates pass a test, or -1. */
  private int find(Variable variable, Predicate<Variable> test) {
    return IntStream.range(0, variable.shape().size())
        .filter(d -> axis(variable, d).filter(test).isPresent())
        .findFirst()
        .orElse(-1);
  }

  private static String units(Variable variable) {
    return variable.text("units").toLowerCase(Locale.ROOT);
  }

  private void add(Variable variable, Slab.Quantity quantity, List<Slab> slabs) {
    int level = find(variable, axis -> HPA.containsKey(units(axis)));
    if (level < 0) {
      return;
    }
    int lat =
        find(
            variable,
            a -> units(a).matches("degrees?_?n(orth)?") || a.name().matches("(?i)lat(itude)?"));
    int lon =
        find(
            variable,
            a -> units(a).matches("degrees?_?e(ast)?") || a.name().matches("(?i)lon(gitude)?"));
    int time = find(variable, CfWind::isTime);
    if (lat < 0 || lon < 0 || lat == lon) {
      throw file.error(
          Text.show(variable.name()) + " is not on a grid of latitudes and longitudes");
    }
    for (int d = 0; d < variable.shape().size(); d++) {
      if (!List.of(level, lat, lon, time).contains(d) && variable.shape().get(d) != 1) {
        throw file.error(
            "also varies along "
                + Text.show(variable.dimensions().get(d))
                + "; keep one value of that");
      }
    }
    Axes axes =
        new Axes(
            file,
            axis(variable, lat).orElseThrow().readAll(file),
            axis(variable, lon).orElseThrow().readAll(file));
    Variable pressure = axis(variable, level).orElseThrow();
    double[] levels = pressure.readAll(file);
    List<Instant> times = times(time < 0 ? onlyTime() : axis(variable, time).orElseThrow());
    if ((long) times.size() * levels.length > MOST_SLABS) {
      throw file.error("holds too many times; cut it to the days that you need");
    }
    double factor = factor(variable, quantity);
    for (int slab = 0; slab < times.size() * levels.length; slab++) {
      int[] corner = new int[variable.shape().size()];
      corner[Math.max(0, time)] = slab / levels.length;
      corner[level] = slab % levels.length;
      double hpa = levels[corner[level]] * HPA.getOrDefault(units(pressure), 1.0);
      Slab.Values values = (first, count) -> rows(variable, corner, lat, lon, first, count, factor);
      slabs.add(new Slab(file, quantity, times.get(slab / levels.length), hpa, axes, values));
    }
  }

  private double[] rows(
      Variable variable, int[] corner, int lat, int lon, int firstRow, int rows, double factor) {
    int[] first = corner.clone();
    int[] counts = new int[first.length];
    Arrays.fill(counts, 1);
    int columns = variable.shape().get(lon);
    first[lat] = firstRow;
    counts[lat] = rows;
    counts[lon] = columns;
    double[] stored = variable.read(file, first, counts);
    return IntStream.range(0, stored.length)
        .mapToDouble(i -> factor * stored[lat < lon ? i : i % columns * rows + i / columns])
        .toArray();
  }

  /** What turns a variable's values into m/s or metres. */
  private double factor(Variable variable, Slab.Quantity quantity) {
    String unit = units(variable).replaceAll("[ *^.]", "");
    Map<String, Double> factors =
        quantity == Slab.Quantity.HEIGHT
            ? Map.of("m|gpm|met(er|re)s?", 1.0, "m2s-2|m2/s2", 1 / Slab.GRAVITY)
            : Map.of(
                "ms-1|(m|met(er|re)s?)(/|per)s(ec(ond)?)?", 1.0,
                "kn|kts?|knots?", 1852 / 3600.0,
                "km/h|kmh-1", 1 / 3.6);
    return factors.entrySet().stream()
        .filter(known -> unit.matches(known.getKey()))
        .findFirst()
        .orElseThrow(
            () ->
                file.error(
                    Text.show(variable.name())
                        + " has the unknown unit "
                        + Text.show(variable.text("units"))))
        .getValue();
  }

  private static boolean isTime(Variable variable) {
    return SINCE.matcher(variable.text("units")).matches();
  }

  /** A file cut to one time keeps it as a lone value, beside that of the forecast's start. */
  private Variable onlyTime() {
    return all.stream()
        .filter(v -> isTime(v) && v.shape().stream().allMatch(n -> n == 1))
        .min(Comparator.comparing(CfWind::isForecastStart))
        .orElseThrow(() -> file.error("gives its wind no time"));
  }

  private static boolean isForecastStart(Variable time) {
    return time.text("standard_name").equals("forecast_reference_time")
        || time.name().matches("(?i)ref(erence)?_?time");
  }

  private static long count(Variable variable) {
    return variable.shape().stream().mapToLong(n -> n).reduce(1, (a, b) -> a * b);
  }

  private List<Instant> times(Variable given) {
    Variable axis =
        all.stream()
            .filter(v -> v.name().equals("valid_time") && isTime(v) && count(v) == count(given))
            .findFirst()
            .orElse(given);
    if (isForecastStart(axis)) {
      throw file.error("gives only its forecast's start, and no valid_time");
    }
    Matcher since = SINCE.matcher(axis.text("units"));
    String calendar = axis.text("calendar").toLowerCase(Locale.ROOT);
    Optional<Instant> origin = since.matches() ? Times.parse(since.group(2)) : Optional.empty();
    if (origin.isEmpty() || !calendar.matches("|standard|(proleptic_)?gregorian")) {
      throw file.error(
          "has times that cannot be read: "
              + Text.show((axis.text("units") + " " + calendar).strip()));
    }
    // The standard calendar is Julian before 1582, which java.time is not.
    Instant zero = calendar.startsWith("proleptic") ? origin.get() : julianWhereDue(origin.get());
    int seconds = SECONDS.getOrDefault(since.group(1).toLowerCase(Locale.ROOT), 1);
    double[] values = axis.readAll(file);
    if (!Arrays.stream(values).allMatch(value -> Math.abs(value * seconds) < 1e12)) {
      throw file.error("has a time that is missing or out of range");
    }
    return Arrays.stream(values).mapToObj(v -> zero.plusSeconds(Math.round(v * seconds))).toList();
  }

  private static Instant julianWhereDue(Instant written) {
    OffsetDateTime date = written.atOffset(ZoneOffset.UTC);
    int year = date.getYear() - (date.getMonthValue() < 3 ? 1 : 0);
    return written.isBefore(Instant.parse("1582-10-05T00:00:00Z"))
        ? written.plus(Duration.ofDays(year / 100 - year / 400 - 2))
        : written;
  }
}
