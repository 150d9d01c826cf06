package dev.sortie.internal.input;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * Builds plain maps and lists from the YAML parser's events. Working from events gives each key its
 * line, and stops deep nesting and alias bombs before they take any memory.
 */
final class YamlReader {
  static final int MAX_DEPTH = 20;
  static final int MAX_VALUES = 200_000;

  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d[\\d_]*+\\.?+\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
  private static final Pattern WHOLE = Pattern.compile("[-+]?\\d{1,18}");

  private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d++,\\d++");

  private static final Pattern OFTEN_THOUSANDS = Pattern.compile("_(ft|fpm|km2)(\\.\\d+)?$");

  private final String source;
  private final Map<String, String> places;
  private final Map<String, Object> anchors = new HashMap<>();
  private final Iterator<Event> events;

  private int values;

  private YamlReader(String text, String source, Map<String, String> places) {

    this.source = source;
    this.places = places;
    this.events = new Parse(LoadSettings.builder().build()).parseString(text).iterator();
  }

  /** Parses one document, and notes in {@code places} where each dotted key stands. */
  static @Nullable Object read(String text, String source, Map<String, String> places) {
    try {
      return new YamlReader(text, source, places).document();
    } catch (MarkedYamlEngineException e) {
      refuseTitle(text, source);
      String line = e.getProblemMark().map(mark -> ":" + (mark.getLine() + 1)).orElse("");
      throw new InputException(source + line, "not valid YAML: " + e.getProblem());
    } catch (YamlEngineException e) {
      throw new InputException(source, "not valid YAML: " + e.getMessage());
    }
  }

  /** A title cannot be skipped, because a key that lost its colon looks the same. */
  private static void refuseTitle(String text, String source) {
    List<String> lines = text.lines().map(String::strip).toList();
    for (int i = 0; i < lines.size() - 1; i++) {
      if (lines.get(i).matches("\\p{L}[^:]*")) {
        throw new InputException(
            source + ":" + (i + 1),
            Text.show(lines.get(i)) + " is not 'key: value'; start a title with #");
      } else if (!lines.get(i).isEmpty() && !lines.get(i).startsWith("#")) {
        return;
      }
    }
  }

  private @Nullable Object document() {
    Object root = null;
    while (events.hasNext()) {
      Event event = events.next();
      if (event instanceof NodeEvent) {
        Object value = value(event, "", 0);
        if (root != null && value != null) {
          throw error(event, "a second YAML document starts here; a file holds one");
        }
        root = root == null ? value : root;
      }
    }
    return root;
  }

