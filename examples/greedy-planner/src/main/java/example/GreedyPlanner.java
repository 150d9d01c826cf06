package example;

import dev.sortie.api.Budget;
import dev.sortie.api.Outcome;
import dev.sortie.api.Planner;
import dev.sortie.flight.FlightProblem;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;

/** Visits each cell once, at whatever minute it gets there first. Fast, and far from optimal. */
record GreedyPlanner(double greed) implements Planner<FlightProblem, FlightRoute> {
  private record Label(List<Waypoint> route, double cost, double priority) {}

  @Override
  public Outcome<FlightRoute> plan(FlightProblem problem, Budget budget) {
    Queue<Label> open = new PriorityQueue<>(Comparator.comparingDouble(Label::priority));
    Set<Waypoint> visited = new HashSet<>();
    open.add(new Label(List.of(problem.start()), 0, 0));
    while (!open.isEmpty()) {
      Label label = open.remove();
      Waypoint here = label.route.get(label.route.size() - 1);
      if (cell(here).equals(cell(problem.goal())) && here.minute() >= problem.goal().minute()) {
        return Outcome.solved(new FlightRoute(label.route), label.cost);
      }
      if (!visited.add(cell(here))) {
        continue;
      }
      budget.expand(); // Counts the expansion, and ends the search at the study's limits.
      for (Waypoint next : successors(here, problem.goal())) {
        double cost = label.cost + problem.trackCost(here, next);
        if (Double.isFinite(cost) && next.minute() <= problem.latestMinute()) {
          List<Waypoint> route = new ArrayList<>(label.route);
          route.add(next);
          double levelsToGo = Math.abs(next.altitudeFt() - problem.goal().altitudeFt()) / 1000.0;
          double estimate = Math.max(problem.costToGoalAtLeast(next), 0.4 * levelsToGo);
          open.add(new Label(route, cost, cost + greed * estimate));
          budget.generate(1);
        }
      }
    }
    return Outcome.noRoute("visited every cell that it could reach");
  }

  private static List<Waypoint> successors(Waypoint from, Waypoint goal) {
    List<Waypoint> next = new ArrayList<>();
    for (int minute = from.minute() + 2; minute <= from.minute() + 4; minute++) {
      next.add(new Waypoint(goal.xNmi(), goal.yNmi(), goal.altitudeFt(), minute));
      for (int move = 0; move < 27; move++) {
        next.add(
            new Waypoint(
                from.xNmi() + 3 * (move % 3 - 1),
                from.yNmi() + 3 * (move / 3 % 3 - 1),
                from.altitudeFt() + 1000 * (move / 9 - 1),
                minute));
      }
    }
    return next;
  }

  private static Waypoint cell(Waypoint node) {
    return new Waypoint(node.xNmi(), node.yNmi(), node.altitudeFt(), 0);
  }
}
