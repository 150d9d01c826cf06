package dev.sortie.internal.formats.geo;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.sf.geographiclib.Geodesic;
import org.locationtech.jts.geom.Coordinate;

/** A file's coordinate reference system, whose x is east or longitude. For one thread. */
public final class Crs {
  /** Longitude and latitude, which need no library loaded. */
  public static final Crs WGS84 =
      new Crs("EPSG:4326 (WGS 84)", 0, DatumShifts.NONE, Mapping.SAME, Heights.UNSTATED);

  private static final Pattern CODE = Pattern.compile("(?i)(?:(EPSG|ESRI) *:* *)?(\\d{4,6})");

  /** ESRI's codes for the maps of the whole world that population is published in. */
  private static final int MOLLWEIDE = 54009;

  private static final int ROBINSON = 54030;

  /** EPSG:31300 as PROJ has it, without the turn of the grid that EPSG defines. */
  private static final String BELGIUM =
      "+proj=lcc +lat_0=90 +lon_0=4.356939722222222 +lat_1=49.83333333333334"
          + " +lat_2=51.16666666666666 +x_0=150000.01256 +y_0=5400088.4378 +ellps=intl"
          + " +towgs84=-106.8686,52.2978,-103.7239,0.3366,-0.457,1.8422,-1.2747";

  /** A datum that lies this near WGS 84 in one region does so in all. */
  private static final double NEGLIGIBLE_M = 3;

  /** Why a system cannot be used, as the end of a sentence about it. */
  static final class Unusable extends Exception {
    private static final long serialVersionUID = 1;

    Unusable(String why) {
      super(why);
    }
  }

  /** Its code and name, for people. */
  public final String name;

  /** Whether x and y are degrees. */
  public final boolean isGeographic;

  /** The length of a projected unit. */
  public final double metresPerUnit;

  /** What it says of heights. */
  public final Heights heights;

  private final Mapping fromDegrees;
  private final DatumShifts shifts;
  private final Mapping projection;

  Crs(String name, double metresPerUnit, DatumShifts shifts, Mapping projection, Heights heights) {
    this.name = name;
    this.isGeographic = metresPerUnit == 0;
    this.metresPerUnit = metresPerUnit;
    this.fromDegrees = shifts.mapping().then(projection);
    this.projection = projection;
    this.shifts = shifts;
    this.heights = heights;
  }

  /** Reads an EPSG code, WKT or a PROJ string. Errors name {@code place}. */
  public static Crs of(String definition, String place) {
    String text = definition.strip();
    Matcher code = CODE.matcher(text);
    Optional<Wkt> wkt = Wkt.of(text);
    try {
      if (code.matches()) {
        return ofCode(Integer.parseInt(code.group(2)));
      } else if (wkt.isPresent()) {
        return wkt.get().read();
      } else if (text.startsWith("+proj=")) {
        return ProjStrings.of(text);
      }
      throw new Unusable("is no code such as EPSG:32632");
    } catch (Unusable e) {
      throw new InputException(
          place,
          "the coordinate system "
              + Text.show(wkt.map(Wkt::name).orElse(text))
              + " "
              + e.getMessage());
    }
  }

  static Crs ofCode(int code) throws Unusable {
    Optional<Crs> common = common(code);
    return common.isPresent() ? common.get() : SisSystems.ofCode(code);
  }

