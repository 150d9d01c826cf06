package dev.sortie.multirotor;

import dev.sortie.api.InputException;
import dev.sortie.internal.multirotor.math.Curve;
import dev.sortie.internal.multirotor.math.SweptPath;

/**
 * A world cut into cells. A cell is blocked if any part of it is within the clearance of an
 * obstacle, and touching a blocked cell is a collision. So whatever is free here passes the
 * trajectory check. Immutable.
 */
public final class OccupancyMap {
  private static final double MAX_WORDS = 1 << 24;
  private static final double MAX_MARKED_WORDS = 1e9;

  /** Absorbs rounding, so that a face on a cell's edge blocks only one side of it. */
  private static final double SNAP_M = 1e-8;

  /** What comes this near to a cell touches it. */
  private static final double TOUCH_M = 1e-7;

  private static final double BORDER_SLACK_M = 1e-9;
  private static final long EVERY_BYTE = 0x0101010101010101L;

  private final double[] lowM = new double[3];
  private final double[] highM = new double[3];
  private final int[] cells = new int[3];
  private final double cellsPerM;
  private final int tilesY;

  /** A word for each tile of 8 x 8 cells in each layer: a byte for each x, a bit for each y. */
  private final long[] layers;

  /** The union of each tile's layers, which lets a test skip open air. */
  private final long[] shadows;

  OccupancyMap(World world, double clearanceM) {
    cellsPerM = 1 / world.resolutionM();
    for (int axis = 0; axis < 3; axis++) {
      lowM[axis] = world.originM().get(axis);
      highM[axis] = lowM[axis] + world.sizeM().get(axis);
      cells[axis] = (int) Math.max(1, Math.ceil((world.sizeM().get(axis) - SNAP_M) * cellsPerM));
    }
    int tilesX = (cells[0] - 1) / 8 + 1;
    tilesY = (cells[1] - 1) / 8 + 1;
    requireSmall(world, clearanceM, (double) tilesX * tilesY * cells[2]);
    shadows = new long[tilesX * tilesY];
    layers = cells[2] == 1 ? shadows : new long[shadows.length * cells[2]];
    for (Box box : world.obstacles()) {
      mark(box, clearanceM, world.dimensions());
    }
  }

  private void requireSmall(World world, double clearanceM, double words) {
    if (words > MAX_WORDS) {
      throw new InputException(
          "world.resolution_m",
          "gives %d x %d x %d cells, over the limit of 2^30"
              .formatted(cells[0], cells[1], cells[2]));
    }
    double marked = 0;
    for (Box box : world.obstacles()) {
      Vec3 size = box.maxM().minus(box.minM());
      Vec3 span = Vec3.of(a -> Math.min(cells[a], (size.get(a) + 2 * clearanceM) * cellsPerM + 1));
      marked += span.x() * (span.y() / 8 + 1) * span.z();
    }
    if (marked > MAX_MARKED_WORDS) {
      throw new InputException(
          "world.resolution_m",
          "is too fine: the obstacles and their clearance add up to over the limit of 8e9 cells");
    }
  }

  /** Whether the vehicle may be at a point. */
  public boolean isFree(Vec3 pointM) {
    return isFree(pointM.x(), pointM.y(), pointM.z(), pointM.x(), pointM.y(), pointM.z());
  }

  /** Whether the whole straight line between two points is free. */
  public boolean isFree(Vec3 fromM, Vec3 toM) {
    return isFree(fromM) && isFree(toM) && new Line(fromM, toM).isFree(0, 0, 1);
  }

  /** Tests a line exactly, by narrowing the block of cells around it along one axis at a time. */
  private final class Line {
    private final double[] fromM;
    private final double[] stepM;
    private final long[] runs = new long[3];

    Line(Vec3 from, Vec3 to) {
      fromM = new double[] {from.x(), from.y(), from.z()};
      stepM = new double[] {to.x() - from.x(), to.y() - from.y(), to.z() - from.z()};
    }

    /** Between two shares of the line, where the earlier axes are down to one cell each. */
    boolean isFree(int axis, double first, double last) {
      long run = along(axis, first, last);
      return isFree(axis, first, last, (int) run, (int) (run >> 32));
    }

    private boolean isFree(int axis, double from, double to, int low, int high) {
      double first = from;
      double last = to;
      if (stepM[axis] != 0) {
        double one = (lowM[axis] + low / cellsPerM - TOUCH_M - fromM[axis]) / stepM[axis];
        double other = (lowM[axis] + (high + 1) / cellsPerM + TOUCH_M - fromM[axis]) / stepM[axis];
        first = Math.max(from, Math.min(one, other));
        last = Math.min(to, Math.max(one, other));
      }
      runs[axis] = run(low, high);
      for (int later = axis + 1; later < 3; later++) {
        runs[later] = along(later, first, last);
      }
      if (areFree(runs[0], runs[1], runs[2])) {
        return true;
      } else if (low == high) {
        // The last axis's run is exact once the others are single cells.
        return axis == 0 && isFree(1, first, last);
      }
      int middle = (low + high) >>> 1;
      return isFree(axis, first, last, low, middle) && isFree(axis, first, last, middle + 1, high);
    }

    private long along(int axis, double first, double last) {
      double oneM = fromM[axis] + first * stepM[axis];
      double otherM = fromM[axis] + last * stepM[axis];
      return touched(axis, Math.min(oneM, otherM), Math.max(oneM, otherM));
    }
  }

  /** Whether the whole of one piece of a polynomial is free. */
  public boolean isFree(PiecewisePolynomial.Piece piece) {
    Curve[] curves = new Curve[3];
    for (int axis = 0; axis < 3; axis++) {
      double[] derivatives = new double[piece.coefficients().size()];
      for (int order = 0; order < derivatives.length; order++) {
        derivatives[order] = piece.derivative(order, 0).get(axis);
      }
      curves[axis] = Curve.fromDerivatives(derivatives, piece.seconds());
    }
    return new SweptPath(this::isFree).isFree(0, curves[0], 0, curves[1], 0, curves[2]);
  }

