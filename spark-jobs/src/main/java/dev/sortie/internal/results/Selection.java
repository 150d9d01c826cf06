package dev.sortie.internal.results;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Some scenarios of a growing table, and the only files that may hold their rows. */
public record Selection(List<Span> spans, List<Part> parts) implements Serializable {
  /** Streams those rows. */
  public <R> void read(Storage storage, Table<R> table, Consumer<R> rows) {
    Map<String, List<Span>> byVariant =
        spans.stream().collect(Collectors.groupingBy(Span::variant));
    for (Part part : parts) {
      TableReader.read(
          part.open(storage),
          table,
          values -> holds(byVariant.getOrDefault(values[0], List.of()), values[1]),
          rows);
    }
  }

  private static boolean holds(List<Span> spans, @Nullable Object scenario) {
    for (Span span : spans) {
      if (scenario instanceof Integer number && number >= span.from() && number < span.to()) {
        return true;
      }
    }
    return false;
  }
}
