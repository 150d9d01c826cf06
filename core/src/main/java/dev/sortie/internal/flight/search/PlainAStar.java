package dev.sortie.internal.flight.search;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.GridProblem;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.StraightLine;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Region;
import dev.sortie.internal.flight.lattice.Step;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The paper's pseudocode with the JDK's collections, pricing every track at every expansion. It is
 * the benchmark's baseline and an oracle for the tuned search, so keep it plain.
 */
final class PlainAStar {
  /** About what a map entry or a queue entry takes, with its node. */
  private static final int ENTRY_BYTES = 72;

  private record Label(Waypoint node, int cost, int priority, @Nullable Label parent) {}

  private PlainAStar() {}

  static Outcome<FlightRoute> plan(GridProblem problem, List<Region> regions, Budget budget) {
    Mission mission = problem.mission();
    Pricer pricer = new Pricer(mission);
    StraightLine heuristic = new StraightLine(mission, problem.grid(), pricer);
    Lattice lattice = new Lattice(regions, mission);
    Map<Waypoint, Integer> best = new HashMap<>(Map.of(mission.start(), 0));
    Queue<Label> open = new PriorityQueue<>(Comparator.comparingInt(Label::priority));
    open.add(new Label(mission.start(), 0, 0, null));
    while (!open.isEmpty()) {
      Label label = open.remove();
      Waypoint node = label.node();
      if (label.cost() > best.getOrDefault(node, Pricer.FORBIDDEN)) {
        continue;
      }
      if (isGoal(node, mission.goal())) {
        return Outcomes.solved(mission, routeTo(label), pricer.toCost(label.cost()));
      }
      budget.expand();
      for (Step step : lattice.stepsFrom(node.xNmi(), node.yNmi(), Size.level(node.altitudeFt()))) {
        for (Track track : step.tracks()) {
          Waypoint next =
              new Waypoint(
                  node.xNmi() + track.dx,
                  node.yNmi() + track.dy,
                  node.altitudeFt() + track.dz * Size.LEVEL_FT,
                  node.minute() + track.minutes);
          if (next.minute() > mission.latestMinute()) {
            continue;
          }
          int units = problem.units(node, track);
          int cost = label.cost() + units;
          if (units < Pricer.FORBIDDEN && cost < best.getOrDefault(next, Pricer.FORBIDDEN)) {
            budget.allocate(ENTRY_BYTES);
            budget.generate(1);
            best.put(next, cost);
            open.add(new Label(next, cost, cost + heuristic.from(next.xNmi(), next.yNmi()), label));
          }
        }
      }
    }
    return Outcomes.noRoute(problem, lattice);
  }

  private static boolean isGoal(Waypoint node, Waypoint goal) {
    return node.xNmi() == goal.xNmi()
        && node.yNmi() == goal.yNmi()
        && node.altitudeFt() == goal.altitudeFt()
        && node.minute() >= goal.minute();
  }

  private static List<Waypoint> routeTo(Label last) {
    List<Waypoint> points = new ArrayList<>();
    for (Label label = last; label != null; label = label.parent()) {
      points.add(0, label.node());
    }
    return points;
  }
}
