package dev.sortie.internal.flight.grid;

import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;

/** A mission with its world's cells. Prices tracks the plain way: one by one, caching nothing. */
public class GridProblem implements FlightProblem {
  private final Mission mission;
  private final Grid grid;
  private final Pricer pricer;
  private final StraightLine straightLine;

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
    int dz = Size.level(to.altitudeFt()) - Size.level(from.altitudeFt());
    int units = units(from, Track.of(dx, dy, dz, to.minute() - from.minute()));
    return units >= Pricer.FORBIDDEN ? Double.POSITIVE_INFINITY : pricer.toCost(units);
  }

  @Override
  public double costToGoalAtLeast(Waypoint node) {
    return pricer.toCost(straightLine.from(node.xNmi(), node.yNmi()));
  }

  /** The cost of a track that stays in the world; {@link Pricer#FORBIDDEN} or more if forbidden. */
  public int units(Waypoint from, Track track) {
    int level = Size.level(from.altitudeFt());
    float east = 0;
    float north = 0;
    float up = 0;
    float population = 0;
    int traffic = 0;
    int storm = 0;
    for (Track.Cell offset : track.cells) {
      int x = from.xNmi() + offset.dx();
      int y = from.yNmi() + offset.dy();
      int z = level + offset.dz();
      if (!grid.isOpen(x, y, z)) {
        return Pricer.FORBIDDEN;
      }
      for (int minute = offset.firstMinute(); minute <= offset.lastMinute(); minute++) {
        if (grid.isCovered(x, y, z, from.minute() + minute)) {
          return Pricer.FORBIDDEN;
        }
      }
      int column = grid.size.column(x, y);
      int cell = grid.airIndex(column, z);
      east += grid.windEastKn[cell];
      north += grid.windNorthKn[cell];
      up += grid.updraughtFpm[cell];
      population += grid.population[column];
      traffic += grid.traffic.at(column, z, from.minute() + offset.minute()) & HazardLayer.FULL;
      storm += grid.storms.at(column, z, from.minute() + offset.minute()) & HazardLayer.FULL;
    }
    float share = 1f / track.cells.size();
    return pricer.fixedCost(
            track, level + track.dz, east * share, north * share, up * share, population * share)
        + pricer.fringe(Criterion.TRAFFIC, track).cost(traffic)
        + pricer.fringe(Criterion.STORM, track).cost(storm);
  }
}
