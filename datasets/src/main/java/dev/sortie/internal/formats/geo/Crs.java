package dev.sortie.internal.formats.geo;

import dev.sortie.api.InputException;
import dev.sortie.internal.text.Text;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.datum.Datum;
import org.locationtech.proj4j.datum.Ellipsoid;

/** A raster's coordinate reference system, whose x is east or longitude. For one thread. */
public final class Crs {
  /** Longitude and latitude, which need no library loaded. */
  public static final Crs WGS84 = new Crs(true, 0, at -> at, at -> at);

  private static final Pattern EPSG = Pattern.compile("(?i)(?:EPSG *:* *)?(\\d{4,5})");

  /** Whether x and y are degrees. */
  public final boolean isGeographic;

  /** The length of a projected unit. */
  public final double metresPerUnit;

  private final UnaryOperator<Coordinate> fromDegrees;
  private final UnaryOperator<Coordinate> toDegrees;

  private Crs(
      boolean isGeographic,
      double metresPerUnit,
      UnaryOperator<Coordinate> fromDegrees,
      UnaryOperator<Coordinate> toDegrees) {
    this.isGeographic = isGeographic;
    this.metresPerUnit = metresPerUnit;
    this.fromDegrees = fromDegrees;
    this.toDegrees = toDegrees;
  }

  /** Reads an EPSG code or a PROJ string. Errors name {@code place}. */
  public static Crs of(String name, String place) {
    Matcher code = EPSG.matcher(name.strip());
    if (code.matches() && Set.of("4326", "4979").contains(code.group(1))) {
      return WGS84;
    } else if (!code.matches() && !name.strip().startsWith("+proj=")) {
      throw new InputException(
          place, "the coordinate system " + Text.show(name) + " is no code such as EPSG:32632");
    } else if (name.matches("(?s).*\\+(nadgrids=(?!@null)|init=).*")) {
      throw new InputException(place, "a coordinate system may not name other files");
    }
    CRSFactory factory = new CRSFactory();
    CoordinateReferenceSystem system;
    try {
      system =
          code.matches()
              ? factory.createFromName("EPSG:" + code.group(1))
              : factory.createFromParameters("own", name.strip());
    } catch (RuntimeException e) {
      throw unusable(name, place, "is not known");
    }
    Datum datum = system.getDatum();
    double radiusM = datum.getEllipsoid().getEquatorRadius();
    int shift = datum.getTransformType();
    if ((shift == Datum.TYPE_GRIDSHIFT || shift == Datum.TYPE_UNKNOWN)
        && radiusM != Ellipsoid.WGS84.getA()) {
      throw unusable(name, place, "has a datum whose shift to WGS 84 is not known");
    } else if (!system.isGeographic() && !system.getProjection().hasInverse()) {
      throw unusable(name, place, "has a projection that cannot be undone");
    }
    CoordinateReferenceSystem degrees =
        factory.createFromParameters("WGS 84", "+proj=longlat +datum=WGS84");
    CoordinateTransformFactory transforms = new CoordinateTransformFactory();
    return new Crs(
        system.isGeographic(),
        1 / system.getProjection().getFromMetres(),
        by(transforms.createTransform(degrees, system)),
        by(transforms.createTransform(system, degrees)));
  }

  private static InputException unusable(String name, String place, String why) {
    return new InputException(
        place,
        "the coordinate system "
            + Text.show(name)
            + " "
            + why
            + "; reproject the file, as with gdalwarp -t_srs EPSG:4326");
  }

  private static UnaryOperator<Coordinate> by(CoordinateTransform transform) {
    return at -> {
      try {
        ProjCoordinate to =
            transform.transform(new ProjCoordinate(at.x, at.y), new ProjCoordinate());
        return new Coordinate(to.x, to.y);
      } catch (RuntimeException e) {
        // The library throws several kinds for a point that a projection does not reach.
        return new Coordinate(Double.NaN, Double.NaN);
      }
    };
  }

  /** A position in this system, or NaN. A longitude stays in its own turn of the Earth. */
  public Coordinate fromEarth(Placement.Position position) {
    Placement.Position usual = position.near(0);
    Coordinate at = fromDegrees.apply(new Coordinate(usual.lonDeg(), usual.latDeg()));
    return isGeographic
        ? new Coordinate(at.x + 360 * Math.rint((position.lonDeg() - at.x) / 360), at.y)
        : at;
  }

  /** Where a point of this system is, or NaN. */
  public Placement.Position toEarth(double x, double y) {
    Coordinate at =
        toDegrees.apply(
            isGeographic ? new Coordinate(Math.IEEEremainder(x, 360), y) : new Coordinate(x, y));
    return new Placement.Position(at.y, at.x);
  }
}
