package dev.sortie.internal.flight.grid;

import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import java.util.Arrays;

/** A world as cells. It is built once with the world, and no planner changes it. */
public final class Grid {
  /** No world has more levels, so a long has a bit for each. */
  public static final int MOST_LEVELS = 64;

  public final World world;
  public final Size size;
  public final HazardLayer traffic;
  public final HazardLayer storms;

  /** By column: the highest ground, the population, and a bit for each blocked level. */
  public final double[] groundFt;

  public final float[] population;
  public final long[] blockedLevels;

  /**
   * The wind, at {@link #airIndex}. The updraught is NaN in blocked cells and just outside the
   * levels, so a sum along a track also tells whether the track is blocked.
   */
  public final float[] windEastKn;

  public final float[] windNorthKn;
  public final float[] updraughtFpm;

  /** The strongest horizontal wind at any node. */
  public final double strongestWindKn;

  /** The strongest vertical wind at any node, up or down. */
  public final double strongestDraughtFpm;

  /** Turns a world into cells. */
  public Grid(World world) {
    this.world = world;
    size = world.size();
    traffic = new HazardLayer(world.aircraft(), false, world);
    storms = new HazardLayer(world.storms(), true, world);
    groundFt = Obstacles.highestGroundFt(world.terrain(), size);
    blockedLevels = Obstacles.zoneLevels(world, groundFt);
    population = new float[size.columns()];
    for (int column = 0; column < population.length; column++) {
      int x = column / size.yNmi();
      int y = column % size.yNmi();
      population[column] = flushed(world.population(x, y));
      blockedLevels[column] |= (1L << Math.min(size.levels(), lowestLevel(x, y))) - 1;
    }
    windEastKn = new float[airIndex(size.columns(), 2 * MOST_LEVELS)];
    windNorthKn = new float[windEastKn.length];
    updraughtFpm = new float[windEastKn.length];
    Arrays.fill(updraughtFpm, Float.NaN);
    double squaredKn = 0;
    double draughtFpm = 0;
    for (int z = 0; z < size.levels(); z++) {
      Wind.Layer layer = world.wind().layer(Size.altitudeFt(z));
      for (int column = 0; column < size.columns(); column++) {
        int x = column / size.yNmi();
        int y = column % size.yNmi();
        Wind.Velocity wind = layer.at(x, y);
        windEastKn[airIndex(column, z)] = flushed(wind.eastKn());
        windNorthKn[airIndex(column, z)] = flushed(wind.northKn());
        updraughtFpm[airIndex(column, z)] = isOpen(x, y, z) ? flushed(wind.upFpm()) : Float.NaN;
        squaredKn =
            Math.max(squaredKn, wind.eastKn() * wind.eastKn() + wind.northKn() * wind.northKn());
        draughtFpm = Math.max(draughtFpm, Math.abs(wind.upFpm()));
      }
    }
    strongestWindKn = Math.sqrt(squaredKn);
    strongestDraughtFpm = draughtFpm;
  }

  /** A Gaussian's far tail would give subnormal floats, which processors handle very slowly. */
  private static float flushed(double value) {
    return Math.abs(value) < 1e-12 ? 0 : (float) value;
  }

  /** A cell's place in the wind arrays, whose margins let a vector read past either end. */
  public int airIndex(int column, int level) {
    return MOST_LEVELS + column * (size.levels() + 1) + level;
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
    return isCovered(size.column(x, y), level, minute);
  }

  /** Likewise, by the cell's column. */
  public boolean isCovered(int column, int level, int minute) {
    int both = traffic.at(column, level, minute) | storms.at(column, level, minute);
    return (both & HazardLayer.BLOCKED) != 0;
  }
}
