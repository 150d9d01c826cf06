package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.DataFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Finds wind and heights in the messages of GRIB's edition 2. */
final class Grib2 {
  private static final int ISOBARIC = 100;
  private static final int ABOVE_GROUND = 103;

  private final DataFile file;
  private final List<Slab> slabs;
  private final Map<ByteBuffer, GribGrid.Read> grids = new HashMap<>();

  Grib2(DataFile file, List<Slab> slabs) {
    this.file = file;
    this.slabs = slabs;
  }

  /**
   * Returns where the message ends. One may hold several fields, by repeating its last sections.
   */
  long message(DataFile.Open open, long start) throws IOException {
    ByteBuffer indicator = open.at(start, 16);
    long end = start + indicator.getLong(8);
    Grib.requireEnd(open, start, end);
    Section[] latest = new Section[8];
    for (long at = start + 16; at < end - 4; ) {
      Section section = Section.read(open, at, open.at(at, 4).getInt(), end);
      int number = section.octet(4);
      boolean reusesBitmap = number == 6 && section.octet(5) == 254 && latest[6] != null;
      latest[number] = reusesBitmap ? latest[6] : section;
      if (number == 7) {
        if (IntStream.of(1, 3, 4, 5, 6).anyMatch(needed -> latest[needed] == null)) {
          throw new EOFException();
        } else if (indicator.get(6) != 0 || !add(latest.clone())) {
          file.account().skipped(1, "fields of other kinds");
        }
      }
      at = section.end();
    }
    return end;
  }

  private boolean add(Section[] sections) throws IOException {
    Section product = sections[4];
    // Templates 0 and 1 are values at one instant; the others are means, sums and the like.
    if (product.head().getChar(7) > 1 || product.octet(28) != 255) {
      return false;
    }
    boolean isPressure = product.octet(22) == ISOBARIC;
    int parameter = 100 * product.octet(9) + product.octet(10);
    Slab.Quantity quantity =
        switch (parameter) {
          case 202 -> Slab.Quantity.EAST;
          case 203 -> Slab.Quantity.NORTH;
          case 304, 305 -> isPressure ? Slab.Quantity.HEIGHT : null;
          default -> null;
        };
    if (quantity == null || !(isPressure || product.octet(22) == ABOVE_GROUND)) {
      return false;
    }
    double level =
        product.signed(24, 4) / StrictMath.pow(10, product.signed(23, 1) + (isPressure ? 2.0 : 0));
    GribGrid.Read grid =
        grids.computeIfAbsent(sections[3].head(), head -> GribGrid.ofEdition2(file, sections[3]));
    int columns = grid.grid().columns();
    double divisor = parameter == 304 ? Slab.GRAVITY : 1;
    Slab.Values values =
        (first, count) -> {
          double[] all = file.read(open -> GribValues.read(file, open, sections, grid.points()));
          return Arrays.stream(all, first * columns, (first + count) * columns)
              .map(v -> v / divisor)
              .toArray();
        };
    Instant time =
        Grib.time(sections[1].head().getChar(12), sections[1], 14)
            .plusSeconds(sections[1].octet(18))
            .plusSeconds(Grib.seconds(product.octet(17), Map.of(13, 1)) * product.signed(18, 4));
    Slab.Level on = new Slab.Level(isPressure, level);
    return slabs.add(new Slab(file, quantity, time, on, grid.grid(), grid.directions(), values));
  }
}
