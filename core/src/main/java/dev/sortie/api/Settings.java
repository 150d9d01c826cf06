package dev.sortie.api;

import dev.sortie.internal.keys.KeyTrace;
import dev.sortie.internal.keys.KeyTrace.Kind;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One mapping of a study or case file, read by key. It remembers what was read, which is how
 * defaults get printed and misspelt keys get found. Ranges include both ends; keys and choices
 * ignore letter case. A getter throws {@link InputException} on a wrong value.
 */
public final class Settings {
  private final String path;
  private final Map<String, Object> given = new LinkedHashMap<>();
  private final Set<String> known = new LinkedHashSet<>();
  private final Map<String, Object> read = new LinkedHashMap<>();

  private Settings(String path, Map<?, ?> values) {
    this.path = path;
    values.forEach(
        (key, value) -> {
          if (value != null) {
            given.put(String.valueOf(key).toLowerCase(Locale.ROOT), value);
          }
        });
  }

  /** Settings over maps, lists, strings, numbers and booleans. */
  public static Settings of(Map<?, ?> values) {
    return new Settings("", values);
  }

  /** Settings whose errors name keys below {@code path}. */
  public static Settings of(String path, Map<?, ?> values) {
    return new Settings(path, values);
  }

  /** Whether the key was given. */
  public boolean has(String key) {
    trace(key, Kind.NAMED);
    known.add(key);
    return given.containsKey(key);
  }

  /** The keys that were given, in lower case. Looking at them reads none. */
  public Set<String> given() {
    return Collections.unmodifiableSet(given.keySet());
  }

  /** A required number. */
  public double number(String key, double min, double max) {
    trace(key, Kind.NUMBER);
    return keep(key, toNumber(key, require(key), min, max));
  }

  /** A number with a default. */
  public double number(String key, double fallback, double min, double max) {
    trace(key, Kind.NUMBER);
    return has(key) ? number(key, min, max) : keep(key, fallback);
  }

  /** A whole number with a default. */
  public long whole(String key, long fallback, long min, long max) {
    trace(key, Kind.WHOLE);
    if (!has(key)) {
      return keep(key, fallback);
    }
    Object value = require(key);
    if (value instanceof Long exact && exact >= min && exact <= max) {
      return keep(key, exact);
    }
    double number = toNumber(key, value, (double) min, (double) max);
    if (number != Math.rint(number)) {
      throw error(key, "must be a whole number, not " + Text.show(value));
    }
    return keep(key, (long) number);
  }

  /** A list of numbers with a default. */
  public List<Double> numbers(String key, List<Double> fallback, double min, double max) {
    trace(key, Kind.NUMBERS);
    if (!has(key)) {
      return keep(key, fallback);
    }
    return keep(key, toList(key).stream().map(item -> toNumber(key, item, min, max)).toList());
  }

  /** True or false, with a default. */
  public boolean flag(String key, boolean fallback) {
    trace(key, Kind.FLAG);
    if (!has(key)) {
      return keep(key, fallback);
    }
    return switch (require(key).toString().toLowerCase(Locale.ROOT)) {
      case "true", "yes", "on" -> keep(key, true);
      case "false", "no", "off" -> keep(key, false);
      default -> throw error(key, "must be true or false, not " + Text.show(require(key)));
    };
  }

  /** Required text. */
  public String text(String key) {
    trace(key, Kind.TEXT);
    Object value = require(key);
    if (value instanceof Map || value instanceof List) {
      throw error(key, "must be text, not " + Text.show(value));
    }
    return keep(key, value.toString());
  }

  /** Text with a default. */
  public String text(String key, String fallback) {
    trace(key, Kind.TEXT);
    return has(key) ? text(key) : keep(key, fallback);
  }

  /** One of {@code options}, of which the first is the default. */
  public String choice(String key, List<String> options) {
    trace(key, Kind.CHOICE, options);
    String value = text(key, options.get(0));
    for (String option : options) {
      if (option.equalsIgnoreCase(value)) {
        return keep(key, option);
      }
    }
    throw error(key, "must be " + String.join(" or ", options) + ", not " + Text.show(value));
  }

  /** A nested mapping, empty if it was not given. */
  public Settings section(String key) {
    trace(key, Kind.SECTION);
    if (read.get(key) instanceof Settings earlier) {
      return earlier;
    }
    return keep(key, nested(key, has(key) ? require(key) : Map.of()));
  }

  /** A list of mappings, empty if it was not given. */
  public List<Settings> sections(String key) {
    return sections(key, List.of());
  }

  /** A list of mappings with a default. */
  public List<Settings> sections(String key, List<? extends Map<?, ?>> fallback) {
    trace(key, Kind.SECTIONS);
    List<Settings> sections = new ArrayList<>();
    for (Object item : has(key) ? toList(key) : fallback) {
      sections.add(nested(key + "." + sections.size(), item));
    }
    return keep(key, List.copyOf(sections));
  }

  /** A required value of any shape, which the caller checks. */
  public Object value(String key) {
    trace(key, Kind.ANY);
    return keep(key, require(key));
  }

  /** An error about {@code key}, or about this whole mapping if the key is empty. */
  public InputException error(String key, String problem) {
    return new InputException(pathOf(key), problem);
  }

  /**
   * Ends reading, here and in every nested mapping.
   *
   * @return all that was read, with defaults filled in
   * @throws InputException if a key was given that nothing asked for
   */
  public Map<String, Object> finish() {
    for (String key : given.keySet()) {
      if (!known.contains(key)) {
        throw error(key, "unknown key" + Text.suggest(key, known));
      }
    }
    Map<String, Object> resolved = new LinkedHashMap<>();
    read.forEach((key, value) -> resolved.put(key, finished(value)));
    return resolved;
  }

  private static Object finished(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Settings::finished).toList();
    }
    return value instanceof Settings section ? section.finish() : value;
  }

  private Object require(String key) {
    known.add(key);
    Object value = given.get(key);
    if (value != null) {
      return value;
    }
    // A misspelt key would otherwise be reported as the right one missing.
    for (String other : given.keySet()) {
      if (!known.contains(other) && Text.isTypo(other, key)) {
        throw error(other, "unknown key" + Text.suggest(other, List.of(key)));
      }
    }
    throw error(key, "is missing");
  }

  private Settings nested(String key, @Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return new Settings(pathOf(key), map);
    }
    throw error(key, "must be a mapping such as {key: value}, not " + Text.show(value));
  }

  private List<?> toList(String key) {
    if (require(key) instanceof List<?> list) {
      return list;
    }
    throw error(key, "must be a list such as [a, b], not " + Text.show(require(key)));
  }

  private double toNumber(String key, @Nullable Object value, double min, double max) {
    if (!(value instanceof Number number)) {
      throw error(key, "must be a number, not " + Text.show(value));
    }
    double result = number.doubleValue();
    if (!(result >= min && result <= max)) {
      throw error(
          key,
          "must be from " + Text.show(min) + " to " + Text.show(max) + ", not " + Text.show(value));
    }
    return result;
  }

  private void trace(String key, Kind kind) {
    trace(key, kind, List.of());
  }

  private void trace(String key, Kind kind, List<String> options) {
    if (KeyTrace.isOn()) {
      KeyTrace.tell(pathOf(key), kind, options);
    }
  }

  private String pathOf(String key) {
    return path.isEmpty() || key.isEmpty() ? path + key : path + "." + key;
  }

  private <T> T keep(String key, T value) {
    read.put(key, value);
    return value;
  }
}
