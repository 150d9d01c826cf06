package dev.sortie.internal.flight.grid;

import dev.sortie.api.InputException;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;

/**
 * A world as cells. It is built once with the world, and no planner changes it. Each column keeps
 * only a window of levels, as slots counted from its base, so a band over high ground stays small.
 */
public final class Grid {
  /** A long has a bit for each slot of a column, and two to spare. */
  public static final int MOST_SLOTS = 62;

  /** No vector, and no row of slots, is longer. */
  public static final int MOST_LANES = 64;

  /** So many slots take about 250 MB. */
  private static final long MOST_CELLS = 16_000_000;

  /** Beyond this, the hazards are kept only where they are. */
  private static final long MOST_DENSE_NODES = 100_000_000;

  public final World world;
  public final Size size;
  public final Scale scale;
  public final HazardLayer traffic;
  public final HazardLayer storms;

  /** The slots of each column. */
  public final int slots;

  /** Whether every column keeps every level, so that a slot is a level. */
  public final boolean isFlat;

  /** By column: the highest ground, the population, and a bit for each blocked slot. */
  public final double[] groundFt;

  public final float[] population;
  public final long[] blockedSlots;

  /**
   * The wind, at {@link #airIndex}. The updraught is NaN in blocked cells and just outside the
   * slots, so a sum along a track also tells whether the track is blocked.
   */
  public final float[] windEastKn;

  public final float[] windNorthKn;
  public final float[] updraughtFpm;

  /** The strongest horizontal wind at any node. */
  public final double strongestWindKn;

  /** The strongest vertical wind at any node, up or down. */
  public final double strongestDraughtFpm;

  /** By column: the level of slot 0, and the level above the highest that the band allows. */
  private final int[] bases;

  private final int[] tops;

  /** By column: the highest of the ground and all that stands on it. */
  private final double[] surfaceFt;

  /** Turns a world into cells. */
  public Grid(World world) {
    this.world = world;
    size = world.size();
    scale = size.scale();
    isFlat =
        !world.rules().hasBand()
            && size.levels() <= MOST_SLOTS
            && (long) size.columns() * size.levels() * size.ticks() <= MOST_DENSE_NODES;
    groundFt = Obstacles.highestGroundFt(world.terrain(), size);
    surfaceFt = Obstacles.surfaceFt(world, groundFt);
    tops = Obstacles.topLevels(world);
    bases = new int[size.columns()];
    int most = 1;
    for (int column = 0; column < bases.length; column++) {
      bases[column] = isFlat ? 0 : Math.min(size.levels() - 1, levelClearOf(groundFt[column]));
      most = Math.max(most, tops[column] - bases[column]);
    }
    slots = most;
    requireRoom(size, slots);
    blockedSlots = Obstacles.zoneSlots(this);
    population = new float[size.columns()];
    for (int column = 0; column < population.length; column++) {
      population[column] = flushed(world.population(xNmi(column), yNmi(column)));
      blockedSlots[column] |=
          allSlots() & ~slotsBetween(column, levelClearOf(surfaceFt[column]), tops[column]);
    }
    traffic = HazardLayer.of(world.aircraft(), false, this);
    storms = HazardLayer.of(world.storms(), true, this);
    windEastKn = new float[airIndex(size.columns(), 2 * MOST_LANES)];
    windNorthKn = new float[windEastKn.length];
    updraughtFpm = new float[windEastKn.length];
    Wind.Velocity strongest = fillWind();
    strongestWindKn = strongest.eastKn();
    strongestDraughtFpm = strongest.upFpm();
  }

  /** Refuses a world whose columns, with so many slots each, cannot be held. */
  public static void requireRoom(Size size, int slots) {
    long cells = (long) size.wide() * size.deep() * slots;
    if (slots > MOST_SLOTS) {
      throw new InputException(
          "world.cell",
          "is too fine: a column has %d open levels, and the limit is %d; make the cell higher, lower the ceiling, or set a band with rules.max_agl_m"
              .formatted(slots, MOST_SLOTS));
    } else if (cells > MOST_CELLS) {
      throw new InputException(
          "world.cell",
          String.format(
              Locale.ROOT,
              "is too fine for memory: %,d by %,d columns of %d levels are %,d cells, and the limit is %,d; make the cell larger, or the world smaller",
              size.wide(),
              size.deep(),
              slots,
              cells,
              MOST_CELLS));
    }
  }

