package dev.sortie.internal.multirotor.lattice;

import dev.sortie.multirotor.MultirotorProblem;

/**
 * Where the world and the goal lie along one axis, in position units from the start.
 *
 * @param first the lowest position in the world
 * @param last the highest
 * @param goalFirst the lowest position in the goal region
 * @param goalLast the highest; below {@code goalFirst} if the region holds none
 */
public record AxisFrame(int first, int last, int goalFirst, int goalLast) {
  /** A position may miss the world or the goal region by this much, to allow for rounding. */
  static final double SLACK_M = 1e-7;

  static AxisFrame of(MultirotorProblem problem, Dynamics dynamics, int axis) {
    double unitM = dynamics.unit(0);
    double startM = problem.start().positionM().get(axis);
    double lowM = problem.world().originM().get(axis) - startM;
    double highM = lowM + problem.world().sizeM().get(axis);
    double goalM = problem.goal().positionM().get(axis) - startM;
    double toleranceM = problem.goal().toleranceM() + SLACK_M;
    boolean moves = axis < problem.movingAxes();
    int first = moves ? (int) Math.ceil((lowM - SLACK_M) / unitM) : 0;
    int last = moves ? (int) Math.floor((highM + SLACK_M) / unitM) : 0;
    return new AxisFrame(
        first,
        last,
        Math.max(first, (int) Math.ceil((goalM - toleranceM) / unitM)),
        Math.min(last, (int) Math.floor((goalM + toleranceM) / unitM)));
  }

  /** How many units a position is from the goal region. */
  public int unitsToGoal(int position) {
    return Math.max(0, Math.max(goalFirst - position, position - goalLast));
  }
}
