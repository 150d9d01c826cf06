package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.input.DataFile;
import java.nio.ByteBuffer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One degree of SRTM heights: big-endian 16-bit metres, north row first, placed by its name. */
record SrtmTile(DataFile file, Frame frame) implements Raster {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d{2})([EW])(\\d{3})");

  static SrtmTile open(DataFile file) {
    String name = String.valueOf(file.path().getFileName());
    return new SrtmTile(file, frame(file, name, file.read(DataFile.Open::size)));
  }

  private static Frame frame(DataFile file, String name, long bytes) {
    Matcher place = NAME.matcher(name);
    if (!place.find()) {
      throw file.error("an SRTM tile is placed by its name, such as N46E009.hgt");
    }
    int south = Integer.parseInt(place.group(2)) * (place.group(1).equalsIgnoreCase("N") ? 1 : -1);
    int west = Integer.parseInt(place.group(4)) * (place.group(3).equalsIgnoreCase("E") ? 1 : -1);
    int side = (int) Math.sqrt(bytes / 2.0);
    if (south < -90 || south >= 90 || west < -180 || west >= 180) {
      throw file.error(place.group() + " is no place on the Earth");
    } else if ((side != 1201 && side != 3601) || bytes != 2L * side * side) {
      throw file.error("has " + bytes + " bytes, not the 1201 or 3601 samples square of a tile");
    }
    double step = 1.0 / (side - 1);
    return new Frame(
        file,
        Crs.WGS84,
        side,
        side,
        Frame.northUp(west - step / 2, south + 1 + step / 2, step, step));
  }

  @Override
  public Heights heights() {
    return Heights.METRES_ABOVE_SEA;
  }

  @Override
  public void scan(Window window, Sink sink) {
    file.read(
        open -> {
          for (int row = window.firstRow(); row < window.endRow(); row++) {
            ByteBuffer line = open.at(2L * frame.columns * row, 2L * frame.columns);
            for (int column = window.firstColumn(); column < window.endColumn(); column++) {
              short metres = line.getShort(2 * column);
              sink.accept(column, row, metres == Short.MIN_VALUE ? Double.NaN : metres);
            }
          }
          return window;
        });
  }
}
