package dev.sortie.internal.multirotor.delta;

import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.OccupancyMap;
import dev.sortie.multirotor.Vec3;

/**
 * The low-dimensional space: the occupancy cells, each joined to its 8 or 26 neighbours where no
 * corner is cut. A vehicle that keeps its altitude has the start's layer alone.
 */
final class Grid {
  /** Lengths are whole numbers of this many to a cell, so that equal paths tie exactly. */
  static final double CELL = 1 << 20;

  /** By how many axes a step moves along. */
  static final double[] STEPS = {
    0, CELL, Math.rint(CELL * Math.sqrt(2)), Math.rint(CELL * Math.sqrt(3))
  };

  final int[] sizes = new int[3];
  final double metresPerUnit;

  private final OccupancyMap map;
  private final int firstLayer;

  /** The centre of the first cell. A single layer lies at the start's altitude. */
  private final Vec3 firstCentreM;

  /** A block of cells, from its lowest indices to its highest. */
  record Block(int x0, int y0, int z0, int x1, int y1, int z1) {
    /** The length of the shortest way from a cell to this block, with no obstacles. */
    double distance(int x, int y, int z) {
      int dx = Math.max(0, Math.max(x0 - x, x - x1));
      int dy = Math.max(0, Math.max(y0 - y, y - y1));
      int dz = Math.max(0, Math.max(z0 - z, z - z1));
      int most = Math.max(dx, Math.max(dy, dz));
      int least = Math.min(dx, Math.min(dy, dz));
      int middle = dx + dy + dz - most - least;
      return least * STEPS[3] + (middle - least) * STEPS[2] + (most - middle) * STEPS[1];
    }
  }

  Grid(MultirotorProblem problem) {
    map = problem.map();
    metresPerUnit = problem.world().resolutionM() / CELL;
    boolean flat = problem.movingAxes() == 2;
    firstLayer = flat ? map.cellAt(2, problem.start().positionM().z()) : 0;
    for (int axis = 0; axis < 3; axis++) {
      sizes[axis] = axis == 2 && flat ? 1 : map.cells(axis);
    }
    Vec3 originM = problem.world().originM();
    firstCentreM =
        Vec3.of(
            axis ->
                sizes[axis] == 1
                    ? problem.start().positionM().get(axis)
                    : originM.get(axis) + problem.world().resolutionM() / 2);
  }

  int count() {
    return sizes[0] * sizes[1] * sizes[2];
  }

  int cell(int x, int y, int z) {
    return (x * sizes[1] + y) * sizes[2] + z;
  }

  boolean holds(int x, int y, int z) {
    return (x | y | z) >= 0 && x < sizes[0] && y < sizes[1] && z < sizes[2];
  }

  /** The length of a step to a neighbour. */
  static double step(int dx, int dy, int dz) {
    return STEPS[dx * dx + dy * dy + dz * dz];
  }

  /** Takes a cell's indices. */
  @FunctionalInterface
  interface CellSink {
    void accept(int x, int y, int z);
  }

  void forEachFreeCell(Block block, CellSink sink) {
    for (int x = block.x0; x <= block.x1; x++) {
      for (int y = block.y0; y <= block.y1; y++) {
        for (int z = block.z0; z <= block.z1; z++) {
          if (isFree(x, y, z, x, y, z)) {
            sink.accept(x, y, z);
          }
        }
      }
    }
  }

  /** Whether a cell and all its neighbours are free. */
  boolean isFreeAround(int x, int y, int z) {
    return isFree(
        Math.max(0, x - 1),
        Math.max(0, y - 1),
        Math.max(0, z - 1),
        Math.min(sizes[0] - 1, x + 1),
        Math.min(sizes[1] - 1, y + 1),
        Math.min(sizes[2] - 1, z + 1));
  }

  /** The projection of a position. */
  int cellAt(double x, double y, double z) {
    return cell(index(0, x), index(1, y), index(2, z));
  }

  private int index(int axis, double atM) {
    return sizes[axis] == 1 ? 0 : map.cellAt(axis, atM);
  }

  /** A cell's index along an axis. */
  int along(int cell, int axis) {
    return axis == 2
        ? cell % sizes[2]
        : axis == 1 ? cell / sizes[2] % sizes[1] : cell / sizes[2] / sizes[1];
  }

  Vec3 centreM(int cell) {
    return firstCentreM.plus(Vec3.of(axis -> along(cell, axis) * CELL * metresPerUnit));
  }

  /** The cells of the positions within a distance of a point, along each axis. */
  Block around(Vec3 pointM, double reachM) {
    return new Block(
        index(0, pointM.x() - reachM),
        index(1, pointM.y() - reachM),
        index(2, pointM.z() - reachM),
        index(0, pointM.x() + reachM),
        index(1, pointM.y() + reachM),
        index(2, pointM.z() + reachM));
  }

  /** Whether the block between two cells, in either order, is free. */
  boolean isFree(int x, int y, int z, int otherX, int otherY, int otherZ) {
    return map.areFree(run(x, otherX), run(y, otherY), run(firstLayer + z, firstLayer + otherZ));
  }

  private static long run(int one, int other) {
    return OccupancyMap.run(Math.min(one, other), Math.max(one, other));
  }
}
