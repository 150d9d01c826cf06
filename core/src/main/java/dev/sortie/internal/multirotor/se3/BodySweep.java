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
  private final Ellipsoid body;
  private final double radiusM;

  /** For a vehicle that has a body. Not thread-safe. */
  public BodySweep(MultirotorProblem problem) {
    Body shape = problem.vehicle().body().orElseThrow();
    double clearanceM = problem.vehicle().clearanceM();
    index = problem.world().index();
    radiusM = shape.radiusM() + clearanceM;
    body = new Ellipsoid(radiusM, shape.halfHeightM() + clearanceM);
  }

  /** Whether the body is free in a state. */
  public boolean isFree(State state) {
    return isFreeAt(state.positionM(), state.accelerationMps2());
  }

  /** Whether it is free all along a primitive. */
  boolean isFree(Primitive primitive) {
    return isFreeAt(primitive, primitive.seconds())
        && isPieceFree(primitive, 0, primitive.seconds(), MAX_HALVINGS);
  }

  private boolean isFreeAt(Vec3 positionM, Vec3 accelerationMps2) {
    body.pose(positionM, Body.thrust(accelerationMps2));
    return !index.anyMeets(body.withReach(radiusM + TOUCH_M));
  }

  private boolean isFreeAt(Primitive primitive, double second) {
    return isFreeAt(primitive.positionM(second), primitive.accelerationMps2(second));
  }

  private boolean isPieceFree(Primitive primitive, double from, double to, int halvings) {
    double middle = (from + to) / 2;
    if (!isFreeAt(primitive, middle)) {
      return false;
    }
    Vec3 movedM = Vec3.of(axis -> swing(primitive.along(axis).offsetM(), from, to));
    double change =
        Vec3.of(axis -> swing(primitive.along(axis).offsetM().derivative().derivative(), from, to))
            .length();
    double thrust = Body.thrust(primitive.accelerationMps2(middle)).length();
    // The chord that the axis can turn through. A chord of 1 already allows for any attitude.
    double turn = change < thrust ? change / Math.sqrt(thrust * (thrust - change)) : 1;
    double grownM = body.reachOf(movedM) + Math.sqrt(body.flatness) * radiusM * Math.min(1, turn);
    return !index.anyMeets(body.withReach(radiusM + TOUCH_M + grownM))
        || (halvings > 0
            && isPieceFree(primitive, from, middle, halvings - 1)
            && isPieceFree(primitive, middle, to, halvings - 1));
  }

  /** How far a curve strays from its value in the middle of a piece. */
  private static double swing(Curve curve, double from, double to) {
    double middle = curve.at((from + to) / 2);
    return Math.max(curve.high(from, to) - middle, middle - curve.low(from, to));
  }
}
