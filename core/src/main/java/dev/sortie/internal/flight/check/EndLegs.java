package dev.sortie.internal.flight.check;

import dev.sortie.flight.Fix;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Ends;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Lays out, checks and prices the legs between a multicopter's very ends and its nodes. They belong
 * to the problem, so they are the same for every planner.
 */
public final class EndLegs {
  /** An end may lie this far below what it stands on: about the rounding of a file's heights. */
  public static final double FOOTING_FT = 1 / Fix.M_PER_FT;

  /** The shares of the top speed that a leg is flown at, if the wind allows. */
  private static final double[] SPEED_SHARES = {0.75, 0.98};

  private EndLegs() {}

  /**
   * The places from an end to a node, if nothing that stands still is in the way. An end outside
   * the node's cell first goes straight up or down to its altitude.
   */
  public static Optional<List<Fix>> way(World world, Fix end, Node node) {
    Fix gate = world.scale().fix(node.at(0));
    if (NodeTracks.gapM(end, gate) <= 1e-6) {
      return Optional.of(List.of());
    }
    World still = world.with(world.wind(), List.of(), List.of());
    if (world.scale().nearest(end).equals(node.at(0))) {
      return Optional.of(List.of(end, gate));
    }
    Fix top = new Fix(end.xM(), end.yM(), gate.altitudeM(), 0);
    if (new Clearance(still, Segment.between(end, top)).landingFault().isPresent()
        || new Clearance(still, Segment.between(top, gate)).fault().isPresent()) {
      return Optional.empty();
    }
    boolean isCorner = Math.min(NodeTracks.gapM(top, end), NodeTracks.gapM(top, gate)) > 1e-6;
    return Optional.of(isCorner ? List.of(end, top, gate) : List.of(end, gate));
  }

  /** The zone that an end lies in, if any. */
  public static Optional<String> placeFault(World world, Fix end) {
    // A zone that stands on the ground holds what is on the ground, too.
    Fix above = new Fix(end.xM(), end.yM(), end.altitudeM() + NodeTracks.SAME, 0);
    return new Clearance(
            world.with(world.wind(), List.of(), List.of()), Segment.between(end, above))
        .airspaceFault();
  }

  /** Places with the times at which they are flown from second 0, stretched to whole ticks. */
  public static List<Fix> timed(World world, Vehicle vehicle, List<Fix> places) {
    double[] seconds = new double[places.size()];
    for (int i = 1; i < places.size(); i++) {
      seconds[i] =
          seconds[i - 1]
              + 60 * minutes(world, vehicle, Segment.between(places.get(i - 1), places.get(i)));
    }
    double allS = places.isEmpty() ? 0 : seconds[seconds.length - 1];
    double wholeS =
        60 * world.scale().tickMin() * Math.max(1, world.scale().tickFrom(allS / 60 - 1e-7));
    return IntStream.range(0, places.size())
        .mapToObj(
            i ->
                new Fix(
                    places.get(i).xM(),
                    places.get(i).yM(),
                    places.get(i).altitudeM(),
                    seconds[i] / allS * wholeS))
        .toList();
  }

  /** The time that a leg needs. Where the wind allows none, the check will say so. */
  private static double minutes(World world, Vehicle vehicle, Segment leg) {
    double minutes = 0;
    for (int half = 0; half <= 2; half++) {
      Coordinate place = leg.placeAt(half / 2.0);
      double altitudeFt = leg.altitudeFtAt(half / 2.0);
      Wind.Velocity wind = world.wind().layer(altitudeFt).at(place.x, place.y);
      double mostFpm =
          leg.climbFt() > 0
              ? vehicle.maxClimbFpm() * (1 - altitudeFt / vehicle.ceilingFt()) + wind.upFpm()
              : vehicle.maxDescentFpm() - wind.upFpm();
      double acrossMin =
          Arrays.stream(SPEED_SHARES)
              .map(share -> Timetable.minutes(leg, wind, share * vehicle.maxAirspeedKn()))
              .filter(Double::isFinite)
              .findFirst()
              .orElse(0);
      minutes =
          Math.max(
              minutes, Math.max(acrossMin, mostFpm > 0 ? Math.abs(leg.climbFt()) / mostFpm : 0));
    }
    return Math.max(minutes, 1e-9);
  }

