package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import dev.sortie.internal.input.Times;
import dev.sortie.internal.text.Text;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The times of a NetCDF variable, by the CF conventions. */
final class CfTimes {
  private static final Pattern SINCE =
      Pattern.compile("(?i)(s|secs?|seconds?|mins?|minutes?|h|hrs?|hours?|d|days?) since (.*)");
  private static final Map<String, Integer> SECONDS =
      Map.of("s", 1, "m", 60, "h", 3600, "d", 86_400);
  private static final int MOST = 500_000;

  private CfTimes() {}

  /**
   * The variable that says when another's values hold. A forecast has it beside its start and its
   * steps, and a file that was cut to one time keeps it as a lone value.
   */
  static Variable axis(DataFile file, Variable of, List<Variable> all) {
    Variable axis =
        all.stream()
            .filter(v -> SINCE.matcher(v.text("units")).matches())
            .filter(v -> v.count() == 1 || of.dimensions().containsAll(v.dimensions()))
            .min(
                Comparator.comparing((Variable v) -> !v.name().equals("valid_time"))
                    .thenComparing(CfTimes::isForecastStart)
                    .thenComparing(v -> !of.dimensions().contains(v.name())))
            .orElseThrow(() -> file.error("gives its wind no time"));
    if (isForecastStart(axis) || (mayBeStart(axis) && hasSteps(file, all))) {
      throw file.error("gives only its forecast's start, and no valid_time");
    } else if (axis.count() > MOST) {
      throw file.error("holds too many times; cut it to the days that you need");
    }
    return axis;
  }

  private static boolean isForecastStart(Variable time) {
    return time.name().matches("(?i)ref(erence)?_?time")
        || (time.text("standard_name").equals("forecast_reference_time")
            && !time.name().equals("valid_time"));
  }

  private static boolean mayBeStart(Variable time) {
    return !time.name().equals("valid_time") && !time.text("standard_name").equals("time");
  }

  private static boolean hasSteps(DataFile file, List<Variable> all) {
    return all.stream()
        .filter(v -> v.name().matches("step|lead_?time|forecast_period") && v.count() <= MOST)
        .filter(v -> !v.units().isEmpty())
        .anyMatch(step -> Arrays.stream(step.readAll(file)).anyMatch(value -> value > 0));
  }

  static List<Instant> read(DataFile file, Variable axis) {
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
    int seconds = SECONDS.getOrDefault(axis.units().substring(0, 1), 1);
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
