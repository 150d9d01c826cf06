package dev.sortie.internal.formats.raster;

import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.input.DataFile;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** One degree of SRTM heights: big-endian 16-bit metres, north row first, placed by its name. */
record SrtmTile(DataFile file, Frame frame) implements Raster {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d{2})([EW])(\\d{3})");

  @FunctionalInterface
  private interface Reader<T> {
    T read(String name, long bytes, InputStream in) throws IOException;
  }

  static SrtmTile open(DataFile file) {
    return new SrtmTile(file, read(file, (name, bytes, in) -> frame(file, name, bytes)));
  }

  /** Reads the tile, or the one inside a zip file. */
  private static <T> T read(DataFile file, Reader<T> reader) {
    boolean isZip = file.start().startsWith("PK\3\4");
    return file.read(
        open -> {
          if (!isZip) {
            return reader.read(file.name(), open.size(), open.from(0));
          }
          try (ZipFile zip = new ZipFile(file.path().toFile(), StandardCharsets.ISO_8859_1)) {
            List<? extends ZipEntry> tiles =
                zip.stream().filter(e -> e.getName().matches("(?i)(?!__macosx).*\\.hgt")).toList();
            if (tiles.size() != 1) {
              throw file.error("holds " + tiles.size() + " .hgt files, not one; unpack it first");
            }
            ZipEntry tile = tiles.get(0);
            return reader.read(tile.getName(), tile.getSize(), zip.getInputStream(tile));
          } catch (IllegalArgumentException e) {
            throw file.error("is a damaged zip file");
          }
        });
  }

  private static Frame frame(DataFile file, String name, long bytes) {
    Matcher place = NAME.matcher(name.replaceFirst(".*[/\\\\]", ""));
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
  public String unit() {
    return "m";
  }

  @Override
  public void scan(Window window, Sink sink) {
    read(
        file,
        (name, bytes, in) -> {
          ByteBuffer line = ByteBuffer.allocate(2 * frame.columns);
          in.skipNBytes((long) line.capacity() * window.firstRow());
          for (int row = window.firstRow(); row < window.endRow(); row++) {
            new DataInputStream(in).readFully(line.array());
            for (int column = window.firstColumn(); column < window.endColumn(); column++) {
              short metres = line.getShort(2 * column);
              sink.accept(column, row, metres == Short.MIN_VALUE ? Double.NaN : metres);
            }
          }
          return window;
        });
  }
}
