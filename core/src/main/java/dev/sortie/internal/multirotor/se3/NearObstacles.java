package dev.sortie.internal.multirotor.se3;

import dev.sortie.internal.multirotor.lattice.Move;
import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.multirotor.ObstacleIndex;

/**
 * The obstacles around the primitives in hand. One expansion tests thousands of poses in one small
 * box, where a few obstacles are quicker to try than a tree. Not thread-safe.
 */
final class NearObstacles {
  /** A bit for every obstacle. */
  static final int ALL = -1;

  /** With more, as in a point cloud, the tree is quicker. */
  private static final int MOST = 12;

  private final ObstacleIndex index;
  private final double reachM;
  private final double[] lowM = {1, 1, 1};
  private final double[] highM = new double[3];
  private final double[] corners = new double[6 * MOST];
  private int count = MOST + 1;

  /** For a body that reaches so far from its centre. */
  NearObstacles(ObstacleIndex index, double reachM) {
    this.index = index;
    this.reachM = reachM;
  }

  /** From now on, holds at least what the body could touch along a primitive. */
  void follow(Primitive primitive) {
    if (!covers(primitive.x(), 0) || !covers(primitive.y(), 1) || !covers(primitive.z(), 2)) {
      for (int axis = 0; axis < 3; axis++) {
        // The slack takes in the primitive's siblings.
        Move move = primitive.along(axis);
        lowM[axis] = move.from().positionM() + move.offsetM().low() - reachM / 3;
        highM[axis] = move.from().positionM() + move.offsetM().high() + reachM / 3;
      }
      count = 0;
      index.anyMeets(new Gatherer());
    }
  }

  private boolean covers(Move move, int axis) {
    return move.from().positionM() + move.offsetM().low() >= lowM[axis]
        && move.from().positionM() + move.offsetM().high() <= highM[axis];
  }

  /** Of some obstacles, a bit for each that the body meets. The tree gives all or none. */
  int meeting(Ellipsoid body, int obstacles) {
    if (count > MOST) {
      return index.anyMeets(body) ? ALL : 0;
    }
    int met = 0;
    for (int rest = obstacles & ((1 << count) - 1); rest != 0; rest &= rest - 1) {
      met |= body.meets(corners, 6 * Integer.numberOfTrailingZeros(rest)) ? rest & -rest : 0;
    }
    return met;
  }

  /** Copies the obstacles in reach, and "meets" the first that is one too many. */
  private final class Gatherer implements ObstacleIndex.Shape {
    @Override
    public boolean mayMeet(double[] box, int at) {
      for (int axis = 0; axis < 3; axis++) {
        if (box[at + axis] > highM[axis] + reachM || box[at + 3 + axis] < lowM[axis] - reachM) {
          return false;
        }
      }
      return true;
    }

    @Override
    public boolean meets(double[] box, int at) {
      if (mayMeet(box, at) && count++ < MOST) {
        System.arraycopy(box, at, corners, 6 * (count - 1), 6);
      }
      return count > MOST;
    }
  }
}
