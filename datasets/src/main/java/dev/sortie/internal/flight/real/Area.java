package dev.sortie.internal.flight.real;

import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.formats.geo.Placement;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The cells of a world that is placed on the Earth. */
public record Area(Placement placement, Size size) {
  /** Centres cells on a position. */
  public static Area of(Placement.Position centre, Size size) {
    return new Area(Placement.of(centre, size.xNmi(), size.yNmi()), size);
  }

  /** Where a point is. Longitudes run on past 180 degrees, so that they can be interpolated. */
  public Placement.Position position(double xNmi, double yNmi) {
    return placement.toEarth(xNmi, yNmi).near(placement.centre().lonDeg());
  }

  /** A position for each mile of the outer edge. */
  public List<Placement.Position> rim() {
    List<Placement.Position> rim = new ArrayList<>();
    for (int x = 0; x <= size.xNmi(); x++) {
      rim.add(position(x - 0.5, -0.5));
      rim.add(position(x - 0.5, size.yNmi() - 0.5));
    }
    for (int y = 0; y <= size.yNmi(); y++) {
      rim.add(position(-0.5, y - 0.5));
      rim.add(position(size.xNmi() - 0.5, y - 0.5));
    }
    return rim;
  }

  /** The box of longitudes, as x, and latitudes that holds the cells. */
  public Envelope box() {
    Envelope box = new Envelope();
    rim().forEach(at -> box.expandToInclude(at.lonDeg(), at.latDeg()));
    return box;
  }

  /** Whether a position is in some cell. */
  public boolean holds(Placement.Position position) {
    Coordinate place = placement.toWorld(position);
    return position.isOnEarth()
        && size.holds((int) Math.round(place.x), (int) Math.round(place.y), 0);
  }

  /** A point as an error names it. */
  public String show(double xNmi, double yNmi) {
    return placement.toEarth(xNmi, yNmi).show();
  }
}
