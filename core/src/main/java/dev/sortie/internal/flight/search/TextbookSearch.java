package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.StraightLine;
import dev.sortie.internal.flight.kernel.StepPricer;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.lattice.Step;
import dev.sortie.internal.flight.model.Size;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The paper's own kind of search (its Figure 2): a cost for every node of the world, a binary heap,
 * and every track priced from its cells at every expansion. The paper's claims about time are
 * tested on it, so it must cache nothing, and waste nothing either.
 */
final class TextbookSearch {
  private final GridProblem problem;
  private final Grid grid;
  private final Size size;
  private final Budget budget;
  private final Pricer pricer;
  private final StepPricer prices;
  private final @Nullable StraightLine straight;
  private final Lattice lattice;
  private final int[] costs;
  private final int[] trackCosts = new int[Step.MOST_TRACKS];
  private final int goalCell;

  /** Each entry is a key and a node. A node whose key falls is added again. */
  private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

  /** As in {@link LatticeSearch}. */
  private final NodeSet pending = new NodeSet();

  private final NodeSet closed = new NodeSet();
  private int longestQueue;
  private double weight;
  private int bestUnits = Pricer.FORBIDDEN;
  private int bestNode;

  TextbookSearch(GridProblem problem, Regions regions, Heuristic heuristic, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    grid = problem.grid();
    size = grid.size;
    pricer = new Pricer(problem.mission());
    prices = new StepPricer(problem, pricer, budget);
    straight =
        heuristic == Heuristic.ZERO
            ? null
            : new StraightLine(problem.mission(), problem.grid(), pricer);
    lattice = new Lattice(regions, problem);
    budget.report(FlightPlanners.LATTICE_NODES, (double) lattice.nodeCount());
    long all = (long) cells() * size.ticks();
    budget.allocate(4 * all + all / 4);
    int nodes = Math.toIntExact(all);
    costs = new int[nodes];
    Arrays.fill(costs, Pricer.FORBIDDEN);
    pending.reserve(nodes);
    closed.reserve(nodes);
    goalCell = index(problem.mission().goal()) % cells();
    costs[index(problem.mission().start())] = 0;
    pending.add(index(problem.mission().start()));
    budget.generate(1);
  }

  /** As {@link LatticeSearch#round}. */
  @Nullable Found round(double newWeight) {
    budget.checkTime();
    weight = newWeight;
    queue.clear();
    closed.clear();
    pending.stream().forEach(this::enqueue);
    while (!queue.isEmpty()
        && (bestUnits == Pricer.FORBIDDEN || queue.firstLong() >> Integer.SIZE < bestUnits)) {
      int node = (int) queue.dequeueLong();
      if (!closed.has(node)) {
        closed.add(node);
        pending.remove(node);
        expand(node);
      }
    }
    if (bestUnits == Pricer.FORBIDDEN) {
      return null;
    }
    int leastPending =
        weight <= 1 ? 0 : pending.stream().map(node -> key(node, 1)).min().orElse(bestUnits);
    return new Found(
        new Backtrack(problem, lattice, node -> costs[index(node)])
            .routeTo(problem.mission().goal().at(bestNode / cells())),
        pricer.toCost(Inflation.leastUnits(weight, bestUnits, leastPending)),
        weight);
  }

  private void expand(int node) {
    budget.expand();
    int tick = node / cells();
    int slot = node % grid.slots;
    int column = node % cells() / grid.slots;
    int x = column / size.deep();
    int y = column % size.deep();
    lattice.forEachStep(
        x,
        y,
        1L << slot,
        (step, slots) -> {
          prices.price(step, x, y, slot, tick, trackCosts);
          int there = size.column(x + step.dx(), y + step.dy());
          int cell = there * grid.slots + slot + grid.rise(column, there, step.dz());
          for (int i = 0; i < step.tracks().size(); i++) {
            if (trackCosts[i] < Pricer.FORBIDDEN) {
              relax(cell, tick + step.tracks().get(i).ticks, costs[node] + trackCosts[i]);
            }
          }
        });
  }

  private void relax(int cell, int tick, int cost) {
    int node = tick * cells() + cell;
    if (cost >= costs[node]) {
      return;
    }
    costs[node] = cost;
    budget.generate(1);
    int ending = cell == goalCell ? problem.arrivalUnits(tick) : Pricer.FORBIDDEN;
    if (ending > 0) {
      pending.add(node);
      enqueue(node);
    }
    if (cost + ending < bestUnits) {
      bestUnits = cost + ending;
      bestNode = node;
    }
  }

  private void enqueue(int node) {
    if (queue.size() == longestQueue) {
      budget.allocate(Long.BYTES);
      longestQueue++;
    }
    queue.enqueue((long) key(node, weight) << Integer.SIZE | node);
  }

  private int key(int node, double factor) {
    if (straight == null) {
      return costs[node];
    }
    int column = node % cells() / grid.slots;
    int estimate = straight.from(column / size.deep(), column % size.deep());
    return costs[node] + Inflation.inflated(estimate, factor);
  }

  private int cells() {
    return size.columns() * grid.slots;
  }

  private int index(Node node) {
    return node.tick() * cells() + grid.cell(node);
  }
}
