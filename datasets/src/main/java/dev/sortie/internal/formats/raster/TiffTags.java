package dev.sortie.internal.formats.raster;

import dev.sortie.internal.input.DataFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;

/** The tags of the first image in a TIFF or BigTIFF file. Values are read when they are needed. */
final class TiffTags {
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};
  private static final int MOST_VALUES = 1 << 20;
  private static final int MOST_IMAGES = 64;
  private static final int IMAGE_KIND = 254;
  private static final int MASK_BIT = 4;

  private record Entry(int type, long count, long offset) {}

  final ByteOrder order;
  private final DataFile.Open file;
  private final long nextDirectory;
  private final Map<Integer, Entry> entries = new HashMap<>();

  TiffTags(DataFile.Open file) throws IOException {
    this(file, 0);
  }

  /** The image whose directory is at an offset, or the first if that is 0. */
  private TiffTags(DataFile.Open file, long start) throws IOException {
    this.file = file;
    order = file.at(0, 1).get() == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    int wide = unsigned(2, 2) == 43 ? 8 : 4;
    long directory = start == 0 ? unsigned(wide, wide) : start;
    int countBytes = wide == 8 ? 8 : 2;
    long count = Math.min(unsigned(directory, countBytes), 4096);
    for (int i = 0; i < count; i++) {
      long at = directory + countBytes + i * (4L + 2L * wide);
      int type = (int) unsigned(at + 2, 2);
      long values = unsigned(at + 4, wide);
      if (type < TYPE_BYTES.length && TYPE_BYTES[type] > 0 && values > 0) {
        boolean inline = values <= wide / TYPE_BYTES[type];
        long offset = inline ? at + 4 + wide : unsigned(at + 4 + wide, wide);
        entries.put((int) unsigned(at, 2), new Entry(type, values, offset));
      }
    }
    nextDirectory = unsigned(directory + countBytes + count * (4L + 2L * wide), wide);
  }

  /** Whether a later image in the file marks which samples have data. */
  boolean hasMask() throws IOException {
    TiffTags image = this;
    for (int i = 0; i < MOST_IMAGES && image.nextDirectory != 0; i++) {
      image = new TiffTags(file, image.nextDirectory);
      if ((image.whole(IMAGE_KIND, 0) & MASK_BIT) != 0) {
        return true;
      }
    }
    return false;
  }

  private long unsigned(long offset, int bytes) throws IOException {
    ByteBuffer value = file.at(offset, bytes).order(order);
    return switch (bytes) {
      case 1 -> value.get() & 0xff;
      case 2 -> value.getChar();
      case 4 -> Integer.toUnsignedLong(value.getInt());
      default -> value.getLong();
    };
  }

  /** How many values a tag has; 0 if it is absent. */
  long count(int tag) {
    Entry entry = entries.get(tag);
    return entry == null ? 0 : entry.count;
  }

  /** A tag's first whole number. */
  long whole(int tag, long fallback) throws IOException {
    return count(tag) == 0 ? fallback : item(tag, 0);
  }

  /** One of a tag's whole numbers. */
  long item(int tag, long index) throws IOException {
    Entry entry = entries.get(tag);
    if (entry == null || index >= entry.count) {
      throw new IOException("its tag " + tag + " lacks a value");
    }
    return unsigned(entry.offset + index * TYPE_BYTES[entry.type], TYPE_BYTES[entry.type]);
  }

  /** A tag's doubles; none if it is absent. */
  double[] doubles(int tag) throws IOException {
    ByteBuffer bytes = bytes(tag, 8);
    double[] values = new double[bytes.capacity() / 8];
    bytes.asDoubleBuffer().get(values);
    return values;
  }

  /** A tag's text; empty if it is absent. */
  String text(int tag) throws IOException {
    return new String(bytes(tag, 1).array(), StandardCharsets.UTF_8).replace("\0", "");
  }

  private ByteBuffer bytes(int tag, int each) throws IOException {
    Entry entry = entries.get(tag);
    if (entry == null) {
      return ByteBuffer.allocate(0);
    } else if (TYPE_BYTES[entry.type] != each || entry.count > MOST_VALUES) {
      throw new IOException("its tag " + tag + " has the wrong type or length");
    }
    return file.at(entry.offset, entry.count * each).order(order);
  }
}
