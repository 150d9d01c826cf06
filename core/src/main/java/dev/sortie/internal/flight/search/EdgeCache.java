package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Step;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Each cell's flyable tracks with their fixed costs, priced once and used at every minute. */
@SuppressWarnings("ArrayRecordComponent") // The records are never compared.
final class EdgeCache {
  /**
   * The tracks from one cell, in three parallel arrays.
   *
   * @param targets the node that each reaches if it leaves at minute 0
   * @param reachNmi no cell of any track is farther away
   * @param minutes no track takes longer
   */
  record Edges(int[] targets, int[] costs, Move[] moves, double reachNmi, int minutes) {}

  /** A step's cell sequence as offsets, with its moves. */
  private record Shape(int[] columns, int[] levels, Move[] moves, double lengthNmi, int minutes) {}

  private final Grid grid;
  private final Pricer pricer;
  private final Lattice lattice;
  private final Nodes nodes;
  private final Budget budget;
  private final Edges[] byCell;
  private final List<Move> allMoves = new ArrayList<>();
  private Shape[] shapes = new Shape[0];

  private int[] targets = new int[0];
  private int[] costs = new int[0];
  private Move[] moves = new Move[0];
  private int count;

  EdgeCache(Grid grid, Pricer pricer, Lattice lattice, Nodes nodes, Budget budget) {
    this.grid = grid;
    this.pricer = pricer;
    this.lattice = lattice;
    this.nodes = nodes;
    this.budget = budget;
    budget.allocate(4L * grid.size.columns() * grid.size.levels());
    byCell = new Edges[grid.size.columns() * grid.size.levels()];
  }

  Move move(int id) {
    return allMoves.get(id);
  }

  Edges from(int column, int level) {
    int cell = column * grid.size.levels() + level;
    if (byCell[cell] == null) {
      byCell[cell] = price(column, level);
    }
    return byCell[cell];
  }

  private Edges price(int column, int level) {
    count = 0;
    double reachNmi = 0;
    int minutes = 0;
    int sizeY = grid.size.yNmi();
    for (Step step : lattice.stepsFrom(column / sizeY, column % sizeY, level)) {
      Shape shape = shape(step);
      addTracks(shape, column, level);
      reachNmi = shape.lengthNmi > reachNmi ? shape.lengthNmi : reachNmi;
      minutes = Math.max(minutes, shape.minutes);
    }
    budget.allocate(12L * count + 96);
    return new Edges(
        Arrays.copyOf(targets, count),
        Arrays.copyOf(costs, count),
        Arrays.copyOf(moves, count),
        reachNmi,
        minutes);
  }

  private void addTracks(Shape shape, int fromColumn, int fromLevel) {
    int levels = grid.size.levels();
    long blocked = 0;
    int east = 0;
    int north = 0;
    int up = 0;
    int population = 0;
    for (int i = 0; i < shape.columns.length; i++) {
      int column = fromColumn + shape.columns[i];
      int level = fromLevel + shape.levels[i];
      int cell = column * levels + level;
      blocked |= grid.blockedLevels[column] >> level;
      population += grid.population[column];
      east += grid.windEast[cell];
      north += grid.windNorth[cell];
      up += grid.updraught[cell];
    }
    if ((blocked & 1) != 0) {
      return;
    }
    if (count + shape.moves.length > targets.length) {
      targets = Arrays.copyOf(targets, 2 * count + shape.moves.length);
      costs = Arrays.copyOf(costs, targets.length);
      moves = Arrays.copyOf(moves, targets.length);
    }
    float share = 1f / shape.columns.length;
    float eastKn = (float) east * (share / Grid.KNOT);
    float northKn = (float) north * (share / Grid.KNOT);
    float upFpm = (float) up * (share / Grid.FPM);
    float density = (float) population * (share / Grid.DENSITY);
    for (Move move : shape.moves) {
      Track track = move.track;
      int cost = pricer.fixedCost(track, fromLevel, eastKn, northKn, upFpm, density);
      if (cost < Pricer.FORBIDDEN) {
        targets[count] =
            nodes.index(fromColumn + move.columnOffset, fromLevel + track.dz, track.minutes);
        costs[count] = cost;
        moves[count++] = move;
      }
    }
  }

  private Shape shape(Step step) {
    if (step.id() >= shapes.length) {
      shapes = Arrays.copyOf(shapes, 2 * step.id() + 1);
    }
    if (shapes[step.id()] == null) {
      shapes[step.id()] = newShape(step);
    }
    return shapes[step.id()];
  }

  private Shape newShape(Step step) {
    List<Track.Cell> cells = step.tracks().get(0).cells;
    Move[] ready = new Move[step.tracks().size()];
    int minutes = 0;
    for (int i = 0; i < ready.length; i++) {
      budget.allocate(128 + 32L * (cells.size() + step.tracks().get(i).minutes));
      ready[i] = new Move(allMoves.size(), step.tracks().get(i), grid, pricer);
      allMoves.add(ready[i]);
      minutes = Math.max(minutes, ready[i].track.minutes);
    }
    return new Shape(
        cells.stream().mapToInt(cell -> grid.size.column(cell.dx(), cell.dy())).toArray(),
        cells.stream().mapToInt(Track.Cell::dz).toArray(),
        ready,
        Math.sqrt(step.dx() * step.dx() + step.dy() * step.dy()),
        minutes);
  }
}
