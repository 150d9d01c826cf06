package dev.sortie.internal.flight.search;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Finds a route from the costs alone: a node's parent is one whose cost, with the track's, gives
 * its own or less. Storing parents would double the memory traffic of every improvement.
 */
final class Backtrack {
  private final GridProblem problem;
  private final Lattice lattice;
  private final ToIntFunction<Node> costs;

  Backtrack(GridProblem problem, Lattice lattice, ToIntFunction<Node> costs) {
    this.problem = problem;
    this.lattice = lattice;
    this.costs = costs;
  }

  List<Node> routeTo(Node last) {
    List<Node> points = new ArrayList<>(List.of(last));
    while (!points.get(0).equals(problem.mission().start())) {
      points.add(0, parentOf(points.get(0)));
    }
    return points;
  }

  private Node parentOf(Node node) {
    int cost = costs.applyAsInt(node);
    for (Step step : lattice.knownSteps()) {
      for (Track track : step.tracks()) {
        Node from =
            new Node(
                node.x() - track.dx,
                node.y() - track.dy,
                node.level() - track.dz,
                node.tick() - track.ticks);
        if (problem.grid().size.holds(from)
            && problem.grid().isOpen(from.x(), from.y(), from.level())
            && costs.applyAsInt(from) < cost
            && problem.units(from, track) <= cost - costs.applyAsInt(from)
            && lattice.stepsFrom(from).contains(step)) {
          return from;
        }
      }
    }
    throw new IllegalStateException("no track leads to " + node);
  }
}
