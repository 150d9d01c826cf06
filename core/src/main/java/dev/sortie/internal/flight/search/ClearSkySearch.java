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
 * better. Where hazards cost so much that the sky is a poor guide, {@link Wavefront} takes over.
 */
final class ClearSkySearch {
  private static final Beam BEAM = new Beam(16, 2);

  /** The first cap above the clear sky's optimum, as a part of it, and each next one's growth. */
  private static final int FIRST_SLACK_PARTS = 100;

  private static final int SLACK_GROWTH = 3;

  /** Past this part, a narrow sweep finds poor routes and the sky costs more than it saves. */
  private static final int LAST_SLACK_PARTS = 3;

  /** With more slack than this part, most tracks pass, and are quicker relaxed than tested. */
  private static final int DENSE_PARTS = 5;

  private static final int MOST = Wavefront.MOST;

  private final GridProblem problem;
  private final boolean vector;
  private final Budget budget;
  private final Pricer pricer;
  private final Lattice lattice;
  private final Kernel kernel;
  private final ClearSky sky;

  /** The best route so far. */
  private CappedSweep.@Nullable Arrival best;

  static @Nullable Found plan(GridProblem problem, boolean vector, Budget budget) {
    Lattice lattice = new Lattice(Regions.FULL_GRID, problem);
    return Wavefront.hasOwnBound(problem) && !Scouts.mayArrive(problem, lattice)
        ? new Wavefront(problem, new Pricer(problem.mission()), lattice, vector, budget).run(0)
        : new ClearSkySearch(problem, lattice, vector, budget).run();
  }

  private ClearSkySearch(GridProblem problem, Lattice lattice, boolean vector, Budget budget) {
    this.problem = problem;
    this.vector = vector;
    this.budget = budget;
    pricer = new Pricer(problem.mission());
    this.lattice = lattice;
    kernel = Kernels.create(problem.grid(), pricer, vector);
    sky = new ClearSky(problem, pricer, kernel, lattice, budget, true);
  }

  private @Nullable Found run() {
    int least = sky.fromStart();
    if (least >= Pricer.FORBIDDEN) {
      return null;
    }
    long bytes = budget.bytes();
    if (!sweepUnderCaps(least)) {
      budget.release(budget.bytes() - bytes);
      Wavefront wavefront = new Wavefront(problem, pricer, lattice, vector, budget);
      return wavefront.runWithin(sky, best == null ? MOST : best.units());
    }
    return best == null ? null : new Found(best.points(), pricer.toCost(best.units()), 1);
  }

  /** Returns false if it leaves the last sweep to {@link Wavefront}. */
  private boolean sweepUnderCaps(int least) {
    CappedSweep sweep = new CappedSweep(problem, kernel, lattice, sky, budget);
    long mostSlack = Wavefront.hasOwnBound(problem) ? least / LAST_SLACK_PARTS : Long.MAX_VALUE;
    int cap = least;
    best = sweep.run(cap, Wavefront.SURE_BEAM);
    for (long slack = least / FIRST_SLACK_PARTS + 1L;
        best == null && cap < MOST;
        slack *= SLACK_GROWTH) {
      if (slack > mostSlack) {
        return false;
      }
      cap = (int) (slack > least && sky.isWhole() ? MOST : Math.min(MOST, least + slack));
      sky.settleBelow(cap + 1);
      best = sweep.run(cap, BEAM);
    }
    if (!sweep.wasNarrowed() || (best != null && best.units() == least)) {
      return true;
    }
    int most = best == null ? MOST : best.units() - 1;
    if (most - least > least / DENSE_PARTS && Wavefront.hasOwnBound(problem)) {
      return false;
    }
    CappedSweep.Arrival better = sweep.run(most, Beam.WHOLE);
    best = better == null ? best : better;
    return true;
  }
}
