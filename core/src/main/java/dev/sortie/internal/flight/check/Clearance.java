package dev.sortie.internal.flight.check;

import dev.sortie.internal.flight.model.Bump;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import dev.sortie.internal.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;

/** Finds where a leg enters terrain clearance, a zone, a storm or an aircraft's separation. */
final class Clearance {
  /** A stretch this short that still cannot be told clear or not only grazes the limit. */
  private static final double SHORTEST_SHARE = 1e-9;

  /** Bounds the work on a leg that skims the limit all the way. */
  private static final double RESOLUTION_FT = 1e-3;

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
    if (isTooLow(0) || isTooLow(1) || hitsGround(0, 1)) {
      return Optional.of("is under " + Text.show(world.rules().clearanceFt()) + " ft above ground");
    }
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

  private boolean isTooLow(double share) {
    Coordinate place = leg.placeAt(share);
    double groundFt = world.terrain().heightFt(place.x, place.y);
    return leg.altitudeFtAt(share) < groundFt + world.rules().clearanceFt();
  }

  /** Halves a stretch until it is clear of the highest that its ground can be, or is too low. */
  private boolean hitsGround(double from, double to) {
    double lowestFt = Math.min(leg.altitudeFtAt(from), leg.altitudeFtAt(to));
    double highestFt = groundAtMostFt(new LineSegment(leg.placeAt(from), leg.placeAt(to)));
    if (lowestFt + RESOLUTION_FT >= highestFt + world.rules().clearanceFt()
        && (lowestFt >= highestFt + world.rules().clearanceFt() || to - from < 1e-3)) {
      return false;
    }
    double middle = (from + to) / 2;
    return isTooLow(middle)
        || (to - from > SHORTEST_SHARE && (hitsGround(from, middle) || hitsGround(middle, to)));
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
    Terrain.Patches patches = (Terrain.Patches) world.terrain();
    double highestFt = Double.NEGATIVE_INFINITY;
    int lastI = Terrain.Patches.index(stretch.maxX());
    int lastJ = Terrain.Patches.index(stretch.maxY());
    for (int i = Terrain.Patches.index(stretch.minX()); i <= lastI; i++) {
      for (int j = Terrain.Patches.index(stretch.minY()); j <= lastJ; j++) {
        highestFt = Math.max(highestFt, patches.patchFt(i, j));
      }
    }
    return highestFt;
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
    Terrain.Patches patches = (Terrain.Patches) world.terrain();
    double lowestFt = Double.POSITIVE_INFINITY;
    int lastI = Terrain.Patches.index(stretch.maxX());
    int lastJ = Terrain.Patches.index(stretch.maxY());
    for (int i = Terrain.Patches.index(stretch.minX()); i <= lastI; i++) {
      for (int j = Terrain.Patches.index(stretch.minY()); j <= lastJ; j++) {
        lowestFt = Math.min(lowestFt, patches.patchLowestFt(i, j));
      }
    }
    return lowestFt;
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
      return entersBetween(zone, zone.floorFt(), zone.ceilingFt(), from, to);
    }
    double middle = (from + to) / 2;
    if (to - from < LEVEL_SHARE) {
      Coordinate place = leg.placeAt(middle);
      double floorFt = zone.floorFtOver(world.terrain().lowestFt(place.x, place.y));
      double ceilingFt = zone.ceilingFtOver(world.terrain().heightFt(place.x, place.y));
      return entersBetween(zone, floorFt, ceilingFt, from, to);
    }
    double floorFt = zone.floorFtOver(groundAtLeastFt(stretch));
    double ceilingFt = zone.ceilingFtOver(groundAtMostFt(stretch));
    return entersBetween(zone, floorFt, ceilingFt, from, to)
        && (enters(zone, from, middle) || enters(zone, middle, to));
  }

  private boolean entersBetween(
      Zone zone, double floorFt, double ceilingFt, double from, double to) {
    double[] shares = leg.sharesBetween(floorFt, ceilingFt);
    double first = Math.max(from, shares[0]);
    double last = Math.min(to, shares[1]);
    if (floorFt >= ceilingFt || first >= last) {
      return false;
    }
    Coordinate[] ends = {leg.placeAt(first), leg.placeAt(last)};
    GeometryFactory shapes = zone.core().getFactory();
    Geometry path =
        ends[0].equals2D(ends[1]) ? shapes.createPoint(ends[0]) : shapes.createLineString(ends);
    return zone.core().isWithinDistance(path, zone.radiusNmi());
  }

  private boolean enters(Hazard hazard) {
    return leg.closestNmi(hazard, 0, 1) < hazard.radiusNmi();
  }
}
