package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Spellings;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works on what a YAML file holds: maps, lists and scalars. */
public final class Trees {
  private Trees() {}

  /** An ordered map from alternating keys and values. */
  public static Map<String, Object> map(Object... keysAndValues) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (int i = 0; i < keysAndValues.length; i += 2) {
      map.put((String) keysAndValues[i], keysAndValues[i + 1]);
    }
    return map;
  }

  /** A deep, changeable copy. */
  public static Map<String, Object> copyMap(Map<?, ?> map) {
    Map<String, Object> copy = new LinkedHashMap<>();
    map.forEach((key, value) -> copy.put(key.toString(), copy(value)));
    return copy;
  }

  static Object copy(Object value) {
    if (value instanceof List<?> list) {
      return new ArrayList<>(list.stream().map(Trees::copy).toList());
    }
    return value instanceof Map<?, ?> map ? copyMap(map) : value;
  }

  static Collection<?> children(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.values();
    }
    return value instanceof List<?> list ? list : List.of();
  }

  static String join(String path, String key) {
    return path.isEmpty() ? key : path + "." + key;
  }

  /**
   * A copy with the value at a dotted key replaced, or removed if the value is null. A list item is
   * picked by its name or by its index from 0, and {@code *} picks them all. The value replaces the
   * same key in another unit too.
   */
  public static Map<String, Object> with(Map<?, ?> root, String key, @Nullable Object value) {
    List<String> steps = List.of(key.toLowerCase(Locale.ROOT).split("\\.", -1));
    if (steps.contains("") || steps.size() > YamlReader.MAX_DEPTH) {
      throw new InputException(key, "is not a dotted key such as world.size.x_nmi");
    }
    return copyMap((Map<?, ?>) replace(root, steps, 0, value));
  }

  private static Object replace(Object node, List<String> steps, int at, @Nullable Object value) {
    String step = steps.get(at);
    boolean last = at == steps.size() - 1;
    if (node instanceof Map<?, ?> map) {
      Map<Object, Object> changed = new LinkedHashMap<>(map);
      // The sweep's own keys hold dots.
      if (last || (at == 0 && step.equals("sweep"))) {
        String key = String.join(".", steps.subList(at, steps.size()));
        // A plug-in's settings may differ only in their last word, and still be two.
        if (!steps.get(0).startsWith("planner")
            || steps.contains("regions")
            || key.startsWith("coarse_above")) {
          Spellings.of(key).stream().filter(other -> !other.equals(key)).forEach(changed::remove);
        }
        changed.compute(key, (k, old) -> value);
      } else {
        changed.put(step, replace(changed.getOrDefault(step, Map.of()), steps, at + 1, value));
      }
      return changed;
    }
    if (!(node instanceof List<?> list)) {
      throw new InputException(
          String.join(".", steps),
          steps.get(at - 1) + " is " + Text.show(node) + ", which has no keys");
    }
    if (step.equals("*") && !last) {
      return list.stream().map(item -> replace(named(item), steps, at + 1, value)).toList();
    }
    List<Object> changed = new ArrayList<>(list);
    int index = indexOf(list, step, String.join(".", steps));
    Object item = list.get(index);
    if (!last) {
      changed.set(index, replace(named(item), steps, at + 1, value));
    } else if (value == null) {
      changed.remove(index);
    } else {
      changed.set(index, value);
    }
    return changed;
  }

  private static Object named(Object item) {
    return item instanceof String ? Map.of("name", item) : item;
  }

  private static int indexOf(List<?> list, String step, String key) {
    List<String> names = new ArrayList<>();
    for (Object item : list) {
      Object name = item;
      if (item instanceof Map<?, ?> map) {
        name = map.containsKey("name") ? map.get("name") : map.get("use");
      }
      names.add(name instanceof String text ? text.toLowerCase(Locale.ROOT) : "" + names.size());
    }
    if (names.contains(step)) {
      return names.indexOf(step);
    } else if (step.matches("\\d{1,6}") && Integer.parseInt(step) < list.size()) {
      return Integer.parseInt(step);
    }
    throw new InputException(
        key, "the list has no item '" + step + "'" + Text.suggest(step, names));
  }
}
