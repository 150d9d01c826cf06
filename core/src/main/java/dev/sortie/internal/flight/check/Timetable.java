package dev.sortie.internal.flight.check;

import dev.sortie.flight.Fix;
import dev.sortie.internal.flight.model.Criterion;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Vehicle;
import dev.sortie.internal.flight.model.Wind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;

/**
 * Times a path that has no times. It is flown at one airspeed, and slower where a climb or descent
 * needs it: the cheapest that keeps the limits and the goal's window, other aircraft and storms
 * aside.
 */
final class Timetable {
  /** The speed over the ground is held for so long, and then follows the wind. */
  private static final double STEP_CELLS = 0.25;

  private static final int OTHER_SPEEDS = 128;
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
  private static final double PRECISION_KN = 1e-5;

  private final Mission mission;
  private final Vehicle vehicle;
  private final Fix start;
  private final double earliestMin;
  private final double latestMin;
  private final List<Step> steps = new ArrayList<>();

  /**
   * A part of a leg.
   *
   * @param winds at its beginning, its middle and its end
   */
  private record Step(
      Segment way, List<Wind.Velocity> winds, double population, Fix end, boolean endsLeg) {}

  /** Takes the start with its time, and the window at the last place. */
  Timetable(Mission mission, List<Fix> given, Fix start, double earliestMin, double latestMin) {
    List<Fix> places = corners(given);
    this.mission = mission;
    vehicle = mission.vehicle();
    this.start = start;
    this.earliestMin = earliestMin;
    this.latestMin = latestMin;
    Scale scale = mission.scale();
    for (int i = 1; i < places.size(); i++) {
      Fix from = places.get(i - 1);
      Fix to = places.get(i);
      Segment leg = Segment.between(from, to);
      double parts =
          Math.ceil(
              Math.max(
                      leg.lengthNmi() / scale.sideNmi(), Math.abs(leg.climbFt()) / scale.heightFt())
                  / STEP_CELLS);
      for (int part = 1; part <= parts && NodeTracks.gapM(from, to) > 1e-6; part++) {
        Fix end = NodeTracks.between(from, to, part / parts, 0);
        add(
            Segment.between(NodeTracks.between(from, to, (part - 1) / parts, 0), end),
            end,
            part == parts);
      }
    }
  }

  /** Leaves out the points along a leg, so that they change no step. */
  private static List<Fix> corners(List<Fix> places) {
    List<Fix> corners = new ArrayList<>();
    for (Fix place : places) {
      int last = corners.size() - 1;
      if (last >= 1 && isBetween(corners.get(last - 1), corners.get(last), place)) {
        corners.remove(last);
      }
      corners.add(place);
    }
    return corners;
  }

  private static boolean isBetween(Fix from, Fix middle, Fix to) {
    double share = NodeTracks.gapM(from, middle) / NodeTracks.gapM(from, to);
    return share <= 1 && NodeTracks.gapM(NodeTracks.between(from, to, share, 0), middle) <= 1e-6;
  }

  private void add(Segment way, Fix end, boolean endsLeg) {
    List<Wind.Velocity> winds = new ArrayList<>();
    for (int half = 0; half <= 2; half++) {
      Coordinate place = way.placeAt(half / 2.0);
      winds.add(mission.world().wind().layer(way.altitudeFtAt(half / 2.0)).at(place.x, place.y));
    }
    Coordinate middle = way.placeAt(0.5);
    steps.add(new Step(way, winds, mission.world().population(middle.x, middle.y), end, endsLeg));
  }

