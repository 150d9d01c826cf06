package dev.sortie.internal.multirotor.multires;

import dev.sortie.api.Budget;
import dev.sortie.internal.multirotor.lattice.Edges;
import dev.sortie.internal.multirotor.lattice.Lattice;
import dev.sortie.internal.multirotor.lattice.Move;
import dev.sortie.internal.multirotor.lattice.Primitive;
import dev.sortie.internal.multirotor.lattice.Successors;
import dev.sortie.internal.multirotor.search.Rings;
import java.util.ArrayList;
import java.util.List;

/**
 * The lattice of Schleich and Behnke, "Search-based Planning of Dynamic MAV Trajectories Using
 * Local Multiresolution State Lattices", sections III-A and III-C. It needs acceleration control
 * and a goal at rest. It is not complete: a far passage may be too narrow for its coarse grid.
 */
public final class MultiresSuccessors implements Successors {
  private final Lattice lattice;
  private final Rings rings;
  private final StepRule rule;
  private final GoalActions goalActions;
  private final double rho;
  private final List<Primitive> primitives = new ArrayList<>();
  private final StepRule.Sink sink = this::offer;

  /** The edge after the last of {@link #primitives}, unless it is empty. */
  private List<Primitive> goalAction = List.of();

  /** The successors with a duration that is fixed for each level, or that varies with speed. */
  public MultiresSuccessors(Lattice lattice, Rings rings, boolean variable, Budget budget) {
    this.lattice = lattice;
    this.rings = rings;
    rule =
        variable
            ? new VariableSteps(lattice, rings, budget)
            : new FixedSteps(lattice, rings, budget);
    goalActions = new GoalActions(lattice, budget);
    rho = lattice.problem().vehicle().rho();
  }

  @Override
  public void list(long state, int unused, Edges edges) {
    int level = rings.level(state);
    primitives.clear();
    rule.offerPrimitives(state, level, sink);
    edges.clear();
    for (Primitive primitive : primitives) {
      edges.add(primitive.end(), primitive.cost(rho));
    }
    goalAction = level == 0 ? List.of() : goalActions.from(state, 1 << level);
    if (!goalAction.isEmpty()) {
      double cost = 0;
      for (Primitive primitive : goalAction) {
        cost += primitive.cost(rho);
      }
      edges.add(goalAction.get(goalAction.size() - 1).end(), cost);
    }
  }

  private boolean offer(Push x, Push y, Push z) {
    int grid = Math.max(x.endLevel, Math.max(y.endLevel, z.endLevel));
    Move alongX = x.onGrid(grid);
    Move alongY = y.onGrid(grid);
    Move alongZ = z.onGrid(grid);
    return alongX != null
        && alongY != null
        && alongZ != null
        && primitives.add(new Primitive(alongX, alongY, alongZ));
  }

  @Override
  public boolean isFree(int edge) {
    return edge < primitives.size()
        ? lattice.isFree(primitives.get(edge))
        : goalAction.stream().allMatch(lattice::isFree);
  }

  @Override
  public List<Primitive> primitives(int edge) {
    return edge < primitives.size() ? List.of(primitives.get(edge)) : goalAction;
  }
}
