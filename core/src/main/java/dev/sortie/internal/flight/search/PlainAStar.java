package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.StraightLine;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.lattice.Step;
import dev.sortie.internal.flight.model.Mission;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The paper's pseudocode with the JDK's collections, pricing every track at every expansion. It is
 * the oracle for the other searches, so keep it plain.
 */
final class PlainAStar {
  /** About what a map entry or a queue entry takes, with its node. */
  private static final int ENTRY_BYTES = 72;

  private record Label(Node node, int cost, int priority, @Nullable Label parent) {}

  private final GridProblem problem;
  private final Mission mission;
  private final Budget budget;
  private final Pricer pricer;
  private final StraightLine heuristic;
  private final Lattice lattice;
  private final Map<Node, Integer> best = new HashMap<>();
  private final Queue<Label> open = new PriorityQueue<>(Comparator.comparingInt(Label::priority));

  /** The labels that the next round opens. */
  private final List<Label> waiting = new ArrayList<>();

  private @Nullable Label arrival;
  private int bestUnits = Pricer.FORBIDDEN;

  PlainAStar(GridProblem problem, Regions regions, Budget budget) {
    this.problem = problem;
    this.budget = budget;
    mission = problem.mission();
    pricer = new Pricer(mission);
    heuristic = new StraightLine(mission, problem.grid(), pricer);
    lattice = new Lattice(regions, problem);
    best.put(mission.start(), 0);
    waiting.add(new Label(mission.start(), 0, 0, null));
  }

  /** As {@link LatticeSearch#round}. */
  @Nullable Found round(double weight) {
    budget.checkTime();
    waiting.forEach(old -> open.add(label(old.node, old.cost, old.parent, weight)));
    waiting.clear();
    Set<Node> closed = new HashSet<>();
    while (!open.isEmpty() && (arrival == null || open.element().priority < bestUnits)) {
      Label label = open.remove();
      if (label.cost > best.getOrDefault(label.node, Pricer.FORBIDDEN)) {
        continue;
      }
      int ending =
          mission.isAtGoal(label.node) ? problem.arrivalUnits(label.node.tick()) : Pricer.FORBIDDEN;
      if (label.cost + ending < bestUnits) {
        arrival = label;
        bestUnits = label.cost + ending;
      }
      if (ending > 0 && weight > 1 && !closed.add(label.node)) {
        waiting.add(label);
      } else if (ending > 0) {
        expand(label, weight);
      }
    }
    if (arrival == null) {
      return null;
    }
    int leastPending = 0;
    if (weight > 1) {
      waiting.addAll(open);
      open.clear();
      leastPending =
          waiting.stream()
              .mapToInt(old -> label(old.node, old.cost, null, 1).priority)
              .min()
              .orElse(bestUnits);
    }
    double leastUnits = Inflation.leastUnits(weight, bestUnits, leastPending);
    return new Found(routeTo(arrival), pricer.toCost(leastUnits), weight);
  }

  private void expand(Label label, double weight) {
    budget.expand();
    Node node = label.node;
    for (Step step : lattice.stepsFrom(node)) {
      for (Track track : step.tracks()) {
        Node next = track.after(node);
        if (next.tick() > mission.latestTick()) {
          continue;
        }
        int units = problem.units(node, track);
        int cost = label.cost + units;
        if (units < Pricer.FORBIDDEN && cost < best.getOrDefault(next, Pricer.FORBIDDEN)) {
          budget.allocate(ENTRY_BYTES);
          budget.generate(1);
          best.put(next, cost);
          open.add(label(next, cost, label, weight));
        }
      }
    }
  }

  private Label label(Node node, int cost, @Nullable Label parent, double weight) {
    int estimate = (int) Math.min(1 << 30, weight * heuristic.from(node.x(), node.y()));
    return new Label(node, cost, cost + estimate, parent);
  }

  private static List<Node> routeTo(Label last) {
    List<Node> points = new ArrayList<>();
    for (Label label = last; label != null; label = label.parent) {
      points.add(0, label.node);
    }
    return points;
  }
}
