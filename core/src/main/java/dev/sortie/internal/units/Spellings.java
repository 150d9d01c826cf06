package dev.sortie.internal.units;

import dev.sortie.api.InputException;
import dev.sortie.api.Settings;
import dev.sortie.internal.keys.KeyTrace;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Reads a key in whichever unit it was given. Code names a key in the unit that it wants, and the
 * stored keys keep the user's own spelling.
 */
public final class Spellings {
  /** The families that the last word does not settle. Each gives its names' sizes in SI units. */
  private static final List<Map<String, Double>> SPECIAL =
      List.of(
          family("speed", Unit.Kind.SPEED, Map.of("knots", Unit.KN.si)),
          family("duration", Unit.Kind.TIME, Map.of("minutes", 60.0, "seconds", 1.0)),
          Map.of("separation_nmi", 1852.0, "separation_km", 1000.0, "separation_m", 1.0),
          family("vertical_separation", Unit.Kind.LENGTH, Map.of("separation_ft", Unit.FT.si)),
          Map.of("min_tolerance_nmi", 1852.0, "min_tolerance_km", 1000.0, "min_tolerance_m", 1.0),
          family("min_tolerance_3d", Unit.Kind.LENGTH, Map.of("min_tolerance_ft", Unit.FT.si)),
          rates("sigma"),
          gradients(),
          Map.of("veer_deg_per_1000ft", 1 / 304.8, "veer_deg_per_100m", 0.01),
          Map.of("expansions_per_s", 1.0));

  private static final Map<String, Map<String, Double>> KNOWN = new ConcurrentHashMap<>();

  private Spellings() {}

  private static Map<String, Double> family(
      String stem, Unit.Kind kind, Map<String, Double> others) {
    Map<String, Double> names = new TreeMap<>(others);
    Arrays.stream(Unit.values())
        .filter(unit -> unit.kind == kind)
        .forEach(unit -> names.put(stem + unit.suffix(), unit.si));
    return names;
  }

  private static Map<String, Double> rates(String stem) {
    Map<String, Double> names = family(stem, Unit.Kind.SPEED, Map.of());
    family(stem, Unit.Kind.LENGTH, Map.of())
        .forEach(
            (name, metres) -> {
              names.put(name + "_per_s", metres);
              names.put(name + "_per_min", metres / 60);
            });
    return names;
  }

  private static Map<String, Double> gradients() {
    Map<String, Double> names = new TreeMap<>();
    family("", Unit.Kind.SPEED, Map.of())
        .forEach(
            (suffix, mps) -> {
              names.put(suffix.substring(1) + "_per_1000ft", mps / 304.8);
              names.put(suffix.substring(1) + "_per_100m", mps / 100);
            });
    return names;
  }

  /** Every name of a key, with its unit's size. */
  private static Map<String, Double> familyOf(String key) {
    return KNOWN.computeIfAbsent(
        key,
        name ->
            SPECIAL.stream()
                .filter(names -> names.containsKey(name))
                .findFirst()
                .or(
                    () ->
                        Unit.ending(name)
                            .map(
                                unit ->
                                    family(
                                        name.substring(0, name.lastIndexOf('_')),
                                        unit.kind,
                                        Map.of())))
                .orElse(Map.of(name, 1.0)));
  }

  /** Every name of a key. */
  public static Set<String> of(String key) {
    return familyOf(key).keySet();
  }

  /** The name under which a key was given, or its own if it was not. */
  public static String given(Settings keys, String key) {
    if (KeyTrace.isOn()) {
      KeyTrace.tell(keys.error(key, "").place(), KeyTrace.Kind.IN_ANY_UNIT, List.of());
    }
    String found = null;
    for (String name : keys.given()) {
      if (familyOf(key).containsKey(name)) {
        if (found != null) {
          throw keys.error(
              name, "cannot be given with " + found + ": they are one key in two units");
        }
        found = name;
      }
    }
    return found == null ? key : found;
  }

  /** Whether a key was given, in any unit. */
  public static boolean has(Settings keys, String key) {
    return keys.has(given(keys, key));
  }

  /** A value of one of a key's names, as another of them has it. */
  public static double convert(double value, String from, String to) {
    Map<String, Double> sizes = familyOf(to);
    return from.equals(to)
        ? value
        : Unit.tidy(
            value
                * Objects.requireNonNull(sizes.get(from))
                / Objects.requireNonNull(sizes.get(to)));
  }

  /** A required number. It and its range are in the unit of {@code key}. */
  public static double number(Settings keys, String key, double min, double max) {
    String name = given(keys, key);
    return convert(keys.number(name, convert(min, key, name), convert(max, key, name)), name, key);
  }

  /** Likewise a list of numbers, with a default. */
  public static List<Double> numbers(
      Settings keys, String key, List<Double> fallback, double min, double max) {
    String name = given(keys, key);
    return keys.numbers(name, fallback, convert(min, key, name), convert(max, key, name)).stream()
        .map(value -> convert(value, name, key))
        .toList();
  }

  /** An error about a key, by the name under which it was given. */
  public static InputException error(Settings keys, String key, String problem) {
    return keys.error(given(keys, key), problem);
  }
}