  /** The path with its times; empty if it cannot be flown. */
  List<Fix> fixes() {
    double airspeedKn = airspeedKn();
    List<Fix> fixes = new ArrayList<>(List.of(start));
    double second = start.second();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      double minutes = minutes(step, airspeedKn);
      second += 60 * minutes;
      if (step.endsLeg || Math.abs(minutes(steps.get(i + 1), airspeedKn) / minutes - 1) > 1e-7) {
        fixes.add(new Fix(step.end.xM(), step.end.yM(), step.end.altitudeM(), second));
      }
    }
    return Double.isFinite(second) ? fixes : List.of();
  }

  /** The cheapest, or where that breaks a limit, the cheapest of some others that do not. */
  private double airspeedKn() {
    double cheapestKn = cheapestKn();
    if (isAllowed(cheapestKn)) {
      return cheapestKn;
    }
    double rangeKn = vehicle.maxAirspeedKn() - vehicle.minAirspeedKn();
    return IntStream.rangeClosed(0, OTHER_SPEEDS)
        .mapToObj(i -> vehicle.minAirspeedKn() + rangeKn * i / OTHER_SPEEDS)
        .filter(this::isAllowed)
        .min(Comparator.comparingDouble(this::cost))
        .orElse(cheapestKn);
  }

  private boolean isAllowed(double airspeedKn) {
    double arrivalMin = arrivalMin(airspeedKn);
    if (arrivalMin < earliestMin || arrivalMin > latestMin) {
      return false;
    }
    double fuelMin = 0;
    for (Step step : steps) {
      double minutes = minutes(step, airspeedKn);
      if (IntStream.rangeClosed(0, 2)
          .anyMatch(half -> rates(step, minutes, half).fault().isPresent())) {
        return false;
      }
      fuelMin += minutes * rates(step, minutes, 1).value(Criterion.FUEL);
    }
    return fuelMin * (1 + Rates.TOLERANCE) <= mission.fuelLimitMin();
  }

  /** At a step's beginning, middle or end. */
  private Rates rates(Step step, double minutes, int half) {
    Segment way = step.way;
    Segment flown = new Segment(0, 0, 0, 0, way.eastNmi(), way.northNmi(), way.climbFt(), minutes);
    double altitudeFt = way.altitudeFtAt(half / 2.0);
    Rates.Exposure exposure = new Rates.Exposure(step.population, 0, 0);
    return new Rates(
        mission,
        flown,
        step.winds.get(half),
        altitudeFt,
        altitudeFt,
        Rates.isLevel(flown, mission.scale()),
        exposure);
  }

  private double cheapestKn() {
    double fastestKn = vehicle.maxAirspeedKn();
    double slowestKn = vehicle.minAirspeedKn();
    double low = slowestKn;
    double high = fastestKn;
    while (high - low > PRECISION_KN) {
      double lower = high - GOLDEN * (high - low);
      double higher = low + GOLDEN * (high - low);
      if (cost(lower) < cost(higher)) {
        high = higher;
      } else {
        low = lower;
      }
    }
    if (arrivalMin(high) < earliestMin) {
      return nearest(high, slowestKn, kn -> arrivalMin(kn) >= earliestMin);
    }
    return nearest(high, fastestKn, kn -> arrivalMin(kn) <= latestMin);
  }

  /** The airspeed nearest to a wanted one that will do, on the way to an extreme one. */
  private static double nearest(double wantedKn, double extremeKn, DoublePredicate willDo) {
    double near = wantedKn;
    double far = willDo.test(wantedKn) ? wantedKn : extremeKn;
    while (Math.abs(far - near) > PRECISION_KN) {
      double middle = (near + far) / 2;
      if (willDo.test(middle)) {
        far = middle;
      } else {
        near = middle;
      }
    }
    return far;
  }

  private double arrivalMin(double airspeedKn) {
    return start.second() / 60
        + steps.stream().mapToDouble(step -> minutes(step, airspeedKn)).sum();
  }

  private double cost(double airspeedKn) {
    double cost = 0;
    for (Step step : steps) {
      double minutes = minutes(step, airspeedKn);
      if (!Double.isFinite(minutes)) {
        return Double.POSITIVE_INFINITY;
      }
      cost += minutes * rates(step, minutes, 1).cost();
    }
    return cost;
  }

  private double minutes(Step step, double airspeedKn) {
    Segment way = step.way;
    double minutes = minutes(way, step.winds.get(1), airspeedKn);
    for (int half = 0; half <= 2; half++) {
      Wind.Velocity wind = step.winds.get(half);
      double mostKn = vehicle.maxAirspeedKn() * (1 + 0.9 * Rates.TOLERANCE);
      double mostFpm =
          way.climbFt() > 0
              ? vehicle.maxClimbFpm() * (1 - way.altitudeFtAt(half / 2.0) / vehicle.ceilingFt())
                  + wind.upFpm()
              : vehicle.maxDescentFpm() - wind.upFpm();
      double climbMin = way.climbFt() == 0 ? 0 : Math.abs(way.climbFt()) / Math.max(0, mostFpm);
      minutes = Math.max(minutes, Math.max(minutes(way, wind, mostKn), climbMin));
    }
    return minutes;
  }

  /** By the wind triangle; infinite if the line cannot be held. */
  static double minutes(Segment way, Wind.Velocity wind, double airspeedKn) {
    double lengthNmi = way.lengthNmi();
    if (lengthNmi == 0) {
      return 0;
    }
    double tailKn = (wind.eastKn() * way.eastNmi() + wind.northKn() * way.northNmi()) / lengthNmi;
    double crossKn = (wind.eastKn() * way.northNmi() - wind.northKn() * way.eastNmi()) / lengthNmi;
    double groundKn = tailKn + Math.sqrt(airspeedKn * airspeedKn - crossKn * crossKn);
    return groundKn > 0 ? 60 * lengthNmi / groundKn : Double.POSITIVE_INFINITY;
  }
}
