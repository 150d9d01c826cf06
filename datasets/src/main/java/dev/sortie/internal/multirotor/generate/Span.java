package dev.sortie.internal.multirotor.generate;

import dev.sortie.api.Settings;
import java.util.List;

/** A range to draw from uniformly: {@code [low, high]} in a file, or one number. */
record Span(double low, double high) {
  static Span read(Settings keys, String key, Span fallback, double min, double max) {
    if (keys.has(key) && !(keys.value(key) instanceof List)) {
      double value = keys.number(key, min, max);
      return new Span(value, value);
    }
    List<Double> ends = keys.numbers(key, List.of(fallback.low, fallback.high), min, max);
    if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
      throw keys.error(key, "must be one number, or [low, high]");
    }
    return new Span(ends.get(0), ends.get(1));
  }

  static Span readCount(Settings keys, String key, Span fallback, int max) {
    Span span = read(keys, key, fallback, 0, max);
    if (span.low % 1 != 0 || span.high % 1 != 0) {
      throw keys.error(key, "must be whole numbers");
    }
    return span;
  }
}
