package dev.sortie.internal.multirotor.se3;

import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.internal.multirotor.math.Curve;
import dev.sortie.multirotor.Body;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.ObstacleIndex;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;

/**
 * Tests the ellipsoid along a primitive, as in Liu et al., "Search-Based Motion Planning for
 * Aggressive Flight in SE(3)", section III-C. The paper samples it. Here a piece is free if the
 * body at its middle is, grown by as much as it moves and turns, and is halved otherwise.
 */
public final class BodySweep {
  /** A piece that is still in doubt after so many halvings counts as a collision. */
  private static final int MAX_HALVINGS = 8;

  private static final double TOUCH_M = 1e-6;

  private final ObstacleIndex index;
  private final NearObstacles near;
  private final Ellipsoid body;

  /** The last collision. The next primitive is most often a sibling, and hits the same obstacle. */
  private final double[] lastHit = new double[6];

  private double lastHitSecond = -1;

  /** For a vehicle that has a body. Not thread-safe. */
  public BodySweep(MultirotorProblem problem) {
    Body shape = problem.vehicle().body().orElseThrow();
    double marginM = problem.vehicle().clearanceM() + TOUCH_M;
    index = problem.world().index();
    body = new Ellipsoid(shape.radiusM() + marginM, shape.halfHeightM() + marginM);
    near = new NearObstacles(index, shape.radiusM() + marginM);
  }

  /** Whether the body is free in a state. */
  public boolean isFree(State state) {
    body.pose(state.positionM(), Body.thrust(state.accelerationMps2()));
    return !index.anyMeets(body);
  }

  /** Whether it is free all along a primitive. All must be of the same duration. */
  boolean isFree(Primitive primitive) {
    if (lastHitSecond >= 0) {
      pose(primitive, lastHitSecond);
      if (body.meets(lastHit, 0)) {
        return false;
      }
    }
    near.follow(primitive);
    pose(primitive, primitive.seconds());
    return isFreeAsPosed(primitive.seconds()) && isPieceFree(primitive, 1);
  }

  private void pose(Primitive primitive, double second) {
    body.pose(primitive.positionM(second), Body.thrust(primitive.accelerationMps2(second)));
  }

  private boolean isFreeAsPosed(double second) {
    if (!near.anyMeets(body)) {
      return true;
    }
    System.arraycopy(body.met, 0, lastHit, 0, lastHit.length);
    lastHitSecond = second;
    return false;
  }

  /** Pieces are numbered as in {@link Curve#middle}. */
  private boolean isPieceFree(Primitive primitive, int piece) {
    Curve x = primitive.x().offsetM();
    Curve y = primitive.y().offsetM();
    Curve z = primitive.z().offsetM();
    Curve accelerationX = x.derivative().derivative();
    Curve accelerationY = y.derivative().derivative();
    Curve accelerationZ = z.derivative().derivative();
    Vec3 centreM =
        new Vec3(
            primitive.x().from().positionM() + x.middle(piece),
            primitive.y().from().positionM() + y.middle(piece),
            primitive.z().from().positionM() + z.middle(piece));
    Vec3 thrust =
        Body.thrust(
            new Vec3(
                accelerationX.middle(piece),
                accelerationY.middle(piece),
                accelerationZ.middle(piece)));
    double change = swing(accelerationX, accelerationY, accelerationZ, piece).length();
    double force = thrust.length();
    double turn = change < force ? change / Math.sqrt(force * (force - change)) : 1;
    body.pose(centreM, thrust);
    body.grow(swing(x, y, z, piece), Math.min(1, turn));
    if (!near.anyMeets(body)) {
      return true;
    }
    body.shrink();
    return piece < 1 << MAX_HALVINGS
        && isFreeAsPosed(x.middleSecond(piece))
        && isPieceFree(primitive, 2 * piece)
        && isPieceFree(primitive, 2 * piece + 1);
  }

  private static Vec3 swing(Curve x, Curve y, Curve z, int piece) {
    return new Vec3(x.swing(piece), y.swing(piece), z.swing(piece));
  }
}
