package dev.sortie.internal.flight.check;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.flight.FlightRoute;
import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the parts of a path that are tracks from node to node, whatever points it has on them. */
public final class NodeTracks {
  /** Fixes this near to each other, in metres and in seconds, are the same. */
  static final double SAME = 0.01;

  /** The most that a bundled lattice's track spans. A longer one could hide much in its means. */
  private static final int MOST_NMI = 6;

  private final Mission mission;
  private final List<Fix> fixes;
  private final List<Waypoint> nodes = new ArrayList<>();
  private double allowedFromMin = Double.NaN;
  private double allowedToMin = Double.NaN;

  /** Takes fixes that go forward in time. */
  NodeTracks(Mission mission, List<Fix> fixes) {
    this.mission = mission;
    this.fixes = fixes;
    double nextS = 60 * Math.ceil((fixes.get(0).second() - SAME) / 60);
    for (int i = 1; i < fixes.size(); i++) {
      for (; nextS <= fixes.get(i).second() + SAME; nextS += 60) {
        node(at(fixes.get(i - 1), fixes.get(i), nextS))
            .filter(mission.world().size()::holds)
            .ifPresent(nodes::add);
      }
    }
  }

  /** The same route, if it has its own times and all its fixes are nodes. */
  public static Optional<FlightRoute> route(FlightPath path) {
    List<Waypoint> points = path.fixes().stream().flatMap(fix -> node(fix).stream()).toList();
    return path.isTimed() && points.size() == path.fixes().size()
        ? Optional.of(new FlightRoute(points))
        : Optional.empty();
  }

  /** Whether every track is short enough to be judged by its means. */
  public static boolean areShort(FlightRoute route) {
    List<Waypoint> points = route.points();
    return IntStream.range(1, points.size())
        .allMatch(i -> isShort(points.get(i - 1), points.get(i)));
  }

  private static boolean isShort(Waypoint from, Waypoint to) {
    return Math.max(Math.abs(to.xNmi() - from.xNmi()), Math.abs(to.yNmi() - from.yNmi()))
        <= MOST_NMI;
  }

  private static Optional<Waypoint> node(Fix fix) {
    Waypoint nearest =
        new Waypoint(
            (int) Math.rint(fix.xM() / Fix.M_PER_NMI),
            (int) Math.rint(fix.yM() / Fix.M_PER_NMI),
            Size.altitudeFt(Size.level(fix.altitudeM() / Fix.M_PER_FT)),
            (int) Math.rint(fix.second() / 60));
    return isSame(Fix.of(nearest), fix) ? Optional.of(nearest) : Optional.empty();
  }

  static boolean isSame(Fix one, Fix other) {
    return gapM(one, other) <= SAME && Math.abs(one.second() - other.second()) <= SAME;
  }

  static double gapM(Fix one, Fix other) {
    return StrictMath.hypot(
        StrictMath.hypot(one.xM() - other.xM(), one.yM() - other.yM()),
        one.altitudeM() - other.altitudeM());
  }

  /** Whether a minute is on a track that keeps the limits in the mean over its cells. */
  boolean isOnAllowedTrack(double minute) {
    if (minute >= allowedFromMin && minute <= allowedToMin) {
      return true;
    }
    for (int i = nodes.size() - 2; i >= 0; i--) {
      Waypoint from = nodes.get(i);
      for (int j = i + 1;
          from.minute() <= minute && j < nodes.size() && isStraight(from, nodes.get(j));
          j++) {
        Leg leg = new Leg(from, nodes.get(j));
        if (leg.arrivalMin() >= minute
            && leg.lengthNmi() > 0
            && isShort(from, leg.to())
            && leg.rates(mission, then -> mission.world()).fault().isEmpty()) {
          allowedFromMin = leg.departureMin();
          allowedToMin = leg.arrivalMin();
          return true;
        }
      }
    }
    return false;
  }

  private boolean isStraight(Waypoint from, Waypoint to) {
    Fix first = Fix.of(from);
    Fix last = Fix.of(to);
    return fixes.stream()
        .filter(fix -> fix.second() > first.second() && fix.second() < last.second())
        .allMatch(fix -> isSame(fix, at(first, last, fix.second())));
  }

  private static Fix at(Fix from, Fix to, double second) {
    return between(from, to, (second - from.second()) / (to.second() - from.second()), second);
  }

  /** The place at a share of the way, with a time. */
  static Fix between(Fix from, Fix to, double share, double second) {
    return new Fix(
        from.xM() + share * (to.xM() - from.xM()),
        from.yM() + share * (to.yM() - from.yM()),
        from.altitudeM() + share * (to.altitudeM() - from.altitudeM()),
        second);
  }
}
