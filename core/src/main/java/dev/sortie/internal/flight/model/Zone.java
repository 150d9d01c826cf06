package dev.sortie.internal.flight.model;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * A no-fly zone: every place within {@code radiusNmi} of {@code core}, between two altitudes. A
 * circle is a point with a radius, and a polygon has a radius of 0.
 */
public record Zone(Geometry core, double radiusNmi, double floorFt, double ceilingFt) {
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** A cylinder. */
  public static Zone circle(
      double xNmi, double yNmi, double radiusNmi, double floorFt, double ceilingFt) {
    return new Zone(SHAPES.createPoint(new Coordinate(xNmi, yNmi)), radiusNmi, floorFt, ceilingFt);
  }

  /** A prism over three or more corners. */
  public static Zone polygon(List<Coordinate> cornersNmi, double floorFt, double ceilingFt) {
    List<Coordinate> ring = new ArrayList<>(cornersNmi);
    ring.add(ring.get(0));
    return new Zone(SHAPES.createPolygon(ring.toArray(Coordinate[]::new)), 0, floorFt, ceilingFt);
  }
}
