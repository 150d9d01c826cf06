package dev.sortie.internal.flight.check;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.TrueSky;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;

/** What becomes of a route that the autopilot flies through a changing sky. */
public final class Flight {
  private final Mission mission;
  private final DoubleFunction<TrueSky.Picture> sky;
  private final List<Leg> legs = new ArrayList<>();

  /**
   * How near the flight came to one kind of hazard.
   *
   * @param entered how many of them it entered
   * @param centreNmi the least distance to a centre while at its altitudes; infinite if it never
   *     was
   * @param edgeNmi likewise to an edge, and negative inside
   */
  public record Encounters(int entered, double centreNmi, double edgeNmi) {}

  /** Flies a route whose minutes are aims. Each track meets the wind of its first moment. */
  public Flight(Mission mission, List<Waypoint> route, DoubleFunction<TrueSky.Picture> sky) {
    this.mission = mission;
    this.sky = sky;
    double nowMin = 0;
    for (int i = 1; i < route.size(); i++) {
      Leg leg = new Leg(route.get(i - 1), route.get(i)).timed(nowMin, 1);
      Wind wind = sky.apply(nowMin).world().wind();
      double minutes = Autopilot.minutes(leg, leg.to().minute() - nowMin, mission.vehicle(), wind);
      if (!Double.isFinite(minutes)) {
        break;
      }
      legs.add(leg.timed(nowMin, minutes));
      nowMin += minutes;
    }
  }

  /** The last step reached. It is short of the route's last if the wind became too strong. */
  public int lastStep() {
    return legs.size();
  }

  /** When a step is reached. */
  public double minuteAt(int step) {
    return step == 0 ? 0 : legs.get(step - 1).arrivalMin();
  }

  /** The costs and fuel up to a step. */
  public Totals totalsTo(int step) {
    Totals totals = new Totals();
    for (Leg leg : legs.subList(0, step)) {
      totals.add(leg, leg.rates(mission, minute -> sky.apply(minute).world()));
    }
    return totals;
  }

  /** Where the flight enters terrain clearance or a zone that was known at its start. */
  public Optional<String> fault() {
    World still = mission.world().with(mission.world().wind(), List.of(), List.of());
    return legs.stream()
        .flatMap(leg -> new Clearance(still, leg.segment()).fault().stream())
        .findFirst();
  }

  /** The approaches to one of the pictures' lists, from a whole minute on. */
  public Encounters encounters(Function<TrueSky.Picture, List<Hazard>> kind, int fromMinute) {
    BitSet entered = new BitSet();
    double centreNmi = Double.POSITIVE_INFINITY;
    double edgeNmi = Double.POSITIVE_INFINITY;
    for (Leg leg : legs) {
      int first = Math.max(fromMinute, (int) leg.departureMin());
      for (int minute = first; minute < leg.arrivalMin(); minute++) {
        double share = (minute - leg.departureMin()) / leg.minutes();
        List<Hazard> hazards = kind.apply(sky.apply(minute));
        for (int i = 0; i < hazards.size(); i++) {
          double closestNmi =
              leg.segment().closestNmi(hazards.get(i), share, share + 1 / leg.minutes());
          centreNmi = Math.min(centreNmi, closestNmi);
          edgeNmi = Math.min(edgeNmi, closestNmi - hazards.get(i).radiusNmi());
          if (closestNmi < hazards.get(i).radiusNmi()) {
            entered.set(i);
          }
        }
      }
    }
    return new Encounters(entered.cardinality(), centreNmi, edgeNmi);
  }
}
