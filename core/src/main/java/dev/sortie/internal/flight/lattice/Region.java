package dev.sortie.internal.flight.lattice;

import dev.sortie.internal.flight.grid.Grid;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A box of cells with its own lattice and successor operator.
 *
 * @param spacing cells between the planes that hold nodes; 0 in z for no level planes
 * @param ring the operator's targets lie on the square ring at this distance, in strides
 * @param stride nodes and targets use only the cells whose x and y are multiples of this
 * @param climbLevels the most levels that a track climbs or descends
 * @param ticks the times that a track may take
 */
public record Region(
    Box box, Spacing spacing, int ring, int stride, int climbLevels, List<Integer> ticks) {
  /**
   * Cells between two corners, both included.
   *
   * @param followsGround whether its levels are counted from each column's base
   */
  public record Box(
      int minX, int maxX, int minY, int maxY, int minLevel, int maxLevel, boolean followsGround) {
    /** Larger than any world. */
    public static final int FAR = 1_000_000;

    /** Every cell. */
    public static final Box EVERYWHERE = between(0, FAR, true);

    static Box between(int minLevel, int maxLevel, boolean followsGround) {
      return new Box(0, FAR, 0, FAR, minLevel, maxLevel, followsGround);
    }

    /** A bit for each slot of a column that is in the box. */
    long slots(Grid grid, int x, int y) {
      if (x < minX || x > maxX || y < minY || y > maxY || !grid.size.holds(x, y)) {
        return 0;
      }
      int base = followsGround ? 0 : grid.base(grid.size.column(x, y));
      return grid.slotsBetween(minLevel - base, maxLevel + 1 - base);
    }

    private boolean holds(int x, int y, int level) {
      return x >= minX
          && x <= maxX
          && y >= minY
          && y <= maxY
          && level >= minLevel
          && level <= maxLevel;
    }

    /** Whether two boxes have a cell in common. */
    public boolean meets(Box other) {
      return holds(
              Math.max(minX, other.minX),
              Math.max(minY, other.minY),
              Math.max(minLevel, other.minLevel))
          && other.holds(
              Math.max(minX, other.minX),
              Math.max(minY, other.minY),
              Math.max(minLevel, other.minLevel));
    }
  }

  /** The paper's lambda along each axis. */
  public record Spacing(int x, int y, int z) {}

  /** The paper's base operator at every cell. */
  public static List<Region> fullGrid(Pace pace) {
    return List.of(fine(Box.EVERYWHERE, 1, pace));
  }

  /** MSA*1: the base operator on planes 3 apart. */
  public static List<Region> msa1(Pace pace) {
    return List.of(fine(Box.EVERYWHERE, 3, pace));
  }

  /** MSA*2: as MSA*1 up to a level, and the coarse operator from that level up. */
  public static List<Region> msa2(Pace pace, int boundaryLevel, boolean followsGround) {
    Box above = Box.between(boundaryLevel, Box.FAR, followsGround);
    return List.of(
        fine(Box.between(0, boundaryLevel, followsGround), 3, pace),
        new Region(above, new Spacing(6, 6, 0), Pace.RING, 2, 2, pace.ticks(2 * Pace.RING)));
  }

  private static Region fine(Box box, int apart, Pace pace) {
    return new Region(box, new Spacing(apart, apart, 0), Pace.RING, 1, 2, pace.ticks(Pace.RING));
  }

  /** A bit for each slot in which a column is on the lattice, in the box or not. */
  long latticeSlots(int x, int y, int base) {
    if (x % stride != 0 || y % stride != 0) {
      return 0;
    }
    return x % spacing.x == 0 || y % spacing.y == 0 ? -1L : levelPlanes(base);
  }

  /** The slots that lie on a level plane, if slot 0 is at some level. */
  private long levelPlanes(int base) {
    long slots = 0;
    for (int slot = 0; spacing.z > 0 && slot < Long.SIZE; slot++) {
      slots |= (slot + base) % spacing.z == 0 ? 1L << slot : 0;
    }
    return slots;
  }

  /** Equal for columns from which the operator has the same displacements. */
  int phase(int x, int y, int base) {
    int flat = x % spacing.x * spacing.y + y % spacing.y;
    return spacing.z == 0 ? flat : flat * spacing.z + base % spacing.z;
  }

  int phases() {
    return spacing.x * spacing.y * Math.max(1, spacing.z);
  }

  /** The operator's displacements (dx, dy, dz) from a column, with the slots that have each. */
  Map<List<Integer>, Long> displacements(int x, int y, int base) {
    Map<List<Integer>, Long> found = new LinkedHashMap<>();
    for (int i = -ring; i <= ring; i++) {
      for (int j = -ring; j <= ring; j += Math.abs(i) == ring ? 1 : 2 * ring) {
        int toX = nearest(x + i * stride, stride, i);
        int toY = nearest(y + j * stride, stride, j);
        boolean slides = toX % spacing.x != 0 && toY % spacing.y != 0;
        int slidX = slides && Math.abs(i) >= Math.abs(j) ? nearest(toX, spacing.x, i) : toX;
        int slidY = slides && Math.abs(i) < Math.abs(j) ? nearest(toY, spacing.y, j) : toY;
        for (int dz = -climbLevels; dz <= climbLevels; dz++) {
          found.merge(List.of(toX - x, toY - y, dz), levelPlanes(base + dz), (a, b) -> a | b);
          found.merge(List.of(slidX - x, slidY - y, dz), ~levelPlanes(base + dz), (a, b) -> a | b);
        }
      }
    }
    found.values().removeIf(levels -> levels == 0);
    found.keySet().removeIf(to -> to.get(0) == 0 && to.get(1) == 0);
    return found;
  }

  /** The nearest multiple. A tie shortens a track that runs in {@code direction}. */
  private static int nearest(int value, int multiple, int direction) {
    int past = Math.floorMod(value, multiple);
    boolean up = 2 * past > multiple || (2 * past == multiple && direction < 0);
    return value - past + (up ? multiple : 0);
  }
}
