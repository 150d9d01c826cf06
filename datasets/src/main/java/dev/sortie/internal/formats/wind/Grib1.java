package dev.sortie.internal.formats.wind;

import dev.sortie.internal.formats.Advice;
import dev.sortie.internal.input.DataFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds wind and heights in the messages of GRIB's edition 1, which is ERA5's own form. */
final class Grib1 {
  private static final int ISOBARIC = 100;
  private static final int ABOVE_GROUND = 105;
  private static final int ECMWF = 98;
  private static final int HAS_GRID = 0x80;
  private static final int HAS_BITMAP = 0x40;
  private static final int LARGE = 0x800000;
  private static final int LARGE_UNIT = 120;
  private static final Map<Integer, Integer> SECONDS = Map.of(13, 900, 14, 1800, 254, 1);

  /**
   * What a parameter's number stands for.
   *
   * @param aboveGroundM the height that the parameter itself implies, or 0
   */
  private record Parameter(Slab.Quantity quantity, double divisor, int aboveGroundM) {}

  private static final Parameter U = new Parameter(Slab.Quantity.EAST, 1, 0);
  private static final Parameter V = new Parameter(Slab.Quantity.NORTH, 1, 0);
  private static final Parameter HEIGHT = new Parameter(Slab.Quantity.HEIGHT, 1, 0);
  private static final Parameter GEOPOTENTIAL =
      new Parameter(Slab.Quantity.HEIGHT, Slab.GRAVITY, 0);

  private static final Map<Integer, Parameter> WMO =
      Map.of(33, U, 34, V, 7, HEIGHT, 6, GEOPOTENTIAL);

  /** By table, times 1000, and number. */
  private static final Map<Integer, Parameter> OF_ECMWF =
      Map.of(
          128_131, U,
          128_132, V,
          128_156, HEIGHT,
          128_129, GEOPOTENTIAL,
          128_165, new Parameter(Slab.Quantity.EAST, 1, 10),
          128_166, new Parameter(Slab.Quantity.NORTH, 1, 10),
          228_246, new Parameter(Slab.Quantity.EAST, 1, 100),
          228_247, new Parameter(Slab.Quantity.NORTH, 1, 100),
          228_239, new Parameter(Slab.Quantity.EAST, 1, 200),
          228_240, new Parameter(Slab.Quantity.NORTH, 1, 200));

  private record Field(
      Section product, @Nullable Section grid, @Nullable Section bitmap, Section data) {}

  private final DataFile file;
  private final List<Slab> slabs;
  private final Map<ByteBuffer, GribGrid.Read> grids = new HashMap<>();

  Grib1(DataFile file, List<Slab> slabs) {
    this.file = file;
    this.slabs = slabs;
  }

  /** Returns where the message ends. */
  long message(DataFile.Open open, long start) throws IOException {
    Section product = section(open, start + 8);
    Section grid = (product.octet(7) & HAS_GRID) == 0 ? null : section(open, product.end());
    long at = grid == null ? product.end() : grid.end();
    Section bitmap = (product.octet(7) & HAS_BITMAP) == 0 ? null : section(open, at);
    at = bitmap == null ? at : bitmap.end();
    int length = length(open, start + 4);
    int dataLength = length(open, at);
    // ECMWF counts a message over 8 MB in larger units, and keeps the remainder as the data's
    // length.
    boolean isLarge = length >= LARGE && dataLength < LARGE_UNIT;
    long end = start + (isLarge ? (long) (length - LARGE) * LARGE_UNIT - dataLength + 4 : length);
    Grib.requireEnd(open, start, end);
    Section data = Section.read(open, at, isLarge ? end - 4 - at : dataLength, end);
    if (!add(new Field(product, grid, bitmap, data))) {
      file.account().skipped(1, "fields of other kinds");
    }
    return end;
  }

  private static int length(DataFile.Open open, long at) throws IOException {
    return open.at(at, 4).getInt() >>> 8;
  }

  private static Section section(DataFile.Open open, long at) throws IOException {
    return Section.read(open, at, length(open, at), open.size());
  }

