package dev.sortie.internal.formats.wind;

import java.io.IOException;
import java.util.Arrays;

/** The adaptive Rice coding of CCSDS 121.0, in which ECMWF packs its GRIB2 files. */
final class Ccsds {
  private static final int PREDICTS = 8;

  /**
   * Signed samples, the restricted code set and padded intervals, which GRIB writers do not use.
   */
  private static final int UNREAD = 1 | 16 | 32;

  private static final int SEGMENT_BLOCKS = 64;
  private static final int REST_OF_SEGMENT = 5;

  private final Bits bits;
  private final int width;
  private final boolean predicts;
  private final int block;
  private final int intervalBlocks;

  Ccsds(Section packing, Bits bits) throws IOException {
    this.bits = bits;
    width = packing.octet(19);
    predicts = (packing.octet(21) & PREDICTS) != 0;
    block = packing.octet(22);
    intervalBlocks = packing.head().getChar(23);
    if ((packing.octet(21) & UNREAD) != 0 || width > 32 || block < 2 || intervalBlocks == 0) {
      throw new IOException("its CCSDS packing has options that are not read");
    }
  }

  long[] read(int count) {
    long[] values = new long[count + SEGMENT_BLOCKS * block];
    for (int at = 0; at < count; ) {
      at += block * blocks(values, at);
    }
    long top = (1L << width) - 1;
    for (int i = 0; predicts && i < count; i++) {
      if (i % (intervalBlocks * block) != 0) {
        // Steps up and down alternate, until one of the two would leave the range.
        long code = values[i];
        long last = values[i - 1];
        if (code <= 2 * Math.min(last, top - last)) {
          values[i] = last + (code % 2 == 0 ? code / 2 : -(code + 1) / 2);
        } else {
          values[i] = last <= top - last ? code : top - code;
        }
      }
    }
    return Arrays.copyOf(values, count);
  }

  /** Reads one coded data set, and returns how many blocks it holds. */
  private int blocks(long[] values, int start) {
    int idBits = width > 16 ? 5 : width > 8 ? 4 : 3;
    int id = (int) bits.next(idBits);
    boolean paired = id == 0 && bits.next(1) == 1;
    int used = start / block % intervalBlocks;
    int first = start;
    if (predicts && used == 0) {
      values[first++] = bits.next(width);
    }
    if (paired) {
      pairs(values, start, first);
    } else if (id == 0) {
      int run = bits.zeros() + 1;
      int rest = Math.min(intervalBlocks - used, SEGMENT_BLOCKS - used % SEGMENT_BLOCKS);
      return run == REST_OF_SEGMENT ? rest : Math.min(rest, run > REST_OF_SEGMENT ? run - 1 : run);
    } else {
      boolean plain = id == (1 << idBits) - 1;
      for (int i = first; !plain && i < start + block; i++) {
        values[i] = (long) bits.zeros() << (id - 1);
      }
      for (int i = first; i < start + block; i++) {
        values[i] += bits.next(plain ? width : id - 1);
      }
    }
    return 1;
  }

  /** Each code numbers a pair, along the diagonals on which its sum is the same. */
  private void pairs(long[] values, int start, int first) {
    for (int i = start; i < start + block; i += 2) {
      int second = bits.zeros();
      int sum = 0;
      while (second > sum) {
        sum++;
        second -= sum;
      }
      if (i >= first) {
        values[i] = (long) sum - second;
      }
      values[i + 1] = second;
    }
  }
}
