package dev.sortie.internal.flight.check;

import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.text.Text;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Judges a route of nodes, on its cells. Its figures mean something only if it has no fault. */
public final class RouteCheck {
  private final Mission mission;
  private final Totals totals = new Totals();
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
    fault = found.or(this::fuelFault);
  }

  /** The route's first fault. */
  public Optional<String> fault() {
    return fault;
  }

  /** The route's figures. */
  public Totals totals() {
    return totals;
  }

  private Optional<String> fuelFault() {
    return totals.fuelMin() > mission.fuelLimitMin()
        ? Optional.of(
            "needs " + Text.show(totals.fuelMin()) + " min of fuel, which is over the limit")
        : Optional.empty();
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
    if (!mission.isAtGoal(last)) {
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
    Rates rates = leg.rates(mission, minute -> mission.world());
    totals.add(leg, rates);
    Clearance clearance = new Clearance(mission.world(), leg.segment());
    return clearance
        .fault()
        .or(rates::fault)
        .or(() -> clearance.displacedFault(mission.corridor()));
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