  private static @Nullable Parameter parameter(Section product) {
    int table = product.octet(3);
    if (table >= 128 && (product.octet(4) == ECMWF || product.octet(25) == ECMWF)) {
      return OF_ECMWF.get(1000 * table + product.octet(8));
    }
    // The tables of Japan's reanalyses and of ALADIN's models keep the WMO's numbers.
    return table < 128 || table == 200 || table == 253 ? WMO.get(product.octet(8)) : null;
  }

  private boolean add(Field field) throws IOException {
    Section product = field.product;
    Parameter parameter = parameter(product);
    int range = product.octet(20);
    // The other kinds of time are means, sums and the like.
    if (parameter == null || (range > 1 && range != 10)) {
      return false;
    }
    boolean isPressure = parameter.aboveGroundM == 0 && product.octet(9) == ISOBARIC;
    boolean isAboveGround = parameter.aboveGroundM > 0 || product.octet(9) == ABOVE_GROUND;
    if (!isPressure && (!isAboveGround || parameter.quantity == Slab.Quantity.HEIGHT)) {
      return false;
    }
    Section described = field.grid;
    if (described == null) {
      throw file.error("names its grid only by a centre's own number, which is not read");
    }
    GribGrid.Read grid =
        grids.computeIfAbsent(described.head(), head -> GribGrid.ofEdition1(file, described));
    Instant time =
        Grib.time(100 * (product.octet(24) - 1) + product.octet(12), product, 13)
            .plusSeconds(
                Grib.seconds(product.octet(17), SECONDS)
                    * product.unsigned(18, range == 10 ? 2 : 1));
    int level = parameter.aboveGroundM > 0 ? parameter.aboveGroundM : product.head().getChar(10);
    int columns = grid.grid().columns();
    Slab.Values values =
        (first, count) ->
            file.read(
                open ->
                    unpack(
                        open, field, grid.points(), first * columns, count * columns, parameter));
    Slab.Level on = new Slab.Level(isPressure, level);
    return slabs.add(
        new Slab(file, parameter.quantity, time, on, grid.grid(), grid.directions(), values));
  }

  private double[] unpack(
      DataFile.Open open, Field field, int points, int first, int count, Parameter parameter)
      throws IOException {
    Section data = field.data;
    Section bitmap = field.bitmap;
    int width = data.octet(10);
    if ((data.octet(3) & 0xd0) != 0) {
      throw file.error("has a packing that is not read; " + Advice.toSimplePacking(file));
    } else if (bitmap != null && bitmap.head().getChar(4) != 0) {
      throw file.error("names its bitmap only by a centre's own number, which is not read");
    }
    // IBM's floats have a power of 16.
    double reference =
        Math.scalb((double) data.unsigned(7, 3), 4 * ((data.octet(6) & 0x7f) - 64) - 24)
            * (data.octet(6) > 0x7f ? -1 : 1);
    double step = Math.scalb(1.0, (int) data.signed(4, 2));
    double divisor = StrictMath.pow(10, (double) field.product.signed(26, 2));
    if (width == 0) {
      GribValues.requirePlainConstant(file, reference, divisor);
    }
    Bits present =
        bitmap == null ? null : new Bits(open.at(bitmap.offset() + 6, bitmap.length() - 6));
    Bits bits = new Bits(open.at(data.offset() + 11, data.length() - 11));
    double[] values = new double[count];
    long stored = 0;
    for (int i = 0; i < points; i++) {
      boolean isPresent = present == null || present.next(1) == 1;
      if (i >= first && i < first + count) {
        values[i - first] =
            isPresent
                ? (reference + bits.at(stored * width).next(width) * step)
                    / (divisor * parameter.divisor)
                : Double.NaN;
      }
      stored += isPresent ? 1 : 0;
    }
    // A section is padded to an even length, or in a large message to a whole unit.
    long spareBits = 8 * (data.length() - 11) - stored * width;
    if (spareBits < 0 || spareBits > 8 * LARGE_UNIT) {
      throw new IOException("a field has not as many values as its grid");
    }
    return values;
  }
}
