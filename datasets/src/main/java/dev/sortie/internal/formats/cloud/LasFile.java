package dev.sortie.internal.formats.cloud;

import com.github.mreutegg.laszip4j.laslib.LASreadOpener;
import com.github.mreutegg.laszip4j.laslib.LASreader;
import com.github.mreutegg.laszip4j.laszip.LASpoint;
import com.github.mreutegg.laszip4j.laszip.LASzip;
import dev.sortie.api.InputException;
import dev.sortie.internal.formats.WholeFile;
import dev.sortie.internal.input.Account;
import dev.sortie.multirotor.Vec3;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The points of a LAS or LAZ file, of versions 1.0 to 1.4. laszip4j unpacks LAZ. */
final class LasFile {
  private static final int LOW_NOISE = 7;
  private static final int HIGH_NOISE = 18;
  private static final int FIRST_WIDE_FORMAT = 6;
  private static final int SHORTEST_POINT_BYTES = 20;

  /** Each keeps standard error as it first finds it, and prints there what sortie says better. */
  private static final List<String> TALKATIVE =
      List.of("laslib.LASheader", "laslib.LASreadOpener", "laslib.LASreaderLAS", "laszip.LASzip");

  static {
    PrintStream err = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    try {
      for (String name : TALKATIVE) {
        Class.forName("com.github.mreutegg.laszip4j." + name);
      }
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("the jar lacks a part of laszip4j", e);
    } finally {
      System.setErr(err);
    }
  }

  private final WholeFile file;
  private final ByteBuffer bytes;
  private final List<Vec3> points = new ArrayList<>();
  private final Vec3 scale;
  private final Vec3 offset;
  private final Vec3 unitM;
  private long count;

  private LasFile(WholeFile file, String unit) {
    this.file = file;
    bytes = ByteBuffer.wrap(file.bytes()).order(ByteOrder.LITTLE_ENDIAN);
    scale = Vec3.of(axis -> bytes.getDouble(131 + 8 * axis));
    offset = Vec3.of(axis -> bytes.getDouble(155 + 8 * axis));
    unitM = LasUnits.metres(file, bytes, unit);
  }

  static List<Vec3> read(WholeFile file, String unit) {
    try {
      return new LasFile(file, unit).read();
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      // The library throws whatever a damaged stream leads it to.
      throw file.error("is cut off or damaged, or is packed in a way that is not read");
    }
  }

  private List<Vec3> read() {
    long stated = Integer.toUnsignedLong(bytes.getInt(107));
    stated = bytes.get(25) >= 4 && bytes.getLong(247) != 0 ? bytes.getLong(247) : stated;
    if (stated < 0 || stated > CloudFile.MAX_POINTS) {
      throw file.error(
          "has "
              + stated
              + " points, over the limit of "
              + CloudFile.MAX_POINTS
              + "; crop or thin it");
    }
    boolean isPacked = (bytes.get(104) & 0xc0) != 0;
    file.account().fact(Account.FORMAT, (isPacked ? "LAZ 1." : "LAS 1.") + bytes.get(25));
    if (isPacked) {
      readPacked();
    } else {
      readPlain(stated);
    }
    if (count != stated) {
      throw file.error("is cut off or damaged after " + count + " of " + stated + " points");
    } else if (points.isEmpty()) {
      throw file.error("has no point that is not noise");
    }
    file.account()
        .kept(points.size(), "points")
        .skipped(count - points.size(), "withheld or noise");
    return points;
  }

  /** Cloud-optimised LAZ lists its chunks at its end, so the library needs a file to seek in. */
  private void readPacked() {
    try {
      Path copy = Files.write(Files.createTempFile("sortie-", ".laz"), file.bytes());
      try (LASreader reader = colourBlind().open(copy.toString())) {
        while (reader.read_point()) {
          LASpoint point = reader.point;
          add(
              new Vec3(point.getX(), point.getY(), point.getZ()),
              point.getClassification(),
              point.getWithheld_flag() == 1);
        }
      } finally {
        Files.delete(copy);
      }
    } catch (IOException e) {
      throw file.error("cannot be unpacked in the temporary folder: " + e.getMessage());
    }
  }

  /** Version 0.20 fails on infrared beside a colour that never changes, unless it skips colours. */
  private static LASreadOpener colourBlind() {
    LASreadOpener opener = new LASreadOpener();
    try {
      Method select = LASreadOpener.class.getDeclaredMethod("set_decompress_selective", int.class);
      select.setAccessible(true);
      select.invoke(opener, ~LASzip.LASZIP_DECOMPRESS_SELECTIVE_RGB);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("laszip4j has changed", e);
    }
    return opener;
  }

  private void readPlain(long stated) {
    int pointBytes = Short.toUnsignedInt(bytes.getShort(105));
    boolean isWide = bytes.get(104) >= FIRST_WIDE_FORMAT;
    for (int at = bytes.getInt(96);
        count < stated && pointBytes >= SHORTEST_POINT_BYTES && at <= bytes.limit() - pointBytes;
        at += pointBytes) {
      int flags = bytes.get(at + 15);
      add(
          new Vec3(bytes.getInt(at), bytes.getInt(at + 4), bytes.getInt(at + 8)),
          isWide ? bytes.get(at + 16) : flags & 0x1f,
          (flags & (isWide ? 0x04 : 0x80)) != 0);
    }
  }

  private void add(Vec3 steps, int kind, boolean isWithheld) {
    Vec3 own = Vec3.of(axis -> steps.get(axis) * scale.get(axis) + offset.get(axis));
    for (int axis = 0; axis < 3; axis++) {
      // LAZ has no checksum, so the box in the header is the only sign of damage.
      double slack = 1 + 2 * Math.abs(scale.get(axis));
      if (!(own.get(axis) <= bytes.getDouble(179 + 16 * axis) + slack
          && own.get(axis) >= bytes.getDouble(187 + 16 * axis) - slack
          && scale.get(axis) != 0)) {
        throw file.error("is damaged: point " + (count + 1) + " is outside the box in its header");
      }
    }
    Vec3 pointM = Vec3.of(axis -> own.get(axis) * unitM.get(axis));
    if (pointM.largest() > CloudFile.MAX_COORDINATE) {
      throw file.error("has a coordinate over the limit of 1e7 m");
    }
    count++;
    if (!isWithheld && kind != LOW_NOISE && kind != HIGH_NOISE) {
      points.add(pointM);
    }
  }
}
