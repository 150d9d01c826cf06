package dev.sortie.internal.multirotor;

import static dev.sortie.internal.multirotor.Problems.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.sortie.api.Outcome;
import dev.sortie.internal.multirotor.check.TrajectoryCheck;
import dev.sortie.internal.multirotor.replan.Replanner;
import dev.sortie.multirotor.Box;
import dev.sortie.multirotor.Control;
import dev.sortie.multirotor.Goal;
import dev.sortie.multirotor.MultirotorProblem;
import dev.sortie.multirotor.MultirotorRoute;
import dev.sortie.multirotor.PiecewisePolynomial;
import dev.sortie.multirotor.PiecewisePolynomial.Piece;
import dev.sortie.multirotor.Polyline;
import dev.sortie.multirotor.Replanning;
import dev.sortie.multirotor.State;
import dev.sortie.multirotor.Vec3;
import dev.sortie.multirotor.Vehicle;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Polylines and polynomials. */
class FreeRoutesTest {
  private static final Vec3 START = at(1, 1);
  private static final Vec3 GOAL = at(9, 1);

  private static Vehicle vehicle(Control control, double vMax, double uMax, double rho) {
    return new Vehicle(
        control, List.of(vMax, 5.0, 9.0), uMax, uMax, 0.5, rho, 0, false, Optional.empty());
  }

  private static TrajectoryCheck check(Vehicle vehicle, MultirotorRoute route, Box... boxes) {
    return new TrajectoryCheck(
        Problems.restToRest(Problems.world(at(10, 10), boxes), vehicle, START, GOAL), route);
  }

  /** The curve of least snap from rest to rest, whose speed peaks at 35/16 of its mean. */
  private static PiecewisePolynomial leastSnap(double seconds) {
    List<Vec3> terms = new ArrayList<>(List.of(START));
    double[] shape = {0, 0, 0, 35, -84, 70, -20};
    for (int power = 1; power <= 7; power++) {
      terms.add(at(8 * shape[power - 1] / Math.pow(seconds, power), 0));
    }
    return new PiecewisePolynomial(List.of(new Piece(seconds, terms)));
  }

  @Test
  void aPolynomialCostsItsClosedForm() {
    TrajectoryCheck check = check(vehicle(Control.SNAP, 4, 99, 16), leastSnap(5));
    assertThat(check.fault()).isEmpty();
    assertThat(check.totals().cost())
        .isCloseTo(100_800 * 64 / Math.pow(5, 7) + 16 * 5, within(1e-9));
    assertThat(check(vehicle(Control.PATH, 1, 1, 16), leastSnap(5)).totals().cost())
        .isCloseTo(8, within(1e-9));
  }

  @Test
  void aLimitThatIsBrokenOnlyBetweenKnotsIsCaught() {
    assertThat(check(vehicle(Control.SNAP, 3.5, 99, 16), leastSnap(5)).fault()).isEmpty();
    assertThat(check(vehicle(Control.SNAP, 3.4999, 99, 16), leastSnap(5)).fault().orElseThrow())
        .startsWith("velocity is over its limit at second 2.");
  }

  @Test
  void anObstacleThatIsClippedOnlyBetweenKnotsIsCaught() {
    // A parabola whose top is at (5, 3).
    var arch =
        new PiecewisePolynomial(List.of(new Piece(4, List.of(START, at(2, 2), at(0, -0.5)))));
    Vehicle vehicle = vehicle(Control.VELOCITY, 4, 4, 16);
    assertThat(check(vehicle, arch, Problems.box(4, 3.00001, 6, 4)).fault()).isEmpty();
    assertThat(check(vehicle, arch, Problems.box(4, 2.99999, 6, 4)).fault().orElseThrow())
        .startsWith("hits an obstacle")
        .endsWith("at (4.991, 3) m");
    assertThat(check(Problems.PAPER, arch).fault().orElseThrow()).startsWith("does not begin");
  }

  @Test
  void routesOfNoFormAreNamedSo() {
    Vehicle vehicle = vehicle(Control.PATH, 4, 2, 16);
    assertThat(check(vehicle, new Polyline(List.of())).fault()).contains("has no points");
    assertThat(check(vehicle, new Polyline(List.of(START, at(Double.NaN, 1), GOAL))).fault())
        .contains("point 1 is not finite");
    assertThat(check(vehicle, new Polyline(List.of(START))).fault())
        .contains("ends 8 m from the goal");
    assertThat(check(vehicle, new PiecewisePolynomial(List.of())).fault())
        .contains("has no pieces");
    assertThat(
            check(
                    vehicle,
                    new PiecewisePolynomial(List.of(new Piece(1, Collections.nCopies(9, START)))))
                .fault())
        .contains("piece 0 has degree 8, not 0 to 7");
    assertThat(check(vehicle, leastSnap(-1)).fault().orElseThrow()).contains("longer than 0 s");
  }

