package dev.sortie.internal.flight.check;

import dev.sortie.flight.Waypoint;
import dev.sortie.internal.flight.model.Size;
import java.util.LinkedHashSet;
import java.util.Set;
import org.locationtech.jts.geom.Coordinate;

/** One track of a route. A share runs from 0 at its start to 1 at its end. */
record Leg(Waypoint from, Waypoint to) {
  int minutes() {
    return to.minute() - from.minute();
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

  /** Clockwise from north, from 0 up to 360. */
  double headingDeg() {
    return (Math.toDegrees(StrictMath.atan2(eastNmi(), northNmi())) + 360) % 360;
  }

  Coordinate placeAt(double share) {
    return new Coordinate(from.xNmi() + share * eastNmi(), from.yNmi() + share * northNmi());
  }

  double altitudeFtAt(double share) {
    return from.altitudeFt() + share * climbFt();
  }

  double minuteAt(double share) {
    return from.minute() + share * minutes();
  }

  /** The node of every cell that the leg touches, at equation 5's time level. */
  Set<Waypoint> cellSequence() {
    int[] cells = {eastNmi(), northNmi(), climbFt() / Size.LEVEL_FT};
    int main = 0;
    for (int axis = 1; axis < 3; axis++) {
      main = Math.abs(cells[axis]) > Math.abs(cells[main]) ? axis : main;
    }
    // Every cell touched holds an end of the leg or a point where it crosses a cell face.
    Set<Waypoint> sequence = new LinkedHashSet<>();
    for (int length : cells) {
      int halves = 2 * Math.abs(length);
      for (int half = 1; half < halves; half += 2) {
        for (int corner = 0; corner < 8; corner++) {
          int[] cell = new int[3];
          for (int axis = 0; axis < 3; axis++) {
            double nudge = (corner >> axis & 1) == 0 ? -1e-9 : 1e-9;
            cell[axis] = (int) Math.round((double) cells[axis] * half / halves + nudge);
          }
          sequence.add(
              new Waypoint(
                  from.xNmi() + cell[0],
                  from.yNmi() + cell[1],
                  from.altitudeFt() + cell[2] * Size.LEVEL_FT,
                  from.minute() + (int) Math.round((double) minutes() * cell[main] / cells[main])));
        }
      }
    }
    return sequence;
  }
}
