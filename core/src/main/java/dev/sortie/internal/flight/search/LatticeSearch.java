package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Grid;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.kernel.Kernel;
import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.flight.kernel.Move;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import org.jspecify.annotations.Nullable;

/**
 * A* over one lattice (the paper's Figure 2), tuned. A round expands no node twice, and with a
 * weight w above 1 its cost is within w times the lattice's optimum. A later round, at a lower
 * weight, expands only the nodes whose cost has fallen since they were last expanded, as ARA* does.
 *
 * <p>At a weight of 1 the tracks are followed late, as in Goldenberg et al., "Enhanced Partial
 * Expansion A*": each only when a horizon that moves ahead of the keys comes to where it leads. The
 * nodes are expanded in the same order. Half of the tracks are never followed, and the rest in the
 * order of memory.
 */
final class LatticeSearch {
  /** The horizon moves by so many tiers at a time. */
  private static final int STRIDE_TIERS = 2;

  private static final int NO_HORIZON = Integer.MAX_VALUE;

  private final GridProblem problem;
  private final Grid grid;

  private final Budget budget;
  private final Pricer pricer;
  private final Lattice lattice;
  private final Nodes nodes;
  private final EdgeCache edges;
  private final NearbyHazards hazards;
  private final OpenList open;
  private final int goalCell;

  /** The plain heuristic, by cell. */
  private final int[] estimates;

  /** The nodes whose cost has not been passed on to their successors. */
  private final NodeSet pending = new NodeSet();

  /** The nodes expanded in this round. */
  private final NodeSet closed = new NodeSet();

  /** Those of them that have tracks beyond the horizon. */
  private final NodeSet unfinished = new NodeSet();

  /** Every track of an expanded node that leads to this key or a lower one has been followed. */
  private int horizon;

  private int countedNodes;
  private double weight;
  private int bestUnits = Pricer.FORBIDDEN;
  private int bestTick;

  LatticeSearch(GridProblem problem, Regions regions, Heuristic heuristic, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    grid = problem.grid();

    pricer = new Pricer(problem.mission());
    lattice = new Lattice(regions, problem);
    budget.report(FlightPlanners.LATTICE_NODES, (double) lattice.nodeCount());
    nodes = new Nodes(problem, grid.slots, lattice.longestTicks(), budget);
    Kernel kernel = Kernels.create(grid, pricer, true);
    estimates = heuristic.estimates(problem, pricer, kernel, regions, budget);
    edges = new EdgeCache(grid, kernel, lattice, nodes, estimates, budget);
    hazards = new NearbyHazards(problem, budget);
    open = new OpenList(budget, node -> !closed.has(node));
    goalCell = grid.cell(problem.mission().goal());
    int first = nodes.index(problem.mission().start());
    nodes.costs[first] = 0;
    reserveFlags();
    pending.add(first);
    budget.generate(1);
  }

  /** Searches until no open node promises a cheaper route; null if there is none at all. */
  @Nullable Found round(double newWeight) {
    // A round may expand nothing, and so never read the clock.
    budget.checkTime();
    weight = newWeight;
    open.clear();
    closed.clear();
    pending.stream().forEach(node -> open.add(key(node, weight), node));
    horizon = weight == 1 ? Math.max(0, open.leastKey()) : NO_HORIZON;
    do {
      expandToHorizon();
    } while (horizon < bestUnits && moveHorizon());
    if (bestUnits == Pricer.FORBIDDEN) {
      return null;
    }
    Node arrival = problem.mission().goal().at(bestTick);
    int leastPending =
        weight <= 1 ? 0 : pending.stream().map(node -> key(node, 1)).min().orElse(bestUnits);
    return new Found(
        new Backtrack(problem, lattice, nodes::cost).routeTo(arrival),
        pricer.toCost(Inflation.leastUnits(weight, bestUnits, leastPending)),
        weight);
  }

  private void expandToHorizon() {
    for (int key = open.leastKey(); key <= horizon && isHopeful(key); key = open.leastKey()) {
      int node = open.take();
      budget.expand();
      closed.add(node);
      pending.remove(node);
      int column = nodes.column(node);
      EdgeCache.Edges from = edges.from(column);
      reserveFlags();
      int tiers = horizon == NO_HORIZON ? EdgeCache.TIERS : edges.tiersUpTo(horizon - key);
      if (follow(node, from, column, nodes.slot(node), nodes.tick(node), 0, tiers)) {
        unfinished.add(node);
      }
    }
  }

  private boolean isHopeful(int key) {
    return key >= 0 && (bestUnits == Pricer.FORBIDDEN || key < bestUnits);
  }

