package dev.sortie.internal.flight.check;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.text.Text;
import dev.sortie.internal.units.Unit;
import dev.sortie.internal.units.Units;
import java.util.List;
import java.util.Optional;

/** Judges a route of nodes, on its cells. Its figures mean something only if it has no fault. */
public final class RouteCheck {
  private final Mission mission;
  private final Totals totals = new Totals();
  private final Optional<String> fault;

  /** Checks a route. */
  public RouteCheck(Mission mission, List<Node> points) {
    this.mission = mission;

    Optional<String> found =
        pointFault(points).or(() -> EndLegs.add(mission, mission.departure(), totals));
    for (int i = 1; i < points.size() && found.isEmpty(); i++) {
      Leg leg = new Leg(mission.scale(), points.get(i - 1), points.get(i));
      String place = "the track from step " + (i - 1) + " " + show(leg.from()) + " ";
      found = add(leg).map(problem -> place + problem);
    }
    fault =
        found
            .or(
                () ->
                    EndLegs.add(
                        mission, EndLegs.arrival(mission, points.get(points.size() - 1)), totals))
            .or(() -> totals.fuelFault(mission));
  }

  /** The route's first fault. */
  public Optional<String> fault() {
    return fault;
  }

  /** The route's figures. */
  public Totals totals() {
    return totals;
  }

  private Optional<String> pointFault(List<Node> points) {
    if (points.isEmpty() || !points.get(0).equals(mission.start())) {
      return Optional.of("does not begin at the start " + show(mission.start()));
    }
    for (Node point : points) {
      if (!mission.world().size().holds(point)) {
        return Optional.of(show(point) + " is not a node of the world");
      }
    }
    Node last = points.get(points.size() - 1);
    Node goal = mission.goal();
    if (!mission.isAtGoal(last)) {
      return Optional.of("ends at " + show(last) + ", not at the goal");
    } else if (last.tick() < goal.tick() || last.tick() > mission.latestTick()) {
      return Optional.of("arrives at " + moment(last) + ", outside the goal's window");
    }
    return Optional.empty();
  }

  private Optional<String> add(Leg leg) {
    if (leg.minutes() <= 0) {
      return Optional.of("does not go forward in time");
    } else if (leg.lengthNmi() == 0 && !mission.vehicle().hovers()) {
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

  private String show(Node point) {
    Units units = mission.world().units();
    double sideNmi = mission.scale().sideNmi();
    return "(%s, %s, %s, %s)"
        .formatted(
            Text.show(units.shown(point.x() * sideNmi, Unit.NMI)),
            Text.show(units.shown(point.y() * sideNmi, Unit.NMI)),
            units.show(mission.scale().altitudeFt(point.level()), Unit.FT),
            moment(point));
  }

  private String moment(Node point) {
    return mission.world().units().moment(point.tick() * mission.scale().tickMin());
  }
}
