package dev.sortie.internal.multirotor.path;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.internal.multirotor.search.OpenList;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.OccupancyMap;
import dev.sortie.multirotor.Polyline;
import dev.sortie.multirotor.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A* over the centres of cells, with two more nodes: the start, which is joined to the cells that
 * it touches, and the goal, which is joined to those that touch its region.
 */
final class CellSearch {
  /** Keys are rounded to this share of a cell, so that equal paths tie, and the longer is first. */
  private static final double KEY_STEP = 0x1p-30;

  private final MultirotorProblem problem;
  private final OccupancyMap map;
  private final Budget budget;
  private final boolean isAnyAngle;
  private final double cellM;
  private final Box goalBox;
  private final int start;
  private final int goal;
  private final CellNodes nodes;
  private final OpenList open;

  /** Each cell's centre along each axis. A vehicle that keeps its altitude has one layer. */
  private final double[][] centresM = new double[3][];

  /** The first and last cell that the goal's region touches, along each axis. */
  private final int[][] goalCells = new int[3][];

  private Vec3 endM;

  CellSearch(MultirotorProblem problem, Budget budget, boolean isAnyAngle) {
    this.problem = problem;
    this.budget = budget;
    this.isAnyAngle = isAnyAngle;
    map = problem.map();
    cellM = problem.world().resolutionM();
    endM = problem.goal().positionM();
    Vec3 reachM = Vec3.of(axis -> problem.goal().toleranceM());
    goalBox = new Box(endM.minus(reachM), endM.plus(reachM));
    for (int axis = 0; axis < 3; axis++) {
      centresM[axis] = centresM(axis);
      goalCells[axis] = touched(axis, goalBox);
    }
    start = centresM[0].length * centresM[1].length * centresM[2].length;
    goal = start + 1;
    nodes = new CellNodes(goal + 1, budget);
    open = new OpenList(budget);
  }

  private double[] centresM(int axis) {
    if (axis >= problem.movingAxes()) {
      return new double[] {problem.start().positionM().get(axis)};
    }
    double lowM = problem.world().originM().get(axis);
    double highM = lowM + problem.world().sizeM().get(axis);
    double[] centres = new double[map.cells(axis)];
    for (int i = 0; i < centres.length; i++) {
      // The world's border may cut the last cell.
      centres[i] = (lowM + i * cellM + Math.min(highM, lowM + (i + 1) * cellM)) / 2;
    }
    return centres;
  }

  private int[] touched(int axis, Box box) {
    long run = map.touched(axis, box.minM().get(axis), box.maxM().get(axis));
    return axis < problem.movingAxes() ? new int[] {(int) run, (int) (run >> 32)} : new int[2];
  }

  Outcome<Polyline> run() {
    Vec3 startM = problem.start().positionM();
    if (!map.isFree(startM)) {
      return Outcome.noRoute("the start is in a blocked cell");
    }
    nodes.set(start, 0, start);
    Box point = new Box(startM, startM);
    visit(start, touched(0, point), touched(1, point), touched(2, point));
    if (isAnyAngle || goalBox.nearest(startM).equals(startM)) {
      reachGoal(start, goalBox.nearest(startM));
    }
    while (!open.isEmpty()) {
      int node = open.pop();
      if (node == goal) {
        return Outcome.solved(path());
      } else if (nodes.close(node)) {
        budget.expand();
        expand(node);
      }
    }
    return Outcome.noRoute("no free cells join the start to the goal");
  }

  private void expand(int node) {
    int[][] around = new int[3][];
    boolean touchesGoal = true;
    for (int axis = 0; axis < 3; axis++) {
      int at = along(node, axis);
      around[axis] = new int[] {Math.max(0, at - 1), Math.min(centresM[axis].length - 1, at + 1)};
      touchesGoal &= at >= goalCells[axis][0] && at <= goalCells[axis][1];
    }
    visit(node, around[0], around[1], around[2]);
    if (touchesGoal) {
      Vec3 toM = goalBox.nearest(place(node));
      reachGoal(node, toM);
      if (isAnyAngle) {
        reachGoal(nodes.parent(node), toM);
      }
    }
  }

