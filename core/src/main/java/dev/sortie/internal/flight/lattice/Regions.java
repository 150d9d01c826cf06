package dev.sortie.internal.flight.lattice;

import dev.sortie.internal.flight.grid.GridProblem;
import java.util.List;

/** A planner's lattice, which takes its times and boxes from each problem's vehicle and cell. */
@FunctionalInterface
public interface Regions {
  /** The paper's base operator at every cell. */
  Regions FULL_GRID = problem -> Region.fullGrid(Pace.of(problem.mission()));

  /** MSA*1's. */
  Regions MSA1 = problem -> Region.msa1(Pace.of(problem.mission()));

  /** The regions in one problem. */
  List<Region> in(GridProblem problem);
}
