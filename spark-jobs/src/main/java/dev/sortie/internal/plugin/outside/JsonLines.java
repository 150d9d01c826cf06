package dev.sortie.internal.plugin.outside;

import dev.sortie.internal.text.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/** The protocol's messages: one JSON object on each line. */
final class JsonLines {
  private static final int MOST_BYTES = 16 << 20;

  /** A planner's NaN is a fault of its route, and not of its manners. */
  private static final JsonFactory JSON =
      JsonFactory.builder().enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS).build();

  private JsonLines() {}

  static byte[] write(Map<String, Object> message) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), bytes)) {
      write(message, out);
    }
    bytes.write('\n');
    return bytes.toByteArray();
  }

  private static void write(@Nullable Object value, JsonGenerator out) {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      map.forEach((key, item) -> write(item, out.writeName(key.toString())));
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      items.forEach(item -> write(item, out));
      out.writeEndArray();
    } else if (value instanceof Boolean flag) {
      out.writeBoolean(flag);
    } else if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      out.writeNumber(number.toString());
    } else if (value == null || value instanceof Number) {
      out.writeNull();
    } else {
      out.writeString(value.toString());
    }
  }

  /** The next message; null at the end. A line that is none gives one of the type "garbled". */
  static @Nullable Map<?, ?> read(InputStream in) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        return null;
      } else if (line.size() == MOST_BYTES) {
        return garbled("a message is over the limit of " + (MOST_BYTES >> 20) + " MB");
      }
      line.write(next);
    }
    try (JsonParser parser = JSON.createParser(ObjectReadContext.empty(), line.toByteArray())) {
      if (parser.nextToken() == JsonToken.START_OBJECT
          && value(parser) instanceof Map<?, ?> message) {
        return message;
      }
      return garbled(
          "a line is no JSON object: " + Text.show(line.toString(StandardCharsets.UTF_8)));
    } catch (JacksonException e) {
      return garbled("a line is not JSON: " + Text.show(line.toString(StandardCharsets.UTF_8)));
    }
  }

  private static Map<?, ?> garbled(String why) {
    return Map.of("type", "garbled", "reason", why);
  }

  private static @Nullable Object value(JsonParser parser) {
    switch (parser.currentToken()) {
      case START_OBJECT -> {
        Map<String, @Nullable Object> map = new LinkedHashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
          String key = parser.currentName();
          parser.nextToken();
          map.put(key, value(parser));
        }
        return map;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(value(parser));
        }
        return list;
      }
      default -> {
        return scalar(parser);
      }
    }
  }

  private static @Nullable Object scalar(JsonParser parser) {
    return switch (parser.currentToken()) {
      case VALUE_NUMBER_INT ->
          parser.getNumberType() == JsonParser.NumberType.BIG_INTEGER
              ? (Object) parser.getDoubleValue()
              : (Object) parser.getLongValue();
      case VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      case VALUE_STRING -> parser.getString();
      default -> null;
    };
  }
}