  /** Whether the whole curve is free that a point's control gives for so many seconds. */
  public boolean isFree(Waypoint from, Control control, double seconds) {
    Curve[] curves = new Curve[3];
    for (int axis = 0; axis < 3; axis++) {
      double[] derivatives = new double[control.order() + 1];
      for (int order = 1; order < control.order(); order++) {
        derivatives[order] = from.state().derivative(order).get(axis);
      }
      derivatives[control.order()] = from.control().get(axis);
      curves[axis] = Curve.fromDerivatives(derivatives, seconds);
    }
    Vec3 at = from.state().positionM();
    return new SweptPath(this::isFree)
        .isFree(at.x(), curves[0], at.y(), curves[1], at.z(), curves[2]);
  }

  /** Whether a box, given by its lowest and highest corners, is free and inside the world. */
  public boolean isFree(double x0, double y0, double z0, double x1, double y1, double z1) {
    return isInside(0, x0, x1)
        && isInside(1, y0, y1)
        && isInside(2, z0, z1)
        && areFree(touched(0, x0, x1), touched(1, y0, y1), touched(2, z0, z1));
  }

  /** The cells that an interval touches along an axis, packed for {@link #areFree}. */
  public long touched(int axis, double fromM, double toM) {
    return run(cell(axis, fromM - TOUCH_M), cell(axis, toM + TOUCH_M));
  }

  /** The cells from one index to another, packed for {@link #areFree}. */
  public static long run(int first, int last) {
    return ((long) last << 32) | first;
  }

  /** How many cells there are along an axis. */
  public int cells(int axis) {
    return cells[axis];
  }

  /** The index of the cell that holds a coordinate; of two that share it, the higher. */
  public int cellAt(int axis, double atM) {
    return cell(axis, atM + TOUCH_M);
  }

  /** Whether a block of cells is free. It is the fast test for intervals that are met often. */
  public boolean areFree(long alongX, long alongY, long alongZ) {
    int firstX = (int) alongX;
    int lastX = (int) (alongX >> 32);
    int firstY = (int) alongY;
    int lastY = (int) (alongY >> 32);
    for (int tileX = firstX >> 3; tileX <= lastX >> 3; tileX++) {
      long rows =
          (-1L << (8 * Math.max(0, firstX - 8 * tileX)))
              & (-1L >>> (8 * Math.max(0, 8 * tileX + 7 - lastX)));
      for (int tileY = firstY >> 3; tileY <= lastY >> 3; tileY++) {
        long mask = rows & (bits(tileY, firstY, lastY) * EVERY_BYTE);
        int tile = tileX * tilesY + tileY;
        if ((shadows[tile] & mask) != 0 && isBlocked(tile, alongZ, mask)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isBlocked(int tile, long alongZ, long mask) {
    for (int z = (int) alongZ; z <= (int) (alongZ >> 32); z++) {
      if ((layers[tile * cells[2] + z] & mask) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The part of a run of cells along y that is in a tile. */
  private static long bits(int tileY, int first, int last) {
    return (0xffL << Math.max(0, first - 8 * tileY)) & (0xffL >> Math.max(0, 8 * tileY + 7 - last));
  }

  private boolean isInside(int axis, double fromM, double toM) {
    return fromM >= lowM[axis] - BORDER_SLACK_M && toM <= highM[axis] + BORDER_SLACK_M;
  }

  private int cell(int axis, double atM) {
    return Math.max(0, Math.min(cells[axis] - 1, (int) ((atM - lowM[axis]) * cellsPerM)));
  }

  /** Each axis uses up some of the clearance, and leaves the rest to the next. */
  private void mark(Box box, double reachZ, int dimensions) {
    int lastZ = dimensions == 2 ? 0 : last(box, 2, reachZ);
    for (int z = first(box, 2, reachZ); z <= lastZ; z++) {
      double reachX = dimensions == 2 ? reachZ : remaining(box, 2, z, reachZ);
      for (int x = first(box, 0, reachX), lastX = last(box, 0, reachX); x <= lastX; x++) {
        double reachY = remaining(box, 0, x, reachX);
        int firstY = first(box, 1, reachY);
        int lastY = last(box, 1, reachY);
        for (int tileY = firstY >> 3; tileY <= lastY >> 3; tileY++) {
          long mask = bits(tileY, firstY, lastY) << (8 * (x & 7));
          int tile = (x >> 3) * tilesY + tileY;
          layers[tile * cells[2] + z] |= mask;
          shadows[tile] |= mask;
        }
      }
    }
  }

  private int first(Box box, int axis, double reachM) {
    return cell(axis, box.minM().get(axis) - reachM + SNAP_M);
  }

  /** -1 if the box is out of the world's reach. */
  private int last(Box box, int axis, double reachM) {
    double toM = box.maxM().get(axis) + reachM;
    if (toM < lowM[axis] - TOUCH_M || box.minM().get(axis) - reachM > highM[axis] + TOUCH_M) {
      return -1;
    }
    return Math.max(first(box, axis, reachM), cell(axis, toM - SNAP_M));
  }

  private double remaining(Box box, int axis, int cell, double reachM) {
    double below = box.minM().get(axis) - (lowM[axis] + (cell + 1) / cellsPerM);
    double above = lowM[axis] + cell / cellsPerM - box.maxM().get(axis);
    double gapM = Math.max(0, Math.max(below, above));
    return Math.sqrt(Math.max(0, reachM * reachM - gapM * gapM));
  }
}
