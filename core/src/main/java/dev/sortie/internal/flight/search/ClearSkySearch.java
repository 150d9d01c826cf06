package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import org.jspecify.annotations.Nullable;

/**
 * The optimum of the full grid, by sweeps under the costs of a clear sky. A cap on the cost grows
 * from the clear sky's own until a narrow sweep finds a route, and a whole one then looks for
 * better.
 */
final class ClearSkySearch {
  /** With no slack every promising column is on a best route, so few are needed. */
  private static final int SURE_BEAM = 2;

  private static final int BEAM = 16;

  /** The first cap above the clear sky's optimum, as a part of it, and each next one's growth. */
  private static final int FIRST_SLACK_PARTS = 100;

  private static final int SLACK_GROWTH = 3;
  private static final int MOST = Pricer.FORBIDDEN - 1;

  private final Pricer pricer;
  private final ClearSky sky;
  private final CappedSweep sweep;

  ClearSkySearch(GridProblem problem, boolean vector, Budget budget) {
    pricer = new Pricer(problem.mission());
    Lattice lattice = new Lattice(Regions.FULL_GRID, problem);
    Kernel kernel = Kernels.create(problem.grid(), pricer, vector);
    sky = new ClearSky(problem, pricer, kernel, lattice, budget);
    sweep = new CappedSweep(problem, kernel, lattice, sky, budget);
  }

  @Nullable Found run() {
    int least = sky.fromStart();
    if (least >= Pricer.FORBIDDEN) {
      return null;
    }
    int cap = least;
    CappedSweep.Arrival best = sweep.run(cap, SURE_BEAM);
    for (long slack = least / FIRST_SLACK_PARTS + 1L;
        best == null && cap < MOST;
        slack *= SLACK_GROWTH) {
      cap = (int) Math.min(MOST, least + slack);
      sky.settleBelow(cap + 1);
      best = sweep.run(cap, BEAM);
    }
    if (best == null || (best.units() > least && sweep.wasNarrowed())) {
      CappedSweep.Arrival better =
          sweep.run(best == null ? MOST : best.units() - 1, Integer.MAX_VALUE);
      best = better == null ? best : better;
    }
    return best == null ? null : new Found(best.points(), pricer.toCost(best.units()), 1);
  }
}