  /** Follows the tracks that the horizon passes. Returns whether there is more to do. */
  private boolean moveHorizon() {
    budget.checkTime();
    int before = horizon;
    horizon = Math.min(bestUnits, horizon + STRIDE_TIERS * edges.tierUnits());
    boolean anyUnfinished = false;
    for (int node = unfinished.next(0); node >= 0; ) {
      int column = nodes.column(node);
      int tick = nodes.tick(node);
      int row = nodes.index(column, 0, tick);
      EdgeCache.Edges from = edges.from(column);
      for (; node >= 0 && node < row + grid.slots; node = unfinished.next(node + 1)) {
        int slot = node - row;
        int key = nodes.costs[node] + estimates[column * grid.slots + slot];
        int first = edges.tiersUpTo(before - key);
        if (follow(node, from, column, slot, tick, first, edges.tiersUpTo(horizon - key))) {
          anyUnfinished = true;
        } else {
          unfinished.remove(node);
        }
      }
    }
    if (!anyUnfinished) {
      horizon = Math.max(horizon, open.leastKey());
    }
    return anyUnfinished || open.leastKey() >= 0;
  }

  private int key(int node, double factor) {
    int cell = nodes.column(node) * grid.slots + nodes.slot(node);
    return nodes.costs[node] + Inflation.inflated(estimates[cell], factor);
  }

  /** Follows a node's tracks in some tiers. Returns whether it has any in later ones. */
  private boolean follow(
      int node, EdgeCache.Edges from, int column, int slot, int tick, int firstTier, int endTier) {
    int[] costs = nodes.costs;
    long[] entries = from.entries;
    int[] targets = from.targets;
    int cost = costs[node];
    int shift = tick * nodes.width + slot;
    int end = from.firsts[slot * EdgeCache.TIERS + endTier];
    for (int i = from.firsts[slot * EdgeCache.TIERS + firstTier]; i < end; i++) {
      int total = cost + (int) (entries[i] >> Integer.SIZE);
      int target = targets[(int) entries[i]] + shift;
      if (total < costs[target]) {
        improve(from, from.moves[(int) entries[i]], column, slot, tick, total, target);
      }
    }
    return end < from.firsts[(slot + 1) * EdgeCache.TIERS];
  }

  private void improve(
      EdgeCache.Edges from, Move move, int column, int slot, int tick, int fixedTotal, int target) {
    long near = hazards.at(column, tick, from);
    int total =
        near == 0 ? fixedTotal : amongHazards(column, slot, tick, move, near, fixedTotal, target);
    if (total < nodes.costs[target]) {
      int there = column + move.columnOffset;
      int cell = there * grid.slots + slot + grid.rise(column, there, move.track.dz);
      lower(target, cell, tick + move.track.ticks, total);
    }
  }

  /** Hazards only add cost, so they are read for tracks that could still win, and only if near. */
  private int amongHazards(
      int column, int slot, int tick, Move move, long near, int fixedTotal, int target) {
    int total = fixedTotal;
    if ((near & NearbyHazards.STORM) != 0) {
      total += move.stormCost(column, tick);
    }
    if (total < nodes.costs[target] && move.passes(near & ~NearbyHazards.STORM, slot)) {
      total += move.trafficCost(column, slot, tick);
    }
    Track track = move.track;
    if (total >= Pricer.FORBIDDEN) {
      int there = column + move.columnOffset;
      if (grid.isCovered(there, slot + grid.rise(column, there, track.dz), tick + track.ticks)) {
        // Or every track into it would be tried.
        nodes.shut(target);
      }
    } else if (pricer.isFuzzy() && total < nodes.costs[target]) {
      int cost = nodes.costs[nodes.index(column, slot, tick)];
      total = cost + problem.units(grid.node(column, slot, tick), track);
    }
    return total;
  }

  private void lower(int node, int cell, int tick, int cost) {
    int estimate = estimates[cell];
    nodes.costs[node] = cost;
    budget.generate(1);
    if (cost + estimate >= bestUnits) {
      return;
    }
    int ending = cell == goalCell ? problem.arrivalUnits(tick) : Pricer.FORBIDDEN;
    if (cost + ending < bestUnits) {
      bestUnits = cost + ending;
      bestTick = tick;
    }
    // A multicopter may wait at the last node for a cheaper landing.
    if (ending > 0) {
      pending.add(node);
      open.add(cost + Inflation.inflated(estimate, weight), node);
    }
  }

  /** Keeps three bits for each node that has room in the store. */
  private void reserveFlags() {
    int room = nodes.costs.length;
    if (room > countedNodes) {
      budget.allocate(3L * (room - countedNodes) / 8);
      countedNodes = room;
      pending.reserve(room);
      closed.reserve(room);
      unfinished.reserve(room);
    }
  }
}
