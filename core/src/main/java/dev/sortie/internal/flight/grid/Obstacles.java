package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Bump;
import dev.sortie.internal.flight.model.Patchwork;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Skyline;
import dev.sortie.internal.flight.model.Terrain;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.flight.model.Zone;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** Finds the cells that terrain, buildings, the band and no-fly zones block. */
final class Obstacles {
  private static final int STRIPS_PER_CELL = 4;

  private Obstacles() {}

  /** For each column, a height that no ground in it exceeds. */
  static double[] highestGroundFt(Terrain terrain, Size size) {
    double[] highestFt = new double[size.columns()];
    if (terrain instanceof Terrain.Hills hills) {
      boundHills(hills.hills(), size, highestFt);
      return highestFt;
    }
    Patchwork patches = ((Terrain.Patches) terrain).highestFt();
    Arrays.setAll(highestFt, column -> patches.most(column / size.deep(), column % size.deep()));
    return highestFt;
  }

  /** Likewise with all that stands on the ground. */
  static double[] surfaceFt(World world, double[] groundFt) {
    if (world.skyline().isEmpty()) {
      return groundFt;
    }
    Size size = world.size();
    double[] surfaceFt = groundFt.clone();
    for (Skyline.Canopy canopy : world.skyline().canopies) {
      for (int column = 0; column < surfaceFt.length; column++) {
        double aboveFt = canopy.heightsFt().most(column / size.deep(), column % size.deep());
        surfaceFt[column] = Math.max(surfaceFt[column], groundFt[column] + aboveFt);
      }
    }
    for (Skyline.Building building : world.skyline().buildings) {
      forEachColumnNear(
          building.footprint(),
          0,
          size,
          (column, square) -> {
            if (building.roofFt() > surfaceFt[column]
                && building
                    .footprint()
                    .getFactory()
                    .toGeometry(square)
                    .intersects(building.footprint())) {
              surfaceFt[column] = building.roofFt();
            }
          });
    }
    return surfaceFt;
  }

  /** For each column, the level above the highest that lies wholly in the world and the band. */
  static int[] topLevels(World world) {
    Size size = world.size();
    int[] tops = new int[size.columns()];
    Arrays.fill(tops, size.levels());
    for (int column = 0; world.rules().hasBand() && column < tops.length; column++) {
      double topFt = lowestGroundFt(world, column) + world.rules().maxAglFt();
      tops[column] = Math.min(size.levels(), size.scale().level(topFt));
    }
    return tops;
  }

  /** Adds up each hill's own highest point, in squares small enough to keep the bound tight. */
  private static void boundHills(List<Bump> hills, Size size, double[] highestFt) {
    double[][] northShape = new double[hills.size()][size.deep() * STRIPS_PER_CELL];
    for (int h = 0; h < hills.size(); h++) {
      for (int j = 0; j < northShape[h].length; j++) {
        northShape[h][j] = shapeInStrip(hills.get(h), hills.get(h).yNmi(), j, size);
      }
    }
    for (int i = 0; i < size.wide() * STRIPS_PER_CELL; i++) {
      double[] sumFt = new double[size.deep() * STRIPS_PER_CELL];
      for (int h = 0; h < hills.size(); h++) {
        double peakFt =
            hills.get(h).peak() * shapeInStrip(hills.get(h), hills.get(h).xNmi(), i, size);
        for (int j = 0; j < sumFt.length; j++) {
          sumFt[j] += peakFt * northShape[h][j];
        }
      }
      for (int j = 0; j < sumFt.length; j++) {
        int column = size.column(i / STRIPS_PER_CELL, j / STRIPS_PER_CELL);
        highestFt[column] = Math.max(highestFt[column], sumFt[j]);
      }
    }
  }

  private static double shapeInStrip(Bump hill, double centreNmi, int strip, Size size) {
    double sideNmi = size.scale().sideNmi();
    double middleNmi = ((strip + 0.5) / STRIPS_PER_CELL - 0.5) * sideNmi;
    double gapNmi = Math.max(0, Math.abs(centreNmi - middleNmi) - 0.5 * sideNmi / STRIPS_PER_CELL);
    return hill.shape(gapNmi * gapNmi);
  }

  /** A height that no ground in a column is below. */
  private static double lowestGroundFt(World world, int column) {
    int x = column / world.size().deep();
    int y = column % world.size().deep();
    if (world.terrain() instanceof Terrain.Hills hills) {
      double sideNmi = world.scale().sideNmi();
      double sumFt = 0;
      for (Bump hill : hills.hills()) {
        double east = Math.abs(hill.xNmi() - x * sideNmi) + 0.5 * sideNmi;
        double north = Math.abs(hill.yNmi() - y * sideNmi) + 0.5 * sideNmi;
        sumFt += hill.peak() * hill.shape(east * east + north * north);
      }
      return sumFt;
    }
    return ((Terrain.Patches) world.terrain()).lowestFt().least(x, y);
  }

  /** For each column, a bit for each slot that a zone touches. */
  static long[] zoneSlots(Grid grid) {
    long[] slots = new long[grid.size.columns()];
    for (Zone zone : grid.world.zones()) {
      Envelope core = zone.core().getEnvelopeInternal();
      PreparedGeometry shape = PreparedGeometryFactory.prepare(zone.core());
      forEachColumnNear(
          zone.core(),
          zone.radiusNmi(),
          grid.size,
          (column, square) -> {
            double lowestFt = zone.floorIsAgl() ? lowestGroundFt(grid.world, column) : 0;
            long band =
                grid.slotsBetween(
                    column,
                    grid.scale.level(zone.floorFtOver(lowestFt)),
                    grid.scale.levelFrom(zone.ceilingFtOver(grid.groundFt[column])));
            if ((band & ~slots[column]) != 0
                && (zone.radiusNmi() > 0
                    ? square.distance(core) <= zone.radiusNmi() + 1e-9
                    : shape.intersects(zone.core().getFactory().toGeometry(square)))) {
              slots[column] |= band;
            }
          });
    }
    return slots;
  }

  /** Takes a column, and its square on the ground. */
  private interface ColumnSink {
    void accept(int column, Envelope squareNmi);
  }

  private static void forEachColumnNear(
      Geometry shape, double radiusNmi, Size size, ColumnSink sink) {
    Envelope box = shape.getEnvelopeInternal();
    double side = size.scale().sideNmi();
    double reach = radiusNmi / side + 0.5 + Scale.GRAZE;
    int lastX = (int) Math.min(size.wide() - 1, Math.floor(box.getMaxX() / side + reach));
    int lastY = (int) Math.min(size.deep() - 1, Math.floor(box.getMaxY() / side + reach));
    for (int x = (int) Math.max(0, Math.ceil(box.getMinX() / side - reach)); x <= lastX; x++) {
      for (int y = (int) Math.max(0, Math.ceil(box.getMinY() / side - reach)); y <= lastY; y++) {
        Envelope square =
            new Envelope((x - 0.5) * side, (x + 0.5) * side, (y - 0.5) * side, (y + 0.5) * side);
        // Whether an edge that lies on a cell's touches it must not depend on the unit.
        square.expandBy(size.scale().isDefault() ? 0 : Scale.GRAZE * side);
        sink.accept(size.column(x, y), square);
      }
    }
  }
}
