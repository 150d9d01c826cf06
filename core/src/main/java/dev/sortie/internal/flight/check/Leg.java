package dev.sortie.internal.flight.check;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Hazard;
import dev.sortie.internal.flight.model.Mission;
import dev.sortie.internal.flight.model.Size;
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
record Leg(Waypoint from, Waypoint to, double departureMin, double minutes) {
  /** The node of a cell that a leg touches, at equation 5's time level. */
  record Visit(int xNmi, int yNmi, int altitudeFt, double minute) {}

  /** A leg flown as planned. */
  Leg(Waypoint from, Waypoint to) {
    this(from, to, from.minute(), to.minute() - from.minute());
  }

  Leg timed(double newDepartureMin, double newMinutes) {
    return new Leg(from, to, newDepartureMin, newMinutes);
  }

  Segment segment() {
    return new Segment(
        from.xNmi(),
        from.yNmi(),
        from.altitudeFt(),
        departureMin,
        eastNmi(),
        northNmi(),
        climbFt(),
        minutes);
  }

  int eastNmi() {
    return to.xNmi() - from.xNmi();
  }

  int northNmi() {
    return to.yNmi() - from.yNmi();
  }

  int climbFt() {
    return to.altitudeFt() - from.altitudeFt();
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
    double topFt = Math.max(from.altitudeFt(), to.altitudeFt());
    return new Rates(
        mission,
        segment,
        meanWind(world.wind()),
        segment.altitudeFtAt(0.5),
        topFt,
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
    int[] cells = {eastNmi(), northNmi(), climbFt() / Size.LEVEL_FT};
    int main = 0;
    for (int axis = 1; axis < 3; axis++) {
      main = Math.abs(cells[axis]) > Math.abs(cells[main]) ? axis : main;
    }
    // The time levels of a leg that takes no whole number of minutes are stretched to fit.
    double levels = Math.max(1, Math.rint(minutes));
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
          sequence.add(
              new Visit(
                  from.xNmi() + cell[0],
                  from.yNmi() + cell[1],
                  from.altitudeFt() + cell[2] * Size.LEVEL_FT,
                  departureMin + level * minutes / levels));
        }
      }
    }
    return sequence;
  }
}
