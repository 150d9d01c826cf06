package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** NetCDF's own container, in its three versions: a header, and then plain big-endian arrays. */
final class ClassicNetCdf {
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 4, 8, 1, 2, 4, 8, 8};
  private static final int TEXT = 2;
  private static final int MOST_NUMBERS = 64;
  private static final int LONGEST_HEADER = 4 << 20;

  private final DataFile file;
  private final ByteBuffer header;
  private final int version;

  /** The distance between two records of a variable; known once the header is read. */
  private long recordBytes;

  private ClassicNetCdf(DataFile file, ByteBuffer header) {
    this.file = file;
    this.header = header;
    version = header.getInt() & 0xff;
  }

  static List<Variable> variables(DataFile file) {
    return file.read(
        open -> new ClassicNetCdf(file, open.at(0, Math.min(open.size(), LONGEST_HEADER))).read());
  }

  private List<Variable> read() throws IOException {
    int records = count();
    List<String> names = new ArrayList<>();
    List<Integer> lengths = new ArrayList<>();
    for (int left = listLength(); left > 0; left--) {
      names.add(text(count()));
      lengths.add(count());
    }
    attributes();
    List<Variable> variables = new ArrayList<>();
    for (int left = listLength(); left > 0; left--) {
      String name = text(count());
      List<Integer> ids = new ArrayList<>();
      for (int rank = count(); rank > 0; rank--) {
        ids.add(count());
      }
      Map<String, Object> attributes = attributes();
      int type = type();
      long bytes = version == 5 ? header.getLong() : Integer.toUnsignedLong(header.getInt());
      long begin = version == 1 ? header.getInt() : header.getLong();
      boolean grows = !ids.isEmpty() && lengths.get(ids.get(0)) == 0;
      recordBytes += grows ? bytes : 0;
      List<Integer> shape = ids.stream().map(lengths::get).map(n -> n == 0 ? records : n).toList();
      variables.add(
          new Variable(
              name,
              ids.stream().map(names::get).toList(),
              shape,
              isWhole(type),
              attributes,
              (first, counts) ->
                  file.read(
                      open -> box(open, new Layout(begin, type, shape, grows), first, counts))));
    }
    return variables;
  }

  private record Layout(long begin, int type, List<Integer> shape, boolean grows) {}

  private double[] box(DataFile.Open open, Layout layout, int[] first, int[] counts)
      throws IOException {
    int rank = counts.length;
    double[] values = new double[Arrays.stream(counts).reduce(1, Math::multiplyExact)];
    int run = rank == 0 || (rank == 1 && layout.grows) ? 1 : counts[rank - 1];
    for (int done = 0; done < values.length; done += run) {
      long offset = layout.begin;
      long stride = TYPE_BYTES[layout.type];
      for (int d = rank - 1, rest = done; d >= 0; rest /= counts[d], d--) {
        offset +=
            ((long) first[d] + rest % counts[d]) * (d == 0 && layout.grows ? recordBytes : stride);
        stride *= layout.shape.get(d);
      }
      ByteBuffer bytes = open.at(offset, (long) run * TYPE_BYTES[layout.type]);
      for (int i = 0; i < run; i++) {
        values[done + i] = number(bytes, layout.type);
      }
    }
    return values;
  }

  private Map<String, Object> attributes() throws IOException {
    Map<String, Object> attributes = new HashMap<>();
    for (int left = listLength(); left > 0; left--) {
      String name = text(count());
      int type = type();
      int count = count();
      if (type == TEXT) {
        attributes.put(name, text(count));
      } else if (count > 0) {
        ByteBuffer bytes = padded((long) count * TYPE_BYTES[type]);
        List<Double> values =
            Stream.generate(() -> number(bytes, type))
                .limit(Math.min(count, MOST_NUMBERS))
                .toList();
        attributes.put(name, new Variable.Numbers(values, isWhole(type)));
      }
    }
    return attributes;
  }

  private static boolean isWhole(int type) {
    return type != 5 && type != 6;
  }

  private static double number(ByteBuffer bytes, int type) {
    return switch (type) {
      case 1, TEXT -> bytes.get();
      case 3 -> bytes.getShort();
      case 4 -> bytes.getInt();
      case 5 -> bytes.getFloat();
      case 6 -> bytes.getDouble();
      case 7 -> bytes.get() & 0xff;
      case 8 -> bytes.getChar();
      case 9 -> (double) Integer.toUnsignedLong(bytes.getInt());
      default -> (double) bytes.getLong();
    };
  }

  private int type() throws IOException {
    int type = header.getInt();
    if (type < 1 || type >= TYPE_BYTES.length) {
      throw new IOException("its header holds the unknown type " + type);
    }
    return type;
  }

  private int listLength() throws IOException {
    header.getInt();
    return count();
  }

  private int count() throws IOException {
    long count = version == 5 ? header.getLong() : header.getInt();
    if (count < 0) {
      throw new IOException("its header holds a negative count");
    }
    return Math.toIntExact(count);
  }

  private String text(int length) throws IOException {
    return StandardCharsets.UTF_8.decode(padded(length)).toString().replace("\0", "");
  }

  private ByteBuffer padded(long length) throws IOException {
    long whole = (length + 3) / 4 * 4;
    if (whole > header.remaining()) {
      throw new EOFException();
    }
    ByteBuffer bytes = header.slice(header.position(), (int) length);
    header.position(header.position() + (int) whole);
    return bytes;
  }
}
