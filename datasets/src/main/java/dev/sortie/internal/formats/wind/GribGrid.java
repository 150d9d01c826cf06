package dev.sortie.internal.formats.wind;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Crs;
import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * The grid of a GRIB field, of either edition.
 *
 * @param scan the flags that give the order of its points
 */
record GribGrid(DataFile file, int columns, int rows, Placement.Position first, int scan) {
  private static final long MOST_POINTS = 30_000_000;
  private static final int WESTWARDS = 0x80;
  private static final int NORTHWARDS = 0x40;
  private static final int WINDS_ALONG_GRID = 0x08;
  private static final int SOUTH_POLE = 0x80;
  private static final String WGS84 = "+ellps=WGS84";

  /** A grid, and what u and v point along on it. */
  record Read(Grid grid, int points, Slab.Directions directions) {}

  GribGrid {
    if ((scan & 0x3f) != 0) {
      throw unread(file, "a layout");
    } else if (Math.min(columns, rows) < 2 || (long) columns * rows > MOST_POINTS) {
      throw file.error("is damaged, or has a grid of " + columns + " by " + rows + " points");
    }
  }

  static Read ofEdition1(DataFile file, Section s) {
    int type = s.octet(5);
    if (s.head().getChar(6) == 0xffff || !(type == 0 || type == 10 || (type >= 3 && type <= 5))) {
      throw unread(file, "a reduced or spectral grid, or one of type " + type + ",");
    }
    GribGrid g =
        new GribGrid(
            file, s.head().getChar(6), s.head().getChar(8), position(s, 10, 13, 3), s.octet(27));
    String earth = (s.octet(16) & 0x40) == 0 ? sphere(6_367_470) : "+a=6378160 +b=6356775";
    double lonDeg = s.signed(17, 3) / 1e3;
    Coordinate stepM = new Coordinate((double) s.unsigned(20, 3), (double) s.unsigned(23, 3));
    Grid grid =
        switch (type) {
          case 3 -> g.lambert(earth, lonDeg, s.signed(28, 3) / 1e3, s.signed(31, 3) / 1e3, stepM);
          case 5 -> g.polar(earth, lonDeg, 60, s.octet(26), stepM);
          case 10 -> g.rotated(position(s, 17, 20, 3), position(s, 32, 35, 3), s.unsigned(39, 3));
          default -> g.plain(position(s, 17, 20, 3));
        };
    return g.with(grid, s.octet(16));
  }

  static Read ofEdition2(DataFile file, Section s) {
    int template = s.head().getChar(12);
    boolean isMap = template == 20 || template == 30;
    if (!isMap && template > 1 && template != 40) {
      throw unread(file, "grid template 3." + template + ",");
    } else if (s.octet(10) != 0 || (!isMap && s.head().getInt(38) > 0)) {
      throw unread(file, "a reduced grid, or a layout");
    }
    GribGrid g =
        new GribGrid(
            file,
            s.head().getInt(30),
            s.head().getInt(34),
            isMap ? position(s, 38, 42, 4) : position(s, 46, 50, 4),
            s.octet(isMap ? 64 : 71));
    if (g.columns * g.rows != s.head().getInt(6)) {
      throw file.error("is damaged: its grid has not " + g.columns + " by " + g.rows + " points");
    }
    double lonDeg = s.signed(51, 4) / 1e6;
    Coordinate stepM = new Coordinate(s.unsigned(55, 4) / 1e3, s.unsigned(59, 4) / 1e3);
    Grid grid =
        switch (template) {
          case 30 ->
              g.lambert(earth(s), lonDeg, s.signed(65, 4) / 1e6, s.signed(69, 4) / 1e6, stepM);
          case 20 -> g.polar(earth(s), lonDeg, s.signed(47, 4) / 1e6, s.octet(63), stepM);
          case 1 -> g.rotated(position(s, 55, 59, 4), position(s, 72, 76, 4), s.signed(80, 4));
          default -> g.plain(position(s, 55, 59, 4));
        };
    return g.with(grid, s.octet(isMap ? 46 : 54));
  }

  private static InputException unread(DataFile file, String what) {
    return file.error(
        "has " + what + " that is not read; get it on plain rows of latitude and longitude");
  }

