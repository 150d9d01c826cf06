package dev.sortie.internal.flight.check;

import dev.sortie.internal.flight.model.Bump;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Unit;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** Finds where a leg leaves the band, or enters a zone, a storm or an aircraft's separation. */
final class Clearance {
  /** A stretch this short that still cannot be told clear or not only grazes the limit. */
  private static final double SHORTEST_SHARE = 1e-9;

  /** Bounds the work on a leg that skims the limit all the way. */
  private static final double RESOLUTION_FT = 1e-3;

  /** A limit that was given in metres may be met only so nearly in feet. */
  private static final double ROUNDING_FT = 1e-6;

  /** Over a stretch this short, the ground under a zone counts as level. */
  private static final double LEVEL_SHARE = 1e-6;

  /** The directions in which a route is displaced by its least tolerance. */
  private static final int BEARINGS = 16;

  private final World world;
  private final Segment leg;

  Clearance(World world, Segment leg) {
    this.world = world;
    this.leg = leg;
  }

  Optional<String> fault() {
    double clearanceFt = world.rules().clearanceFt();
    if (breaches(this::aboveFloorFt, this::aboveFloorAtLeastFt)) {
      String what =
          world.skyline().canopies.isEmpty() ? "ground" : "the ground or what stands on it";
      return Optional.of("is under " + world.units().show(clearanceFt, Unit.FT) + " above " + what);
    } else if (nearsBuilding(clearanceFt)) {
      return Optional.of(
          "is under " + world.units().show(clearanceFt, Unit.FT) + " above a building");
    } else if (world.rules().hasBand() && breaches(this::belowTopFt, this::belowTopAtLeastFt)) {
      return Optional.of(
          "is over " + world.units().show(world.rules().maxAglFt(), Unit.FT) + " above ground");
    }
    return airspaceFault();
  }

  /** Likewise for a vertical leg at an end of the flight, which may come down to what is below. */
  Optional<String> landingFault() {
    double lowestFt = Math.min(leg.altitudeFtAt(0), leg.altitudeFtAt(1));
    double highestFt = Math.max(leg.altitudeFtAt(0), leg.altitudeFtAt(1));
    if (lowestFt < world.footingFt(leg.xNmi(), leg.yNmi()) - EndLegs.FOOTING_FT) {
      return Optional.of("reaches into the ground, or what stands on it");
    } else if (highestFt
        > world.terrain().likelyFt(leg.xNmi(), leg.yNmi())
            + world.rules().maxAglFt()
            + RESOLUTION_FT) {
      return Optional.of(
          "is over " + world.units().show(world.rules().maxAglFt(), Unit.FT) + " above ground");
    }
    return airspaceFault();
  }

  /** Zones, storms and aircraft alone. */
  Optional<String> airspaceFault() {
    for (int i = 0; i < world.zones().size(); i++) {
      Zone zone = world.zones().get(i);
      if (enters(zone, 0, 1)) {
        return Optional.of(
            "enters no-fly zone " + (zone.name().isEmpty() ? i : Text.show(zone.name())));
      }
    }
    return first(world.storms(), this::enters, "enters storm ")
        .or(() -> first(world.aircraft(), this::enters, "loses separation from aircraft "));
  }

  /** Likewise, once the leg is displaced by a corridor's least tolerance. */
  Optional<String> displacedFault(Corridor corridor) {
    for (int i = 0; corridor.isWidened() && i < 2 * BEARINGS; i++) {
      double bearing = 2 * Math.PI * i / BEARINGS;
      Segment displaced =
          leg.displaced(
              corridor.radiusNmi() * StrictMath.sin(bearing),
              corridor.radiusNmi() * StrictMath.cos(bearing),
              i < BEARINGS ? corridor.toleranceFt() : -corridor.toleranceFt());
      Optional<String> found = new Clearance(world, displaced).fault();
      if (found.isPresent()) {
        return Optional.of(found.get() + " if it is displaced by the least tolerance");
      }
    }
    return Optional.empty();
  }

  private static <T> Optional<String> first(List<T> all, Predicate<T> isHit, String fault) {
    return IntStream.range(0, all.size())
        .filter(i -> isHit.test(all.get(i)))
        .mapToObj(i -> fault + i)
        .findFirst();
  }

  /**
   * Whether a margin is ever negative, given it at any share and a bound on it over any stretch.
   */
  private static boolean breaches(DoubleUnaryOperator marginFt, DoubleBinaryOperator atLeastFt) {
    return marginFt.applyAsDouble(0) < 0
        || marginFt.applyAsDouble(1) < 0
        || breaches(marginFt, atLeastFt, 0, 1);
  }

  /** Halves a stretch until it is clear of the worst that its ground can be, or is not. */
  private static boolean breaches(
      DoubleUnaryOperator marginFt, DoubleBinaryOperator atLeastFt, double from, double to) {
    double leastFt = atLeastFt.applyAsDouble(from, to);
    if (leastFt >= 0 || (leastFt >= -RESOLUTION_FT && to - from < 1e-3)) {
      return false;
    }
    double middle = (from + to) / 2;
    return marginFt.applyAsDouble(middle) < 0
        || (to - from > SHORTEST_SHARE
            && (breaches(marginFt, atLeastFt, from, middle)
                || breaches(marginFt, atLeastFt, middle, to)));
  }

