package dev.sortie.internal.flight.check;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** Judges a path through any places, by the integral. Its figures need it to have no fault. */
public final class PathCheck {
  private final Mission mission;
  private final Totals totals = new Totals();
  private final List<Fix> fixes = new ArrayList<>();
  private final Optional<String> fault;

  /** The fixes of the mission's own ends at which the path begins and ends. */
  private int first;

  private int last;

  /**
   * Checks a path, which is timed first if it has no times. The fuel limit is left to the caller.
   */
  public PathCheck(Mission mission, FlightPath path) {
    this.mission = mission;
    fault = placeFault(path).or(() -> time(path)).or(this::legFault);
  }

  /** The path's first fault. */
  public Optional<String> fault() {
    return fault;
  }

  /** The path's figures. */
  public Totals totals() {
    return totals;
  }

  /** The fixes that were checked. */
  public List<Fix> fixes() {
    return List.copyOf(fixes);
  }

  /** Whether a path may pass through a fix. */
  public static boolean isFree(Mission mission, Fix fix) {
    return holds(mission, fix) && obstacle(mission, Segment.between(fix, fix)).isEmpty();
  }

  /** The figures of one leg; empty if it is forbidden. */
  public static Optional<Totals> leg(Mission mission, Fix from, Fix to) {
    Totals totals = new Totals();
    boolean isAllowed =
        holds(mission, from)
            && holds(mission, to)
            && to.second() > from.second()
            && add(mission, Segment.between(from, to), totals, minute -> false).isEmpty();
    return isAllowed ? Optional.of(totals) : Optional.empty();
  }

  private static boolean holds(Mission mission, Fix fix) {
    return isInside(mission, fix) && fix.second() >= 0 && fix.second() <= highest(mission).second();
  }

  private Optional<String> placeFault(FlightPath path) {
    List<Fix> given = path.fixes();
    for (int i = 0; i < given.size(); i++) {
      Fix fix = given.get(i);
      if (!Double.isFinite(
          fix.xM() + fix.yM() + fix.altitudeM() + (path.isTimed() ? fix.second() : 0))) {
        return Optional.of("point " + i + " is not finite");
      } else if (!isInside(mission, fix) && !EndLegs.isOverAnEnd(mission, fix)) {
        return Optional.of("point " + i + " " + show(fix) + " is outside the world");
      }
    }
    first = given.isEmpty() ? -1 : indexOf(given.get(0), mission.departure());
    if (first < 0) {
      return Optional.of(
          "does not begin at the start " + show(EndLegs.inTheAir(mission, mission.departure())));
    }
    Fix end = given.get(given.size() - 1);
    last = indexOf(end, mission.arrival());
    return last < 0
        ? Optional.of(
            "ends "
                + Text.show(NodeTracks.gapM(end, EndLegs.lastInTheAir(mission)))
                + " m from the goal")
        : Optional.empty();
  }

  private static int indexOf(Fix place, List<Fix> fixes) {
    return IntStream.range(0, fixes.size())
        .filter(i -> NodeTracks.gapM(place, fixes.get(i)) <= NodeTracks.SAME)
        .findFirst()
        .orElse(-1);
  }

  private static boolean isInside(Mission mission, Fix fix) {
    Fix low = lowest(mission.scale());
    Fix high = highest(mission);
    return fix.xM() >= low.xM()
        && fix.xM() <= high.xM()
        && fix.yM() >= low.yM()
        && fix.yM() <= high.yM()
        && fix.altitudeM() >= low.altitudeM()
        && fix.altitudeM() <= high.altitudeM();
  }

  /** The lowest corner of a world, at second 0. */
  public static Fix lowest(Scale scale) {
    double halfM = scale.sideNmi() * Fix.M_PER_NMI / 2;
    return new Fix(-halfM, -halfM, 0, 0);
  }

