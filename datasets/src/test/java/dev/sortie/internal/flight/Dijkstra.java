package dev.sortie.internal.flight;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Region;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** The oracle: no heuristic, no cache, and no code of the search loop. */
final class Dijkstra {
  private record Entry(Waypoint node, double cost) {}

  private Dijkstra() {}

  /** The least cost on a lattice, or null if there is no route. */
  static Double cost(FlightCase problem, List<Region> regions) {
    Lattice lattice = new Lattice(regions, problem.mission());
    Waypoint goal = problem.goal();
    Map<Waypoint, Double> best = new HashMap<>(Map.of(problem.start(), 0.0));
    Map<Waypoint, List<Track>> tracks = new HashMap<>();
    Queue<Entry> open = new PriorityQueue<>(Comparator.comparingDouble(Entry::cost));
    open.add(new Entry(problem.start(), 0));
    while (!open.isEmpty()) {
      Entry entry = open.remove();
      Waypoint node = entry.node;
      if (node.equals(new Waypoint(goal.xNmi(), goal.yNmi(), goal.altitudeFt(), node.minute()))
          && node.minute() >= goal.minute()) {
        return new Pricer(problem.mission()).toCost((long) entry.cost);
      }
      for (Track track :
          entry.cost > best.get(node)
              ? List.<Track>of()
              : tracks.computeIfAbsent(
                  new Waypoint(node.xNmi(), node.yNmi(), node.altitudeFt(), 0),
                  cell -> Flights.tracksFrom(lattice, cell))) {
        Waypoint next = Flights.after(node, track);
        if (next.minute() <= problem.latestMinute()
            && best.getOrDefault(next, Double.POSITIVE_INFINITY) > entry.cost) {
          int units = problem.units(node, track);
          double cost = units < Pricer.FORBIDDEN ? entry.cost + units : Double.POSITIVE_INFINITY;
          if (cost < best.getOrDefault(next, Double.POSITIVE_INFINITY)) {
            best.put(next, cost);
            open.add(new Entry(next, cost));
          }
        }
      }
    }
    return null;
  }
}
