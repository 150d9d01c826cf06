package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** A part of a JSON document, which may be absent. Keys ignore letter case. */
record JsonValue(@Nullable Object value) {
  /** As people and Python write it: with comments, last commas, and NaN for a missing value. */
  private static final JsonFactory LENIENT =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .build();

  static JsonValue parse(String file, String text) {
    try (JsonParser in = LENIENT.createParser(ObjectReadContext.empty(), text)) {
      if (in.nextToken() == null) {
        throw new InputException(file, "holds no JSON");
      }
      JsonValue root = new JsonValue(read(in));
      if (in.nextToken() != null) {
        throw new InputException(file, "holds more than one JSON document");
      }
      return root;
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw new InputException(file + line, "not valid JSON: " + e.getOriginalMessage());
    }
  }

  private static @Nullable Object read(JsonParser in) {
    JsonToken token = in.currentToken();
    if (token == JsonToken.START_OBJECT) {
      Map<String, Object> map = new HashMap<>();
      while (in.nextToken() != JsonToken.END_OBJECT) {
        String key = in.currentName().toLowerCase(Locale.ROOT);
        in.nextToken();
        map.put(key, read(in));
      }
      return map;
    } else if (token == JsonToken.START_ARRAY) {
      List<Object> list = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        list.add(read(in));
      }
      return list;
    } else if (token.isNumeric()) {
      return Double.isNaN(in.getDoubleValue()) ? null : (Object) in.getDoubleValue();
    }
    return token == JsonToken.VALUE_NULL ? null : in.getString();
  }

  boolean isPresent() {
    return value != null;
  }

  /** The value at the first of some keys that has one. */
  JsonValue get(String... keys) {
    for (String key : keys) {
      if (value instanceof Map<?, ?> map && map.get(key.toLowerCase(Locale.ROOT)) != null) {
        return new JsonValue(map.get(key.toLowerCase(Locale.ROOT)));
      }
    }
    return new JsonValue(null);
  }

  /** An object, from names and values in turn. */
  static Map<String, Object> object(Object... entries) {
    Map<String, Object> map = new HashMap<>();
    for (int i = 0; i < entries.length; i += 2) {
      map.put(entries[i].toString().toLowerCase(Locale.ROOT), entries[i + 1]);
    }
    return map;
  }

  /** An object's keys that have a value, in lower case and in order. */
  List<String> keys() {
    return value instanceof Map<?, ?> map
        ? map.keySet().stream()
            .filter(key -> map.get(key) != null && !"".equals(map.get(key)))
            .map(String::valueOf)
            .sorted()
            .toList()
        : List.of();
  }

  /** A list's items; none if this is no list. */
  List<JsonValue> items() {
    return value instanceof List<?> list ? list.stream().map(JsonValue::new).toList() : List.of();
  }

  /** The text; empty if this is no text. */
  String text() {
    return value instanceof String text ? text : "";
  }

  /** A text as it is, and any other value as an error shows it; empty if it is absent. */
  String scalar() {
    return value == null || value instanceof String ? text() : show();
  }

  /** The object or list that a text spells in JSON; any other value as it is. */
  JsonValue unquoted() {
    try {
      return text().startsWith("{") || text().startsWith("[") ? parse("", text()) : this;
    } catch (InputException e) {
      return this;
    }
  }

  /** The number; NaN if this is no number. */
  double number() {
    return value instanceof Double number ? number : Double.NaN;
  }

  /** As {@link #number}, but text may spell it too. */
  double numeral() {
    return value instanceof String text ? Decimals.parse(text.strip()) : number();
  }

  String show() {
    return Text.show(value);
  }
}
