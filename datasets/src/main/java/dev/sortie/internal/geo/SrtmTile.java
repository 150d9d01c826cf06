package dev.sortie.internal.geo;

import dev.sortie.api.InputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** One degree of SRTM heights: big-endian 16-bit metres, north row first, placed by its name. */
public final class SrtmTile {
  private static final Pattern NAME = Pattern.compile("(?i)([NS])(\\d{2})([EW])(\\d{3})");
  private static final int VOID = -32768;
  private static final int LARGEST_BYTES = 2 * 3601 * 3601;

  public final int southDeg;
  public final int westDeg;

  private final int side;
  private final short[] metres;

  private SrtmTile(String file, String name, byte[] bytes) {
    Matcher place = NAME.matcher(name.replaceFirst(".*[/\\\\]", ""));
    if (!place.find()) {
      throw new InputException(file, "an SRTM tile is placed by its name, such as N46E009.hgt");
    }
    southDeg = Integer.parseInt(place.group(2)) * (place.group(1).equalsIgnoreCase("N") ? 1 : -1);
    westDeg = Integer.parseInt(place.group(4)) * (place.group(3).equalsIgnoreCase("E") ? 1 : -1);
    if (southDeg < -90 || southDeg >= 90 || westDeg < -180 || westDeg >= 180) {
      throw new InputException(file, place.group() + " is no place on the Earth");
    }
    side = (int) Math.sqrt(bytes.length / 2.0);
    if ((side != 1201 && side != 3601) || bytes.length != 2 * side * side) {
      throw new InputException(
          file, "has " + bytes.length + " bytes, not the 1201 or 3601 samples square of a tile");
    }
    metres = new short[side * side];
    ByteBuffer.wrap(bytes).asShortBuffer().get(metres);
    for (int i = 0; i < metres.length; i++) {
      if (metres[i] > 9000 || (metres[i] < -12_000 && metres[i] != VOID)) {
        throw new InputException(
            file, "row " + i / side + " holds a height of " + metres[i] + " m; is it big-endian?");
      }
    }
    fillVoids(file);
  }

  /** Reads a tile, or the tile inside a zip file. */
  public static SrtmTile read(String file, byte[] bytes) {
    if (bytes.length < 4 || bytes[0] != 'P' || bytes[1] != 'K') {
      return new SrtmTile(file, file, bytes);
    }
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        String name = entry.getName().toLowerCase(Locale.ROOT);
        if (name.endsWith(".hgt") && !name.startsWith("__macosx")) {
          return new SrtmTile(file, name, zip.readNBytes(LARGEST_BYTES + 1));
        }
      }
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file, "is a damaged zip file: " + e.getMessage());
    }
    throw new InputException(file, "holds no .hgt file");
  }

  /**
   * The highest sample that bears on a box, however heights are interpolated, or negative infinity
   * if the box misses the tile.
   */
  public double highestM(double southLat, double northLat, double westLon, double eastLon) {
    if (northLat < southDeg
        || southLat > southDeg + 1
        || eastLon < westDeg
        || westLon > westDeg + 1) {
      return Double.NEGATIVE_INFINITY;
    }
    int last = side - 1;
    int lastRow = (int) Math.min(last, Math.ceil((southDeg + 1 - southLat) * last));
    int firstColumn = (int) Math.max(0, Math.floor((westLon - westDeg) * last));
    int lastColumn = (int) Math.min(last, Math.ceil((eastLon - westDeg) * last));
    int highest = VOID;
    for (int row = (int) Math.max(0, (southDeg + 1 - northLat) * last); row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        highest = Math.max(highest, metres[row * side + column]);
      }
    }
    return highest;
  }

  /** Voids are mostly steep slopes, so each takes the highest ground on its rim. */
  private void fillVoids(String file) {
    IntArrayList hole = new IntArrayList();
    BitSet seen = new BitSet();
    for (int first = 0; first < metres.length; first++) {
      if (metres[first] != VOID) {
        continue;
      }
      hole.clear();
      hole.add(first);
      seen.set(first);
      int rimM = VOID;
      for (int i = 0; i < hole.size(); i++) {
        int at = hole.getInt(i);
        int west = at % side == 0 ? at : at - 1;
        int east = at % side == side - 1 ? at : at + 1;
        for (int next : new int[] {west, east, at - side, at + side}) {
          if (next >= 0 && next < metres.length && !seen.get(next)) {
            rimM = Math.max(rimM, metres[next]);
            if (metres[next] == VOID) {
              seen.set(next);
              hole.add(next);
            }
          }
        }
      }
      if (rimM == VOID) {
        throw new InputException(file, "holds only voids");
      }
      for (int i = 0; i < hole.size(); i++) {
        metres[hole.getInt(i)] = (short) rimM;
      }
    }
  }
}
