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
 */
final class LatticeSearch {
  private final GridProblem problem;
  private final Grid grid;

  private final Budget budget;
  private final Pricer pricer;
  private final Lattice lattice;
  private final Nodes nodes;
  private final Kernel kernel;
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

  private final int[] cheaper = new int[Kernel.BUNDLE + Kernel.BUNDLE_MARGIN];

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
    kernel = Kernels.create(grid, pricer, true);
    edges = new EdgeCache(grid, kernel, lattice, nodes, budget);
    hazards = new NearbyHazards(problem, budget);
    open = new OpenList(budget, node -> !closed.has(node));
    estimates = heuristic.estimates(problem, pricer, edges, budget);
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
    for (int node = open.take(); node >= 0 && !isBeaten(node); node = open.take()) {
      budget.expand();
      closed.add(node);
      pending.remove(node);
      expand(nodes.column(node), nodes.slot(node), nodes.tick(node), nodes.costs[node]);
    }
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

  private boolean isBeaten(int node) {
    return bestUnits < Pricer.FORBIDDEN && key(node, weight) >= bestUnits;
  }

  private int key(int node, double factor) {
    int cell = nodes.column(node) * grid.slots + nodes.slot(node);
    return nodes.costs[node] + Inflation.inflated(estimates[cell], factor);
  }

  private void expand(int column, int slot, int tick, int cost) {
    EdgeCache.Edges from = edges.from(column);
    reserveFlags();
    long near = hazards.at(column, tick, from);
    int[] fixedCosts = from.costs[slot];
    int count = from.count(slot);
    int shift = tick * nodes.width + slot;
    for (int block = 0; block < count; block += Integer.SIZE) {
      int first = from.first[slot] + block;
      int lanesAt = block * Kernel.BUNDLE;
      int bundles = Math.min(Integer.SIZE, count - block);
      kernel.findCheaper(
          cost, fixedCosts, lanesAt, from.targets, first, bundles, nodes.costs, shift, cheaper);
      for (int lane = 0; lane < Kernel.BUNDLE; lane++) {
        for (int rest = cheaper[lane]; rest != 0; rest &= rest - 1) {
          int b = bundles - 1 - Integer.numberOfTrailingZeros(rest);
          EdgeCache.Bundle bundle = from.bundles[first + b];
          int target = from.targets[first + b] + shift + lane;
          int total = cost + fixedCosts[lanesAt + b * Kernel.BUNDLE + lane];
          if (near != 0) {
            total = amongHazards(column, slot, tick, bundle.moves[lane], near, total, target);
          }
          if (total < nodes.costs[target]) {
            int there = column + bundle.columnOffset;
            int cell = there * grid.slots + slot + grid.rise(column, there, bundle.dz) + lane;
            lower(target, cell, tick + bundle.ticks, total);
          }
        }
      }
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
    if (estimate >= Pricer.FORBIDDEN) {
      return;
    }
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

  /** Keeps two bits for each node that has room in the store. */
  private void reserveFlags() {
    int room = nodes.costs.length;
    if (room > countedNodes) {
      budget.allocate((room - countedNodes) / 4);
      countedNodes = room;
      pending.reserve(room);
      closed.reserve(room);
    }
  }
}
