package dev.sortie.multirotor;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/** A position, or one of its derivatives. */
public record Vec3(double x, double y, double z) {
  /** The zero vector. */
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** Turns negative zero into zero, so that equal vectors compare and print alike. */
  public Vec3 {
    x += 0.0;
    y += 0.0;
    z += 0.0;
  }

  /** The vector whose components are given for axes 0, 1 and 2, in that order. */
  public static Vec3 of(IntToDoubleFunction component) {
    return new Vec3(
        component.applyAsDouble(0), component.applyAsDouble(1), component.applyAsDouble(2));
  }

  /** The component along axis 0, 1 or 2. */
  public double get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  /** The sum. */
  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  /** The difference. */
  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  /** A multiple. */
  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** The dot product. */
  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The Euclidean length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** The largest magnitude of any component. */
  public double largest() {
    return Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z)));
  }

  /** The first two components, or all three. */
  public List<Double> toList(int dimensions) {
    return dimensions == 2 ? List.of(x, y) : List.of(x, y, z);
  }
}
