package dev.sortie.internal.formats.raster;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** TIFF's run-length coding. */
final class PackBitsStream extends RunStream {
  private final DataInputStream packed;

  PackBitsStream(InputStream packed) {
    this.packed = new DataInputStream(packed);
  }

  @Override
  int nextRun() throws IOException {
    int code = packed.readByte();
    if (code >= 0) {
      packed.readFully(run, 0, code + 1);
      return code + 1;
    } else if (code == Byte.MIN_VALUE) {
      return 0;
    }
    Arrays.fill(run, 0, 1 - code, packed.readByte());
    return 1 - code;
  }
}
