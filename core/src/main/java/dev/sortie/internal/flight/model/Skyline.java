package dev.sortie.internal.flight.model;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * What stands on the ground: buildings with footprints, and rasters of heights above the ground.
 */
public final class Skyline {
  /** Bare ground. */
  public static final Skyline NONE = new Skyline(List.of(), List.of());

  public final List<Building> buildings;
  public final List<Canopy> canopies;
  private final STRtree index = new STRtree();

  /** An upright prism with a flat roof, whose height is above sea level. */
  public record Building(Geometry footprint, double roofFt, boolean isTree) {
    /** One that is as tall as given over the highest ground under it. */
    public static Building on(Terrain ground, Geometry footprint, double heightFt, boolean isTree) {
      return new Building(
          footprint, ground.atMostFt(footprint.getEnvelopeInternal()) + heightFt, isTree);
    }
  }

  /**
   * The greatest height above the ground in each patch.
   *
   * @param name its layer's, such as "trees"
   */
  public record Canopy(String name, Patchwork heightsFt) {}

  /** Indexes the buildings. */
  public Skyline(List<Building> buildings, List<Canopy> canopies) {
    this.buildings = buildings;
    this.canopies = canopies;
    buildings.forEach(building -> index.insert(building.footprint.getEnvelopeInternal(), building));
    index.build();
  }

  /** Whether the ground is bare. */
  public boolean isEmpty() {
    return buildings.isEmpty() && canopies.isEmpty();
  }

  /** The buildings that may reach into a box. */
  public List<Building> near(Envelope boxNmi) {
    List<Building> found = new ArrayList<>();
    index.query(boxNmi, item -> found.add((Building) item));
    return found;
  }

  /** The highest roof over a place; negative infinity if there is none. */
  public double roofFt(double xNmi, double yNmi) {
    Coordinate place = new Coordinate(xNmi, yNmi);
    double highestFt = Double.NEGATIVE_INFINITY;
    for (Building building : near(new Envelope(place))) {
      if (SimplePointInAreaLocator.isContained(place, building.footprint)) {
        highestFt = Math.max(highestFt, building.roofFt);
      }
    }
    return highestFt;
  }

  /** The greatest of the rasters' heights above the ground, in a box. */
  public double canopyFt(Envelope boxNmi) {
    double highestFt = 0;
    for (Canopy canopy : canopies) {
      highestFt = Math.max(highestFt, canopy.heightsFt.most(boxNmi));
    }
    return highestFt;
  }
}
