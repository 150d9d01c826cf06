package dev.sortie.internal.flight.search;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.StraightLine;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Vehicle;

/**
 * A lower bound on the cost to the goal on a flat full grid with the paper's times: the fewest
 * ticks that the distance and the climb can take, at the least that a tick can cost, plus the fuel
 * for the climb. It is much tighter than {@link StraightLine} and takes no search. It is
 * admissible, but not consistent.
 */
final class LeastRemaining implements Remaining {
  /** Covers the rounding of tracks' costs. */
  private static final double SAFETY = 1 - 1e-4;

  private final Mission mission;
  private final Grid grid;
  private final StraightLine straight;
  private final double idleRate;
  private final double levelRate;

  /** By level: the fewest ticks to the goal's level, and the cost of the fuel for that climb. */
  private final double[] climbTicks;

  private final double[] climbCost;

  LeastRemaining(GridProblem problem, Pricer pricer) {
    mission = problem.mission();
    grid = problem.grid();
    straight = new StraightLine(mission, grid, pricer);
    Vehicle vehicle = mission.vehicle();
    double draughtFpm = grid.strongestDraughtFpm;
    double flowPerFpm = pricer.fuelPerFpm;
    // Flow is cut off at 1, so the line below it must stay under 1 at the steepest climb.
    double levelFlow =
        Math.min(
            StraightLine.leastFlow(vehicle, grid.size),
            1 - flowPerFpm * (vehicle.maxClimbFpm() + 1));
    idleRate = pricer.timeRate + pricer.fuelRate * pricer.idleFuel;
    levelRate = pricer.timeRate + pricer.fuelRate * (levelFlow - flowPerFpm * draughtFpm);
    int goalLevel = mission.goal().level();
    climbTicks = new double[grid.size.levels()];
    climbCost = new double[grid.size.levels()];
    for (int level = goalLevel - 1; level >= 0; level--) {
      double share = 1 - grid.scale.altitudeFt(level + 1) / vehicle.ceilingFt();
      double fastestFpm = Math.max(0, vehicle.maxClimbFpm() * share + draughtFpm) + 1;
      climbTicks[level] = climbTicks[level + 1] + grid.scale.levelFpm() / fastestFpm;
    }
    for (int level = 0; level < climbCost.length; level++) {
      // The climb, were it made in one tick.
      double climbFpm = (goalLevel - level) * grid.scale.levelFpm();
      climbCost[level] = pricer.fuelRate * flowPerFpm * climbFpm;
      if (climbFpm < 0) {
        climbTicks[level] = -climbFpm / (vehicle.maxDescentFpm() + draughtFpm + 1);
      }
    }
  }

  @Override
  public void fill(int x, int y, int[] row, int at) {
    Node goal = mission.goal();
    int cells = cellsBetween(x, y, goal);
    // A track covers 3 cells in 2 ticks at best, and a terminal one saves a tick at most.
    int terminals = cells >= cellsBetween(mission.start().x(), mission.start().y(), goal) ? 2 : 1;
    double squared = (x - goal.x()) * (x - goal.x()) + (y - goal.y()) * (y - goal.y());
    double fastestKn = mission.vehicle().maxAirspeedKn() + grid.strongestWindKn + 1;
    double overGround =
        Math.max(
            (2 * cells + 2) / 3 - terminals, grid.scale.cellKn() * Math.sqrt(squared) / fastestKn);
    int floor = straight.from(x, y);
    for (int level = 0; level < climbCost.length; level++) {
      double ticks = Math.ceil(Math.max(overGround, climbTicks[level]));
      double withClimb = levelRate > 0 ? ticks * levelRate + climbCost[level] : 0;
      double least = SAFETY * Math.max(ticks * idleRate, withClimb);
      row[at + level] = (int) Math.min(Pricer.FORBIDDEN, Math.max(floor, least));
    }
  }

  private static int cellsBetween(int x, int y, Node other) {
    return Math.max(Math.abs(x - other.x()), Math.abs(y - other.y()));
  }
}
