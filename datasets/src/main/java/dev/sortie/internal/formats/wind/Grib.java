package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Indexes a GRIB2 file by its sections' headers. Offsets count from 0, so each is one less than the
 * octet that the WMO's manual gives.
 */
final class Grib {
  private static final int ISOBARIC = 100;
  private static final int LONGEST_HEADER = 256;
  private static final long MOST_POINTS = 30_000_000;
  private static final Map<Integer, Integer> SECONDS =
      Map.of(0, 60, 1, 3600, 2, 86_400, 10, 10_800, 11, 21_600, 12, 43_200, 13, 1);

  /** A section: where it lies, and its first bytes. */
  record Section(long offset, long length, ByteBuffer head) {
    int octet(int at) {
      return head.get(at) & 0xff;
    }

    /** GRIB keeps a sign bit, and not two's complement. */
    long signed(int at, int bytes) {
      long size = octet(at) & 0x7f;
      for (int i = 1; i < bytes; i++) {
        size = (size << 8) | octet(at + i);
      }
      return octet(at) > 0x7f ? -size : size;
    }
  }

  private final DataFile file;
  private final List<Slab> slabs = new ArrayList<>();
  private final Map<ByteBuffer, Axes> grids = new HashMap<>();

  private Grib(DataFile file) {
    this.file = file;
  }

  static List<Slab> slabs(DataFile file) {
    Grib grib = new Grib(file);
    return file.read(
        open -> {
          long at = 0;
          while (at + 16 <= open.size()) {
            // Bulletin headers and padding may stand between messages.
            byte[] ahead = open.at(at, Math.min(4096, open.size() - at)).array();
            int start = new String(ahead, StandardCharsets.ISO_8859_1).indexOf("GRIB");
            at = start < 0 ? at + ahead.length - 3 : grib.message(open, at + start);
          }
          return grib.slabs;
        });
  }

  /**
   * Returns where the message ends. One may hold several fields, by repeating its last sections.
   */
  private long message(DataFile.Open open, long start) throws IOException {
    ByteBuffer indicator = open.at(start, 16);
    if (indicator.get(7) != 2) {
      throw file.error(
          "is GRIB edition " + indicator.get(7) + "; convert it, as with grib_set -s edition=2");
    }
    long end = start + indicator.getLong(8);
    if (end < start + 20 || open.at(end - 4, 4).getInt() != 0x37373737) {
      throw new EOFException();
    }
    Section[] latest = new Section[8];
    for (long at = start + 16; at < end - 4; ) {
      long length = open.at(at, 4).getInt();
      if (length < 5 || at + length > end) {
        throw new EOFException();
      }
      Section section = new Section(at, length, open.at(at, Math.min(length, LONGEST_HEADER)));
      int number = section.octet(4);
      boolean reusesBitmap = number == 6 && section.octet(5) == 254 && latest[6] != null;
      latest[number] = reusesBitmap ? latest[6] : section;
      if (number == 7 && indicator.get(6) == 0) {
        if (IntStream.of(1, 3, 4, 5, 6).anyMatch(needed -> latest[needed] == null)) {
          throw new EOFException();
        }
        field(latest.clone());
      }
      at += length;
    }
    return end;
  }

  private void field(Section[] sections) throws IOException {
    Section product = sections[4];
    // Templates 0 and 1 are values at one instant; the others are means, sums and the like.
    if (product.head.getChar(7) > 1 || product.octet(22) != ISOBARIC || product.octet(28) != 255) {
      return;
    }
    int parameter = 100 * product.octet(9) + product.octet(10);
    Slab.Quantity quantity =
        switch (parameter) {
          case 202 -> Slab.Quantity.EAST;
          case 203 -> Slab.Quantity.NORTH;
          case 304, 305 -> Slab.Quantity.HEIGHT;
          default -> null;
        };
    if (quantity == null) {
      return;
    }
    double hpa = product.signed(24, 4) / StrictMath.pow(10, product.signed(23, 1) + 2.0);
    Axes axes = grids.computeIfAbsent(sections[3].head, head -> axes(sections[3]));
    int columns = axes.columns();
    int points = columns * sections[3].head.getInt(34);
    double divisor = parameter == 304 ? Slab.GRAVITY : 1;
    Slab.Values values =
        (first, count) -> {
          double[] all = file.read(open -> GribValues.read(file, open, sections, points));
          return Arrays.stream(all, first * columns, (first + count) * columns)
              .map(v -> v / divisor)
              .toArray();
        };
    slabs.add(new Slab(file, quantity, time(sections[1], product), hpa, axes, values));
  }

  private static Instant time(Section origin, Section product) throws IOException {
    Integer unit = SECONDS.get(product.octet(17));
    if (unit == null) {
      throw new IOException("its forecast time has the unknown unit " + product.octet(17));
    }
    try {
      return LocalDateTime.of(
              origin.head.getChar(12),
              origin.octet(14),
              origin.octet(15),
              origin.octet(16),
              origin.octet(17),
              origin.octet(18))
          .toInstant(ZoneOffset.UTC)
          .plusSeconds(unit * product.signed(18, 4));
    } catch (DateTimeException e) {
      throw new IOException("it holds a date that does not exist", e);
    }
  }

  private Axes axes(Section grid) {
    int template = grid.head.getChar(12);
    if (template != 0
        || grid.octet(10) != 0
        || (grid.octet(71) & 0x3f) != 0
        || grid.head.getInt(38) > 0) {
      throw file.error(
          (template == 0 ? "has a layout" : "has grid template 3." + template + ",")
              + " that is not read; regrid it to plain rows of latitude and longitude");
    }
    int columns = grid.head.getInt(30);
    int rows = grid.head.getInt(34);
    if (Math.min(columns, rows) < 1
        || (long) columns * rows != grid.head.getInt(6)
        || (long) columns * rows > MOST_POINTS) {
      throw file.error("is damaged, or has a grid too large: " + columns + " by " + rows);
    }
    double firstLon = grid.signed(50, 4) / 1e6;
    double spanDeg = grid.signed(59, 4) / 1e6 - firstLon;
    double sign = (grid.octet(71) & 0x80) == 0 ? 1 : -1;
    spanDeg += sign * spanDeg <= 0 ? sign * 360 : 0;
    return new Axes(
        file,
        spread(grid.signed(46, 4) / 1e6, grid.signed(55, 4) / 1e6, rows),
        spread(firstLon, firstLon + spanDeg, columns));
  }

  private static double[] spread(double first, double last, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> first + (last - first) * i / (count - 1))
        .toArray();
  }
}