  /** The mission, with the cost and the fuel of its ends, or with why they cannot be flown. */
  public static Mission priced(Mission mission) {
    Ends ends = mission.ends();
    World world = mission.world();
    Totals out = new Totals();
    String fault = add(mission, ends.departure(), out).orElse("");
    boolean varies =
        !ends.arrival().isEmpty() && !(world.aircraft().isEmpty() && world.storms().isEmpty());
    List<Double> costs = new ArrayList<>();
    double fuelMin = 0;
    String lastFault = "";
    for (int tick = 0; tick <= (varies ? mission.latestTick() : 0); tick++) {
      Totals in = new Totals();
      Optional<String> found = add(mission, arrival(mission, mission.goal().at(tick)), in);
      costs.add(found.isPresent() ? Double.POSITIVE_INFINITY : in.cost());
      fuelMin = found.isPresent() ? fuelMin : Math.max(fuelMin, in.fuelMin());
      lastFault = found.orElse(lastFault);
    }
    double least = Collections.min(costs);
    if (!fault.isEmpty() || Double.isInfinite(least)) {
      return mission.with(
          new Ends(
              ends.departure(),
              ends.arrival(),
              0,
              0,
              List.of(),
              fault.isEmpty() ? lastFault : fault));
    }
    // What is left of a cost that is the same but for rounding must not keep a search going.
    List<Double> extras =
        costs.stream().map(cost -> cost - least < 1e-9 * least ? 0 : cost - least).toList();
    return mission.with(
        new Ends(
            ends.departure(),
            ends.arrival(),
            out.cost() + least,
            out.fuelMin() + fuelMin,
            varies ? extras : List.of(),
            ""));
  }

  /** The fixes after a route's last node. */
  public static List<Fix> arrival(Mission mission, Node last) {
    return mission.ends().arrivalFrom(mission.scale().fix(last).second());
  }

  /** Adds legs of an end to some totals, and returns their first fault. */
  static Optional<String> add(Mission mission, List<Fix> fixes, Totals totals) {
    for (int i = 1; i < fixes.size(); i++) {
      Segment leg = Segment.between(fixes.get(i - 1), fixes.get(i));
      Clearance clearance = new Clearance(mission.world(), leg);
      Optional<String> fault =
          (isLanding(mission, fixes.get(i - 1), fixes.get(i))
                  ? clearance.landingFault()
                  : clearance.fault())
              .or(() -> new Integral(mission, leg, totals, minute -> false).fault());
      if (fault.isPresent()) {
        double fromStartM = NodeTracks.gapM(fixes.get(i), mission.departure().get(0));
        boolean isFirst = fromStartM < NodeTracks.gapM(fixes.get(i), goal(mission));
        return Optional.of(
            (isFirst ? "the leg from the start " : "the leg to the goal ")
                + fault.get()
                // In still air these legs are timed to suit the vehicle.
                + (fault.get().contains("too fast") ? ", because of the wind" : ""));
      }
    }
    return Optional.empty();
  }

  /** Whether a leg is a multicopter's, straight over its start or its goal. */
  static boolean isLanding(Mission mission, Fix from, Fix to) {
    return isOverAnEnd(mission, from) && isAbove(from, to);
  }

  static boolean isOverAnEnd(Mission mission, Fix fix) {
    return mission.vehicle().hovers()
        && (isAbove(mission.departure().get(0), fix) || isAbove(goal(mission), fix));
  }

  private static boolean isAbove(Fix one, Fix other) {
    return StrictMath.hypot(one.xM() - other.xM(), one.yM() - other.yM()) <= NodeTracks.SAME;
  }

  private static Fix goal(Mission mission) {
    List<Fix> arrival = mission.arrival();
    return arrival.get(arrival.size() - 1);
  }

  /** The first of an end's fixes that is in the band, or else its node. */
  public static Fix inTheAir(Mission mission, List<Fix> fixes) {
    World still = mission.world().with(mission.world().wind(), List.of(), List.of());
    return fixes.stream()
        .filter(fix -> new Clearance(still, Segment.between(fix, fix)).fault().isEmpty())
        .findFirst()
        .orElse(fixes.get(fixes.size() - 1));
  }

  /** The last of the arrival's fixes that is in the band. */
  public static Fix lastInTheAir(Mission mission) {
    List<Fix> backwards = new ArrayList<>(mission.arrival());
    Collections.reverse(backwards);
    return inTheAir(mission, backwards);
  }
}
