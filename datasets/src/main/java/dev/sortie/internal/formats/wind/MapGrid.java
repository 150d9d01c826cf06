package dev.sortie.internal.formats.wind;

import dev.sortie.internal.formats.geo.Placement;
import dev.sortie.internal.input.DataFile;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;

/**
 * Nodes at even steps on a map, as regional models have them.
 *
 * @param map from the Earth to the map
 * @param first node (0, 0) on the map
 * @param step to the next column, as x, and the next row
 */
record MapGrid(
    String name,
    Function<Placement.Position, Coordinate> map,
    Coordinate first,
    Coordinate step,
    int columns,
    int rows)
    implements Grid {
  private static final double SLACK = 1e-3;
  private static final double NEARBY_DEG = 1e-4;

  /** Latitude and longitude about a south pole that was moved, with longitudes near a middle. */
  static Function<Placement.Position, Coordinate> rotated(
      Placement.Position pole, double middleDeg) {
    double tilt = Math.toRadians(90 + pole.latDeg());
    return at -> {
      double lat = Math.toRadians(at.latDeg());
      double lon = Math.toRadians(at.lonDeg() - pole.lonDeg());
      double x = StrictMath.cos(lat) * StrictMath.cos(lon);
      double y = StrictMath.cos(lat) * StrictMath.sin(lon);
      double z = StrictMath.sin(lat);
      double forward = StrictMath.cos(tilt) * x + StrictMath.sin(tilt) * z;
      double up = StrictMath.cos(tilt) * z - StrictMath.sin(tilt) * x;
      double lonDeg = Math.toDegrees(StrictMath.atan2(y, forward));
      return new Coordinate(
          middleDeg + Math.IEEEremainder(lonDeg - middleDeg, 360),
          Math.toDegrees(StrictMath.asin(up)));
    };
  }

  @Override
  public Stencil around(Placement.Position position, DataFile file) {
    Coordinate at = map.apply(position);
    double column = (at.x - first.x) / step.x;
    double row = (at.y - first.y) / step.y;
    if (!(Math.min(column, row) > -SLACK
        && column < columns - 1 + SLACK
        && row < rows - 1 + SLACK)) {
      throw Grid.uncovered(position, file);
    }
    return Stencil.at(column, row, columns, rows);
  }

  /** Goes by how y grows to the east and to the north, so x may have a scale of its own. */
  @Override
  public double northRad(Placement.Position at) {
    double eastDeg = NEARBY_DEG / StrictMath.cos(Math.toRadians(at.latDeg()));
    double y = map.apply(at).y;
    return StrictMath.atan2(
        y - map.apply(new Placement.Position(at.latDeg(), at.lonDeg() + eastDeg)).y,
        map.apply(new Placement.Position(at.latDeg() + NEARBY_DEG, at.lonDeg())).y - y);
  }
}
