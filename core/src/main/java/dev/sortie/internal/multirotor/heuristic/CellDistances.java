package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.api.Budget;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.OccupancyMap;
import dev.sortie.multirotor.Vec3;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A lower bound on the way to the goal around obstacles, measured at each moment along the fastest
 * axis. A path that is n cells long in that measure makes at most n hops between free cells that
 * touch, so a search by hops bounds it. A large map is searched in blocks of cells, of which those
 * with any free cell are free.
 */
final class CellDistances {
  private static final int MOST_BLOCKS = 1 << 20;
  private static final int UNSEEN = Integer.MAX_VALUE;
  private static final int BLOCKED = -1;

  private final MultirotorProblem problem;
  private final OccupancyMap map;
  private final boolean isFlat;

  /** The cells along a block's side, and the blocks along each axis. */
  private final int side;

  private final int[] sizes = new int[3];
  private int[] hops = new int[0];

  CellDistances(MultirotorProblem problem) {
    this.problem = problem;
    map = problem.map();
    isFlat = problem.movingAxes() == 2;
    int cells = 0;
    do {
      int tried = ++cells;
      Arrays.setAll(sizes, axis -> axis == 2 && isFlat ? 1 : (map.cells(axis) - 1) / tried + 1);
    } while (blocks() > MOST_BLOCKS);
    side = cells;
  }

  /** How many there are, to which the time of {@link #search} is in proportion. */
  long blocks() {
    return (long) sizes[0] * sizes[1] * sizes[2];
  }

  /** Finds every block's hops to the goal. */
  void search(Budget budget) {
    budget.allocate(2 * Integer.BYTES * blocks());
    hops = new int[(int) blocks()];
    int[] queue = new int[hops.length];
    int queued = 0;
    // A route may end this little outside the goal.
    double reachM = problem.goal().toleranceM() + 1e-6;
    int[] low = blockAt(problem.goal().positionM().minus(Vec3.of(axis -> reachM)));
    int[] high = blockAt(problem.goal().positionM().plus(Vec3.of(axis -> reachM)));
    for (int x = 0, block = 0; x < sizes[0]; x++) {
      budget.checkTime();
      for (int y = 0; y < sizes[1]; y++) {
        for (int z = 0; z < sizes[2]; z++, block++) {
          hops[block] = hasFreeCell(x, y, z) ? UNSEEN : BLOCKED;
          if (hops[block] == UNSEEN
              && x >= low[0]
              && x <= high[0]
              && y >= low[1]
              && y <= high[1]
              && z >= low[2]
              && z <= high[2]) {
            hops[block] = 0;
            queue[queued++] = block;
          }
        }
      }
    }
    for (int next = 0; next < queued; next++) {
      queued = reachNeighbours(queue[next], queue, queued);
    }
    budget.release(Integer.BYTES * blocks());
  }

  private int reachNeighbours(int block, int[] queue, int from) {
    int z = block % sizes[2];
    int y = block / sizes[2] % sizes[1];
    int x = block / sizes[2] / sizes[1];
    int queued = from;
    for (int a = Math.max(0, x - 1); a <= Math.min(sizes[0] - 1, x + 1); a++) {
      for (int b = Math.max(0, y - 1); b <= Math.min(sizes[1] - 1, y + 1); b++) {
        int column = (a * sizes[1] + b) * sizes[2];
        for (int c = Math.max(0, z - 1); c <= Math.min(sizes[2] - 1, z + 1); c++) {
          if (hops[column + c] == UNSEEN) {
            hops[column + c] = hops[block] + 1;
            queue[queued++] = column + c;
          }
        }
      }
    }
    return queued;
  }

  private boolean hasFreeCell(int x, int y, int z) {
    int lowest = isFlat ? map.cellAt(2, problem.start().positionM().z()) : z * side;
    int highest = isFlat ? lowest : last(2, z);
    for (int a = x * side; a <= last(0, x); a++) {
      for (int b = y * side; b <= last(1, y); b++) {
        for (int c = highest; c >= lowest; c--) {
          if (map.areFree(OccupancyMap.run(a, a), OccupancyMap.run(b, b), OccupancyMap.run(c, c))) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private int last(int axis, int block) {
    return Math.min(map.cells(axis), (block + 1) * side) - 1;
  }

  private int[] blockAt(Vec3 pointM) {
    return IntStream.range(0, 3).map(axis -> along(axis, pointM.get(axis))).toArray();
  }

  private int along(int axis, double atM) {
    return sizes[axis] == 1 ? 0 : map.cellAt(axis, atM) / side;
  }

  /** The bound from a point; infinite if there is no way, and 0 before the search. */
  double fromM(double x, double y, double z) {
    if (hops.length == 0) {
      return 0;
    }
    int found = hops[(along(0, x) * sizes[1] + along(1, y)) * sizes[2] + along(2, z)];
    return found == UNSEEN
        ? Double.POSITIVE_INFINITY
        : Math.max(0, found - 1) * side * problem.world().resolutionM();
  }
}
