package dev.sortie.internal.formats.airspace;

import dev.sortie.api.InputException;
import dev.sortie.internal.formats.geo.Placement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.sf.geographiclib.Geodesic;
import net.sf.geographiclib.GeodesicData;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;

/**
 * A boundary that is drawn a piece at a time, in longitude and latitude. OpenAir leaves open
 * whether an edge follows the geodesic or the chart's grid, and what radius an arc has whose ends
 * disagree, so it is drawn both ways.
 */
public final class Outline {
  public static final GeometryFactory SHAPES = new GeometryFactory();

  private static final double EDGE_STEP_M = 3000;
  private static final double SPECK_DEG = 0.001;

  /** How far a chord may lie from its arc. */
  private static final double SAG_M = 1;

  private final List<Coordinate> geodesic = new ArrayList<>();
  private final List<Coordinate> gridded = new ArrayList<>();

  /** The whole circle of the last arc that was given by its ends. */
  private @Nullable Supplier<Geometry> wholeCircle;

  /** A polygon that holds a circle. */
  static Geometry circle(Placement.Position centre, double radiusM) {
    int steps = steps(360, radiusM);
    double outerM = radiusM / StrictMath.cos(Math.PI / steps);
    List<Coordinate> ring = new ArrayList<>();
    for (int i = 0; i < steps; i++) {
      append(ring, along(centre, 360.0 * i / steps, outerM));
    }
    return SHAPES.createPolygon(close(ring));
  }

  /** The ground within a distance of the geodesic between two positions, with square ends. */
  static List<Geometry> strip(
      Placement.Position from, Placement.Position to, double halfWidthM, String place) {
    GeodesicData line = between(from, to);
    Outline strip = new Outline();
    strip.lineTo(along(from, line.azi1 - 90, halfWidthM));
    strip.lineTo(along(to, line.azi2 - 90, halfWidthM));
    strip.lineTo(along(to, line.azi2 + 90, halfWidthM));
    strip.lineTo(along(from, line.azi1 + 90, halfWidthM));
    return strip.finish(place);
  }

  /** Adds a position the short way round, so that longitudes run on past 180 degrees. */
  static void append(List<Coordinate> ring, Placement.Position position) {
    Placement.Position next =
        ring.isEmpty() ? position : position.near(ring.get(ring.size() - 1).x);
    ring.add(new Coordinate(next.lonDeg(), next.latDeg()));
  }

  static LinearRing close(List<Coordinate> ring) {
    return SHAPES.createLinearRing(
        Stream.concat(ring.stream(), Stream.of(ring.get(0))).toArray(Coordinate[]::new));
  }

  void lineTo(Placement.Position to) {
    if (!geodesic.isEmpty()) {
      Coordinate last = geodesic.get(geodesic.size() - 1);
      if (Math.abs(last.x - to.lonDeg()) > 0.04) {
        Placement.Position from = new Placement.Position(last.y, last.x);
        GeodesicData edge = between(from, to);
        int steps = (int) Math.ceil(edge.s12 / EDGE_STEP_M);
        for (int i = 1; i < steps; i++) {
          append(geodesic, along(from, edge.azi1, edge.s12 * i / steps));
        }
      }
    }
    append(geodesic, to);
    append(gridded, to);
  }

  /** Adds an arc between two bearings. Equal bearings make a full turn only as 0 and 360. */
  void arc(
      Placement.Position centre, double radiusM, double fromDeg, double toDeg, boolean clockwise) {
    double sweepDeg = Math.abs(toDeg - fromDeg) == 360 ? 360 : sweepDeg(fromDeg, toDeg, clockwise);
    lineTo(along(centre, fromDeg, radiusM));
    sweep(centre, fromDeg, clockwise ? sweepDeg : -sweepDeg, radiusM, radiusM);
    lineTo(along(centre, toDeg, radiusM));
  }

  /** Adds an arc between two positions, and keeps both exactly. */
  void arc(
      Placement.Position centre,
      Placement.Position from,
      Placement.Position to,
      boolean clockwise) {
    GeodesicData first = between(centre, from);
    GeodesicData last = between(centre, to);
    double sweepDeg = from.equals(to) ? 360 : sweepDeg(first.azi1, last.azi1, clockwise);
    lineTo(from);
    wholeCircle = () -> circle(centre, Math.max(first.s12, last.s12));
    sweep(centre, first.azi1, clockwise ? sweepDeg : -sweepDeg, first.s12, last.s12);
    lineTo(to);
  }

  static double distanceM(Placement.Position from, Placement.Position to) {
    return between(from, to).s12;
  }

  private void sweep(
      Placement.Position centre, double fromDeg, double byDeg, double fromM, double toM) {
    int steps = steps(Math.abs(byDeg), Math.max(fromM, toM));
    for (int i = 1; i < steps; i++) {
      double bearingDeg = fromDeg + byDeg * i / steps;
      append(geodesic, along(centre, bearingDeg, fromM + (toM - fromM) * i / steps));
      append(gridded, along(centre, bearingDeg, fromM));
    }
  }

  private static double sweepDeg(double fromDeg, double toDeg, boolean clockwise) {
    return ((clockwise ? toDeg - fromDeg : fromDeg - toDeg) + 720) % 360;
  }

  private static int steps(double sweepDeg, double radiusM) {
    double stepRad = Math.min(0.2, Math.sqrt(8 * SAG_M / Math.max(1, radiusM)));
    return (int) Math.ceil(Math.toRadians(sweepDeg) / stepRad);
  }

  private static GeodesicData between(Placement.Position from, Placement.Position to) {
    return Geodesic.WGS84.Inverse(from.latDeg(), from.lonDeg(), to.latDeg(), to.lonDeg());
  }

  private static Placement.Position along(
      Placement.Position from, double bearingDeg, double metres) {
    GeodesicData line = Geodesic.WGS84.Direct(from.latDeg(), from.lonDeg(), bearingDeg, metres);
    return new Placement.Position(line.lat2, line.lon2);
  }

  boolean isEmpty() {
    return gridded.isEmpty();
  }

  /** Closes the boundary, and returns each way to read it. */
  List<Geometry> finish(String place) {
    if (wholeCircle != null
        && gridded.stream().allMatch(at -> at.distance(gridded.get(0)) < SPECK_DEG)) {
      // A circle is often written as an arc that ends a second from where it began.
      return List.of(wholeCircle.get());
    } else if (gridded.stream().distinct().limit(2).count() < 2) {
      // Two make a line, which is how files give cables.
      throw new InputException(place, "has fewer than 2 points");
    }
    Coordinate first = gridded.get(0);
    lineTo(new Placement.Position(first.y, first.x));
    if (Math.abs(gridded.get(gridded.size() - 1).x - first.x) > 180) {
      throw new InputException(place, "goes round a pole, or has a wrong longitude");
    }
    return Stream.of(geodesic, gridded)
        .distinct()
        .map(ring -> (Geometry) SHAPES.createPolygon(close(ring)))
        .toList();
  }
}
