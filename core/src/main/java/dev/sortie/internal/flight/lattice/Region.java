package dev.sortie.internal.flight.lattice;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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

    boolean holds(int x, int y, int level) {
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

  boolean isOnLattice(int x, int y, int level) {
    boolean onPlane =
        x % spacing.x == 0 || y % spacing.y == 0 || (spacing.z > 0 && level % spacing.z == 0);
    return onPlane && x % stride == 0 && y % stride == 0;
  }

  /** Equal for cells from which the operator has the same displacements. */
  int phase(int x, int y, int level) {
    int phaseX = x % spacing.x;
    int phaseY = y % spacing.y;
    return (phaseX * spacing.y + phaseY) * Math.max(1, spacing.z) + level % Math.max(1, spacing.z);
  }

  int phases() {
    return spacing.x * spacing.y * Math.max(1, spacing.z);
  }

  /** The operator's displacements (dx, dy, dz) from a cell, each ending on the lattice. */
  Set<List<Integer>> displacements(int x, int y, int level) {
    Set<List<Integer>> found = new LinkedHashSet<>();
    for (int i = -ring; i <= ring; i++) {
      for (int j = -ring; j <= ring; j += Math.abs(i) == ring ? 1 : 2 * ring) {
        for (int dz = -climbLevels; dz <= climbLevels; dz++) {
          int toX = nearest(x + i * stride, stride, i);
          int toY = nearest(y + j * stride, stride, j);
          if (!isOnLattice(toX, toY, level + dz)) {
            if (Math.abs(i) >= Math.abs(j)) {
              toX = nearest(toX, spacing.x, i);
            } else {
              toY = nearest(toY, spacing.y, j);
            }
          }
          if (toX != x || toY != y) {
            found.add(List.of(toX - x, toY - y, dz));
          }
        }
      }
    }
    return found;
  }

  /** The nearest multiple. A tie shortens a track that runs in {@code direction}. */
  private static int nearest(int value, int multiple, int direction) {
    int past = Math.floorMod(value, multiple);
    boolean up = 2 * past > multiple || (2 * past == multiple && direction < 0);
    return value - past + (up ? multiple : 0);
  }
}
