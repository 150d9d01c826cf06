package dev.sortie.internal.domain;

import dev.sortie.api.Settings;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Values drawn evenly between two ends. A file gives {@code [low, high]} or one number. */
public record Range(double low, double high) {
  /** Reads a key, whose default is {@code low} to {@code high}. */
  public static Range read(
      Settings keys, String key, double low, double high, double min, double max) {
    if (keys.has(key) && !(keys.value(key) instanceof List)) {
      double only = keys.number(key, min, max);
      return new Range(only, only);
    }
    List<Double> ends = keys.numbers(key, List.of(low, high), min, max);
    if (ends.size() != 2 || ends.get(0) > ends.get(1)) {
      throw keys.error(key, "must be one number or [lowest, highest]");
    }
    return new Range(ends.get(0), ends.get(1));
  }

  /** Reads a range of whole numbers from 0 to {@code most}. */
  public static Range count(Settings keys, String key, int low, int high, int most) {
    Range range = read(keys, key, low, high, 0, most);
    if (range.low % 1 != 0 || range.high % 1 != 0) {
      throw keys.error(key, "must be whole numbers");
    }
    return range;
  }

  /** Three decimals keep a printed case readable. */
  public static double round(double value) {
    return Math.rint(value * 1000) / 1000 + 0.0;
  }

  /** Takes one number from the stream whatever the ends are, so that variants stay paired. */
  public double draw(Chance random) {
    return at(random.share());
  }

  /** The value that is some share of the way along. */
  public double at(double share) {
    return Math.max(low, Math.min(high, round(low + (high - low) * share)));
  }

  /** Draws how many, and then each. */
  public List<Object> drawItems(Chance random, Supplier<Object> item) {
    int count = (int) (low + Math.floor((high - low + 1) * random.share()));
    return IntStream.range(0, count).mapToObj(i -> item.get()).toList();
  }
}
