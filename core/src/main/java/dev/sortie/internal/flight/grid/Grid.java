package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;

/** A world as cells. It is built once with the world, and no planner changes it. */
public final class Grid {
  /** The stored form of 1 kn, of 1 ft/min, and of a population density of 1. */
  public static final float KNOT = 1024;

  public static final float FPM = 64;
  public static final float DENSITY = 1 << 20;

  public final World world;
  public final Size size;
  public final HazardLayer traffic;
  public final HazardLayer storms;

  /** By column: the highest ground, the population, and a bit for each blocked level. */
  public final double[] groundFt;

  public final int[] population;
  public final long[] blockedLevels;

  /** By cell: the wind. */
  public final int[] windEast;

  public final int[] windNorth;
  public final int[] updraught;

  /** The strongest horizontal wind at any node. */
  public final double strongestWindKn;

  /** Turns a world into cells. */
  public Grid(World world) {
    this.world = world;
    size = world.size();
    traffic = new HazardLayer(world.aircraft(), false, world);
    storms = new HazardLayer(world.storms(), true, world);
    groundFt = Obstacles.highestGroundFt(world.terrain(), size);
    blockedLevels = Obstacles.zoneLevels(world.zones(), size);
    population = new int[size.columns()];
    for (int column = 0; column < population.length; column++) {
      int x = column / size.yNmi();
      int y = column % size.yNmi();
      population[column] = (int) Math.round(DENSITY * world.population(x, y));
      blockedLevels[column] |= (1L << Math.min(size.levels(), lowestLevel(x, y))) - 1;
    }
    windEast = new int[size.columns() * size.levels()];
    windNorth = new int[windEast.length];
    updraught = new int[windEast.length];
    for (int z = 0; z < size.levels(); z++) {
      sampleWind(z);
    }
    double squared = 0;
    for (int cell = 0; cell < windEast.length; cell++) {
      double east = windEast[cell];
      double north = windNorth[cell];
      squared = Math.max(squared, east * east + north * north);
    }
    strongestWindKn = Math.sqrt(squared) / KNOT;
  }

  private void sampleWind(int level) {
    Wind.Layer layer = world.wind().layer(Size.altitudeFt(level));
    for (int x = 0; x < size.xNmi(); x++) {
      for (int y = 0; y < size.yNmi(); y++) {
        Wind.Velocity wind = layer.at(x, y);
        int cell = size.cell(x, y, level);
        windEast[cell] = (int) Math.round(KNOT * wind.eastKn());
        windNorth[cell] = (int) Math.round(KNOT * wind.northKn());
        updraught[cell] = (int) Math.round(FPM * wind.upFpm());
      }
    }
  }

  /** The lowest level whose floor clears the ground in a column. It may be above the world. */
  public int lowestLevel(int x, int y) {
    double floorFt = groundFt[size.column(x, y)] + world.rules().clearanceFt();
    return (int) Math.max(0, Math.ceil(floorFt / Size.LEVEL_FT));
  }

  /** Whether a cell is clear of terrain and zones. */
  public boolean isOpen(int x, int y, int level) {
    return (blockedLevels[size.column(x, y)] >> level & 1) == 0;
  }

  /** Whether an aircraft or a storm touches a cell within half a minute of a time. */
  public boolean isCovered(int x, int y, int level, int minute) {
    int column = size.column(x, y);
    int both = traffic.at(column, level, minute) | storms.at(column, level, minute);
    return (both & HazardLayer.BLOCKED) != 0;
  }
}
