package dev.sortie.internal.flight.real;

import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;

/** The cells of a world that is placed on the Earth. Its x and y count cells. */
public record Area(Placement placement, Size size) {
  /** Along a side of small cells, no projection bends between so many places. */
  private static final int RIM_PLACES = 32;

  /** Centres cells on a position. */
  public static Area of(Placement.Position centre, Size size) {
    double halfNmi = size.scale().sideNmi() / 2;
    return new Area(
        new Placement(centre, (size.wide() - 1) * halfNmi, (size.deep() - 1) * halfNmi), size);
  }

  /** The side of a cell. */
  double sideNmi() {
    return size.scale().sideNmi();
  }

  /** Where a point is. Longitudes run on past 180 degrees, so that they can be interpolated. */
  public Placement.Position position(double x, double y) {
    return placement.toEarth(x * sideNmi(), y * sideNmi()).near(placement.centre().lonDeg());
  }

  /** The x and y of a position. */
  Coordinate cells(Placement.Position position) {
    Coordinate place = placement.toWorld(position);
    return new Coordinate(place.x / sideNmi(), place.y / sideNmi());
  }

  /** Positions along the outer edge, a mile apart or less. */
  public List<Placement.Position> rim() {
    List<Placement.Position> rim = new ArrayList<>();
    for (double x : along(size.wide())) {
      rim.add(position(x, -0.5));
      rim.add(position(x, size.deep() - 0.5));
    }
    for (double y : along(size.deep())) {
      rim.add(position(-0.5, y));
      rim.add(position(size.wide() - 0.5, y));
    }
    return rim;
  }

  private double[] along(int cells) {
    int parts = (int) Math.max(Math.min(cells, RIM_PLACES), Math.ceil(cells * sideNmi()));
    return IntStream.rangeClosed(0, parts)
        .mapToDouble(i -> (double) i * cells / parts - 0.5)
        .toArray();
  }

  /** The box of longitudes, as x, and latitudes that holds the cells. */
  public Envelope box() {
    Envelope box = new Envelope();
    rim().forEach(at -> box.expandToInclude(at.lonDeg(), at.latDeg()));
    return box;
  }

  /** The cells together, in nmi. */
  Envelope boxNmi() {
    double side = sideNmi();
    return new Envelope(
        -0.5 * side, (size.wide() - 0.5) * side, -0.5 * side, (size.deep() - 0.5) * side);
  }

  /** A shape in longitude and latitude, as one in nmi. */
  Geometry project(Geometry degrees) {
    Geometry shape = degrees.copy();
    shape.apply(
        (CoordinateFilter)
            at -> at.setCoordinate(placement.toWorld(new Placement.Position(at.y, at.x))));
    shape.geometryChanged();
    return GeometryFixer.fix(shape);
  }

  /** Whether a position is in some cell. */
  public boolean holds(Placement.Position position) {
    Coordinate place = cells(position);
    return position.isOnEarth() && size.holds((int) Math.round(place.x), (int) Math.round(place.y));
  }

  /** A point as an error names it. */
  public String show(double x, double y) {
    return placement.toEarth(x * sideNmi(), y * sideNmi()).show();
  }
}
