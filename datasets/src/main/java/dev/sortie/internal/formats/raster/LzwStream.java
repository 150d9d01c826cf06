package dev.sortie.internal.formats.raster;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;

/** TIFF's LZW: codes of 9 to 12 bits, highest bit first, which widen one code early. */
final class LzwStream extends RunStream {
  private static final int CLEAR = 256;
  private static final int END = 257;
  private static final int CODES = 4096;

  private final DataInputStream packed;
  private final int[] prefix = new int[CODES];
  private final int[] length = new int[CODES];
  private final byte[] first = new byte[CODES];
  private final byte[] last = new byte[CODES];
  private int free = END + 1;
  private int previous = -1;
  private int held;
  private int heldBits;

  LzwStream(InputStream packed) {
    this.packed = new DataInputStream(packed);
    for (int code = 0; code < CLEAR; code++) {
      first[code] = (byte) code;
      last[code] = (byte) code;
      length[code] = 1;
    }
  }

  @Override
  int nextRun() throws IOException {
    int width = Math.min(12, 32 - Integer.numberOfLeadingZeros(free + 1));
    for (; heldBits < width; heldBits += 8) {
      held = (held << 8) | packed.readUnsignedByte();
    }
    heldBits -= width;
    int code = (held >> heldBits) & ((1 << width) - 1);
    if (code == END) {
      return -1;
    } else if (code == CLEAR) {
      free = END + 1;
      previous = -1;
      return 0;
    } else if (code > free || (code == free && previous < 0)) {
      throw new IOException("its LZW data holds an unknown code");
    }
    if (previous >= 0 && free < CODES) {
      prefix[free] = previous;
      length[free] = length[previous] + 1;
      first[free] = first[previous];
      last[free++] = first[code];
    }
    previous = code;
    for (int i = length[code] - 1, part = code; i >= 0; i--, part = prefix[part]) {
      run[i] = last[part];
    }
    return length[code];
  }
}