  /**
   * The systems that most files are in, which are not worth the seconds that the database takes.
   */
  private static Optional<Crs> common(int code) throws Unusable {
    String prefix = "EPSG:" + code + " (";
    int zone = code % 100;
    String datum =
        switch (code - zone) {
          case 32600, 32700 -> zone >= 1 && zone <= 60 ? "WGS 84" : "";
          case 25800 -> zone >= 28 && zone <= 37 ? "ETRS89" : "";
          case 26900 -> zone >= 1 && zone <= 23 ? "NAD83" : "";
          default -> "";
        };
    if (!datum.isEmpty()) {
      boolean isSouth = code - zone == 32700;
      Crs utm = ProjStrings.of("+proj=utm +datum=WGS84 +zone=" + zone + (isSouth ? " +south" : ""));
      return Optional.of(
          utm.named(prefix + datum + " / UTM zone " + zone + (isSouth ? "S)" : "N)")));
    }
    return Optional.ofNullable(
        switch (code) {
          case 4326 -> WGS84;
          case 4258 -> WGS84.named(prefix + "ETRS89)");
          case 4269 -> WGS84.named(prefix + "NAD83)");
          case 31300 ->
              ProjStrings.of(BELGIUM)
                  .named(prefix + "as GDAL places it; if that is 750 m off, set crs to 31370)");
          // EPSG draws these on the ellipsoid, up to 20 km from where PROJ has long put them.
          case 4087, 32662, 32663 ->
              ProjStrings.of("+proj=eqc +datum=WGS84")
                  .named(prefix + "WGS 84 / plate carree, on a sphere as in PROJ 9.5)");
          case MOLLWEIDE ->
              ProjStrings.of("+proj=moll +datum=WGS84").named("ESRI:54009 (Mollweide)");
          case ROBINSON ->
              ProjStrings.of("+proj=robin +datum=WGS84").named("ESRI:54030 (Robinson)");
          default -> null;
        });
  }

  /** Whether a geographic system of EPSG's is as good as WGS 84, wherever it holds. */
  public static boolean isNearWgs84(int code) {
    try {
      return ofCode(code).shifts.shifts().stream()
          .allMatch(shift -> isNegligible(shift, shift.box().centre()));
    } catch (Unusable e) {
      return false;
    }
  }

  private static boolean isNegligible(DatumShifts.Shift shift, Coordinate at) {
    Coordinate moved = shift.mapping().forward().apply(at);
    return Geodesic.WGS84.Inverse(at.y, at.x, moved.y, moved.x).s12 < NEGLIGIBLE_M;
  }

  /** The map of a PROJ string, which takes latitudes as they are, as weather models do. */
  public static Optional<Function<Placement.Position, Coordinate>> map(String projection) {
    try {
      Mapping mapping = ProjStrings.mapping(projection);
      return Optional.of(
          at -> mapping.forward().apply(new Coordinate(at.near(0).lonDeg(), at.latDeg())));
    } catch (RuntimeException e) {
      // The library throws several kinds for parameters that give no map.
      return Optional.empty();
    }
  }

  Crs named(String other) {
    return new Crs(other, metresPerUnit, shifts, projection, heights);
  }

  Crs withDirectShifts() throws Unusable {
    List<DatumShifts.Shift> direct =
        shifts.shifts().stream().filter(DatumShifts.Shift::isDirect).toList();
    if (direct.isEmpty()) {
      throw new Unusable("has a datum whose shift to WGS 84 is not agreed on");
    }
    return new Crs(name, metresPerUnit, new DatumShifts(direct), projection, heights);
  }

  Crs with(Heights other) {
    return new Crs(name, metresPerUnit, shifts, projection, other);
  }

  /**
   * The system with the one datum shift that suits a place, so that a world has no seam; empty if
   * none is known there.
   */
  public Optional<Crs> near(Placement.Position position) {
    Coordinate at = new Coordinate(position.near(0).lonDeg(), position.latDeg());
    DatumShifts.Shift shift = shifts.at(at);
    if (shift.degreesOutside(at) > 0 && !isNegligible(shift, at)) {
      return Optional.empty();
    }
    return Optional.of(
        new Crs(name, metresPerUnit, new DatumShifts(List.of(shift)), projection, heights));
  }

  /** The most by which EPSG says that the datum's shift to WGS 84 may be off. */
  public double accuracyM() {
    return shifts.shifts().stream().mapToDouble(DatumShifts.Shift::accuracyM).max().orElse(0);
  }

  /** A position in this system, or NaN. A longitude stays in its own turn of the Earth. */
  public Coordinate fromEarth(Placement.Position position) {
    Placement.Position usual = position.near(0);
    Coordinate at = fromDegrees.forward().apply(new Coordinate(usual.lonDeg(), usual.latDeg()));
    return isGeographic
        ? new Coordinate(at.x + 360 * Math.rint((position.lonDeg() - at.x) / 360), at.y)
        : at;
  }

  /** Where a point of this system is, or NaN. */
  public Placement.Position toEarth(double x, double y) {
    Coordinate at =
        fromDegrees.back().apply(new Coordinate(isGeographic ? Math.IEEEremainder(x, 360) : x, y));
    return new Placement.Position(at.y, at.x);
  }
}
