package dev.sortie.internal.formats.wind;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Reads numbers of any width from bytes, highest bit first. */
final class Bits {
  private final ByteBuffer bytes;
  private long at;

  Bits(ByteBuffer bytes) {
    this.bytes = bytes;
  }

  /** Moves to a bit, counted from the first. */
  Bits at(long bit) {
    at = bit;
    return this;
  }

  long next(int width) {
    long value = 0;
    for (int left = width; left > 0; ) {
      int spare = 8 - (int) (at & 7);
      int taken = Math.min(spare, left);
      value =
          (value << taken) | ((bytes.get((int) (at >> 3)) >> (spare - taken)) & ((1 << taken) - 1));
      at += taken;
      left -= taken;
    }
    return value;
  }

  /** Reads several numbers, and goes on to the start of a byte. */
  long[] aligned(int count, int width) {
    long[] values = new long[count];
    Arrays.setAll(values, i -> next(width));
    at = (at + 7) & ~7L;
    return values;
  }

  /** Counts zeros up to a one. */
  int zeros() {
    int count = 0;
    while (next(1) == 0) {
      count++;
    }
    return count;
  }
}
