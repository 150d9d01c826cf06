package dev.sortie.internal.flight.grid;

import dev.sortie.flight.FlightCells;
import dev.sortie.flight.FlightPlan;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.FlightWorld;
import dev.sortie.flight.Node;
import dev.sortie.flight.NodeRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Corridor;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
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
  public FlightCells cells() {
    return new CellView(this);
  }

  @Override
  public FlightWorld world() {
    return new OpenSky(mission, false);
  }

  @Override
  public Waypoint start() {
    return grid.scale.waypoint(mission.start());
  }

  @Override
  public Waypoint goal() {
    return grid.scale.waypoint(mission.goal());
  }

  @Override
  public int latestMinute() {
    grid.scale.requireDefault();
    return mission.latestTick();
  }

  @Override
  public Waypoint farCorner() {
    return grid.scale.waypoint(cells().farCorner());
  }

  @Override
  public double groundFt(double xNmi, double yNmi) {
    return mission.world().terrain().heightFt(xNmi, yNmi);
  }

  @Override
  public boolean isFree(Waypoint point) {
    return isFree(node(point));
  }

  @Override
  public double trackCost(Waypoint from, Waypoint to) {
    return trackCost(node(from), node(to));
  }

  @Override
  public double trackFuelMin(Waypoint from, Waypoint to) {
    return trackFuelMin(node(from), node(to));
  }

  @Override
  public double costToGoalAtLeast(Waypoint point) {
    return costToGoalAtLeast(node(point));
  }

  /** A waypoint that is no node stands for one below the world. */
  private Node node(Waypoint point) {
    return grid.scale.node(point).orElse(new Node(point.xNmi(), point.yNmi(), -1, point.minute()));
  }

  /** What is left for the tracks, once the legs at the ends have had theirs. */
  @Override
  public double fuelLimitMin() {
    return mission.fuelLimitMin() - mission.ends().fuelMin();
  }

  /** Whether a node is in the world, and its cell free at its tick. */
  public boolean isFree(Node node) {
    return grid.size.holds(node)
        && grid.isOpen(node.x(), node.y(), node.level())
        && !grid.isCovered(node);
  }

  /** A track's cost; infinite if it is forbidden. */
  public double trackCost(Node from, Node to) {
    boolean moves = to.x() != from.x() || to.y() != from.y() || mission.vehicle().hovers();
    if (!moves || to.tick() <= from.tick() || !grid.size.holds(from) || !grid.size.holds(to)) {
      return Double.POSITIVE_INFINITY;
    }
    return toCost(units(from, Track.between(from, to, grid.scale)));
  }

  double trackFuelMin(Node from, Node to) {
    return byFuel().trackCost(from, to);
  }

  /** The same flight, with fuel as its whole cost. */
  public GridProblem byFuel() {
    if (byFuel == null) {
      byFuel = new GridProblem(mission.byFuelAlone(), grid);
    }
    return byFuel;
  }

  /** The heuristic "straight". */
  public double costToGoalAtLeast(Node node) {
    return pricer.toCost(straightLine.from(node.x(), node.y()));
  }

  /** Its bound over any displacement. */
  public StraightLine straightLine() {
    return straightLine;
  }

  /** What it adds to end at the last node at a tick; {@link Pricer#FORBIDDEN} if no route may. */
  public int arrivalUnits(int tick) {
    if (tick < mission.goal().tick() || tick > mission.latestTick()) {
      return Pricer.FORBIDDEN;
    }
    List<Double> extras = mission.ends().extraCosts();
    return extras.isEmpty() ? 0 : pricer.toUnits(extras.get(tick));
  }

  double toCost(int units) {
    return units >= Pricer.FORBIDDEN ? Double.POSITIVE_INFINITY : pricer.toCost(units);
  }

  /** A route's cost, less the fixed cost of the legs at its ends. */
  public double cost(List<Node> points) {
    return sum(points, this::trackCost)
        + toCost(arrivalUnits(points.get(points.size() - 1).tick()));
  }

  /** The fuel of a route's tracks, never less than the exact figure. */
  public double fuelMin(List<Node> points) {
    return sum(points, this::trackFuelMin);
  }

  private static double sum(List<Node> points, ToDoubleBiFunction<Node, Node> value) {
    return IntStream.range(1, points.size())
        .mapToDouble(i -> value.applyAsDouble(points.get(i - 1), points.get(i)))
        .sum();
  }

  /** A route as planners return it. At the default cell that is the first release's type. */
  public FlightPlan plan(List<Node> points) {
    return grid.scale.isDefault()
        ? new FlightRoute(points.stream().map(grid.scale::waypoint).toList())
        : new NodeRoute(points);
  }

  /** The slots from which a track may meet hazards that lie in some slots. */
  public long slotsAffected(long hazardSlots) {
    return hazardSlots != 0 && mission.corridor().isWidened() ? -1L : hazardSlots;
  }

  /** The cost of a track that stays in the world; {@link Pricer#FORBIDDEN} or more if forbidden. */
  public int units(Node from, Track track) {
    return units(from.x(), from.y(), from.level(), from.tick(), track);
  }

  /** Likewise, from a cell and a tick. */
  public int units(int x, int y, int level, int tick, Track track) {
    Corridor corridor = mission.corridor();
    if (!isFree(
        x,
        y,
        level,
        tick,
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
      int column = grid.size.column(x + offset.dx(), y + offset.dy());
      int z = level + offset.dz() - grid.base(column);
      int cell = grid.airIndex(column, z);
      east += grid.windEastKn[cell];
      north += grid.windNorthKn[cell];
      up += grid.updraughtFpm[cell];
      population += grid.population[column];
      traffic += grid.traffic.at(column, z, tick + offset.tick()) & HazardLayer.FULL;
      storm += grid.storms.at(column, z, tick + offset.tick()) & HazardLayer.FULL;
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

  private boolean isFree(int fromX, int fromY, int level, int fromTick, List<Track.Cell> cells) {
    for (Track.Cell offset : cells) {
      int x = fromX + offset.dx();
      int y = fromY + offset.dy();
      int z = level + offset.dz();
      if (!grid.size.holds(x, y, z) || !grid.isOpen(x, y, z)) {
        return false;
      }
      int column = grid.size.column(x, y);
      for (int tick = offset.firstTick(); tick <= offset.lastTick(); tick++) {
        if (grid.isCovered(column, z - grid.base(column), fromTick + tick)) {
          return false;
        }
      }
    }
    return true;
  }
}
