package dev.sortie.internal.formats.geo;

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

/** The coordinate systems that a PROJ string gives, by proj4j, since SIS reads none. */
final class ProjStrings {
  /** The projections in which proj4j agrees with PROJ. In others it is off by up to 4000 km. */
  private static final Pattern SOUND =
      Pattern.compile(
          "\\+proj=(longlat|latlong|lonlat|latlon|e?tmerc|utm|lcc|aea|laea(?!.*\\+R=)|cea|sterea|aeqd|omerc(?=.*no_uoff)|somerc|krovak|nzmg"
              + "|moll|robin|sinu(?=.*\\+R=)|eck4|merc(?!.*lat_ts=(?!0(\\.0*)?( |$)))|stere(?=.*lat_ts=)(?!.*\\+k(_0)?=(?!1( |$))))( .*)?");

  private static final Pattern LONGITUDE =
      Pattern.compile("(?:lon_0|lonc|pm)=([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)");
  private static final Pattern RADIUS = Pattern.compile("\\+a=([\\d.]+)(?: |$)");
  private static final Pattern FLATTENING = Pattern.compile("\\+rf=([\\d.]+)");

  private ProjStrings() {}

  static Crs of(String given) throws Crs.Unusable {
    String text = given.replaceAll("\\s+", " ");
    if (text.matches("(?s).*(nadgrids=(?!@null)|init=).*")) {
      throw new Crs.Unusable("may not name other files");
    } else if (text.matches(".*\\+units=(?!(m|km|ft|us-ft)\\b).*")) {
      throw new Crs.Unusable("has a unit that is read only as +to_meter");
    } else if (!SOUND.matcher(text).matches()) {
      throw new Crs.Unusable("has a projection that is read only by its EPSG code");
    }

    CoordinateReferenceSystem system;
    try {
      system = parse(text);
    } catch (RuntimeException e) {
      throw new Crs.Unusable("is not known");
    }
    Datum datum = system.getDatum();
    double radiusM = datum.getEllipsoid().getEquatorRadius();
    int shift = datum.getTransformType();
    if ((shift == Datum.TYPE_GRIDSHIFT || shift == Datum.TYPE_UNKNOWN)
        && radiusM != Ellipsoid.WGS84.getA()
        && datum.getEllipsoid().getEccentricitySquared() != 0) {
      throw new Crs.Unusable("has a datum whose shift to WGS 84 is not known");
    } else if (!system.isGeographic() && !system.getProjection().hasInverse()) {
      throw new Crs.Unusable("has a projection that cannot be undone");
    }
    return new Crs(
        text,
        system.isGeographic() ? 0 : 1 / system.getProjection().getFromMetres(),
        DatumShifts.NONE,
        mapping(text),
        Heights.UNSTATED);
  }

  /** From degrees of WGS 84 to a system that is known to be sound. */
  static Mapping mapping(String text) {
    CoordinateReferenceSystem system = parse(text);
    CoordinateReferenceSystem degrees = parse("+proj=longlat +datum=WGS84");
    CoordinateTransformFactory transforms = new CoordinateTransformFactory();
    return new Mapping(
        by(transforms.createTransform(degrees, system)),
        by(transforms.createTransform(system, degrees)));
  }

  private static CoordinateReferenceSystem parse(String text) {
    // proj4j would take for ever to bring a huge longitude into range.
    if (LONGITUDE
        .matcher(text)
        .results()
        .anyMatch(lon -> !(Math.abs(Double.parseDouble(lon.group(1))) <= 360))) {
      throw new IllegalArgumentException("a longitude is out of range");
    }
    // proj4j takes +rf for the flattening itself, and +R for only one of a sphere's axes.
    String plain = text.replace("+type=crs", "").replaceAll("\\+R=(\\S+)", "+a=$1 +b=$1");
    Matcher radius = RADIUS.matcher(plain);
    Matcher inverse = FLATTENING.matcher(plain);
    if (radius.find() && inverse.find()) {
      double polarM =
          Double.parseDouble(radius.group(1)) * (1 - 1 / Double.parseDouble(inverse.group(1)));
      plain = inverse.replaceFirst("+b=" + polarM);
    }
    return new CRSFactory().createFromParameters("own", plain.strip());
  }

  private static UnaryOperator<Coordinate> by(CoordinateTransform transform) {
    return at -> {
      try {
        ProjCoordinate to =
            transform.transform(new ProjCoordinate(at.x, at.y), new ProjCoordinate());
        return new Coordinate(to.x, to.y);
      } catch (RuntimeException e) {
        // The library throws several kinds for a point that a projection does not reach.
        return Mapping.nowhere();
      }
    };
  }
}
