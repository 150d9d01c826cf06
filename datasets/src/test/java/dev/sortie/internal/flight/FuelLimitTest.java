package dev.sortie.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Status;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Node;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.grid.Track;
import dev.sortie.internal.flight.keys.FlightCase;
import dev.sortie.internal.flight.lattice.Lattice;
import dev.sortie.internal.flight.lattice.Regions;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.study.RunResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FuelLimitTest {
  /** What a route, or its beginning, costs and burns. */
  private record Label(double cost, double fuelMin) {}

  /** The oracle: every route of MSA*1's lattice that no other beats on both counts. */
  private static List<Label> paretoFront(FlightCase problem) {
    Lattice lattice = new Lattice(Regions.MSA1, problem);
    TreeMap<Node, List<Label>> labels =
        new TreeMap<>(
            Comparator.comparingInt(Node::tick)
                .thenComparingInt(Node::x)
                .thenComparingInt(Node::y)
                .thenComparingInt(Node::level));
    labels.put(problem.mission().start(), List.of(new Label(0, 0)));
    List<Label> arrivals = new ArrayList<>();
    while (!labels.isEmpty()) {
      Node node = labels.firstKey();
      List<Label> here = unbeaten(labels.remove(node));
      if (problem.mission().isAtGoal(node) && node.tick() >= problem.mission().goal().tick()) {
        arrivals.addAll(here);
      }
      for (Track track : Flights.tracksFrom(lattice, node)) {
        Node next = track.after(node);
        double cost = problem.trackCost(node, next);
        if (next.tick() <= problem.latestMinute() && Double.isFinite(cost)) {
          double fuelMin = problem.cells().trackFuelMin(node, next);
          List<Label> there = labels.computeIfAbsent(next, key -> new ArrayList<>());
          here.forEach(label -> there.add(new Label(label.cost + cost, label.fuelMin + fuelMin)));
        }
      }
    }
    return unbeaten(arrivals);
  }

  /** From the cheapest to the leanest. */
  private static List<Label> unbeaten(List<Label> labels) {
    List<Label> front = new ArrayList<>();
    for (Label label :
        labels.stream()
            .sorted(Comparator.comparingDouble(Label::cost).thenComparingDouble(Label::fuelMin))
            .toList()) {
      if (front.isEmpty() || label.fuelMin < front.get(front.size() - 1).fuelMin) {
        front.add(label);
      }
    }
    return front;
  }

  private static FlightCase world(int seed, String limit) {
    String cost = seed % 2 == 0 ? "{time: 1, population: 3}" : "{fuzzy: {}}";
    return Flights.small(
        seed,
        "cost=" + cost,
        "corridor={}",
        "world.size={x_nmi: 10, y_nmi: 7, ceiling_ft: 5000, minutes: 11}",
        "world.terrain.height_ft=300",
        "world.population={count: 4, sigma_nmi: 1.5}",
        "vehicle.fuel.limit_min=" + limit);
  }

  @Test
  void routesKeepToTheLimitAndToTheirBoundOfTheConstrainedOptimum() {
    int binding = 0;
    for (int seed = 0; seed < 12; seed++) {
      List<Label> front = paretoFront(world(seed, "null"));
      for (int i = 1; i < front.size(); i++) {
        double limitMin = (front.get(i - 1).fuelMin + front.get(i).fuelMin) / 2;
        double optimum = front.get(i).cost;
        FlightCase problem = world(seed, "" + limitMin);
        for (String settings : List.of("{}", "weight: 2", "anytime: true")) {
          RunResult run = Flights.plan(problem, "msa1", settings);
          String label = "seed " + seed + ", " + settings + ", limit " + limitMin;
          assertThat(run.status()).as(label).isEqualTo(Status.SOLVED);
          double usedMin = (Double) run.measures().get("fuel_used_min");
          double bound = (Double) run.measures().get("cost_bound");
          assertThat(usedMin).as(label).isLessThanOrEqualTo(limitMin);
          assertThat(run.cost()).as(label).isBetween(optimum * 0.9999, optimum * bound);
          if (!settings.contains("weight")) {
            assertThat(front)
                .as(label)
                .noneMatch(other -> other.fuelMin <= usedMin && other.cost < run.cost() * 0.9999);
          }
        }
        binding++;
      }
      if (!front.isEmpty()) {
        FlightCase dry = world(seed, "" + (front.get(front.size() - 1).fuelMin - 1e-3));
        assertThat(Flights.plan(dry, "msa1", "weight: 3").reason()).contains("min of fuel or more");
      }
    }
    assertThat(binding).isGreaterThan(8);
  }

  @Test
  void theCheckRefusesARouteOverTheLimit() {
    FlightRoute route =
        new FlightRoute(List.of(new Waypoint(3, 24, 1500, 0), new Waypoint(33, 24, 1500, 20)));
    // With no drag or lift the flow is the base, so 20 minutes burn 10.
    String fuel = "vehicle.fuel={base: 0.5, drag: 0, lift: 0, limit_min: %s}";
    Mission enough = Flights.problem(Flights.EAST, fuel.formatted(10)).mission();
    Mission tooLittle = Flights.problem(Flights.EAST, fuel.formatted(9.999)).mission();
    assertThat(Flights.check(enough, route).fault()).isEmpty();
    assertThat(Flights.check(tooLittle, route).fault().orElseThrow()).contains("10 min of fuel");
  }
}
