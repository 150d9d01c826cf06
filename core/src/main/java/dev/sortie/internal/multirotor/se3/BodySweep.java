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

  private static final double GRAVITY_MPS2 = Body.thrust(Vec3.ZERO).z();

  /** Pieces are numbered as in {@link Curve#describe}. */
  private static final int END = 0;

  private static final int WHOLE = 1;

  /** Where the axes' numbers are in {@link #values}, and what each is. */
  private static final int Y = Curve.PIECE_VALUES;

  private static final int Z = 2 * Curve.PIECE_VALUES;
  private static final int SWING = 1;
  private static final int ACCELERATION = 2;
  private static final int ACCELERATION_SWING = 3;

  private final ObstacleIndex index;
  private final NearObstacles near;
  private final Ellipsoid body;
  private final double[] values = new double[3 * Curve.PIECE_VALUES];

  /** The last collision. The next primitive is most often a sibling, and hits the same obstacle. */
  private final double[] lastHit = new double[6];

  private int lastHitPiece = -1;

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
    Vec3 thrust = Body.thrust(state.accelerationMps2());
    body.place(state.positionM().x(), state.positionM().y(), state.positionM().z());
    body.turn(thrust.x(), thrust.y(), thrust.z());
    body.fit();
    return !index.anyMeets(body);
  }

  /** Whether it is free all along a primitive. */
  boolean isFree(Primitive primitive) {
    if (lastHitPiece >= 0) {
      pose(primitive, lastHitPiece);
      body.fit();
      if (body.meets(lastHit, 0)) {
        return false;
      }
    }
    near.follow(primitive);
    pose(primitive, END);
    boolean isFree =
        isFreeAsPosed(END, NearObstacles.ALL) && isPieceFree(primitive, WHOLE, NearObstacles.ALL);
    lastHitPiece = isFree ? -1 : lastHitPiece;
    return isFree;
  }

  /** Poses it in the middle of a piece, and returns the size of the thrust there. */
  private double pose(Primitive primitive, int piece) {
    primitive.x().offsetM().describe(piece, values, 0);
    primitive.y().offsetM().describe(piece, values, Y);
    primitive.z().offsetM().describe(piece, values, Z);
    body.place(
        primitive.x().from().positionM() + values[0],
        primitive.y().from().positionM() + values[Y],
        primitive.z().from().positionM() + values[Z]);
    return body.turn(
        values[ACCELERATION], values[Y + ACCELERATION], values[Z + ACCELERATION] + GRAVITY_MPS2);
  }

  private boolean isFreeAsPosed(int piece, int obstacles) {
    body.fit();
    if (near.meeting(body, obstacles) == 0) {
      return true;
    }
    System.arraycopy(body.metIn, body.metAt, lastHit, 0, lastHit.length);
    lastHitPiece = piece;
    return false;
  }

  /** An obstacle that is clear of a piece is not tried against its halves. */
  private boolean isPieceFree(Primitive primitive, int piece, int obstacles) {
    double force = pose(primitive, piece);
    double x = values[ACCELERATION_SWING];
    double y = values[Y + ACCELERATION_SWING];
    double z = values[Z + ACCELERATION_SWING];
    double change = Math.sqrt(x * x + y * y + z * z);
    double turn = change < force ? change / Math.sqrt(force * (force - change)) : 1;
    body.grow(values[SWING], values[Y + SWING], values[Z + SWING], turn < 1 ? turn : 1);
    int inDoubt = near.meeting(body, obstacles);
    return inDoubt == 0
        || (piece < 1 << MAX_HALVINGS
            && isFreeAsPosed(piece, inDoubt)
            && isPieceFree(primitive, 2 * piece + 1, inDoubt)
            && isPieceFree(primitive, 2 * piece, inDoubt));
  }
}
