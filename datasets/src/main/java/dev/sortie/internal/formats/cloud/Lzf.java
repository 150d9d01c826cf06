package dev.sortie.internal.formats.cloud;

import java.nio.ByteBuffer;
import java.util.Optional;

/** Unpacks a bare LZF block. The Java libraries expect a framing that PCD files do not have. */
final class Lzf {
  private Lzf() {}

  /** The bytes, if the block is sound and holds exactly so many. */
  static Optional<byte[]> unpack(ByteBuffer block, int length) {
    byte[] out = new byte[length];
    int filled = 0;
    while (block.hasRemaining()) {
      int code = block.get() & 0xff;
      if (code < 32) {
        int literals = code + 1;
        if (literals > block.remaining() || literals > length - filled) {
          return Optional.empty();
        }
        block.get(out, filled, literals);
        filled += literals;
        continue;
      }
      boolean isLong = code >> 5 == 7;
      if (block.remaining() < (isLong ? 2 : 1)) {
        return Optional.empty();
      }
      int repeats = 2 + (code >> 5) + (isLong ? block.get() & 0xff : 0);
      int back = 1 + ((code & 31) << 8) + (block.get() & 0xff);
      if (back > filled || repeats > length - filled) {
        return Optional.empty();
      }
      // A byte at a time, since the copy may overlap what it writes.
      for (int i = 0; i < repeats; i++) {
        out[filled] = out[filled - back];
        filled++;
      }
    }
    return filled == length ? Optional.of(out) : Optional.empty();
  }
}
