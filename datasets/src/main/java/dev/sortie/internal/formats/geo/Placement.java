package dev.sortie.internal.formats.geo;

import java.util.Locale;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.locationtech.jts.geom.Coordinate;

/**
 * A world's place on the Earth: the azimuthal equidistant projection of WGS 84 about its centre.
 *
 * @param centreXNmi where the centre is in the world's own coordinates
 */
public record Placement(Position centre, double centreXNmi, double centreYNmi) {
  /** The length of a nautical mile. */
  public static final double METRES_PER_NMI = 1852;

  /** A place on the Earth. */
  public record Position(double latDeg, double lonDeg) {
    /** The same place, with a longitude within 180 degrees of another. */
    public Position near(double otherLonDeg) {
      return new Position(latDeg, lonDeg + 360 * Math.rint((otherLonDeg - lonDeg) / 360));
    }

    /** What was meant, if latitude and longitude were mixed up. */
    public Position swapped() {
      return new Position(lonDeg, latDeg);
    }

    /** Whether both are numbers, and the latitude is one that exists. */
    public boolean isOnEarth() {
      return Math.abs(latDeg) <= 90 && Double.isFinite(lonDeg);
    }

    /** The position as an error names it. */
    public String show() {
      return String.format(Locale.ROOT, "lat %.3f, lon %.3f", latDeg, lonDeg);
    }
  }

  /** Where a point of the world is. */
  public Position toEarth(double xNmi, double yNmi) {
    double east = xNmi - centreXNmi;
    double north = yNmi - centreYNmi;
    GeodesicData line =
        Geodesic.WGS84.Direct(
            centre.latDeg,
            centre.lonDeg,
            Math.toDegrees(StrictMath.atan2(east, north)),
            StrictMath.hypot(east, north) * METRES_PER_NMI);
    return new Position(line.lat2, line.lon2);
  }

  /** The direction of true north at a point, clockwise from the world's y axis. */
  public double northRad(double xNmi, double yNmi) {
    Position at = toEarth(xNmi, yNmi);
    Coordinate ahead = toWorld(new Position(at.latDeg + 1e-3, at.lonDeg));
    return StrictMath.atan2(ahead.x - xNmi, ahead.y - yNmi);
  }

  /** Where a position is in the world, in nmi. */
  public Coordinate toWorld(Position position) {
    GeodesicData line =
        Geodesic.WGS84.Inverse(centre.latDeg, centre.lonDeg, position.latDeg, position.lonDeg);
    double distanceNmi = line.s12 / METRES_PER_NMI;
    double bearing = Math.toRadians(line.azi1);
    return new Coordinate(
        centreXNmi + distanceNmi * StrictMath.sin(bearing),
        centreYNmi + distanceNmi * StrictMath.cos(bearing));
  }
}
