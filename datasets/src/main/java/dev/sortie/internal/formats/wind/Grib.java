package dev.sortie.internal.formats.wind;

import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.DataFile;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Indexes a GRIB file by its messages' headers. One file may hold both editions. */
final class Grib {
  private static final int END_MARK = 0x37373737;

  /** The units of forecast time that both editions share. */
  private static final Map<Integer, Integer> SECONDS =
      Map.of(0, 60, 1, 3600, 2, 86_400, 10, 10_800, 11, 21_600, 12, 43_200);

  private Grib() {}

  static List<Slab> slabs(DataFile file) {
    List<Slab> slabs = new ArrayList<>();
    Grib1 first = new Grib1(file, slabs);
    Grib2 second = new Grib2(file, slabs);
    return file.read(
        open -> {
          long at = 0;
          while (at + 16 <= open.size()) {
            // Bulletin headers and padding may stand between messages.
            byte[] ahead = open.at(at, Math.min(4096, open.size() - at)).array();
            int start = new String(ahead, StandardCharsets.ISO_8859_1).indexOf("GRIB");
            if (start < 0) {
              at += ahead.length - 3;
              continue;
            }
            int edition = open.at(at + start + 7, 1).get();
            if (edition != 1 && edition != 2) {
              throw new IOException("a message is of edition " + edition);
            }
            file.account().fact("edition", "GRIB" + edition).fact(Account.UNITS, "m/s");
            at = edition == 1 ? first.message(open, at + start) : second.message(open, at + start);
          }
          return slabs;
        });
  }

  static void requireEnd(DataFile.Open open, long start, long end) throws IOException {
    if (end < start + 20 || open.at(end - 4, 4).getInt() != END_MARK) {
      throw new EOFException();
    }
  }

  /** The length of a unit of forecast time, which may be one of an edition's own. */
  static long seconds(int unit, Map<Integer, Integer> own) throws IOException {
    Integer seconds = SECONDS.getOrDefault(unit, own.get(unit));
    if (seconds == null) {
      throw new IOException("its forecast time has the unknown unit " + unit);
    }
    return seconds;
  }

  /** The time whose month, day, hour and minute start at an offset. */
  static Instant time(int year, Section section, int at) throws IOException {
    try {
      return LocalDateTime.of(
              year,
              section.octet(at),
              section.octet(at + 1),
              section.octet(at + 2),
              section.octet(at + 3))
          .toInstant(ZoneOffset.UTC);
    } catch (DateTimeException e) {
      throw new IOException("it holds a date that does not exist", e);
    }
  }
}
