package dev.sortie.internal.study;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** A study's swept keys. Each combination of their values is a variant. */
final class Sweep {
  static final int MAX_VARIANTS = 1000;
  static final String BASE = "base";

  private static final Set<String> FIXED =
      Set.of("name", "domain", "sweep", "published", Until.KEY, Tuning.KEY);

  private final Map<String, List<?>> values = new LinkedHashMap<>();

  Sweep(Object given) {
    if (!(given instanceof Map<?, ?> map)) {
      throw new InputException("sweep", "must map dotted keys to lists, not " + Text.show(given));
    }
    long variants = 1;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      String key = entry.getKey().toString();
      if (FIXED.contains(key.split("\\.", 2)[0])) {
        throw new InputException("sweep." + key, "cannot be swept");
      }
      if (!(entry.getValue() instanceof List<?> list) || list.isEmpty()) {
        throw new InputException("sweep." + key, "must be a list of values, such as [1, 2]");
      }
      variants *= list.size();
      if (variants > MAX_VARIANTS) {
        throw new InputException("sweep", "gives over the limit of " + MAX_VARIANTS + " variants");
      }
      if (list.stream().map(YamlWriter::inline).distinct().count() < list.size()) {
        throw new InputException("sweep." + key, "lists a value twice");
      }
      values.put(key, list);
    }
  }

  /** Makes each variant from its name and the study's keys with its values put in. */
  <T> List<T> variants(Map<String, Object> study, BiFunction<String, Map<String, Object>, T> make) {
    List<T> variants = new ArrayList<>();
    for (Map<String, Object> choice : combinations()) {
      String name =
          choice.entrySet().stream()
              .map(entry -> entry.getKey() + "=" + YamlWriter.inline(entry.getValue()))
              .collect(Collectors.joining(", "));
      try {
        Map<String, Object> keys = study;
        for (Map.Entry<String, Object> entry : choice.entrySet()) {
          keys = Trees.with(keys, entry.getKey(), entry.getValue());
        }
        variants.add(make.apply(choice.isEmpty() ? BASE : name, keys));
      } catch (InputException e) {
        throw choice.isEmpty()
            ? e
            : new InputException("sweep", "with " + name + ": " + e.getMessage());
      }
    }
    return List.copyOf(variants);
  }

  private List<Map<String, Object>> combinations() {
    List<Map<String, Object>> choices = List.of(Map.of());
    for (Map.Entry<String, List<?>> swept : values.entrySet()) {
      List<Map<String, Object>> longer = new ArrayList<>();
      for (Map<String, Object> choice : choices) {
        for (Object value : swept.getValue()) {
          Map<String, Object> next = new LinkedHashMap<>(choice);
          next.put(swept.getKey(), value);
          longer.add(next);
        }
      }
      choices = longer;
    }
    return choices;
  }
}
