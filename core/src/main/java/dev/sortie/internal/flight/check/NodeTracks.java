package dev.sortie.internal.flight.check;

import dev.sortie.flight.Fix;
import dev.sortie.flight.FlightPath;
import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the parts of a path that are tracks from node to node, whatever points it has on them. */
public final class NodeTracks {
  /** Fixes this near to each other, in metres and in seconds, are the same. */
  static final double SAME = 0.01;

  /** The most that a bundled lattice's track spans. A longer one could hide much in its means. */
  private static final int MOST_CELLS = 6;

  private final Mission mission;
  private final Scale scale;
  private final List<Fix> fixes;
  private final List<Node> nodes = new ArrayList<>();
  private double allowedFromMin = Double.NaN;
  private double allowedToMin = Double.NaN;

  /** Takes fixes that go forward in time. */
  NodeTracks(Mission mission, List<Fix> fixes) {
    this.mission = mission;
    scale = mission.scale();
    double tickS = 60 * scale.tickMin();
    this.fixes = fixes;
    double nextS = tickS * Math.ceil((fixes.get(0).second() - SAME) / tickS);
    for (int i = 1; i < fixes.size(); i++) {
      for (; nextS <= fixes.get(i).second() + SAME; nextS += tickS) {
        node(at(fixes.get(i - 1), fixes.get(i), nextS), scale)
            .filter(mission.world().size()::holds)
            .ifPresent(nodes::add);
      }
    }
  }

  /** The same route, if it has its own times and all its fixes are nodes. */
  public static Optional<List<Node>> route(FlightPath path, Scale scale) {
    List<Node> points = path.fixes().stream().flatMap(fix -> node(fix, scale).stream()).toList();
    return path.isTimed() && points.size() == path.fixes().size()
        ? Optional.of(points)
        : Optional.empty();
  }

  /** Whether every track is short enough to be judged by its means. */
  public static boolean areShort(List<Node> points) {
    return IntStream.range(1, points.size())
        .allMatch(i -> isShort(points.get(i - 1), points.get(i)));
  }

  private static boolean isShort(Node from, Node to) {
    return Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())) <= MOST_CELLS;
  }

  private static Optional<Node> node(Fix fix, Scale scale) {
    Node nearest = scale.nearest(fix);
    return isSame(scale.fix(nearest), fix) ? Optional.of(nearest) : Optional.empty();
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
      Node from = nodes.get(i);
      for (int j = i + 1;
          from.tick() * scale.tickMin() <= minute
              && j < nodes.size()
              && isStraight(from, nodes.get(j));
          j++) {
        Leg leg = new Leg(scale, from, nodes.get(j));
        if (leg.arrivalMin() >= minute
            && (leg.lengthNmi() > 0 || mission.vehicle().hovers())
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

  private boolean isStraight(Node from, Node to) {
    Fix first = scale.fix(from);
    Fix last = scale.fix(to);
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
