package dev.sortie.internal.flight.check;

import dev.sortie.flight.Node;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Scale;
import dev.sortie.internal.flight.model.Wind;
import dev.sortie.internal.flight.model.World;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.locationtech.jts.geom.Coordinate;

/**
 * One track of a route, as it is flown.
 *
 * @param departureMin when it begins, which in closed-loop flight need not be as planned
 */
record Leg(Scale scale, Node from, Node to, double departureMin, double minutes) {
  /** The node of a cell that a leg touches, at equation 5's time level. */
  record Visit(double xNmi, double yNmi, double altitudeFt, double minute) {}

  /** A leg flown as planned. */
  Leg(Scale scale, Node from, Node to) {
    this(
        scale,
        from,
        to,
        from.tick() * scale.tickMin(),
        (to.tick() - from.tick()) * scale.tickMin());
  }

  Leg timed(double newDepartureMin, double newMinutes) {
    return new Leg(scale, from, to, newDepartureMin, newMinutes);
  }

  Segment segment() {
    return new Segment(
        from.x() * scale.sideNmi(),
        from.y() * scale.sideNmi(),
        scale.altitudeFt(from.level()),
        departureMin,
        eastNmi(),
        northNmi(),
        climbFt(),
        minutes);
  }

  double eastNmi() {
    return (to.x() - from.x()) * scale.sideNmi();
  }

  double northNmi() {
    return (to.y() - from.y()) * scale.sideNmi();
  }

  double climbFt() {
    return (to.level() - from.level()) * scale.heightFt();
  }

  double topFt() {
    return scale.altitudeFt(Math.max(from.level(), to.level()));
  }

  double lengthNmi() {
    return StrictMath.hypot(eastNmi(), northNmi());
  }

  double arrivalMin() {
    return departureMin + minutes;
  }

  /**
   * Its rates on its cells, in the world as it is at each minute. It meets its first moment's wind.
   */
  Rates rates(Mission mission, DoubleFunction<World> worldAt) {
    World world = worldAt.apply(departureMin);
    Set<Visit> cells = cellSequence();
    Rates.Exposure exposure =
        new Rates.Exposure(
            mean(cells, c -> world.population(c.xNmi, c.yNmi)),
            mean(cells, c -> fringe(world, worldAt.apply(c.minute).aircraft(), c)),
            mean(cells, c -> fringe(world, worldAt.apply(c.minute).storms(), c)));
    Segment segment = segment();

    return new Rates(
        mission,
        segment,
        meanWind(world.wind()),
        segment.altitudeFtAt(0.5),
        topFt(),
        climbFt() == 0,
        exposure);
  }

  private static double fringe(World world, List<Hazard> hazards, Visit at) {
    return Rates.fringe(
        world.rules(), hazards, new Coordinate(at.xNmi, at.yNmi), at.altitudeFt, at.minute);
  }

  /** The mean wind over the cell sequence. */
  Wind.Velocity meanWind(Wind wind) {
    List<Wind.Velocity> winds =
        cellSequence().stream().map(c -> wind.layer(c.altitudeFt).at(c.xNmi, c.yNmi)).toList();
    return new Wind.Velocity(
        mean(winds, Wind.Velocity::eastKn),
        mean(winds, Wind.Velocity::northKn),
        mean(winds, Wind.Velocity::upFpm));
  }

  static <T> double mean(Collection<T> items, ToDoubleFunction<T> value) {
    return items.stream().mapToDouble(value).average().orElseThrow();
  }

  /** Every cell that the leg touches. */
  Set<Visit> cellSequence() {
    int[] cells = {to.x() - from.x(), to.y() - from.y(), to.level() - from.level()};
    int main = 0;
    for (int axis = 1; axis < 3; axis++) {
      main = Math.abs(cells[axis]) > Math.abs(cells[main]) ? axis : main;
    }
    // The time levels of a leg that takes no whole number of ticks are stretched to fit.
    double levels = Math.max(1, Math.rint(minutes / scale.tickMin()));
    if (cells[main] == 0) {
      return Set.of(visit(cells, (double) Math.round(levels / 2), levels));
    }
    // Every cell touched holds an end of the leg or a point where it crosses a cell face.
    Set<Visit> sequence = new LinkedHashSet<>();
    for (int length : cells) {
      int halves = 2 * Math.abs(length);
      for (int half = 1; half < halves; half += 2) {
        for (int corner = 0; corner < 8; corner++) {
          int[] cell = new int[3];
          for (int axis = 0; axis < 3; axis++) {
            double nudge = (corner >> axis & 1) == 0 ? -1e-9 : 1e-9;
            cell[axis] = (int) Math.round((double) cells[axis] * half / halves + nudge);
          }
          double level = (double) Math.round(levels * cell[main] / cells[main]);
          sequence.add(visit(cell, level, levels));
        }
      }
    }
    return sequence;
  }

  private Visit visit(int[] cell, double level, double levels) {
    return new Visit(
        (from.x() + cell[0]) * scale.sideNmi(),
        (from.y() + cell[1]) * scale.sideNmi(),
        scale.altitudeFt(from.level() + cell[2]),
        departureMin + level * minutes / levels);
  }
}
