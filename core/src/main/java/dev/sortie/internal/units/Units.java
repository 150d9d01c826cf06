package dev.sortie.internal.units;

import dev.sortie.api.Settings;
import dev.sortie.internal.text.Text;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The units in which a study or a case was written, for its defaults, messages and results. */
public record Units(Unit length, Unit height, Unit speed, Unit time) implements Serializable {
  /** Miles, feet, knots and minutes. */
  public static final Units AVIATION = new Units(Unit.NMI, Unit.FT, Unit.KN, Unit.MIN);

  /** The metric names that a new last word does not give. */
  private static final Map<String, String> METRIC =
      Map.of(
          "knots", "speed_mps",
          "separation_ft", "vertical_separation_m",
          "min_tolerance_ft", "min_tolerance_3d_m",
          "sigma_nmi_per_min", "sigma_m_per_s",
          "kn_per_1000ft", "mps_per_100m",
          "veer_deg_per_1000ft", "veer_deg_per_100m");

  /** Whether lengths are in metres or kilometres. */
  public boolean isMetric() {
    return length == Unit.M || length == Unit.KM;
  }

  /** The name under which a default or a drawn value is written. */
  public String spell(String key) {
    if (!isMetric()) {
      return key;
    }
    return METRIC.getOrDefault(
        key, key.replaceFirst("_(nmi|ft)$", "_m").replaceFirst("_(kn|fpm)$", "_mps"));
  }

  /** A number in the unit of {@code key}, with a default. */
  public double number(Settings keys, String key, double fallback, double min, double max) {
    if (Spellings.has(keys, key)) {
      return Spellings.number(keys, key, min, max);
    }
    String name = spell(key);
    // Stored keys are read again, and must then give the very same number.
    return Spellings.convert(
        keys.number(name, Spellings.convert(fallback, key, name), min, max), name, key);
  }

  /** Keys and values in turn, as a case file in these units has them. */
  public Map<String, Object> write(Object... keysAndValues) {
    Map<String, Object> keys = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      String key = (String) keysAndValues[i];
      String name = spell(key);
      Object value = keysAndValues[i + 1];
      keys.put(name, name.equals(key) ? value : converted(value, key, name));
    }
    return keys;
  }

  private static Object converted(Object value, String from, String to) {
    return value instanceof List<?> list
        ? list.stream().map(item -> converted(item, from, to)).toList()
        : (Object) Spellings.convert(((Number) value).doubleValue(), from, to);
  }

  /** The unit that is shown in place of one that the tables and the code use. */
  public Unit shownFor(Unit own) {
    return switch (own) {
      case NMI -> length;
      case FT -> height;
      case KN -> speed;
      case FPM -> speed == Unit.KN ? Unit.FPM : Unit.MPS;
      case MIN -> time;
      default -> own;
    };
  }

  /** A value in the unit that is shown. */
  public double shown(double value, Unit own) {
    return shownFor(own).of(value, own);
  }

  /** A value with its unit, for a message. */
  public String show(double value, Unit own) {
    return shownFor(own).show(value, own);
  }

  /** A column's name, with the unit that is shown. */
  public String columnName(String column) {
    return Unit.ending(column)
        .map(own -> column.substring(0, column.lastIndexOf('_')) + shownFor(own).suffix())
        .orElse(column);
  }

  /** A column's value, in the unit of {@link #columnName}. */
  public double columnValue(String column, double value) {
    return Unit.ending(column).map(own -> shown(value, own)).orElse(value);
  }

  /** A time, as a message names it. */
  public String moment(double minute) {
    return (time == Unit.S ? "second " : "minute ") + Text.show(shown(minute, Unit.MIN));
  }
}
