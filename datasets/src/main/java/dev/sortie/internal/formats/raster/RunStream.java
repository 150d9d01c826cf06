package dev.sortie.internal.formats.raster;

import java.io.IOException;
import java.io.InputStream;

/** A stream that is unpacked one run of bytes at a time. */
abstract class RunStream extends InputStream {
  /** The current run. */
  final byte[] run = new byte[4096];

  private int at;
  private int end;

  /** Unpacks the next run, and returns its length, which may be 0; or -1 at the end. */
  abstract int nextRun() throws IOException;

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    while (at == end) {
      at = 0;
      end = nextRun();
    }
    if (end < 0) {
      return -1;
    }
    int count = Math.min(length, end - at);
    System.arraycopy(run, at, into, offset, count);
    at += count;
    return count;
  }
}
