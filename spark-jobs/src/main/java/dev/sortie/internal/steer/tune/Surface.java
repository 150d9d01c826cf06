package dev.sortie.internal.steer.tune;

import dev.sortie.internal.study.Knob;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * A Gaussian process of one figure over the knobs. Candidates of one heat share their scenarios, so
 * its errors have a part for the heat: differences within a heat count for more than levels.
 */
final class Surface {
  /** After a length for each knob, the variances of these, against that of the smooth part. */
  private static final int HEAT = 0;

  private static final int HEAT_NEARBY = 1;
  private static final int RUN = 2;
  private static final int CANDIDATE = 3;

  private static final double USUAL_LENGTH = 0.7;
  private static final double[] USUAL_VARIANCES = {0.1, 0.1, 0.05, 0.002};

  /** How far, on a logarithmic scale, a length and a variance may well be from the usual. */
  private static final double LENGTH_DOUBT = 1;

  private static final double VARIANCE_DOUBT = 2;

  /** Figures with no noise would drive the shape on until rounding broke the covariances. */
  private static final double MOST_GROWTH = 1e4;

  private final List<Knob> knobs;
  private final List<Mean> means;

  /** The lengths and the variances. */
  private final double[] shape;

  private final double level;
  private final RealMatrix lower;
  private final RealVector whitened;
  private final double scale;

  /** A candidate's mean over some scenarios of a heat. */
  record Mean(List<Double> shares, int heat, double value, long scenarios) {}

  /** What is expected of a candidate, and the standard error of that. */
  record Guess(double mean, double error) {}

  private Surface(List<Knob> knobs, List<Mean> means, double[] shape) {
    this.knobs = knobs;
    this.means = means;
    this.shape = shape;
    level = means.stream().mapToDouble(Mean::value).average().orElse(0);
    double[][] covariance = new double[means.size()][means.size()];
    for (int i = 0; i < means.size(); i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] = covariance(i, j);
        covariance[j][i] = covariance[i][j];
      }
    }
    lower = new CholeskyDecomposition(MatrixUtils.createRealMatrix(covariance)).getL();
    whitened = whiten(means.stream().mapToDouble(mean -> mean.value - level).toArray());
    scale = Math.max(1e-18, whitened.dotProduct(whitened) / means.size());
  }

  /** Of at least one mean, with the usual shape. */
  static Surface of(List<Knob> knobs, List<Mean> means) {
    double[] shape = new double[knobs.size() + USUAL_VARIANCES.length];
    Arrays.setAll(shape, i -> usual(knobs, i));
    return new Surface(knobs, means, shape).improved().improved();
  }

  /** Of other means, starting from this one's shape. */
  Surface refitted(List<Mean> others) {
    return new Surface(knobs, others, shape).improved();
  }

  private static double usual(List<Knob> knobs, int index) {
    return index < knobs.size() ? USUAL_LENGTH : USUAL_VARIANCES[index - knobs.size()];
  }

  /** One round of climbing the likelihood, a number of the shape at a time. */
  private Surface improved() {
    Surface best = this;
    for (int i = 0; i < shape.length; i++) {
      double step = i < knobs.size() ? 1.5 : 2.5;
      for (double factor : new double[] {step, 1 / step}) {
        double[] changed = best.shape.clone();
        changed[i] = Math.min(changed[i] * factor, MOST_GROWTH * usual(knobs, i));
        Surface other = new Surface(knobs, means, changed);
        if (other.likelihood() > best.likelihood()) {
          best = other;
          break;
        }
      }
    }
    return best;
  }

  private double likelihood() {
    double sum = -means.size() * StrictMath.log(scale) / 2;
    for (int i = 0; i < means.size(); i++) {
      sum -= StrictMath.log(lower.getEntry(i, i));
    }
    for (int i = 0; i < shape.length; i++) {
      double doubt = i < knobs.size() ? LENGTH_DOUBT : VARIANCE_DOUBT;
      double off = StrictMath.log(shape[i] / usual(knobs, i)) / doubt;
      sum -= off * off / 2;
    }
    return sum;
  }

  private double covariance(int first, int second) {
    Mean one = means.get(first);
    Mean other = means.get(second);
    double alike = alike(one.shares, other.shares);
    double errors =
        one.heat == other.heat
            ? variance(HEAT) + variance(HEAT_NEARBY) * alike + (first == second ? variance(RUN) : 0)
            : 0;
    return truths(alike)
        + errors / Math.sqrt((double) one.scenarios * (double) other.scenarios)
        + (first == second ? 1e-7 : 0);
  }

  /** The covariance of two candidates' true figures. Each has a little that is its own. */
  private double truths(double alike) {
    return alike + (alike == 1 ? variance(CANDIDATE) : 0);
  }

  private double variance(int which) {
    return shape[knobs.size() + which];
  }

  /** Matérn's correlation, of order 5/2. */
  private double alike(List<Double> one, List<Double> other) {
    double squares = 0;
    for (int i = 0; i < knobs.size(); i++) {
      double gap = one.get(i) - other.get(i);
      gap = (knobs.get(i).isChoice() && gap != 0 ? 0.7 : gap) / shape[i];
      squares += gap * gap;
    }
    double distance = Math.sqrt(5 * squares);
    return (1 + distance + distance * distance / 3) * StrictMath.exp(-distance);
  }

  private RealVector whiten(double[] values) {
    RealVector vector = new ArrayRealVector(values, false);
    MatrixUtils.solveLowerTriangularSystem(lower, vector);
    return vector;
  }

  Guess at(List<Double> shares) {
    RealVector ties =
        whiten(means.stream().mapToDouble(mean -> truths(alike(shares, mean.shares))).toArray());
    return new Guess(
        level + ties.dotProduct(whitened),
        Math.sqrt(scale * Math.max(0, truths(1) - ties.dotProduct(ties))));
  }
}
