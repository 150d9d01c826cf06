package dev.sortie.internal.formats.cloud;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.WholeFile;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Heights;
import dev.sortie.internal.input.Account;
import dev.sortie.internal.input.Decimals;
import dev.sortie.internal.text.Text;
import dev.sortie.multirotor.Vec3;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units of a LAS file, from its WKT or its GeoTIFF keys. Much American lidar is in feet. */
final class LasUnits {
  private static final int GEO_KEYS = 34735;
  private static final int WKT = 2112;
  private static final int MODEL_KEY = 1024;
  private static final int GEOGRAPHIC_KEY = 2048;
  private static final int PROJECTED_KEY = 3072;
  private static final int ACROSS_UNIT_KEY = 3076;
  private static final int VERTICAL_KEY = 4096;
  private static final int UP_UNIT_KEY = 4099;
  private static final int GEOGRAPHIC = 2;
  private static final int WEB_MERCATOR = 3857;
  private static final int OWN_DEFINITION = 32767;
  private static final Map<Integer, Double> EPSG_UNITS_M =
      Map.of(9001, 1.0, 9002, 0.3048, 9003, 1200.0 / 3937);
  private static final Pattern UNIT =
      Pattern.compile("(?<!ANGLE|SCALE|TIME)UNIT\\[\"([^\"]*+)\", *([\\d.eE+-]++)");
  private static final Pattern VERTICAL = Pattern.compile("VERT_?CS\\[|VERTCRS\\[");

  private final WholeFile file;
  private double acrossM = Double.NaN;
  private double upM = Double.NaN;

  private LasUnits(WholeFile file) {
    this.file = file;
  }

  /** The length of a unit on each axis. A unit that is given overrides the file's. */
  static Vec3 metres(WholeFile file, ByteBuffer bytes, String given) {
    if (!given.isEmpty()) {
      file.account().fact(Account.UNITS, given);
      return Vec3.of(axis -> Cloud.UNITS_M.getOrDefault(given, 1.0));
    }
    LasUnits units = new LasUnits(file);
    Map<Integer, ByteBuffer> records = projectionRecords(bytes);
    ByteBuffer wkt = records.get(WKT);
    ByteBuffer keys = records.get(GEO_KEYS);
    if (wkt != null) {
      units.readWkt(StandardCharsets.UTF_8.decode(wkt).toString().strip());
    } else if (keys != null) {
      units.readKeys(keys);
    }
    return units.settle();
  }

  private Vec3 settle() {
    if (Double.isNaN(acrossM)) {
      file.account()
          .doubt(file.name() + " names no unit, and is read in metres; set unit to m or ft.");
      acrossM = 1;
    } else if (Double.isNaN(upM) && acrossM != 1) {
      file.account()
          .doubt(
              file.name()
                  + " names no unit for heights, which are read in that of x and y; unit sets all three.");
    }
    upM = Double.isNaN(upM) ? acrossM : upM;
    if (!(acrossM > 0 && upM > 0)) {
      throw file.error("has a unit that is not known; set unit");
    }
    file.account().fact(Account.UNITS, "x and y in " + show(acrossM) + ", z in " + show(upM));
    return new Vec3(acrossM, acrossM, upM);
  }

  private static String show(double metres) {
    return metres == 1 ? "m" : Math.abs(metres - 0.3048) < 1e-5 ? "ft" : Text.show(metres) + " m";
  }

  /** By their ids, from after the header and, since version 1.4, from after the points. */
  private static Map<Integer, ByteBuffer> projectionRecords(ByteBuffer bytes) {
    Map<Integer, ByteBuffer> found = new HashMap<>();
    int at = Short.toUnsignedInt(bytes.getShort(94));
    for (int left = bytes.getInt(100); left != 0; left--) {
      at = addRecord(bytes, at, 54, Short.toUnsignedInt(bytes.getShort(at + 20)), found);
    }
    int extended = bytes.get(25) >= 4 ? bytes.getInt(243) : 0;
    at = extended == 0 ? 0 : Math.toIntExact(bytes.getLong(235));
    for (int left = extended; left != 0; left--) {
      at = addRecord(bytes, at, 60, Math.toIntExact(bytes.getLong(at + 20)), found);
    }
    return found;
  }

