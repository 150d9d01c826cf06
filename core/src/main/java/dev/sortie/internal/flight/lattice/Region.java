package dev.sortie.internal.flight.lattice;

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
 * @param minutes the times that a track may take
 */
public record Region(
    Box box, Spacing spacing, int ring, int stride, int climbLevels, List<Integer> minutes) {
  /** The paper's base operator at every cell. */
  public static final Region FULL_GRID =
      new Region(Box.EVERYWHERE, new Spacing(1, 1, 0), 3, 1, 2, List.of(2, 3, 4));

  /** Cells between two corners, both included. */
  public record Box(int minX, int maxX, int minY, int maxY, int minLevel, int maxLevel) {
    /** Larger than any world. */
    public static final int FAR = 1000;

    /** Every cell. */
    public static final Box EVERYWHERE = new Box(0, FAR, 0, FAR, 0, FAR);

    /** A bit for each level of a column that is in the box. */
    long levels(int x, int y) {
      boolean inside = x >= minX && x <= maxX && y >= minY && y <= maxY && maxLevel >= 0;
      return inside ? (-1L << minLevel) & ((2L << Math.min(maxLevel, 62)) - 1) : 0;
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

  /** MSA*1: the base operator on planes 3 apart. */
  public static List<Region> msa1() {
    return List.of(fine(Box.EVERYWHERE));
  }

  /** MSA*2: as MSA*1 up to a level, and the coarse operator from that level up. */
  public static List<Region> msa2(int boundaryLevel) {
    Box below = new Box(0, Box.FAR, 0, Box.FAR, 0, boundaryLevel);
    Box above = new Box(0, Box.FAR, 0, Box.FAR, boundaryLevel, Box.FAR);
    return List.of(fine(below), new Region(above, new Spacing(6, 6, 0), 3, 2, 2, List.of(4, 6, 8)));
  }

  private static Region fine(Box box) {
    return new Region(box, new Spacing(3, 3, 0), 3, 1, 2, FULL_GRID.minutes);
  }

  /** A bit for each level at which a column is on the lattice, in the box or not. */
  long latticeLevels(int x, int y) {
    if (x % stride != 0 || y % stride != 0) {
      return 0;
    }
    return x % spacing.x == 0 || y % spacing.y == 0 ? -1L : levelPlanes(0);
  }

  /** The levels from which a climb ends on a level plane. */
  private long levelPlanes(int dz) {
    long levels = 0;
    for (int level = 0; spacing.z > 0 && level < Long.SIZE; level++) {
      levels |= (level + dz) % spacing.z == 0 ? 1L << level : 0;
    }
    return levels;
  }

  /** Equal for columns from which the operator has the same displacements. */
  int phase(int x, int y) {
    return x % spacing.x * spacing.y + y % spacing.y;
  }

  int phases() {
    return spacing.x * spacing.y;
  }

  /** The operator's displacements (dx, dy, dz) from a column, with the levels that have each. */
  Map<List<Integer>, Long> displacements(int x, int y) {
    Map<List<Integer>, Long> found = new LinkedHashMap<>();
    for (int i = -ring; i <= ring; i++) {
      for (int j = -ring; j <= ring; j += Math.abs(i) == ring ? 1 : 2 * ring) {
        int toX = nearest(x + i * stride, stride, i);
        int toY = nearest(y + j * stride, stride, j);
        boolean slides = toX % spacing.x != 0 && toY % spacing.y != 0;
        int slidX = slides && Math.abs(i) >= Math.abs(j) ? nearest(toX, spacing.x, i) : toX;
        int slidY = slides && Math.abs(i) < Math.abs(j) ? nearest(toY, spacing.y, j) : toY;
        for (int dz = -climbLevels; dz <= climbLevels; dz++) {
          found.merge(List.of(toX - x, toY - y, dz), levelPlanes(dz), (a, b) -> a | b);
          found.merge(List.of(slidX - x, slidY - y, dz), ~levelPlanes(dz), (a, b) -> a | b);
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