  /** Offers a path by way of a node to each cell of a block. */
  private void visit(int node, int[] alongX, int[] alongY, int[] alongZ) {
    Vec3 fromM = place(node);
    int parent = isAnyAngle ? nodes.parent(node) : node;
    Vec3 parentM = place(parent);
    for (int x = alongX[0]; x <= alongX[1]; x++) {
      for (int y = alongY[0]; y <= alongY[1]; y++) {
        for (int z = alongZ[0]; z <= alongZ[1]; z++) {
          int cell = (x * centresM[1].length + y) * centresM[2].length + z;
          Vec3 toM = new Vec3(centresM[0][x], centresM[1][y], centresM[2][z]);
          double directM = nodes.lengthM(parent) + toM.minus(parentM).length();
          if (!improves(cell, directM) || !isStepFree(fromM, toM)) {
            continue;
          }
          boolean isInSight = parent == node || map.isFree(parentM, toM);
          double lengthM = isInSight ? directM : nodes.lengthM(node) + toM.minus(fromM).length();
          if (improves(cell, lengthM)) {
            add(cell, lengthM, isInSight ? parent : node, restAtLeastM(x, y, z, toM));
          }
        }
      }
    }
  }

  private boolean improves(int node, double lengthM) {
    return lengthM < nodes.toBeatM(node) - KEY_STEP * cellM;
  }

  /** A step cuts no corner, so its whole box is free. */
  private boolean isStepFree(Vec3 from, Vec3 to) {
    return map.isFree(
        Math.min(from.x(), to.x()),
        Math.min(from.y(), to.y()),
        Math.min(from.z(), to.z()),
        Math.max(from.x(), to.x()),
        Math.max(from.y(), to.y()),
        Math.max(from.z(), to.z()));
  }

  private void reachGoal(int from, Vec3 toM) {
    Vec3 fromM = place(from);
    double lengthM = nodes.lengthM(from) + toM.minus(fromM).length();
    boolean mayClimb = problem.movingAxes() == 3 || toM.z() == fromM.z();
    if (mayClimb && improves(goal, lengthM) && map.isFree(fromM, toM)) {
      endM = toM;
      add(goal, lengthM, from, 0);
    }
  }

  private void add(int node, double lengthM, int parent, double restM) {
    nodes.set(node, lengthM, parent);
    open.add(node, Math.rint((lengthM + restM) / cellM / KEY_STEP) * KEY_STEP, restM);
    budget.generate(1);
  }

  private double restAtLeastM(int x, int y, int z, Vec3 atM) {
    if (isAnyAngle) {
      return goalBox.nearest(atM).minus(atM).length();
    }
    double dx = gapM(0, x);
    double dy = gapM(1, y);
    double dz = gapM(2, z);
    double most = Math.max(dx, Math.max(dy, dz));
    double least = Math.min(dx, Math.min(dy, dz));
    double middle = Math.max(least, dx + dy + dz - most - least);
    return least * Math.sqrt(3) + (middle - least) * Math.sqrt(2) + Math.max(0, most - middle);
  }

  /** The distance along an axis to the nearest cell that touches the goal's region. */
  private double gapM(int axis, int at) {
    int nearest = Math.max(goalCells[axis][0], Math.min(goalCells[axis][1], at));
    return Math.abs(centresM[axis][at] - centresM[axis][nearest]);
  }

  private int along(int cell, int axis) {
    int column = cell / centresM[2].length;
    return switch (axis) {
      case 0 -> column / centresM[1].length;
      case 1 -> column % centresM[1].length;
      default -> cell % centresM[2].length;
    };
  }

  private Vec3 place(int node) {
    return node == start
        ? problem.start().positionM()
        : Vec3.of(axis -> centresM[axis][along(node, axis)]);
  }

  private Polyline path() {
    List<Vec3> pointsM = new ArrayList<>(List.of(endM));
    for (int node = goal; node != start; node = nodes.parent(node)) {
      pointsM.add(place(nodes.parent(node)));
    }
    Collections.reverse(pointsM);
    return new Polyline(pointsM);
  }
}
