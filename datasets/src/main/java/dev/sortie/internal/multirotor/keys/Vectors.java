package dev.sortie.internal.multirotor.keys;

import dev.sortie.api.Settings;
import dev.sortie.multirotor.Vec3;
import java.util.List;

/** Reads vectors, which have as many numbers as the world has dimensions. */
final class Vectors {
  /** The largest coordinate, which leaves room for UTM northings. */
  static final double MAX_COORDINATE = 1e7;

  private Vectors() {}

  static Vec3 required(Settings settings, String key, int dimensions) {
    settings.value(key);
    return optional(settings, key, dimensions, Vec3.ZERO);
  }

  static Vec3 optional(Settings settings, String key, int dimensions, Vec3 fallback) {
    List<Double> numbers =
        settings.numbers(key, fallback.toList(dimensions), -MAX_COORDINATE, MAX_COORDINATE);
    if (numbers.size() != dimensions) {
      throw settings.error(
          key, "must have " + dimensions + " numbers, like the world, not " + numbers.size());
    }
    return of(numbers);
  }

  static Vec3 of(List<Double> numbers) {
    return Vec3.of(axis -> axis < numbers.size() ? numbers.get(axis) : 0);
  }
}
