package dev.sortie.internal.flight.search;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Step;
import dev.sortie.internal.flight.model.Size;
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
  private final ToIntFunction<Waypoint> costs;

  Backtrack(GridProblem problem, Lattice lattice, ToIntFunction<Waypoint> costs) {
    this.problem = problem;
    this.lattice = lattice;
    this.costs = costs;
  }

  List<Waypoint> routeTo(Waypoint last) {
    List<Waypoint> points = new ArrayList<>(List.of(last));
    while (!points.get(0).equals(problem.start())) {
      points.add(0, parentOf(points.get(0)));
    }
    return points;
  }

  private Waypoint parentOf(Waypoint node) {
    int cost = costs.applyAsInt(node);
    for (Step step : lattice.knownSteps()) {
      int x = node.xNmi() - step.dx();
      int y = node.yNmi() - step.dy();
      int level = Size.level(node.altitudeFt()) - step.dz();
      for (Track track : step.tracks()) {
        Waypoint from = new Waypoint(x, y, Size.altitudeFt(level), node.minute() - track.minutes);
        if (problem.grid().size.holds(from)
            && costs.applyAsInt(from) < cost
            && problem.units(from, track) <= cost - costs.applyAsInt(from)
            && lattice.stepsFrom(x, y, level).contains(step)) {
          return from;
        }
      }
    }
    throw new IllegalStateException("no track leads to " + node);
  }
}
