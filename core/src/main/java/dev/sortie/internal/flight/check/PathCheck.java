package dev.sortie.internal.flight.check;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import dev.sortie.internal.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoublePredicate;

/** Judges a path through any places, by the integral. Its figures need it to have no fault. */
public final class PathCheck {
  private final Mission mission;
  private final Totals totals = new Totals();
  private final List<Fix> fixes = new ArrayList<>();
  private final Optional<String> fault;

  /**
   * Checks a path, which is timed first if it has no times. The fuel limit is left to the caller.
   */
  public PathCheck(Mission mission, FlightPath path) {
    this.mission = mission;
    fault = placeFault(path).or(() -> time(path)).or(this::timeFault).or(this::legFault);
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
      } else if (!isInside(mission, fix)) {
        return Optional.of("point " + i + " " + show(fix) + " is outside the world");
      }
    }
    Fix start = Fix.of(mission.start());
    if (given.isEmpty() || NodeTracks.gapM(given.get(0), start) > NodeTracks.SAME) {
      return Optional.of("does not begin at the start " + show(start));
    }
    double missM = NodeTracks.gapM(given.get(given.size() - 1), Fix.of(mission.goal()));
    return missM > NodeTracks.SAME
        ? Optional.of("ends " + Text.show(missM) + " m from the goal")
        : Optional.empty();
  }

  private static boolean isInside(Mission mission, Fix fix) {
    Fix low = lowest();
    Fix high = highest(mission);
    return fix.xM() >= low.xM()
        && fix.xM() <= high.xM()
        && fix.yM() >= low.yM()
        && fix.yM() <= high.yM()
        && fix.altitudeM() >= low.altitudeM()
        && fix.altitudeM() <= high.altitudeM();
  }

  /** The lowest corner of any world, at second 0. */
  public static Fix lowest() {
    return new Fix(-Fix.M_PER_NMI / 2, -Fix.M_PER_NMI / 2, 0, 0);
  }

  /** The highest corner of a mission's world, at its latest arrival. */
  public static Fix highest(Mission mission) {
    Size size = mission.world().size();
    return new Fix(
        (size.xNmi() - 0.5) * Fix.M_PER_NMI,
        (size.yNmi() - 0.5) * Fix.M_PER_NMI,
        size.levels() * Size.LEVEL_FT * Fix.M_PER_FT,
        mission.latestMinute() * 60.0);
  }

  private Optional<String> time(FlightPath path) {
    List<Fix> timed = path.isTimed() ? path.fixes() : new Timetable(mission, path.fixes()).fixes();
    if (!path.isTimed()) {
      totals.skipStraightTurns();
    }
    for (Fix fix : timed) {
      Fix last = fixes.isEmpty() ? null : fixes.get(fixes.size() - 1);
      // Planners often give a point twice where two parts meet.
      if (last == null
          || NodeTracks.gapM(fix, last) + Math.abs(fix.second() - last.second()) > 1e-6) {
        fixes.add(fix);
      }
    }
    return fixes.isEmpty()
        ? Optional.of(
            "cannot be flown at any airspeed: the wind is too strong, or it climbs too high")
        : Optional.empty();
  }

  private Optional<String> timeFault() {
    double startS = mission.start().minute() * 60.0;
    if (Math.abs(fixes.get(0).second() - startS) > NodeTracks.SAME) {
      return Optional.of("does not begin at the start's second, " + Text.show(startS));
    }
    for (int i = 1; i < fixes.size(); i++) {
      if (fixes.get(i).second() <= fixes.get(i - 1).second()) {
        return Optional.of(name(i) + "does not go forward in time");
      }
    }
    double arrivalS = fixes.get(fixes.size() - 1).second();
    return arrivalS < mission.goal().minute() * 60.0 - NodeTracks.SAME
            || arrivalS > mission.latestMinute() * 60.0 + NodeTracks.SAME
        ? Optional.of("arrives at second " + Text.show(arrivalS) + ", outside the goal's window")
        : Optional.empty();
  }

  private Optional<String> legFault() {
    NodeTracks tracks = new NodeTracks(mission, fixes);
    for (int i = 1; i < fixes.size(); i++) {
      Segment segment = Segment.between(fixes.get(i - 1), fixes.get(i));
      Optional<String> found = add(mission, segment, totals, tracks::isOnAllowedTrack);
      if (found.isPresent()) {
        return Optional.of(name(i) + found.get());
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