  /** Edition 1 counts thousandths of a degree in 3 bytes, and edition 2 millionths in 4. */
  private static Placement.Position position(Section s, int lat, int lon, int bytes) {
    double perDeg = bytes == 3 ? 1e3 : 1e6;
    return new Placement.Position(s.signed(lat, bytes) / perDeg, s.signed(lon, bytes) / perDeg);
  }

  /** By the WMO's table 3.2. */
  private static String earth(Section s) {
    return switch (s.octet(14)) {
      case 0 -> sphere(6_367_470);
      case 1 -> sphere(scaled(s, 15));
      case 2 -> "+a=6378160 +b=6356775";
      case 3 -> "+a=" + 1000 * scaled(s, 20) + " +b=" + 1000 * scaled(s, 25);
      case 6 -> sphere(6_371_229);
      case 7 -> "+a=" + scaled(s, 20) + " +b=" + scaled(s, 25);
      case 8 -> sphere(6_371_200);
      default -> WGS84;
    };
  }

  private static double scaled(Section s, int at) {
    return s.unsigned(at + 1, 4) / StrictMath.pow(10, s.octet(at));
  }

  private static String sphere(double radiusM) {
    return "+a=" + radiusM + " +b=" + radiusM;
  }

  private Read with(Grid grid, int flags) {
    boolean isAlong = grid instanceof MapGrid && (flags & WINDS_ALONG_GRID) != 0;
    return new Read(grid, columns * rows, isAlong ? Slab.Directions.GRID : Slab.Directions.TRUE);
  }

  private double spanDeg(Placement.Position last) {
    double sign = (scan & WESTWARDS) == 0 ? 1 : -1;
    double spanDeg = last.lonDeg() - first.lonDeg();
    return spanDeg + (sign * spanDeg <= 0 ? sign * 360 : 0);
  }

  /** A Gaussian grid's rows are within a hundredth of a step of even ones. */
  private Grid plain(Placement.Position last) {
    return new Axes(
        file,
        spread(first.latDeg(), last.latDeg() - first.latDeg(), rows),
        spread(first.lonDeg(), spanDeg(last), columns));
  }

  private static double[] spread(double first, double span, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + span * i / (count - 1)).toArray();
  }

  private Grid rotated(Placement.Position last, Placement.Position pole, long angle) {
    if (angle != 0) {
      throw unread(file, "a grid turned about its own pole,");
    }
    return new MapGrid(
        "rotated latitude and longitude",
        MapGrid.rotated(pole, first.lonDeg() + spanDeg(last) / 2),
        new Coordinate(first.lonDeg(), first.latDeg()),
        new Coordinate(
            spanDeg(last) / (columns - 1), (last.latDeg() - first.latDeg()) / (rows - 1)),
        columns,
        rows);
  }

  private Grid lambert(String earth, double lonDeg, double lat1, double lat2, Coordinate stepM) {
    String cone = "+proj=lcc +lat_0=" + lat1 + " +lat_1=" + lat1 + " +lat_2=" + lat2;
    return projected("Lambert conformal", cone + " " + earth, lonDeg, stepM);
  }

  private Grid polar(String earth, double lonDeg, double trueDeg, int flags, Coordinate stepM) {
    int sign = (flags & SOUTH_POLE) == 0 ? 1 : -1;
    String plane = "+proj=stere +lat_0=" + 90 * sign + " +lat_ts=" + sign * Math.abs(trueDeg);
    return projected("polar stereographic", plane + " " + earth, lonDeg, stepM);
  }

  private Grid projected(String name, String projection, double lonDeg, Coordinate stepM) {
    Function<Placement.Position, Coordinate> map =
        Crs.map(projection + " +lon_0=" + Math.IEEEremainder(lonDeg, 360))
            .orElseThrow(() -> file.error("is damaged: its grid's projection is impossible"));
    Coordinate step =
        new Coordinate(
            (scan & WESTWARDS) == 0 ? stepM.x : -stepM.x,
            (scan & NORTHWARDS) == 0 ? -stepM.y : stepM.y);
    return new MapGrid(name, map, map.apply(first), step, columns, rows);
  }
}
