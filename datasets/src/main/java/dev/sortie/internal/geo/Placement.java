package dev.sortie.internal.geo;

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
  public record Position(double latDeg, double lonDeg) {}

  /** Centres a world's cells on a position. */
  public static Placement of(Position centre, int xNmi, int yNmi) {
    return new Placement(centre, (xNmi - 1) / 2.0, (yNmi - 1) / 2.0);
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
