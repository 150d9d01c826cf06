package dev.sortie.internal.flight.grid;

import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightWorld;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.flight.sky.OpenSky;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mission with its world's cells. Prices tracks the plain way: one by one, caching nothing. */
public class GridProblem implements FlightProblem {
  private final Mission mission;
  private final Grid grid;
  private final Pricer pricer;
  private final StraightLine straightLine;
  private @Nullable GridProblem byFuel;

  /** Joins a mission to the cells of its world. */
  public GridProblem(Mission mission, Grid grid) {
    this.mission = mission;
    this.grid = grid;
    pricer = new Pricer(mission);
    straightLine = new StraightLine(mission, grid, pricer);
  }

  /** The flight in continuous terms. */
  public Mission mission() {
    return mission;
  }

  /** The world's cells. */
  public Grid grid() {
    return grid;
  }

  @Override
  public Waypoint start() {
    return mission.start();
  }

  @Override
  public Waypoint goal() {
    return mission.goal();
  }

  @Override
  public int latestMinute() {
    return mission.latestMinute();
  }

  @Override
  public Waypoint farCorner() {
    Size size = grid.size;
    return new Waypoint(
        size.xNmi() - 1, size.yNmi() - 1, Size.altitudeFt(size.levels() - 1), size.minutes() - 1);
  }

  @Override
  public double groundFt(double xNmi, double yNmi) {
    return mission.world().terrain().heightFt(xNmi, yNmi);
  }

  @Override
  public boolean isFree(Waypoint node) {
    int level = Size.level(node.altitudeFt());
    return grid.size.holds(node)
        && grid.isOpen(node.xNmi(), node.yNmi(), level)
        && !grid.isCovered(node.xNmi(), node.yNmi(), level, node.minute());
  }

  @Override
  public double trackCost(Waypoint from, Waypoint to) {
    int dx = to.xNmi() - from.xNmi();
    int dy = to.yNmi() - from.yNmi();
    boolean moves = (dx != 0 || dy != 0) && to.minute() > from.minute();
    if (!moves || !grid.size.holds(from) || !grid.size.holds(to)) {
      return Double.POSITIVE_INFINITY;
    }
    int units = units(from, Track.between(from, to));
    return units >= Pricer.FORBIDDEN ? Double.POSITIVE_INFINITY : pricer.toCost(units);
  }

  @Override
  public double trackFuelMin(Waypoint from, Waypoint to) {
    if (byFuel == null) {
      byFuel = new GridProblem(mission.pricedBy(mission.cost().fuelAlone()), grid);
    }
    return byFuel.trackCost(from, to);
  }

  @Override
  public double fuelLimitMin() {
    return mission.fuelLimitMin();
  }

  @Override
  public FlightWorld world() {
    return new OpenSky(mission);
  }

  /** A route's cost. */
  public double cost(List<Waypoint> points) {
    return sum(points, this::trackCost);
  }

  /** A route's fuel, never less than the exact figure. */
  public double fuelMin(List<Waypoint> points) {
    return sum(points, this::trackFuelMin);
  }

  private static double sum(List<Waypoint> points, ToDoubleBiFunction<Waypoint, Waypoint> value) {
    return IntStream.range(1, points.size())
        .mapToDouble(i -> value.applyAsDouble(points.get(i - 1), points.get(i)))
        .sum();
  }

  /** The levels at which a track may meet hazards that lie at some levels. */
  public long levelsAffected(long hazardLevels) {
    return hazardLevels != 0 && mission.corridor().isWidened() ? -1L : hazardLevels;
  }

  @Override
  public double costToGoalAtLeast(Waypoint node) {
    return pricer.toCost(straightLine.from(node.xNmi(), node.yNmi()));
  }

  /** The cost of a track that stays in the world; {@link Pricer#FORBIDDEN} or more if forbidden. */
  public int units(Waypoint from, Track track) {
    return units(from.xNmi(), from.yNmi(), Size.level(from.altitudeFt()), from.minute(), track);
  }

  /** Likewise, from a cell and a minute. */
  public int units(int x, int y, int level, int minute, Track track) {
    Corridor corridor = mission.corridor();
    if (!isFree(
        x,
        y,
        level,
        minute,
        corridor.isWidened() ? TrackCorridor.of(track, corridor).cells : track.cells)) {
      return Pricer.FORBIDDEN;
    }
    float east = 0;
    float north = 0;
    float up = 0;
    float population = 0;
    int traffic = 0;
    int storm = 0;
    for (Track.Cell offset : track.cells) {
      int z = level + offset.dz();
      int column = grid.size.column(x + offset.dx(), y + offset.dy());
      int cell = grid.airIndex(column, z);
      east += grid.windEastKn[cell];
      north += grid.windNorthKn[cell];
      up += grid.updraughtFpm[cell];
      population += grid.population[column];
      traffic += grid.traffic.at(column, z, minute + offset.minute()) & HazardLayer.FULL;
      storm += grid.storms.at(column, z, minute + offset.minute()) & HazardLayer.FULL;
    }
    float share = 1f / track.cells.size();
    int to = level + track.dz;
    float fuel = pricer.fuel(track, to, east * share, north * share, up * share);
    int units =
        pricer.fixedCost(track, to, fuel, population * share)
            + pricer.fringe(Criterion.TRAFFIC, track).cost(traffic)
            + pricer.fringe(Criterion.STORM, track).cost(storm);
    if (!pricer.isFuzzy() || traffic + storm == 0 || units >= Pricer.FORBIDDEN) {
      return units;
    }
    float perSum = share / HazardLayer.FULL;
    // Searches take the fixed part for a lower bound, which rounding must not undo.
    return Math.max(
        units, pricer.cost(track, to, fuel, population * share, traffic * perSum, storm * perSum));
  }

  private boolean isFree(int fromX, int fromY, int level, int fromMinute, List<Track.Cell> cells) {
    for (Track.Cell offset : cells) {
      int x = fromX + offset.dx();
      int y = fromY + offset.dy();
      int z = level + offset.dz();
      if (!grid.size.holds(x, y, z) || !grid.isOpen(x, y, z)) {
        return false;
      }
      for (int minute = offset.firstMinute(); minute <= offset.lastMinute(); minute++) {
        if (grid.isCovered(x, y, z, fromMinute + minute)) {
          return false;
        }
      }
    }
    return true;
  }
}
