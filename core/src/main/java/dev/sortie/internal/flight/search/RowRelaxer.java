package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.kernel.ColumnPrices;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Move;
import dev.sortie.internal.flight.lattice.Lattice;
import java.util.Arrays;

/** Relaxes every track from one column at one minute, for all levels at once. */
final class RowRelaxer {
  /** Lanes on each side of the source row, so that it can be read shifted by a climb. */
  private static final int MARGIN = 4;

  /** One column's moves, each with a row of fixed costs by the level reached. */
  private static final class Fan {
    final Move[] moves;
    final int[] rows;
    final int[] sources;
    final int[] targets;
    final double reachNmi;
    final int minutes;

    Fan(ColumnPrices prices, int width) {
      moves = Arrays.copyOf(prices.moves, prices.count);
      rows = Arrays.copyOf(prices.rows, prices.count * width);
      sources = new int[prices.count];
      targets = new int[prices.count];
      reachNmi = prices.reachNmi;
      minutes = prices.minutes;
    }
  }

  private final Grid grid;
  private final Kernel kernel;
  private final ColumnPrices prices;
  private final Nodes nodes;
  private final Budget budget;
  private final Fan[] fans;
  private final int[] source;
  private final int[] withTraffic;

  RowRelaxer(Grid grid, Kernel kernel, Lattice lattice, Nodes nodes, Budget budget) {
    this.grid = grid;
    this.kernel = kernel;
    this.nodes = nodes;
    this.budget = budget;
    prices = new ColumnPrices(kernel, lattice, budget);
    budget.allocate(4L * grid.size.columns());
    fans = new Fan[grid.size.columns()];
    source = new int[kernel.width + 2 * MARGIN];
    withTraffic = new int[kernel.width];
    Arrays.fill(source, Pricer.FORBIDDEN);
  }

  /** Relaxes the tracks from the levels whose cost and estimate are within a bound. */
  void relax(int column, int minute, int[] estimates, int estimatesAt, int bound) {
    Fan fan = fan(column);
    int row = nodes.index(column, 0, minute);
    for (int level = 0; level < grid.size.levels(); level++) {
      int cost = nodes.costs[row + level];
      source[MARGIN + level] =
          cost + estimates[estimatesAt + level] <= bound ? cost : Pricer.FORBIDDEN;
    }
    int x = column / grid.size.yNmi();
    int y = column % grid.size.yNmi();
    long trafficLevels = grid.traffic.levelsNear(x, y, minute, fan.reachNmi, fan.minutes);
    boolean stormNear = grid.storms.levelsNear(x, y, minute, fan.reachNmi, fan.minutes) != 0;
    if (trafficLevels == 0 && !stormNear) {
      relaxInClearAir(fan, minute);
    } else {
      relaxAmongHazards(fan, column, minute, trafficLevels, stormNear);
    }
    budget.generate(fan.moves.length);
  }

  private void relaxInClearAir(Fan fan, int minute) {
    int width = kernel.width;
    for (int i = 0; i < fan.moves.length; i++) {
      kernel.relax(
          source,
          fan.sources[i],
          fan.rows,
          i * width,
          0,
          nodes.costs,
          fan.targets[i] + minute * width);
    }
  }

  private void relaxAmongHazards(
      Fan fan, int column, int minute, long trafficLevels, boolean stormNear) {
    int width = kernel.width;
    int[] costs = nodes.costs;
    int stormIndex = grid.storms.index(column, 0, minute);
    int trafficIndex = grid.traffic.index(column, 0, minute);
    for (int i = 0; i < fan.moves.length; i++) {
      int target = fan.targets[i] + minute * width;
      if (!kernel.improves(source, fan.sources[i], fan.rows, i * width, costs, target)) {
        continue;
      }
      Move move = fan.moves[i];
      int storm = stormNear ? move.stormCost(stormIndex) : 0;
      if (storm >= Pricer.FORBIDDEN) {
        continue;
      }
      System.arraycopy(fan.rows, i * width, withTraffic, 0, width);
      int dz = move.track.dz;
      for (long rest = reachedThrough(trafficLevels, dz); rest != 0; rest &= rest - 1) {
        int to = Long.numberOfTrailingZeros(rest);
        if (source[MARGIN + to - dz] + withTraffic[to] + storm < costs[target + to]) {
          withTraffic[to] =
              Math.min(
                  Pricer.FORBIDDEN, withTraffic[to] + move.trafficCost(trafficIndex + to - dz));
        }
      }
      kernel.relax(source, fan.sources[i], withTraffic, 0, storm, costs, target);
    }
  }

  /** The levels at which a track with a climb ends if it passes through any of some levels. */
  private long reachedThrough(long levels, int dz) {
    long reached = levels;
    for (int step = 0; step < Math.abs(dz); step++) {
      reached |= dz > 0 ? reached << 1 : reached >>> 1;
    }
    return reached & ((1L << grid.size.levels()) - 1);
  }

  private Fan fan(int column) {
    if (fans[column] == null) {
      prices.load(column);
      budget.allocate(prices.count * (12L + 4L * grid.size.levels()));
      Fan fan = new Fan(prices, kernel.width);
      for (int i = 0; i < prices.count; i++) {
        Move move = fan.moves[i];
        fan.sources[i] = MARGIN - move.track.dz;
        fan.targets[i] = nodes.index(column + move.columnOffset, 0, move.track.minutes);
      }
      fans[column] = fan;
    }
    return fans[column];
  }
}
