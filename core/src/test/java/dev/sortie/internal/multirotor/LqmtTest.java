package dev.sortie.internal.multirotor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.multirotor.heuristic.AxisEffort;
import dev.sortie.internal.multirotor.heuristic.Lqmt;
import dev.sortie.multirotor.Control;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The closed form against numerical minimisation over piecewise constant controls. */
class LqmtTest {
  private static final int SLICES = 200;
  private static final double TOP_SPEED = 3;

  @ParameterizedTest
  @EnumSource(value = Control.class, mode = EnumSource.Mode.EXCLUDE, names = "PATH")
  void matchesNumericalMinimisation(Control control) {
    int order = control.order();
    Random random = new Random(order);
    for (int trial = 0; trial < 12; trial++) {
      double rho = Math.pow(10, random.nextDouble(-1, 3));
      double toleranceM = trial % 3 == 0 ? 0 : random.nextDouble(2);
      double[][] states = new double[3][];
      double[][] rates = new double[3][];
      AxisEffort[] efforts = new AxisEffort[3];
      double farthestM = 0;
      for (int axis = 0; axis < 3; axis++) {
        states[axis] = random.doubles(order, -3, 3).toArray();
        rates[axis] = random.doubles(trial % order, -1, 1).toArray();
        efforts[axis] = new AxisEffort(states[axis], -toleranceM, toleranceM, rates[axis]);
        farthestM = Math.max(farthestM, Math.abs(states[axis][0]) - toleranceM);
      }
      double closed =
          new Lqmt(Problems.vehicle(control, TOP_SPEED, 9, 9, 1, rho, 0))
              .cost(efforts[0], efforts[1], efforts[2], farthestM);
      DoubleUnaryOperator cost =
          seconds -> {
            double sum = rho * seconds;
            for (int axis = 0; axis < 3; axis++) {
              sum += effort(states[axis], toleranceM, rates[axis], seconds);
            }
            return sum;
          };
      double numerical = minimise(cost, Math.max(1e-6, farthestM / TOP_SPEED), 100, 4);
      assertThat(closed)
          .as("trial %d", trial)
          .isLessThanOrEqualTo(numerical * (1 + 1e-9))
          .isCloseTo(numerical, Percentage.withPercentage(0.1));
    }
  }

  /** A geometric scan, repeated around its best point. */
  private static double minimise(DoubleUnaryOperator cost, double from, double to, int rounds) {
    double ratio = Math.pow(to / from, 1.0 / 60);
    double best = from;
    double least = Double.MAX_VALUE;
    for (int i = 0; i <= 60; i++) {
      double value = cost.applyAsDouble(from * Math.pow(ratio, i));
      if (value < least) {
        least = value;
        best = from * Math.pow(ratio, i);
      }
    }
    return rounds == 1
        ? least
        : minimise(cost, Math.max(from, best / ratio), best * ratio, rounds - 1);
  }

  /** The least-norm controls that meet the rates and then the position, by Gram-Schmidt. */
  private static double effort(double[] state, double toleranceM, double[] rates, double seconds) {
    int order = state.length;
    double[] controls = new double[SLICES];
    double[][] rows = new double[rates.length + 1][SLICES];
    for (int k = rates.length; k >= 0; k--) {
      double[] row = rows[k];
      for (int i = 0; i < SLICES; i++) {
        row[i] =
            term(seconds * (SLICES - i) / SLICES, order - k)
                - term(seconds * (SLICES - i - 1) / SLICES, order - k);
      }
      double reached = dot(row, controls);
      for (int j = k; j < order; j++) {
        reached += state[j] * term(seconds, j - k);
      }
      double target = k > 0 ? rates[k - 1] : Math.max(-toleranceM, Math.min(toleranceM, reached));
      for (int met = rates.length; met > k; met--) {
        add(row, -dot(row, rows[met]) / dot(rows[met], rows[met]), rows[met]);
      }
      add(controls, (target - reached) / dot(row, row), row);
    }
    return dot(controls, controls) * seconds / SLICES;
  }

  private static double term(double seconds, int power) {
    return power == 0 ? 1 : term(seconds, power - 1) * seconds / power;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < SLICES; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void add(double[] sum, double factor, double[] other) {
    for (int i = 0; i < SLICES; i++) {
      sum[i] += factor * other[i];
    }
  }
}
