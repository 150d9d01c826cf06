package dev.sortie.internal.flight.search;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Pace;
import dev.sortie.internal.flight.lattice.Region;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.World;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToLongFunction;

/** Says why a problem has no route. */
final class Reasons {
  private Reasons() {}

  /** What can be told at once, where a search would have to fill the whole world first. */
  static Optional<String> beforeSearch(GridProblem problem) {
    Mission mission = problem.mission();
    if (!mission.ends().fault().isEmpty()) {
      return Optional.of(mission.ends().fault());
    }
    if (mission.vehicle().hovers() && Double.isFinite(mission.fuelLimitMin())) {
      double leastMin = problem.byFuel().costToGoalAtLeast(mission.start());
      if (leastMin > problem.fuelLimitMin()) {
        return Optional.of(tooLittleFuel(problem, "even a straight flight", leastMin));
      }
    }
    Grid grid = problem.grid();
    boolean hasBand = grid.world.rules().hasBand();
    if (!(hasBand || mission.vehicle().hovers())
        || isJoined(problem, column -> ~grid.blockedSlots[column])) {
      return Optional.empty();
    } else if (!hasBand) {
      return Optional.of(
          "terrain, buildings or zones close every way under the ceiling of %s, which world.size sets"
              .formatted(grid.world.units().show(grid.size.ceilingFt(), Unit.FT)));
    }
    return Optional.of(
        isJoined(problem, grid::slotsInBand)
            ? "zones or buildings close " + band(grid.world) + " between the start and the goal"
            : "the terrain closes %s between the start and the goal: it is too steep for these cells, or reaches the ceiling; make the cell smaller, or widen the band"
                .formatted(band(grid.world)));
  }

  private static String band(World world) {
    return "the band of %s to %s above the ground"
        .formatted(
            world.units().show(world.rules().clearanceFt(), Unit.FT),
            world.units().show(world.rules().maxAglFt(), Unit.FT));
  }

  /** Takes the least fuel for the tracks alone. */
  static String tooLittleFuel(GridProblem problem, String what, double leastMin) {
    Mission mission = problem.mission();
    Vehicle vehicle = mission.vehicle();
    String needs = vehicle.showFuel(leastMin + mission.ends().fuelMin());
    return "%s needs %s or more, and %s"
        .formatted(
            what,
            needs,
            vehicle.hovers()
                ? "the battery less its reserve holds " + vehicle.showFuel(mission.fuelLimitMin())
                : "the limit is " + Text.show(mission.fuelLimitMin()));
  }

  /** Whether open cells that share faces lead from the start to the goal, as any track's do. */
  private static boolean isJoined(GridProblem problem, IntToLongFunction openSlots) {
    Grid grid = problem.grid();
    Size size = grid.size;
    Node start = problem.mission().start();
    Node goal = problem.mission().goal();
    long[] reached = new long[size.columns()];
    reached[grid.column(start)] = 1L << grid.slot(start);
    IntArrayFIFOQueue waiting = new IntArrayFIFOQueue();
    waiting.enqueue(grid.column(start));
    while (!waiting.isEmpty() && (reached[grid.column(goal)] >> grid.slot(goal) & 1) == 0) {
      int column = waiting.dequeueInt();
      long open = openSlots.applyAsLong(column) & grid.allSlots();
      for (long before = 0; before != reached[column]; ) {
        before = reached[column];
        reached[column] |= (before << 1 | before >>> 1) & open;
      }
      for (int side = 0; side < 4; side++) {
        int x = column / size.deep() + (side < 2 ? 2 * side - 1 : 0);
        int y = column % size.deep() + (side < 2 ? 0 : 2 * side - 5);
        if (size.holds(x, y)) {
          int next = size.column(x, y);
          long entered =
              Grid.before(reached[column], grid.rise(next, column, 0))
                  & openSlots.applyAsLong(next)
                  & grid.allSlots();
          if ((entered & ~reached[next]) != 0) {
            reached[next] |= entered;
            waiting.enqueue(next);
          }
        }
      }
    }
    return (reached[grid.column(goal)] >> grid.slot(goal) & 1) != 0;
  }

  static String afterSearch(GridProblem problem, Regions regions) {
    Mission mission = problem.mission();
    Grid grid = problem.grid();
    Units units = grid.world.units();
    double tickMin = grid.scale.tickMin();
    Node start = mission.start();
    if (grid.isCovered(start)) {
      return "an aircraft or a storm covers the start at " + units.moment(start.tick() * tickMin);
    }
    Optional<String> misfit =
        Pace.of(mission).misfit(units).or(() -> speedMisfit(mission, regions.in(problem)));
    if (misfit.isPresent()) {
      return misfit.get();
    }
    if (new Lattice(regions, problem)
        .stepsFrom(start).stream()
            .flatMap(step -> step.tracks().stream())
            .filter(track -> start.tick() + track.ticks < grid.size.ticks())
            .allMatch(track -> problem.units(start, track) >= Pricer.FORBIDDEN)) {
      return (mission.corridor().isWidened() ? "the tolerance, obstacles" : "obstacles")
          + " or the vehicle's limits forbid every track from the start";
    }
    double earliestMin = mission.goal().tick() * tickMin + mission.ends().arrivalS() / 60;
    return "no route on this lattice reaches the goal between %s %s and %s"
        .formatted(
            units.time() == Unit.S ? "seconds" : "minutes",
            Text.show(units.shown(earliestMin, Unit.MIN)),
            Text.show(units.shown(mission.latestMin(), Unit.MIN)));
  }

  /** Regions may list their own times, and in still air a vehicle may be able to fly none. */
  private static Optional<String> speedMisfit(Mission mission, List<Region> regions) {
    DoubleSummaryStatistics knots = new DoubleSummaryStatistics();
    for (Region region : regions) {
      for (int ticks : region.ticks()) {
        double alongAxisKn = mission.scale().cellKn() * region.ring() * region.stride() / ticks;
        knots.accept(alongAxisKn);
        knots.accept(alongAxisKn * Math.sqrt(2));
      }
    }
    Units units = mission.world().units();
    String cure = " for this vehicle; change its airspeeds, or the times in the planner's regions";
    if (knots.getMin() > mission.vehicle().maxAirspeedKn()) {
      return Optional.of(
          "the lattice's slowest track, at "
              + units.show(knots.getMin(), Unit.KN)
              + ", is too fast"
              + cure);
    } else if (knots.getMax() < mission.vehicle().minAirspeedKn()) {
      return Optional.of(
          "the lattice's fastest track, at "
              + units.show(knots.getMax(), Unit.KN)
              + ", is too slow"
              + cure);
    }
    return Optional.empty();
  }
}
