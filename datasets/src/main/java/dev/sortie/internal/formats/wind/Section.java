package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * A section of a GRIB message: where it lies, and its first bytes. Offsets count from 0, so each is
 * one less than the octet that the WMO's manual gives.
 */
record Section(long offset, long length, ByteBuffer head) {
  private static final int LONGEST_HEADER = 256;

  static Section read(DataFile.Open open, long offset, long length, long end) throws IOException {
    if (length < 5 || offset + length > end) {
      throw new EOFException();
    }
    return new Section(offset, length, open.at(offset, Math.min(length, LONGEST_HEADER)));
  }

  long end() {
    return offset + length;
  }

  int octet(int at) {
    return head.get(at) & 0xff;
  }

  long unsigned(int at, int bytes) {
    long value = 0;
    for (int i = 0; i < bytes; i++) {
      value = (value << 8) | octet(at + i);
    }
    return value;
  }

  /** GRIB keeps a sign bit, and not two's complement. */
  long signed(int at, int bytes) {
    long sign = 1L << (8 * bytes - 1);
    long value = unsigned(at, bytes);
    return value < sign ? value : sign - value;
  }
}