  /** The highest corner of a mission's world, at its latest arrival. */
  public static Fix highest(Mission mission) {
    Size size = mission.world().size();
    double sideM = size.scale().sideNmi() * Fix.M_PER_NMI;
    return new Fix(
        (size.wide() - 0.5) * sideM,
        (size.deep() - 0.5) * sideM,
        size.ceilingFt() * Fix.M_PER_FT,
        mission.latestMin() * 60);
  }

  /** Times the path, and joins it to what it leaves out of the mission's own ends. */
  private Optional<String> time(FlightPath path) {
    Fix start = mission.departure().get(first);
    List<Fix> arrival = mission.arrival();
    double earliestS = arrival.get(last).second();
    double latestS =
        earliestS + 60 * (mission.latestTick() - mission.goal().tick()) * mission.scale().tickMin();
    List<Fix> timed = path.fixes();
    if (!path.isTimed()) {
      timed = new Timetable(mission, timed, start, earliestS / 60, latestS / 60).fixes();
      totals.skipStraightTurns();
    }
    if (timed.isEmpty()) {
      return Optional.of(
          "cannot be flown at any airspeed: the wind is too strong, or it climbs too high");
    } else if (Math.abs(timed.get(0).second() - start.second()) > NodeTracks.SAME) {
      return Optional.of("does not begin at the start's second, " + Text.show(start.second()));
    }
    fixes.addAll(mission.departure().subList(0, first));
    for (Fix fix : timed) {
      Fix before = fixes.size() == first ? null : fixes.get(fixes.size() - 1);
      // Planners often give a point twice where two parts meet.
      if (before == null
          || NodeTracks.gapM(fix, before) + Math.abs(fix.second() - before.second()) > 1e-6) {
        fixes.add(fix);
        if (before != null && fix.second() <= before.second()) {
          return Optional.of(name(fixes.size() - 1) + "does not go forward in time");
        }
      }
    }
    double arrivalS = fixes.get(fixes.size() - 1).second();
    for (Fix fix : arrival.subList(last + 1, arrival.size())) {
      fixes.add(new Fix(fix.xM(), fix.yM(), fix.altitudeM(), fix.second() + arrivalS - earliestS));
    }
    return arrivalS < earliestS - NodeTracks.SAME || arrivalS > latestS + NodeTracks.SAME
        ? Optional.of("arrives at second " + Text.show(arrivalS) + ", outside the goal's window")
        : Optional.empty();
  }

  private Optional<String> legFault() {
    NodeTracks tracks = new NodeTracks(mission, fixes);
    for (int i = 1; i < fixes.size(); i++) {
      Segment segment = Segment.between(fixes.get(i - 1), fixes.get(i));
      boolean isAnEnd = i <= first || i >= fixes.size() - (mission.arrival().size() - 1 - last);
      Optional<String> found =
          isAnEnd || EndLegs.isLanding(mission, fixes.get(i - 1), fixes.get(i))
              ? EndLegs.add(mission, fixes.subList(i - 1, i + 1), totals)
              : add(mission, segment, totals, tracks::isOnAllowedTrack).map(name(i)::concat);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Adds a segment to some totals, and returns its first fault. */
  private static Optional<String> add(
      Mission mission, Segment segment, Totals totals, DoublePredicate isExcused) {
    return obstacle(mission, segment)
        .or(() -> new Integral(mission, segment, totals, isExcused).fault());
  }

  private static Optional<String> obstacle(Mission mission, Segment segment) {
    Clearance clearance = new Clearance(mission.world(), segment);
    return clearance.fault().or(() -> clearance.displacedFault(mission.corridor()));
  }

  private String name(int to) {
    Fix from = fixes.get(to - 1);
    return String.format(Locale.ROOT, "the leg from %s at second %.1f ", show(from), from.second());
  }

  private static String show(Fix fix) {
    return String.format(Locale.ROOT, "(%.1f, %.1f, %.1f) m", fix.xM(), fix.yM(), fix.altitudeM());
  }
}
