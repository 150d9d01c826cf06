package dev.sortie.internal.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sortie.api.InputException;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints maps and lists as JSON, without the start-up time of a data binder. */
public final class Json {
  private Json() {}

  /** The text of a value. A number that is not finite becomes null. */
  public static String write(Object value, boolean indented) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      write(value, indented ? out.useDefaultPrettyPrinter() : out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** The keys of a file that sortie wrote. */
  static Map<?, ?> read(byte[] json, String file) {
    try {
      return Objects.requireNonNullElse(new ObjectMapper().readValue(json, Map.class), Map.of());
    } catch (IOException e) {
      throw new InputException(file, "is damaged, or was not written by sortie");
    }
  }

  private static void write(@Nullable Object value, JsonGenerator out) throws IOException {
    if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        write(entry.getValue(), out);
      }
      out.writeEndObject();
    } else if (value instanceof Collection<?> items) {
      out.writeStartArray();
      for (Object item : items) {
        write(item, out);
      }
      out.writeEndArray();
    } else {
      out.writeObject(value instanceof Double number && !Double.isFinite(number) ? null : value);
    }
  }
}
