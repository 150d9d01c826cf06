package dev.sortie.internal.formats.cloud;

import java.nio.ByteBuffer;

/**
 * A binary number's type.
 *
 * @param kind f for floating point, i for signed, u for unsigned
 */
record Scalar(char kind, int size) {
  boolean exists() {
    return kind == 'f'
        ? size == 4 || size == 8
        : (kind == 'i' || kind == 'u') && Integer.bitCount(size) == 1 && size <= 8;
  }

  double get(ByteBuffer bytes, int at) {
    if (kind == 'f') {
      return size == 4 ? bytes.getFloat(at) : bytes.getDouble(at);
    }
    long value =
        switch (size) {
          case 1 -> bytes.get(at);
          case 2 -> bytes.getShort(at);
          case 4 -> bytes.getInt(at);
          default -> bytes.getLong(at);
        };
    return kind == 'u' && value < 0 ? (double) value + Math.scalb(1.0, 8 * size) : (double) value;
  }
}
