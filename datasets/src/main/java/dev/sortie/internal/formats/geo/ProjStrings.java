package dev.sortie.internal.formats.geo;

import dev.sortie.internal.input.Decimals;
import java.util.Optional;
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
  /** These agree with PROJ whatever their parameters, on an ellipsoid and on a sphere. */
  private static final String SOUND =
      "longlat|latlong|lonlat|latlon|utm|etmerc|lcc|laea|cea|cass|sterea|somerc|krovak|nzmg|geos|moll"
          + "|robin|eck[12456]|gall|goode|cc|crast|fouc|fouc_s|hatano|kav5|putp4p|putp5p?|qua_aut"
          + "|wag[345]|weren";

  private static final String UNITS = "[kdcm]?m|(us-)?(ft|yd|mi)|in|kmi";

  private static final String BY_CODE = "has a projection that is read only by its EPSG code";

  private static final Pattern LONGITUDE =
      Pattern.compile("(?:lon_0|lonc|pm)=([-+]?[\\d.]+(?:[eE][-+]?\\d+)?)");
  private static final Pattern RADIUS = Pattern.compile("\\+a=([\\d.]+)(?: |$)");
  private static final Pattern FLATTENING = Pattern.compile("\\+rf=([\\d.]+)");

  private ProjStrings() {}

  static Crs of(String given) throws Crs.Unusable {
    String text = given.replaceAll("\\s+", " ");
    if (text.matches("(?s).*(nadgrids=(?!@null)|init=).*")) {
      throw new Crs.Unusable("may not name other files");
    } else if (!parameter(text, "units").orElse("m").matches(UNITS)) {
      throw new Crs.Unusable("has a unit that is read only as +to_meter");
    } else if (!isSound(text, true) && !isSound(text, false)) {
      throw new Crs.Unusable(BY_CODE);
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
    boolean isSphere = datum.getEllipsoid().getEccentricitySquared() == 0;
    if (!isSound(text, isSphere)) {
      throw new Crs.Unusable(BY_CODE);
    } else if ((shift == Datum.TYPE_GRIDSHIFT || shift == Datum.TYPE_UNKNOWN)
        && radiusM != Ellipsoid.WGS84.getA()
        && !isSphere) {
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

  /** Whether proj4j agrees with PROJ. Where it does not, it is off by up to 10,000 km. */
  private static boolean isSound(String text, boolean isSphere) {
    String name = parameter(text, "proj").orElse("");
    double originDeg = Math.abs(number(text, "lat_0", 0));
    double trueDeg = number(text, "lat_ts", 0);
    boolean isOblique = originDeg > 0 && originDeg < 90;
    boolean isUnscaled = number(text, "k", 1) == 1 && number(text, "k_0", 1) == 1;
    return !parameter(text, "axis").orElse("").matches("[ns].*")
        && (isSphere || !text.contains("+R_"))
        && switch (name) {
          case "aea" -> !isSphere;
          case "aeqd" -> originDeg > 0;
          case "tmerc" -> !isSphere || (originDeg == 0 && isUnscaled);
          case "omerc" ->
              text.contains("no_uoff")
                  || number(text, "alpha", 0) == number(text, "gamma", Double.NaN);
          case "merc" -> trueDeg == 0;
          case "eqc" -> trueDeg == 0 && originDeg == 0;
          case "tcea" -> originDeg == 0;
          case "poly" -> isSphere && originDeg == 0;
          case "sinu", "mill", "vandg" -> isSphere;
          case "gnom", "ortho" -> isSphere && isOblique && !text.contains("alpha=");
          case "stere" ->
              originDeg == 90
                  ? trueDeg != 0 && isUnscaled
                  : isOblique || (isSphere && text.contains("lat_0="));
          default -> name.matches(SOUND);
        };
  }

  private static Optional<String> parameter(String text, String name) {
    Matcher value = Pattern.compile("\\+" + name + "=(\\S+)").matcher(text);
    return value.find() ? Optional.of(value.group(1)) : Optional.empty();
  }

  /** An angle may go on in minutes and seconds, or name its hemisphere. */
  private static double number(String text, String name, double fallback) {
    return parameter(text, name)
        .map(value -> Decimals.parse(value.replaceFirst("[dNS].*", "")))
        .orElse(fallback);
  }

  /** From degrees of WGS 84 to a system that is known to be sound. */
  static Mapping mapping(String text) {
    CoordinateReferenceSystem system = parse(text);
    CoordinateReferenceSystem degrees = parse("+proj=longlat +datum=WGS84");
    CoordinateTransformFactory transforms = new CoordinateTransformFactory();
    UnaryOperator<Coordinate> forward = by(transforms.createTransform(degrees, system));
    UnaryOperator<Coordinate> inverse = by(transforms.createTransform(system, degrees));
    if (!parameter(text, "proj").orElse("").equals("aeqd")) {
      return new Mapping(forward, inverse);
    }
    // proj4j's is wrong across the antimeridian from its centre.
    double centreDeg = system.getProjection().getProjectionLongitudeDegrees();
    UnaryOperator<Coordinate> near =
        at -> Math.abs(at.x - centreDeg) <= 180 ? forward.apply(at) : Mapping.nowhere();
    return new Mapping(
        near,
        at -> {
          Coordinate place = inverse.apply(at);
          return near.apply(place).distance(at) < 1 ? place : Mapping.nowhere();
        });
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