  /** Returns the strongest horizontal wind, as if it blew east, and the strongest vertical one. */
  private Wind.Velocity fillWind() {
    Arrays.fill(updraughtFpm, Float.NaN);
    Wind.Layer[] layers = new Wind.Layer[size.levels()];
    double squaredKn = 0;
    double draughtFpm = 0;
    for (int column = 0; column < size.columns(); column++) {
      for (int level = bases[column]; level < tops[column]; level++) {
        if (layers[level] == null) {
          layers[level] = world.wind().layer(scale.altitudeFt(level));
        }
        Wind.Velocity wind = layers[level].at(xNmi(column), yNmi(column));
        int at = airIndex(column, level - bases[column]);
        windEastKn[at] = flushed(wind.eastKn());
        windNorthKn[at] = flushed(wind.northKn());
        updraughtFpm[at] = isOpen(column, level) ? flushed(wind.upFpm()) : Float.NaN;
        squaredKn =
            Math.max(squaredKn, wind.eastKn() * wind.eastKn() + wind.northKn() * wind.northKn());
        draughtFpm = Math.max(draughtFpm, Math.abs(wind.upFpm()));
      }
    }
    return new Wind.Velocity(Math.sqrt(squaredKn), 0, draughtFpm);
  }

  private double xNmi(int column) {
    return Math.floorDiv(column, size.deep()) * scale.sideNmi();
  }

  private double yNmi(int column) {
    return (column % size.deep()) * scale.sideNmi();
  }

  /** A Gaussian's far tail would give subnormal floats, which processors handle very slowly. */
  private static float flushed(double value) {
    return Math.abs(value) < 1e-12 ? 0 : (float) value;
  }

  private int levelClearOf(double heightFt) {
    return Math.max(0, scale.levelFrom(heightFt + world.rules().clearanceFt()));
  }

  /** The level of a column's slot 0. */
  public int base(int column) {
    return isFlat ? 0 : bases[column];
  }

  /** A bit for every slot. */
  public long allSlots() {
    return (1L << slots) - 1;
  }

  /** A bit for each of a column's slots from one level to below another. */
  public long slotsBetween(int column, int firstLevel, int endLevel) {
    return slotsBetween(firstLevel - base(column), endLevel - base(column));
  }

  /** A bit for each slot from one to below another. */
  public long slotsBetween(int firstSlot, int endSlot) {
    int first = Math.max(0, firstSlot);
    int end = Math.min(slots, endSlot);
    return first >= end ? 0 : (1L << end) - (1L << first);
  }

  /** The slots of a column that the bare ground and the band leave open. */
  public long slotsInBand(int column) {
    return slotsBetween(column, levelClearOf(groundFt[column]), tops[column]);
  }

  /** How many slots a climb of some levels from one column into another goes up. */
  public int rise(int from, int to, int levels) {
    return isFlat ? levels : levels + bases[from] - bases[to];
  }

  /** The slots from which a rise ends in one of some. */
  public static long before(long slots, int rise) {
    return Math.abs(rise) >= Long.SIZE ? 0 : rise >= 0 ? slots >>> rise : slots << -rise;
  }

  /** A slot's place in the wind arrays, whose margins let a vector read past either end. */
  public int airIndex(int column, int slot) {
    return MOST_LANES + column * (slots + 1) + slot;
  }

  /** The lowest level that clears all that stands in a column. It may be above the world. */
  public int lowestLevel(int x, int y) {
    return levelClearOf(surfaceFt[size.column(x, y)]);
  }

  /** Whether a cell is in the band, and clear of terrain, buildings and zones. */
  public boolean isOpen(int x, int y, int level) {
    return isOpen(size.column(x, y), level);
  }

  private boolean isOpen(int column, int level) {
    int slot = level - base(column);
    return slot >= 0 && slot < slots && (blockedSlots[column] >> slot & 1) == 0;
  }

  /** The open levels of a column, from the lowest. */
  public IntStream openLevels(int x, int y) {
    int base = base(size.column(x, y));
    return IntStream.range(base, base + slots).filter(level -> isOpen(x, y, level));
  }

  /** Whether an aircraft or a storm touches an open cell within half a tick of a node's time. */
  public boolean isCovered(Node node) {
    int column = size.column(node.x(), node.y());
    return isCovered(column, node.level() - base(column), node.tick());
  }

  /** Likewise, by the cell's column and slot. */
  public boolean isCovered(int column, int slot, int tick) {
    int both = traffic.at(column, slot, tick) | storms.at(column, slot, tick);
    return (both & HazardLayer.BLOCKED) != 0;
  }

  /** The node in a slot. */
  public Node node(int column, int slot, int tick) {
    return new Node(column / size.deep(), column % size.deep(), base(column) + slot, tick);
  }

  /** A node's column. */
  public int column(Node node) {
    return size.column(node.x(), node.y());
  }

  /** A node's slot, which may lie outside its column's window. */
  public int slot(Node node) {
    return node.level() - base(column(node));
  }

  /** An open node's index among all columns' slots. */
  public int cell(Node node) {
    return column(node) * slots + slot(node);
  }
}
