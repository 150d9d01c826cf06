package dev.sortie.internal.flight.check;

import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Judges one route. Its figures mean something only if it has no fault. */
public final class RouteCheck {
  private final Mission mission;
  private final List<Leg> legs = new ArrayList<>();
  private final Map<Criterion, Double> costs = new EnumMap<>(Criterion.class);
  private final Optional<String> fault;

  /** Checks a route. */
  public RouteCheck(Mission mission, FlightRoute route) {
    this.mission = mission;
    List<Waypoint> points = route.points();
    Optional<String> found = pointFault(points);
    for (int i = 1; i < points.size() && found.isEmpty(); i++) {
      Leg leg = new Leg(points.get(i - 1), points.get(i));
      String place = "the track from step " + (i - 1) + " " + show(leg.from()) + " ";
      found = add(leg).map(problem -> place + problem);
    }
    fault = found;
  }

  /** The route's first fault. */
  public Optional<String> fault() {
    return fault;
  }

  /** The route's cost. */
  public double cost() {
    return Arrays.stream(Criterion.values()).mapToDouble(this::cost).sum();
  }

  /** One criterion's part of the cost. */
  public double cost(Criterion criterion) {
    return costs.getOrDefault(criterion, 0.0);
  }

  /** The length over the ground. */
  public double lengthNmi() {
    return legs.stream().mapToDouble(Leg::lengthNmi).sum();
  }

  /** The change of heading at each point between the start and the goal, from 0 to 180. */
  public double[] turnsDeg() {
    return IntStream.range(1, legs.size())
        .mapToDouble(i -> Math.abs(legs.get(i).headingDeg() - legs.get(i - 1).headingDeg()))
        .map(turn -> Math.min(turn, 360 - turn))
        .toArray();
  }

  private Optional<String> pointFault(List<Waypoint> points) {
    if (points.isEmpty() || !points.get(0).equals(mission.start())) {
      return Optional.of("does not begin at the start " + show(mission.start()));
    }
    for (Waypoint point : points) {
      if (!mission.world().size().holds(point)) {
        return Optional.of(show(point) + " is not a node of the world");
      }
    }
    Waypoint last = points.get(points.size() - 1);
    Waypoint goal = mission.goal();
    if (!last.equals(new Waypoint(goal.xNmi(), goal.yNmi(), goal.altitudeFt(), last.minute()))) {
      return Optional.of("ends at " + show(last) + ", not at the goal");
    } else if (last.minute() < goal.minute() || last.minute() > mission.latestMinute()) {
      return Optional.of("arrives at minute " + last.minute() + ", outside the goal's window");
    }
    return Optional.empty();
  }

  private Optional<String> add(Leg leg) {
    if (leg.minutes() <= 0) {
      return Optional.of("does not go forward in time");
    } else if (leg.lengthNmi() == 0) {
      return Optional.of("does not move over the ground");
    }
    legs.add(leg);
    Performance performance = new Performance(mission, leg);
    for (Criterion criterion : Criterion.values()) {
      costs.merge(criterion, performance.cost(criterion), Double::sum);
    }
    return new Clearance(mission.world(), leg).fault().or(performance::fault);
  }

  private static String show(Waypoint point) {
    return String.format(
        Locale.ROOT,
        "(%d, %d, %d ft, minute %d)",
        point.xNmi(),
        point.yNmi(),
        point.altitudeFt(),
        point.minute());
  }
}