  private @Nullable Object value(Event event, String path, int depth) {
    count(event, depth);
    if (event instanceof AliasEvent alias) {
      Object target = anchors.get(alias.getAlias().getValue());
      if (target == null) {
        throw error(event, "the alias *" + alias.getAlias().getValue() + " has no earlier anchor");
      }
      countAll(event, target, depth);
      return Trees.copy(target);
    }
    Object value;
    if (event instanceof ScalarEvent scalar) {
      value = scalar.isPlain() ? unquoted(scalar, scalar.getValue()) : scalar.getValue();
      noteThousands(scalar, path);
    } else if (event.getEventId() == Event.ID.SequenceStart) {
      value = sequence(path, depth);
    } else {
      value = mapping(path, depth);
    }
    if (value != null) {
      ((NodeEvent) event).getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), value));
    }
    return value;
  }

  private List<Object> sequence(String path, int depth) {
    List<Object> list = new ArrayList<>();
    boolean joined = false;
    boolean spaced = false;
    Event previous = null;
    for (Event e = events.next(); e.getEventId() != Event.ID.SequenceEnd; e = events.next()) {
      joined |= previous != null && splitNumber(previous, e).isPresent();
      spaced |= previous instanceof ScalarEvent && !isAdjacent(previous, e);
      if (joined && spaced) {
        throw error(e, "a comma between digits may be a decimal comma; write 1.5 or 1, 5");
      }
      previous = e;
      String itemPath = Trees.join(path, Integer.toString(list.size()));
      places.put(itemPath, place(e));
      Object item = value(e, itemPath, depth + 1);
      if (item == null) {
        throw error(e, "a list item is empty");
      }
      list.add(item);
    }
    return list;
  }

  private Map<String, Object> mapping(String path, int depth) {
    Map<String, Object> map = new LinkedHashMap<>();
    Map<String, Object> merged = new LinkedHashMap<>();
    String lastKey = "";
    Event lastValue = null;
    for (Event e = events.next(); e.getEventId() != Event.ID.MappingEnd; e = events.next()) {
      if (!(e instanceof ScalarEvent scalar) || scalar.getValue().length() > 200) {
        throw error(e, "a key must be text of at most 200 characters");
      }
      String key = scalar.getValue().toLowerCase(Locale.ROOT);
      Event start = events.next();
      Optional<String> split = lastValue == null ? Optional.empty() : splitNumber(lastValue, e);
      lastValue = start;
      if (split.isPresent() && start instanceof ScalarEvent rest && rest.getValue().isEmpty()) {
        // In {lat: 46,55}, YAML sees the value 46 and then a key 55.
        map.put(lastKey, unquoted(e, split.get()));
        continue;
      } else if (NUMBER.matcher(key).matches()
          && start instanceof ScalarEvent rest
          && rest.getValue().isEmpty()) {
        throw error(e, "the number " + key + " has no key; is a comma meant as a decimal point?");
      }
      lastKey = key;
      if (map.containsKey(key)) {
        throw error(e, "the key '" + key + "' is given twice");
      }
      places.put(Trees.join(path, key), place(e));
      Object value = value(start, Trees.join(path, key), depth + 1);
      if (key.equals("<<") && value instanceof Map<?, ?> base) {
        merged.putAll(Trees.copyMap(base));
      } else if (value != null) {
        map.put(key, value);
      }
    }
    merged.putAll(map);
    return merged;
  }

  /** Two values as one number, if they are digits with only a comma between them. */
  private static Optional<String> splitNumber(Event first, Event second) {
    if (first instanceof ScalarEvent whole
        && second instanceof ScalarEvent part
        && whole.isPlain()
        && part.isPlain()
        && isAdjacent(first, second)) {
      return Optional.of(whole.getValue() + "," + part.getValue())
          .filter(DECIMAL_COMMA.asMatchPredicate());
    }
    return Optional.empty();
  }

  private static boolean isAdjacent(Event first, Event second) {
    return first.getEndMark().orElseThrow().getIndex() + 1
        == second.getStartMark().orElseThrow().getIndex();
  }

  private @Nullable Object unquoted(Event event, String text) {
    if (text.contains(",") && Decimals.mayBeThousands(text)) {
      throw error(event, Decimals.ambiguity(text));
    }
    return plainScalar(text);
  }

  /** YAML's point is a decimal point, but much of the world writes six thousand as 6.000. */
  private void noteThousands(ScalarEvent scalar, String path) {
    String text = scalar.getValue();
    if (scalar.isPlain()
        && Decimals.mayBeThousands(text)
        && text.contains(".")
        && (text.endsWith("00")
            || OFTEN_THOUSANDS.matcher(path.isEmpty() ? source : path).find())) {
      Notes.once(
          "%s: %s is read as %s. If it means %s, write that."
              .formatted(
                  place(scalar),
                  (path + " " + text).strip(),
                  Text.show(Decimals.parse(text)),
                  text.replace(".", "")));
    }
  }

  /** What an unquoted scalar means. */
  static @Nullable Object plainScalar(String text) {
    if (DECIMAL_COMMA.matcher(text).matches()) {
      return Decimals.parse(text);
    }
    if (NUMBER.matcher(text).matches()) {
      String digits = text.replace("_", "");
      return WHOLE.matcher(digits).matches()
          ? (Object) Long.valueOf(digits)
          : (Object) Double.valueOf(digits);
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "", "~", "null" -> null;
      case "true" -> true;
      case "false" -> false;
      default -> text;
    };
  }

  private void countAll(Event event, Object value, int depth) {
    count(event, depth);
    for (Object child : Trees.children(value)) {
      countAll(event, child, depth + 1);
    }
  }

  private void count(Event event, int depth) {
    if (depth > MAX_DEPTH) {
      throw error(event, "nested deeper than the limit of " + MAX_DEPTH + " levels");
    }
    if (++values > MAX_VALUES) {
      throw error(event, "over the limit of " + MAX_VALUES + " values, with aliases expanded");
    }
  }

  private String place(Event event) {
    return source + event.getStartMark().map(Mark::getLine).map(n -> ":" + (n + 1)).orElse("");
  }

  private InputException error(Event event, String problem) {
    return new InputException(place(event), problem);
  }
}
