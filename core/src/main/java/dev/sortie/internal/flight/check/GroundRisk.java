package dev.sortie.internal.flight.check;

import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.Rotors;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.units.Unit;
import java.util.Arrays;
import java.util.OptionalInt;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.operation.union.UnaryUnionOp;

/**
 * The people under a route, and SORA 2.5's intrinsic ground risk class (EASA ED Decision
 * 2025/018/R, annex, Table 1). It is a figure for research, and no assessment.
 *
 * @param densestPerKm2 in any column that the footprint touches
 */
public record GroundRisk(double people, double densestPerKm2) {
  private static final double[] SIZES_M = {1, 3, 8, 20, 40};
  private static final double[] SPEEDS_MPS = {25, 35, 75, 120, 200};
  private static final double[] UNDER_PER_KM2 = {5, 50, 500, 5000, 50_000};
  private static final double TOY_KG = 0.25;
  private static final double KM2_PER_NMI2 = 1.852 * 1.852;
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** The footprint lies within the flight's height above ground of each leg. */
  public static GroundRisk of(World world, Totals route) {
    Geometry footprint =
        UnaryUnionOp.union(
            route.legs().stream().map(leg -> footprint(world, leg)).toList(), SHAPES);
    PreparedGeometry quick = PreparedGeometryFactory.prepare(footprint);
    Envelope box = footprint.getEnvelopeInternal();
    Scale scale = world.scale();
    double side = scale.sideNmi();
    double people = 0;
    double densest = 0;
    int lastX = Math.min(world.size().wide() - 1, scale.cell(box.getMaxX()));
    int lastY = Math.min(world.size().deep() - 1, scale.cell(box.getMaxY()));
    for (int x = Math.max(0, scale.cell(box.getMinX())); x <= lastX; x++) {
      for (int y = Math.max(0, scale.cell(box.getMinY())); y <= lastY; y++) {
        Geometry square =
            SHAPES.toGeometry(
                new Envelope(
                    (x - 0.5) * side, (x + 0.5) * side, (y - 0.5) * side, (y + 0.5) * side));
        double perKm2 = quick.intersects(square) ? world.people().perKm2(x * side, y * side) : 0;
        if (perKm2 > 0) {
          Geometry under =
              quick.covers(square)
                  ? square
                  : OverlayNGRobust.overlay(square, footprint, OverlayNG.INTERSECTION);
          people += perKm2 * under.getArea() * KM2_PER_NMI2;
          densest = Math.max(densest, perKm2);
        }
      }
    }
    return new GroundRisk(people, densest);
  }

  private static Geometry footprint(World world, Segment leg) {
    int parts = (int) Math.max(1, Math.ceil(4 * leg.lengthNmi() / world.scale().sideNmi()));
    double highestFt = 1;
    for (int part = 0; part <= parts; part++) {
      Coordinate place = leg.placeAt((double) part / parts);
      highestFt =
          Math.max(
              highestFt,
              leg.altitudeFtAt((double) part / parts) - world.terrain().likelyFt(place.x, place.y));
    }
    return SHAPES
        .createLineString(new Coordinate[] {leg.placeAt(0), leg.placeAt(1)})
        .buffer(highestFt / Corridor.FT_PER_NMI);
  }

  /** The class for a vehicle; empty if its size is not known, or the flight is outside SORA. */
  public OptionalInt intrinsicClass(Vehicle vehicle) {
    double topMps = Unit.MPS.of(vehicle.maxAirspeedKn(), Unit.KN);
    int column = 0;
    while (column < SIZES_M.length
        && !(vehicle.sizeM() <= SIZES_M[column] && topMps <= SPEEDS_MPS[column])) {
      column++;
    }
    // Sharing people among columns leaves a last bit's error, which must not lower the class.
    int row =
        (int)
            Arrays.stream(UNDER_PER_KM2)
                .filter(under -> densestPerKm2 >= under * (1 - 1e-4))
                .count();
    boolean isCrowd = row == UNDER_PER_KM2.length;
    Rotors rotors = vehicle.rotors();
    if (rotors != null && rotors.massKg() <= TOY_KG && topMps <= SPEEDS_MPS[0] && !isCrowd) {
      return OptionalInt.of(1);
    }
    return column == SIZES_M.length || (isCrowd && column > 1)
        ? OptionalInt.empty()
        : OptionalInt.of(2 + row + column);
  }
}
