package dev.sortie.internal.flight;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.grid.Pricer;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.model.Mission;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/** The oracle: no heuristic, no cache, and no code of the search loop. */
final class Dijkstra {
  private record Entry(Node node, double cost) {}

  private Dijkstra() {}

  /** The least cost on a lattice, with the legs at the ends; null if there is no route. */
  static Double cost(FlightCase problem, Regions regions) {
    Mission mission = problem.mission();
    Lattice lattice = new Lattice(regions, problem);
    Map<Node, Double> best = new HashMap<>(Map.of(mission.start(), 0.0));
    Map<Node, List<Track>> tracks = new HashMap<>();
    Queue<Entry> open = new PriorityQueue<>(Comparator.comparingDouble(Entry::cost));
    open.add(new Entry(mission.start(), 0));
    double least = Pricer.FORBIDDEN;
    while (!open.isEmpty() && open.element().cost < least) {
      Entry entry = open.remove();
      Node node = entry.node;
      if (mission.isAtGoal(node)) {
        least = Math.min(least, entry.cost + problem.arrivalUnits(node.tick()));
      }
      for (Track track :
          entry.cost > best.get(node)
              ? List.<Track>of()
              : tracks.computeIfAbsent(node.at(0), cell -> Flights.tracksFrom(lattice, cell))) {
        Node next = track.after(node);
        if (next.tick() <= mission.latestTick()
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
    return least >= Pricer.FORBIDDEN || !mission.ends().fault().isEmpty()
        ? null
        : new Pricer(mission).toCost(least) + mission.ends().cost();
  }
}
