package dev.sortie.internal.multirotor.heuristic;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.AxisState;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.search.Heuristic;

/**
 * The 1-D heuristic of Schleich and Behnke, "Search-based Planning of Dynamic MAV Trajectories
 * Using Local Multiresolution State Lattices", section III-B: the exact cost of the axis that takes
 * longest, plus the least effort of the others. Admissible on the uniform lattice, not consistent.
 */
final class OneDimensionalHeuristic implements Heuristic {
  private final Lattice lattice;
  private final AxisTable[] tables;

  OneDimensionalHeuristic(Lattice lattice, Budget budget) {
    this.lattice = lattice;
    tables = new AxisTable[lattice.problem().movingAxes()];
    for (int axis = 0; axis < tables.length; axis++) {
      tables[axis] = new AxisTable(lattice, axis, budget);
    }
  }

  @Override
  public double estimate(long state) {
    double efforts = 0;
    int mostSteps = -1;
    double surplus = 0;
    for (int axis = 0; axis < tables.length; axis++) {
      AxisTable table = tables[axis];
      AxisState along = lattice.along(state, axis);
      int entry = table.entry(along);
      double effort = table.leastEffort(along);
      double own = table.cost(entry) - effort;
      efforts += effort;
      if (table.steps(entry) > mostSteps || (table.steps(entry) == mostSteps && own > surplus)) {
        mostSteps = table.steps(entry);
        surplus = own;
      }
    }
    return Math.max(0, efforts + surplus);
  }

  /** The least effort along z. */
  double verticalEffort(long state) {
    return tables.length < 3 ? 0 : tables[2].leastEffort(lattice.along(state, 2));
  }
}
