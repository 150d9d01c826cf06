package dev.sortie.internal.formats.raster;

import com.github.luben.zstd.ZstdInputStream;
import dev.sortie.internal.formats.Advice;
import dev.sortie.internal.input.DataFile;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** Unpacks a TIFF's tiles or strips, a row at a time, since one strip may hold a whole image. */
final class TiffBlocks {
  private static final int BITS = 258;
  private static final int COMPRESSION = 259;
  private static final int STRIP_OFFSETS = 273;
  private static final int BANDS = 277;
  private static final int ROWS_PER_STRIP = 278;
  private static final int PREDICTOR = 317;
  private static final int TILE_WIDTH = 322;
  private static final int TILE_HEIGHT = 323;
  private static final int TILE_OFFSETS = 324;
  private static final int FORMAT = 339;

  private static final int UNSIGNED = 1;
  private static final int FLOAT = 3;

  /** A block up to this size is read to its end, where its checksum is. */
  private static final long CHECKED_BYTES = 16 << 20;

  private final DataFile file;
  private final DataFile.Open open;
  private final TiffTags tags;
  private final int offsetsTag;
  private final int width;
  private final int height;
  private final int across;
  private final int bytes;
  private final int format;
  private final int compression;
  private final int predictor;

  TiffBlocks(DataFile file, DataFile.Open open, Frame frame) throws IOException {
    this.file = file;
    this.open = open;
    tags = new TiffTags(open);
    boolean tiled = tags.count(TILE_OFFSETS) > 0;
    offsetsTag = tiled ? TILE_OFFSETS : STRIP_OFFSETS;
    width = tiled ? (int) Math.min(1 << 20, tags.whole(TILE_WIDTH, 0)) : frame.columns;
    height =
        (int) Math.min(frame.rows, tags.whole(tiled ? TILE_HEIGHT : ROWS_PER_STRIP, frame.rows));
    long bits = tags.whole(BITS, 1);
    bytes = (int) bits / 8;
    format = (int) tags.whole(FORMAT, UNSIGNED);
    compression = (int) tags.whole(COMPRESSION, 1);
    predictor = compression == 1 || compression == 32773 ? 1 : (int) tags.whole(PREDICTOR, 1);
    if (tags.whole(BANDS, 1) != 1) {
      throw file.error("has " + tags.whole(BANDS, 1) + " bands; " + Advice.toOneBand(file));
    } else if (!Set.of(8L, 16L, 32L, 64L).contains(bits)
        || format < UNSIGNED
        || format > FLOAT
        || (format == FLOAT && bits < 32)) {
      throw file.error(
          "has "
              + bits
              + "-bit samples of format "
              + format
              + ", which are not read; "
              + Advice.toNoData(file));
    } else if (width < 1 || height < 1 || predictor < 1 || predictor > 3) {
      throw new IOException("its blocks have no size, or an unknown predictor");
    }
    across = (frame.columns + width - 1) / width;
    if (tags.count(offsetsTag) != (long) across * ((frame.rows + height - 1) / height)) {
      throw new IOException("its blocks do not add up to its size");
    }
  }

  void scan(Raster.Window window, Raster.Sink sink) throws IOException {
    for (int top = window.firstRow() / height * height; top < window.endRow(); top += height) {
      for (int left = window.firstColumn() / width * width;
          left < window.endColumn();
          left += width) {
        Raster.Window part =
            new Raster.Window(
                Math.max(left, window.firstColumn()),
                Math.min(left + width, window.endColumn()),
                Math.max(top, window.firstRow()),
                Math.min(top + height, window.endRow()));
        long offset = tags.item(offsetsTag, (long) (top / height) * across + left / width);
        if (offset == 0 || compression == 1) {
          scanPlain(offset, part, sink);
        } else {
          scanPacked(offset, part, sink);
        }
      }
    }
  }

  /** A sparse file leaves out a block that holds no data, and gives it the offset 0. */
  private void scanPlain(long offset, Raster.Window part, Raster.Sink sink) throws IOException {
    int count = part.endColumn() - part.firstColumn();
    for (int row = part.firstRow(); row < part.endRow(); row++) {
      long first = (long) (row % height) * width + part.firstColumn() % width;
      ByteBuffer line =
          offset == 0
              ? null
              : open.at(offset + first * bytes, (long) count * bytes).order(tags.order);
      for (int i = 0; i < count; i++) {
        sink.accept(part.firstColumn() + i, row, line == null ? Double.NaN : value(bits(line, i)));
      }
    }
  }

  private void scanPacked(long offset, Raster.Window part, Raster.Sink sink) throws IOException {
    ByteBuffer line = ByteBuffer.allocate(width * bytes).order(tags.order);
    int left = part.firstColumn() / width * width;
    try (DataInputStream in = new DataInputStream(unpacked(open.from(offset)))) {
      in.skipNBytes((long) (part.firstRow() % height) * line.capacity());
      for (int row = part.firstRow(); row < part.endRow(); row++) {
        in.readFully(line.array());
        for (int i = 1; predictor == 3 && i < line.capacity(); i++) {
          line.put(i, (byte) (line.get(i) + line.get(i - 1)));
        }
        long bits = 0;
        for (int i = 0; left + i < part.endColumn(); i++) {
          bits = (predictor == 2 ? bits : 0) + (predictor == 3 ? planes(line, i) : bits(line, i));
          if (left + i >= part.firstColumn()) {
            sink.accept(left + i, row, value(bits));
          }
        }
      }
      if ((compression == 8 || compression == 32946)
          && (long) height * line.capacity() < CHECKED_BYTES) {
        in.skip(CHECKED_BYTES);
      }
    }
  }

  private InputStream unpacked(InputStream packed) throws IOException {
    return switch (compression) {
      case 5 -> new LzwStream(packed);
      case 8, 32946 -> new InflaterInputStream(packed);
      case 32773 -> new PackBitsStream(packed);
      case 50000 -> new ZstdInputStream(packed);
      default ->
          throw file.error(
              "has TIFF compression "
                  + compression
                  + ", which is not read; "
                  + Advice.toGeoTiff(file));
    };
  }

  private long bits(ByteBuffer line, int index) {
    return switch (bytes) {
      case 1 -> line.get(index);
      case 2 -> line.getShort(2 * index);
      case 4 -> line.getInt(4 * index);
      default -> line.getLong(8 * index);
    };
  }

  /** The floating-point predictor stores all the first bytes of a row, then all the second. */
  private long planes(ByteBuffer line, int index) {
    long bits = 0;
    for (int plane = 0; plane < bytes; plane++) {
      bits = (bits << 8) | (line.get(plane * width + index) & 0xff);
    }
    return bits;
  }

  private double value(long bits) {
    if (format == FLOAT) {
      return bytes == 4 ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    }
    int spare = 64 - 8 * bytes;
    return (double) (format == UNSIGNED ? (bits << spare) >>> spare : (bits << spare) >> spare);
  }
}
