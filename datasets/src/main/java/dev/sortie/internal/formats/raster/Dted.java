package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.input.DataFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell of DTED (MIL-PRF-89020): a header, then a record for each meridian, south end first. */
record Dted(DataFile file, Frame frame, int firstRecord) implements Raster {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?s)((?:(?:VOL|HDR).{77})*)UHL1(\\d{7})([EW])(\\d{7})([NS])(\\d{4})(\\d{4}).{19}(\\d{4})(\\d{4})");
  private static final int HEADER_BYTES = 80 + 648 + 2700;
  private static final int TENTHS_PER_DEG = 36_000;
  private static final int SENTINEL = 0xaa;
  private static final int VOID = 0xffff;

  static Dted open(DataFile file) {
    Matcher header = HEADER.matcher(file.start());
    if (!header.lookingAt()) {
      throw file.error("has a damaged DTED header");
    }
    double west = degrees(header.group(2)) * (header.group(3).equals("E") ? 1 : -1);
    double south = degrees(header.group(4)) * (header.group(5).equals("N") ? 1 : -1);
    double width = Double.parseDouble(header.group(6)) / TENTHS_PER_DEG;
    double height = Double.parseDouble(header.group(7)) / TENTHS_PER_DEG;
    int rows = Integer.parseInt(header.group(9));
    var toCrs = Frame.northUp(west - width / 2, south + (rows - 0.5) * height, width, height);
    Frame frame = new Frame(file, Crs.WGS84, Integer.parseInt(header.group(8)), rows, toCrs);
    return new Dted(file, frame, header.end(1) + HEADER_BYTES);
  }

  private static double degrees(String dddmmss) {
    int digits = Integer.parseInt(dddmmss);
    return Math.floorDiv(digits, 10_000) + digits / 100 % 100 / 60.0 + digits % 100 / 3600.0;
  }

  @Override
  public Heights heights() {
    return Heights.METRES_ABOVE_SEA;
  }

  @Override
  public void scan(Window window, Sink sink) {
    long bytes = 12 + 2L * frame.rows;
    file.read(
        open -> {
          for (int column = window.firstColumn(); column < window.endColumn(); column++) {
            ByteBuffer record = open.at(firstRecord + column * bytes, bytes);
            if ((record.get(0) & 0xff) != SENTINEL || record.getChar(4) != column) {
              throw new IOException("its record " + column + " is missing or out of place");
            }
            for (int row = window.firstRow(); row < window.endRow(); row++) {
              sink.accept(column, row, metres(record.getChar(8 + 2 * (frame.rows - 1 - row))));
            }
          }
          return window;
        });
  }

  /** The standard keeps a sign bit. Some writers use two's complement, which no depth reaches. */
  private static double metres(int stored) {
    if (stored == VOID) {
      return Double.NaN;
    }
    return stored < 0x8000 ? stored : stored < 0xc000 ? 0x8000 - stored : (short) stored;
  }
}
