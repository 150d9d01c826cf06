package dev.sortie.internal.formats.wind;

import dev.sortie.internal.formats.Advice;
import dev.sortie.internal.input.DataFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Unpacks one GRIB2 field: simple, complex, floating-point or CCSDS packing, and its bitmap. */
final class GribValues {
  private static final long MISSING = Long.MIN_VALUE;

  private GribValues() {}

  static double[] read(DataFile file, DataFile.Open open, Section[] sections, int points)
      throws IOException {
    Section packing = sections[5];
    int count = packing.head().getInt(5);
    int bitmap = sections[6].octet(5);
    if (count < 0 || count > points || (bitmap == 255 ? count != points : bitmap != 0)) {
      throw new IOException("a field has not as many values as its grid");
    }
    ByteBuffer data = open.at(sections[7].offset() + 5, sections[7].length() - 5);
    double[] values = unpack(file, packing, data, count);
    if (bitmap == 255) {
      return values;
    }
    Bits present = new Bits(open.at(sections[6].offset() + 6, sections[6].length() - 6));
    double[] all = new double[points];
    for (int i = 0, next = 0; i < points; i++) {
      all[i] = present.next(1) == 1 ? values[next++] : Double.NaN;
    }
    return all;
  }

  private static double[] unpack(DataFile file, Section packing, ByteBuffer data, int count)
      throws IOException {
    int template = packing.head().getChar(9);
    if (template == 4) {
      double[] values = new double[count];
      Arrays.setAll(values, i -> packing.octet(11) == 1 ? data.getFloat() : data.getDouble());
      return values;
    }
    Bits bits = new Bits(data);
    int width = packing.octet(19);
    long[] packed =
        switch (template) {
          case 0 -> bits.aligned(count, width);
          case 2, 3 -> complex(packing, bits, count, template == 3 ? packing.octet(47) : 0);
          case 42 -> width == 0 ? new long[count] : new Ccsds(packing, bits).read(count);
          default ->
              throw file.error(
                  "is packed by template 5."
                      + template
                      + (template == 40 ? " (JPEG 2000)" : "")
                      + ", which is not read; "
                      + Advice.toSimplePacking(file));
        };
    double reference = packing.head().getFloat(11);
    double step = Math.scalb(1.0, (int) packing.signed(15, 2));
    double divisor = StrictMath.pow(10, (double) packing.signed(17, 2));
    if (width == 0 && Arrays.stream(packed).allMatch(x -> x == 0)) {
      requirePlainConstant(file, reference, divisor);
    }
    return Arrays.stream(packed)
        .mapToDouble(x -> x == MISSING ? Double.NaN : (reference + x * step) / divisor)
        .toArray();
  }

  static void requirePlainConstant(DataFile file, double reference, double divisor) {
    if (divisor != 1 && reference != 0) {
      throw file.error(
          "has a constant field with a decimal scale, which libraries read differently");
    }
  }

  /** Groups, each with its own base and width, of values or of their differences of some order. */
  private static long[] complex(Section packing, Bits bits, int count, int order)
      throws IOException {
    int groups = packing.head().getInt(31);
    if (groups < 0 || groups > count || order > 2) {
      throw new EOFException();
    } else if (groups == 0) {
      return new long[count];
    }
    long[] starts = new long[order + 1];
    for (int i = 0; order > 0 && i <= order; i++) {
      starts[i] = (bits.next(1) == 1 ? -1 : 1) * bits.next(8 * packing.octet(48) - 1);
    }
    long[] bases = bits.aligned(groups, packing.octet(19));
    long[] widths = bits.aligned(groups, packing.octet(36));
    long[] lengths = bits.aligned(groups, packing.octet(46));
    long[] values = new long[count];
    int done = 0;
    for (int group = 0; group < groups; group++) {
      int width = packing.octet(35) + (int) widths[group];
      long length =
          group == groups - 1
              ? packing.head().getInt(42)
              : packing.head().getInt(37) + lengths[group] * packing.octet(41);
      for (long i = 0; i < length; i++) {
        long value = bits.next(width);
        // The highest one or two codes of a width may stand for a missing value.
        long belowTop =
            width == 0 ? (1L << packing.octet(19)) - 1 - bases[group] : (1L << width) - 1 - value;
        values[done++] = belowTop < packing.octet(22) ? MISSING : bases[group] + value;
      }
    }
    if (done != count) {
      throw new EOFException();
    }
    return order == 0 ? values : summed(values, starts, order);
  }

  private static long[] summed(long[] values, long[] starts, int order) {
    long last = 0;
    long before = 0;
    for (int i = 0, seen = 0; i < values.length; i++) {
      if (values[i] != MISSING) {
        long expected = order == 1 ? last : 2 * last - before;
        values[i] = seen < order ? starts[seen] : values[i] + starts[order] + expected;
        before = last;
        last = values[i];
        seen++;
      }
    }
    return values;
  }
}
