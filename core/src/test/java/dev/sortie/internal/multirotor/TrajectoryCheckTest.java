package dev.sortie.internal.multirotor;

import static dev.sortie.internal.multirotor.Problems.PAPER;
import static dev.sortie.internal.multirotor.Problems.at;
import static dev.sortie.internal.multirotor.Problems.box;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.multirotor.check.TrajectoryCheck;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Trajectory;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import dev.sortie.multirotor.Waypoint;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each test spoils one thing about a dash from (1, 1) to (9, 1). */
class TrajectoryCheckTest {
  private static final Waypoint START = point(0, 1, 0, 2);
  private static final Waypoint MIDDLE = point(2, 5, 4, -2);
  private static final Waypoint END = point(4, 9, 0, 0);

  private static Waypoint point(double second, double x, double speed, double control) {
    return new Waypoint(
        second, new State(at(x, 1), at(speed, 0), Vec3.ZERO, Vec3.ZERO), at(control, 0));
  }

  private static MultirotorProblem dash(Vehicle vehicle, Box... boxes) {
    return Problems.restToRest(Problems.world(at(10, 2), boxes), vehicle, at(1, 1), at(9, 1));
  }

  private static String fault(MultirotorProblem problem, Waypoint... points) {
    return new TrajectoryCheck(problem, Trajectory.of(problem, List.of(points))).fault().orElse("");
  }

  @Test
  void costsAGoodTrajectory() {
    var check =
        new TrajectoryCheck(dash(PAPER), Trajectory.of(dash(PAPER), List.of(START, MIDDLE, END)));
    assertThat(check.fault()).isEmpty();
    assertThat(check.totals()).isEqualTo(new TrajectoryCheck.Totals(80, 16, 64, 4, 8));
  }

  @Test
  void findsWrongEnds() {
    assertThat(fault(dash(PAPER))).isEqualTo("has no points");
    assertThat(fault(dash(PAPER), MIDDLE, END)).startsWith("does not begin");
    assertThat(fault(dash(PAPER), START, MIDDLE)).isEqualTo("ends 4 m from the goal");
    MultirotorProblem halfway =
        Problems.restToRest(Problems.world(at(10, 2)), PAPER, at(1, 1), at(5, 1));
    assertThat(fault(halfway, START, MIDDLE)).isEqualTo("does not end at rest");
  }

  @Test
  void findsBreaks() {
    assertThat(fault(dash(PAPER), START, point(2, 5.01, 4, -2), END)).startsWith("position jumps");
    assertThat(fault(dash(PAPER), START, point(2, 5, 3.9, -2), END)).startsWith("velocity jumps");
    assertThat(fault(dash(PAPER), START, START, MIDDLE, END)).startsWith("time does not advance");
    assertThat(fault(dash(PAPER), point(0, 1, 0, Double.NaN), MIDDLE, END)).contains("limit");
    assertThat(fault(dash(PAPER), START, point(2, Double.NaN, 4, -2), END)).contains("jumps");
  }

  @Test
  void findsBrokenLimits() {
    Vehicle slow = Problems.vehicle(Control.ACCELERATION, 3.9, 2, 2, 0.5, 16, 0);
    Vehicle weak = Problems.vehicle(Control.ACCELERATION, 4, 1.9, 1.9, 0.5, 16, 0);
    assertThat(fault(dash(slow), START, MIDDLE, END)).startsWith("velocity is over its limit");
    assertThat(fault(dash(weak), START, MIDDLE, END)).startsWith("acceleration is over its limit");
  }

  @Test
  void findsASpeedThatIsTooHighOnlyBetweenPoints() {
    // The speed is 1 at both ends, and 1.5 halfway.
    State from = new State(at(1, 1), at(1, 0), at(1, 0), Vec3.ZERO);
    State to = new State(at(1 + 8 / 3.0, 1), at(1, 0), at(-1, 0), Vec3.ZERO);
    for (double limit : new double[] {1.499, 1.5}) {
      Vehicle vehicle = Problems.vehicle(Control.JERK, limit, 1, 1, 1, 10, 0);
      var problem =
          new MultirotorProblem(
              Problems.world(at(10, 2)), vehicle, from, new Goal(to.positionM(), 0, false));
      assertThat(fault(problem, new Waypoint(0, from, at(-1, 0)), new Waypoint(2, to, Vec3.ZERO)))
          .matches(limit < 1.5 ? "velocity is over its limit.*" : "");
    }
  }

  @Test
  void findsObstaclesBetweenPoints() {
    assertThat(fault(dash(PAPER, box(4.1, 0, 4.1, 2)), START, MIDDLE, END))
        .startsWith("hits an obstacle at second 1.7606");
    Vehicle wide = Problems.vehicle(Control.ACCELERATION, 4, 2, 2, 0.5, 16, 0.5);
    assertThat(fault(dash(wide, box(3, 1.499, 3, 2)), START, MIDDLE, END)).contains("clearance");
    assertThat(fault(dash(wide, box(3, 1.5, 7, 2)), START, MIDDLE, END)).isEmpty();
  }

  @Test
  void findsAnExcursionOutOfTheWorld() {
    Waypoint out = point(0, 1, -2.1, 2);
    Waypoint back = point(2.1, 1, 2.1, 0);
    var problem =
        new MultirotorProblem(
            Problems.world(at(10, 2)), PAPER, out.state(), new Goal(at(1, 1), 0, false));
    assertThat(fault(problem, out, back)).startsWith("leaves the world");
  }
}
