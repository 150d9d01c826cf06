package dev.sortie.internal.reference;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.keys.KeyTrace;
import dev.sortie.internal.keys.KeyTrace.Kind;
import dev.sortie.internal.units.Spellings;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** All that readers asked of one key and of those below it. */
final class KeyTree {
  private static final String ITEM = "*";

  final Map<String, KeyTree> children = new TreeMap<>();
  final Set<Kind> kinds = EnumSet.noneOf(Kind.class);
  final Set<String> options = new LinkedHashSet<>();

  /** What one reading asks for. */
  static KeyTree of(Runnable reader) {
    KeyTree root = new KeyTree();
    KeyTrace.during(
        reader,
        asked -> {
          KeyTree node = root.at(asked.path().replaceAll("\\.\\d+\\b", "." + ITEM));
          node.kinds.add(asked.kind());
          node.options.addAll(asked.options());
        });
    return root;
  }

  KeyTree at(String path) {
    KeyTree node = this;
    for (String key : path.split("\\.", -1)) {
      node = node.children.computeIfAbsent(key, name -> new KeyTree());
    }
    return node;
  }

  void merge(KeyTree other) {
    kinds.addAll(other.kinds);
    options.addAll(other.options);
    other.children.forEach((key, child) -> at(key).merge(child));
  }

  /** Whether a key is asked for inside a mapping or an item of a list, at any depth. */
  boolean knows(String key) {
    return children.entrySet().stream()
        .anyMatch(
            child ->
                child.getValue().names(child.getKey()).contains(key)
                    || child.getValue().knows(key));
  }

  private Set<String> names(String own) {
    return kinds.contains(Kind.IN_ANY_UNIT) ? Spellings.of(own) : Set.of(own);
  }

  /** A mapping that takes these keys and no others. */
  Map<String, Object> closed() {
    return Trees.map("additionalProperties", false, "properties", properties());
  }

  Map<String, Object> properties() {
    Map<String, Object> properties = new TreeMap<>();
    children.forEach(
        (key, child) -> {
          KeyTree family = new KeyTree();
          child.names(key).stream()
              .filter(children::containsKey)
              .map(children::get)
              .forEach(family::merge);
          for (String name : child.names(key)) {
            if (name.equals(key)) {
              properties.putIfAbsent(name, family.schema());
            } else if (!isAskedInAnyUnit(name)) {
              Map<String, Object> other = family.schema();
              other.put("description", key + " in another unit");
              properties.put(name, other);
            }
          }
        });
    properties.remove(ITEM);
    return properties;
  }

  private boolean isAskedInAnyUnit(String key) {
    return children.containsKey(key) && children.get(key).kinds.contains(Kind.IN_ANY_UNIT);
  }

  Map<String, Object> schema() {
    Map<String, Object> schema = new LinkedHashMap<>();
    if (kinds.contains(Kind.CHOICE)) {
      schema.put("enum", List.copyOf(options));
    } else if (!kinds.contains(Kind.ANY)) {
      List<String> types = kinds.stream().flatMap(kind -> types(kind).stream()).distinct().toList();
      if (!types.isEmpty()) {
        schema.put("type", types.size() == 1 ? types.get(0) : types);
      }
    }
    if (!properties().isEmpty()) {
      schema.putAll(closed());
    }
    if (children.containsKey(ITEM)) {
      schema.put("items", children.get(ITEM).schema());
    }
    return schema;
  }

  /** A range may be one number, any scalar reads as text, and an empty section is left out. */
  private static List<String> types(Kind kind) {
    return switch (kind) {
      case NUMBER -> List.of("number");
      case WHOLE -> List.of("integer");
      case NUMBERS -> List.of("number", "array");
      case FLAG -> List.of("boolean");
      case TEXT -> List.of("string", "number");
      case SECTION -> List.of("object", "null");
      case SECTIONS -> List.of("array", "null");
      default -> List.of();
    };
  }
}