  @Test
  void aPolylinesEndsMayBeRoundedTo32Bits() {
    assertThat(check(Problems.PAPER, new Polyline(List.of(at(1.00001, 1), at(9, 0.99999)))).fault())
        .isEmpty();
    assertThat(check(Problems.PAPER, new Polyline(List.of(at(1.5, 1), GOAL))).fault().orElseThrow())
        .endsWith("its position is 0.5 off");
  }

  @Test
  void aPolylineIsTimedAtTheLeastCostWithinTheLimits() {
    Polyline line = new Polyline(List.of(START, at(2, 1), at(2, 1), at(7, 1), GOAL));
    // With time so dear, 1 s at 2 m/s^2 reaches 2 m/s, 3 s cover 6 m, and 1 s brakes.
    TrajectoryCheck.Totals totals = check(vehicle(Control.ACCELERATION, 2, 2, 1000), line).totals();
    assertThat(totals.durationS()).isCloseTo(5, within(1e-6));
    assertThat(totals.effort()).isCloseTo(8, within(1e-6));
    // With no limit in reach, ramps of a third of the time T cost 13.5 L^2 / T^3 + rho T.
    double seconds = Math.pow(40.5 * 64 / 2, 0.25);
    assertThat(check(vehicle(Control.ACCELERATION, 99, 99, 2), line).totals().cost())
        .isCloseTo(13.5 * 64 / Math.pow(seconds, 3) + 2 * seconds, within(1e-6));
  }

  @Test
  void anyPolylineIsFlownWithinTheLimitsUnderEveryControl() {
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Control control = Control.values()[i % Control.values().length];
      Vec3 corner = at(10 * random.nextDouble(), 10 * random.nextDouble());
      Vec3 near = corner.plus(at(0, -Math.min(corner.y(), Math.pow(10, -8 * random.nextDouble()))));
      Vehicle vehicle =
          vehicle(
              control,
              0.5 + 5 * random.nextDouble(),
              0.1 + 20 * random.nextDouble(),
              Math.pow(10, 5 * random.nextDouble() - 1));
      TrajectoryCheck check = check(vehicle, new Polyline(List.of(START, corner, near, GOAL)));
      assertThat(check.fault()).as("%s", vehicle).isEmpty();
      assertThat(check.totals().lengthM())
          .isCloseTo(
              corner.minus(START).length()
                  + near.minus(corner).length()
                  + GOAL.minus(near).length(),
              within(1e-6));
    }
  }

  @Test
  void aMovingStartBrakesAndComesBack() {
    State moving = new State(START, at(0, 2), Vec3.ZERO, Vec3.ZERO);
    var problem =
        new MultirotorProblem(
            Problems.world(at(10, 10)), Problems.PAPER, moving, new Goal(GOAL, 0, true));
    TrajectoryCheck check = new TrajectoryCheck(problem, new Polyline(List.of(START, GOAL)));
    assertThat(check.fault()).isEmpty();
    assertThat(check.totals().lengthM()).isCloseTo(1 + 1 + 8, within(1e-6));
  }

  @Test
  void polynomialsAreReplannedFromWhereOnePeriodEnds() {
    MultirotorProblem problem =
        Problems.restToRest(
            Problems.world(at(10, 10)), vehicle(Control.SNAP, 4, 99, 16), START, GOAL);
    Piece whole = leastSnap(5).pieces().get(0);
    List<State> starts = new ArrayList<>();
    Outcome<PiecewisePolynomial> flown =
        new Replanner(problem, new Replanning(2, 2, 5), Problems.budget())
            .fly(
                () ->
                    (step, budget) -> {
                      double second = 2.0 * starts.size();
                      starts.add(step.start());
                      List<Vec3> terms = new ArrayList<>();
                      for (int power = 0, factorial = 1; power <= 7; factorial *= ++power) {
                        terms.add(whole.derivative(power, second).times(1.0 / factorial));
                      }
                      return Outcome.solved(
                          new PiecewisePolynomial(List.of(new Piece(5 - second, terms))));
                    });
    assertThat(starts).hasSize(3).contains(whole.state(Control.SNAP, 2));
    TrajectoryCheck check = new TrajectoryCheck(problem, flown.route().orElseThrow());
    assertThat(check.fault()).isEmpty();
    assertThat(check.totals().cost())
        .isCloseTo(new TrajectoryCheck(problem, leastSnap(5)).totals().cost(), within(1e-6));
  }
}
