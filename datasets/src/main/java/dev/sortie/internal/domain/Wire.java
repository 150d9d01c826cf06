package dev.sortie.internal.domain;

import dev.sortie.internal.replan.InvalidPlanException;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A domain's part of the messages in docs/reference/protocol.md, as maps, lists and numbers. Every
 * name is released, and all is in metres and seconds.
 *
 * @param <P> the domain's problem
 * @param <R> the domain's route
 */
public interface Wire<P, R> {
  /**
   * An array that is sent as raw bytes after its message.
   *
   * @param keys its name, its type and its shape, and where it lies
   */
  @SuppressWarnings("ArrayRecordComponent") // It is only written out.
  record Array(Map<String, Object> keys, byte[] bytes) {}

  /** What is sent once for all of a world's problems. */
  record WorldMessage(Map<String, Object> keys, List<Array> arrays) {}

  /** The same object, by identity, for problems that can share a {@link #world}. */
  Object worldOf(P problem);

  /** A problem's world. */
  WorldMessage world(P problem);

  /** The rest of a problem. */
  Map<String, Object> problem(P problem);

  /**
   * The route in a planner's message.
   *
   * @throws InvalidPlanException if it has the wrong shape
   */
  R route(P problem, Map<?, ?> message);

  /** Reads rows of finite numbers, which all have one of some widths. */
  static List<double[]> rows(@Nullable Object value, String what, int fewest, int most) {
    if (!(value instanceof List<?> rows) || rows.isEmpty()) {
      throw new InvalidPlanException("has no rows of " + what);
    }
    List<double[]> read = new ArrayList<>();
    for (Object row : rows) {
      int width = row instanceof List<?> numbers ? numbers.size() : 0;
      if (width < fewest || width > most || (!read.isEmpty() && width != read.get(0).length)) {
        throw new InvalidPlanException(
            "has the wrong shape: row %d is %s, and all must be %s"
                .formatted(
                    read.size(), row instanceof List ? width + " long" : Text.show(row), what));
      }
      double[] numbers = new double[width];
      for (int i = 0; i < width; i++) {
        Object item = ((List<?>) row).get(i);
        if (!(item instanceof Number number) || !Double.isFinite(number.doubleValue())) {
          throw new InvalidPlanException(
              "row " + read.size() + " holds " + Text.show(item) + ", which is no finite number");
        }
        numbers[i] = number.doubleValue();
      }
      read.add(numbers);
    }
    return read;
  }
}