  private static int addRecord(
      ByteBuffer bytes, int at, int headerBytes, int length, Map<Integer, ByteBuffer> found) {
    ByteBuffer data = bytes.slice(at + headerBytes, length).order(ByteOrder.LITTLE_ENDIAN);
    if (StandardCharsets.US_ASCII
        .decode(bytes.slice(at + 2, 15))
        .toString()
        .equals("LASF_Projection")) {
      found.put(Short.toUnsignedInt(bytes.getShort(at + 18)), data);
    }
    return at + headerBytes + length;
  }

  /** A system's own unit is the last that it names. */
  private void readWkt(String wkt) {
    Matcher vertical = VERTICAL.matcher(wkt);
    int split = vertical.find() ? vertical.start() : wkt.length();
    String flat = wkt.substring(0, split);
    if (!flat.contains("PROJC") && flat.matches("(?s).*GEO[GDC]C.*")) {
      throw inDegrees();
    } else if (flat.matches("(?is).*(Pseudo|Web).Mercator.*")) {
      throw stretched();
    }
    file.account().fact(Account.CRS, wkt.replaceFirst("(?s)^[^\"]*\"?([^\"]{0,80}).*", "$1"));
    acrossM = lastUnit(flat);
    upM = lastUnit(wkt.substring(split));
  }

  private static double lastUnit(String wkt) {
    return UNIT.matcher(wkt)
        .results()
        .map(LasUnits::metresOf)
        .reduce(Double.NaN, (first, next) -> next);
  }

  /** Some writers name a foot and give it a length of 1. */
  private static double metresOf(MatchResult unit) {
    double metres = Decimals.parse(unit.group(2));
    if (metres != 1 || !unit.group(1).matches("(?i).*f(oo|ee)t.*")) {
      return metres;
    }
    return unit.group(1).matches("(?i).*(US|survey).*") ? 1200.0 / 3937 : 0.3048;
  }

  private void readKeys(ByteBuffer directory) {
    Map<Integer, Integer> keys = new HashMap<>();
    for (int at = 8; at + 8 <= directory.limit(); at += 8) {
      keys.put(
          Short.toUnsignedInt(directory.getShort(at)),
          Short.toUnsignedInt(directory.getShort(at + 6)));
    }
    int code = keys.getOrDefault(PROJECTED_KEY, OWN_DEFINITION);
    boolean isBare = keys.containsKey(GEOGRAPHIC_KEY) && !keys.containsKey(PROJECTED_KEY);
    if (keys.getOrDefault(MODEL_KEY, isBare ? GEOGRAPHIC : 0) >= GEOGRAPHIC
        && keys.getOrDefault(MODEL_KEY, 0) != OWN_DEFINITION) {
      throw inDegrees();
    } else if (code == WEB_MERCATOR) {
      throw stretched();
    } else if (keys.containsKey(ACROSS_UNIT_KEY)) {
      acrossM = EPSG_UNITS_M.getOrDefault(keys.get(ACROSS_UNIT_KEY), 0.0);
    } else if (code != OWN_DEFINITION && code != 0) {
      acrossM = unitOf(code);
    }
    if (code != OWN_DEFINITION) {
      file.account().fact(Account.CRS, "EPSG:" + code);
    }
    if (keys.containsKey(UP_UNIT_KEY)) {
      upM = EPSG_UNITS_M.getOrDefault(keys.get(UP_UNIT_KEY), 0.0);
    } else if (keys.containsKey(VERTICAL_KEY) && Heights.of(keys.get(VERTICAL_KEY)).isInFeet()) {
      // A code in metres settles nothing: writers use NAVD88's for heights in feet too.
      upM = 0.3048;
    }
  }

  private double unitOf(int code) {
    try {
      return Crs.of("EPSG:" + code, file.name()).metresPerUnit;
    } catch (InputException e) {
      throw file.error("names no unit, and that of EPSG:" + code + " is not known; set unit");
    }
  }

  private RuntimeException inDegrees() {
    return file.error(
        "has longitudes and latitudes, or the Earth's own axes; project it to metres first");
  }

  private RuntimeException stretched() {
    return file.error(
        "is in Web Mercator, which stretches lengths by 41% at 45 degrees;"
            + " project it to UTM, or set unit to take it as it is");
  }
}