  private double aboveFloorFt(double share) {
    Coordinate place = leg.placeAt(share);
    double topFt =
        world.terrain().heightFt(place.x, place.y) + world.skyline().canopyFt(new Envelope(place));
    return leg.altitudeFtAt(share) - (topFt + world.rules().clearanceFt()) + ROUNDING_FT;
  }

  private double aboveFloorAtLeastFt(double from, double to) {
    LineSegment stretch = new LineSegment(leg.placeAt(from), leg.placeAt(to));
    double topFt =
        groundAtMostFt(stretch) + world.skyline().canopyFt(new Envelope(stretch.p0, stretch.p1));
    return Math.min(leg.altitudeFtAt(from), leg.altitudeFtAt(to))
        - (topFt + world.rules().clearanceFt())
        + ROUNDING_FT;
  }

  private double belowTopFt(double share) {
    Coordinate place = leg.placeAt(share);
    return world.terrain().lowestFt(place.x, place.y)
        + world.rules().maxAglFt()
        - leg.altitudeFtAt(share)
        + ROUNDING_FT;
  }

  private double belowTopAtLeastFt(double from, double to) {
    double groundFt = groundAtLeastFt(new LineSegment(leg.placeAt(from), leg.placeAt(to)));
    return groundFt
        + world.rules().maxAglFt()
        - Math.max(leg.altitudeFtAt(from), leg.altitudeFtAt(to))
        + ROUNDING_FT;
  }

  private boolean nearsBuilding(double clearanceFt) {
    return world.skyline().near(new Envelope(leg.placeAt(0), leg.placeAt(1))).stream()
        .anyMatch(
            building ->
                entersBetween(
                    building.footprint(),
                    0,
                    -1e9,
                    building.roofFt() + clearanceFt - ROUNDING_FT,
                    0,
                    1));
  }

  private double groundAtMostFt(LineSegment stretch) {
    if (world.terrain() instanceof Terrain.Hills hills) {
      double sumFt = 0;
      for (Bump hill : hills.hills()) {
        double nearestNmi = stretch.distance(new Coordinate(hill.xNmi(), hill.yNmi()));
        sumFt += hill.peak() * hill.shape(nearestNmi * nearestNmi);
      }
      return sumFt;
    }
    return world.terrain().atMostFt(new Envelope(stretch.p0, stretch.p1));
  }

  private double groundAtLeastFt(LineSegment stretch) {
    if (world.terrain() instanceof Terrain.Hills hills) {
      double sumFt = 0;
      for (Bump hill : hills.hills()) {
        Coordinate top = new Coordinate(hill.xNmi(), hill.yNmi());
        double farthestNmi = Math.max(top.distance(stretch.p0), top.distance(stretch.p1));
        sumFt += hill.peak() * hill.shape(farthestNmi * farthestNmi);
      }
      return sumFt;
    }
    return ((Terrain.Patches) world.terrain())
        .lowestFt()
        .least(new Envelope(stretch.p0, stretch.p1));
  }

  /**
   * Where a limit follows the ground, halves a stretch until it is clear or its ground is level.
   */
  private boolean enters(Zone zone, double from, double to) {
    LineSegment stretch = new LineSegment(leg.placeAt(from), leg.placeAt(to));
    Envelope reach = new Envelope(stretch.p0, stretch.p1);
    if (reach.distance(zone.core().getEnvelopeInternal()) > zone.radiusNmi() + 1e-9) {
      return false;
    } else if (!zone.floorIsAgl() && !zone.ceilingIsAgl()) {
      return entersBetween(
          zone.core(), zone.radiusNmi(), zone.floorFt(), zone.ceilingFt(), from, to);
    }
    double middle = (from + to) / 2;
    if (to - from < LEVEL_SHARE) {
      Coordinate place = leg.placeAt(middle);
      double floorFt = zone.floorFtOver(world.terrain().lowestFt(place.x, place.y));
      double ceilingFt = zone.ceilingFtOver(world.terrain().heightFt(place.x, place.y));
      return entersBetween(zone.core(), zone.radiusNmi(), floorFt, ceilingFt, from, to);
    }
    double floorFt = zone.floorFtOver(groundAtLeastFt(stretch));
    double ceilingFt = zone.ceilingFtOver(groundAtMostFt(stretch));
    return entersBetween(zone.core(), zone.radiusNmi(), floorFt, ceilingFt, from, to)
        && (enters(zone, from, middle) || enters(zone, middle, to));
  }

  private boolean entersBetween(
      Geometry core, double radiusNmi, double floorFt, double ceilingFt, double from, double to) {
    double[] shares = leg.sharesBetween(floorFt, ceilingFt);
    double first = Math.max(from, shares[0]);
    double last = Math.min(to, shares[1]);
    if (floorFt >= ceilingFt || first >= last) {
      return false;
    }
    Coordinate[] ends = {leg.placeAt(first), leg.placeAt(last)};
    GeometryFactory shapes = core.getFactory();
    Geometry path =
        ends[0].equals2D(ends[1]) ? shapes.createPoint(ends[0]) : shapes.createLineString(ends);
    return core.isWithinDistance(path, radiusNmi);
  }

  private boolean enters(Hazard hazard) {
    return leg.closestNmi(hazard, 0, 1) < hazard.radiusNmi();
  }
}
