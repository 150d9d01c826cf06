package dev.sortie.internal.flight.check;

import dev.sortie.flight.Fix;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.TrueSky;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What becomes of a route that the autopilot flies through a changing sky. */
public final class Flight {
  private final Mission mission;
  private final DoubleFunction<TrueSky.Picture> sky;
  private final List<Leg> legs = new ArrayList<>();
  private final double firstMin;

  /** Empty unless the last node is reached. */
  private final List<Fix> arrival;

  /**
   * How near the flight came to one kind of hazard.
   *
   * @param entered how many of them it entered
   * @param centreNmi the least distance to a centre while at its altitudes; infinite if it never
   *     was
   * @param edgeNmi likewise to an edge, and negative inside
   */
  public record Encounters(int entered, double centreNmi, double edgeNmi) {}

  /** Flies a route whose ticks are aims. Each track meets the wind of its first moment. */
  public Flight(Mission mission, List<Node> route, DoubleFunction<TrueSky.Picture> sky) {
    this.mission = mission;
    this.sky = sky;
    firstMin = mission.start().tick() * mission.scale().tickMin();
    double nowMin = firstMin;
    for (int i = 1; i < route.size(); i++) {
      Leg leg = new Leg(mission.scale(), route.get(i - 1), route.get(i)).timed(nowMin, 1);
      Wind wind = sky.apply(nowMin).world().wind();
      double minutes =
          Autopilot.minutes(
              leg, leg.to().tick() * mission.scale().tickMin() - nowMin, mission.vehicle(), wind);
      if (!Double.isFinite(minutes)) {
        break;
      }
      legs.add(leg.timed(nowMin, minutes));
      nowMin += minutes;
    }
    arrival = legs.size() == route.size() - 1 ? mission.ends().arrivalFrom(60 * nowMin) : List.of();
  }

  /** The last step reached. It is short of the route's last if the wind became too strong. */
  public int lastStep() {
    return legs.size();
  }

  /** When a step is reached. */
  public double minuteAt(int step) {
    return step == 0 ? firstMin : legs.get(step - 1).arrivalMin();
  }

  /** The fixes after the last node. */
  public List<Fix> arrival() {
    return arrival;
  }

  /** The costs and fuel of all that is flown. */
  public Totals totals() {
    Totals totals = totalsTo(lastStep());
    spend(arrival, totals);
    return totals;
  }

  /** The legs at the ends keep their times, and meet the sky of their first moment. */
  private void spend(List<Fix> fixes, Totals totals) {
    for (Segment leg : segments(fixes)) {
      Mission then = mission.resumed(sky.apply(leg.departureMin()).world(), mission.start(), 0);
      Integral.spend(then, leg, totals);
    }
  }

  private static List<Segment> segments(List<Fix> fixes) {
    return IntStream.range(1, fixes.size())
        .mapToObj(i -> Segment.between(fixes.get(i - 1), fixes.get(i)))
        .toList();
  }

  /** The costs and fuel up to a step. */
  public Totals totalsTo(int step) {
    Totals totals = new Totals();
    spend(mission.departure(), totals);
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

  /** The approaches to one of the pictures' lists, from a tick on. */
  public Encounters encounters(Function<TrueSky.Picture, List<Hazard>> kind, int fromTick) {
    BitSet entered = new BitSet();
    double centreNmi = Double.POSITIVE_INFINITY;
    double edgeNmi = Double.POSITIVE_INFINITY;
    Scale scale = mission.scale();
    List<Segment> all = new ArrayList<>(segments(mission.departure()));
    legs.forEach(leg -> all.add(leg.segment()));
    all.addAll(segments(arrival));
    for (Segment leg : all) {
      int first = Math.max(fromTick, scale.tick(leg.departureMin()));
      for (int tick = first; tick * scale.tickMin() < leg.minuteAt(1); tick++) {
        double minute = tick * scale.tickMin();
        double share = (minute - leg.departureMin()) / leg.minutes();
        List<Hazard> hazards = kind.apply(sky.apply(minute));
        for (int i = 0; i < hazards.size(); i++) {
          double closestNmi =
              leg.closestNmi(hazards.get(i), share, share + scale.tickMin() / leg.minutes());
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
