package dev.sortie.internal.stats;

import dev.sortie.internal.results.Estimate;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jspecify.annotations.Nullable;

/**
 * A sum over another sum, from observations that come in independent clusters. A mean is the case
 * where each observation adds 1 below the line.
 */
public final class ClusteredRatio implements Serializable {
  private static final long serialVersionUID = 1L;

  /** With fewer clusters no interval keeps its promise, so none is given. */
  public static final int MIN_CLUSTERS = 10;

  private static final int RESAMPLES = 1999;

  /** With more clusters the bootstrap's quantiles are Student's, and only cost time. */
  private static final int MOST_RESAMPLED = 20_000;

  /** The clusters that are still kept one by one, for the bootstrap. */
  private final LongArrayList ids = new LongArrayList();

  private final DoubleArrayList tops = new DoubleArrayList();
  private final DoubleArrayList bottoms = new DoubleArrayList();

  /** The others. */
  private final Moments folded = new Moments();

  private long clusters;
  private long count;

  /** Adds an observation. Those of one cluster come one after another. */
  public void add(long cluster, double top, double bottom) {
    if (ids.isEmpty() || cluster != ids.getLong(ids.size() - 1)) {
      if (ids.size() >= MOST_RESAMPLED) {
        fold();
      }
      ids.add(cluster);
      tops.add(0);
      bottoms.add(0);
      clusters++;
    }
    int last = tops.size() - 1;
    tops.set(last, tops.getDouble(last) + top);
    bottoms.set(last, bottoms.getDouble(last) + bottom);
    count++;
  }

  /** Takes in other clusters. */
  void merge(ClusteredRatio other) {
    ids.addAll(other.ids);
    tops.addAll(other.tops);
    bottoms.addAll(other.bottoms);
    folded.merge(other.folded);
    clusters += other.clusters;
    count += other.count;
    if (clusters > MOST_RESAMPLED) {
      fold();
    }
  }

  private void fold() {
    for (int i = 0; i < ids.size(); i++) {
      folded.add(tops.getDouble(i), bottoms.getDouble(i));
    }
    ids.clear();
    tops.clear();
    bottoms.clear();
  }

  /** The number of clusters. */
  public long clusters() {
    return clusters;
  }

  /** The number of observations. */
  public long count() {
    return count;
  }

  /**
   * The ratio with a studentised bootstrap interval over whole clusters. Ratios of times are
   * skewed, and the percentile interval covers them too seldom.
   */
  public Estimate estimate() {
    return estimate(MOST_RESAMPLED);
  }

  /** The ratio with Student's interval on clustered errors, for where thousands are needed. */
  public Estimate studentEstimate() {
    return estimate(0);
  }

  private Estimate estimate(int mostResampled) {
    double ratio = ratio();
    if (!Double.isFinite(ratio)) {
      return Estimate.NONE;
    } else if (clusters() < MIN_CLUSTERS) {
      return new Estimate(ratio, null, null);
    }
    double error = standardError();
    double student = studentQuantile();
    double[] pivots =
        isConstant() || clusters() > mostResampled ? new double[0] : resampledPivots(ratio);
    // Where most clusters tie, many resamples have no spread and so no pivot.
    boolean usable = pivots.length > 0.99 * RESAMPLES;
    int tail = (pivots.length + 1) / 40;
    double low = ratio - error * (usable ? pivots[pivots.length - tail] : student);
    double high = ratio - error * (usable ? pivots[tail - 1] : -student);
    return new Estimate(ratio, Math.min(low, ratio), Math.max(high, ratio));
  }

  /** The two-sided p-value that the ratio is 0, by a t-test with clustered errors. */
  public @Nullable Double pValueOfZero() {
    if (clusters() < MIN_CLUSTERS) {
      return null;
    } else if (isConstant()) {
      // No spread to test against, so this is the sign test.
      return ratio() == 0 ? 1 : Math.pow(0.5, clusters - 1.0);
    }
    return 2 * student().cumulativeProbability(-Math.abs(ratio() / standardError()));
  }

  /**
   * For observations of 0 or 1: their rate, with Wilson's interval on the effective sample size.
   * Where all agree, the data cannot show how correlated they are, so each cluster counts as one.
   */
  public Estimate rate() {
    double rate = ratio();
    if (clusters() < MIN_CLUSTERS) {
      return count == 0 ? Estimate.NONE : new Estimate(rate, null, null);
    }
    double variance = standardError() * standardError();
    double n =
        rate * (1 - rate) == 0
            ? (double) clusters
            : Math.min((double) count, rate * (1 - rate) / variance);
    double t = studentQuantile();
    double centre = (rate + t * t / (2 * n)) / (1 + t * t / n);
    double half = t * Math.sqrt(rate * (1 - rate) / n + t * t / (4 * n * n)) / (1 + t * t / n);
    return new Estimate(rate, rate == 0 ? 0 : centre - half, rate == 1 ? 1 : centre + half);
  }

  double ratio() {
    return clusters == ids.size() ? tops.doubleStream().sum() / bottoms() : all().ratio();
  }

  double bottoms() {
    return folded.bottoms() + bottoms.doubleStream().sum();
  }

  private Moments all() {
    Moments all = new Moments().merge(folded);
    for (int i = 0; i < ids.size(); i++) {
      all.add(tops.getDouble(i), bottoms.getDouble(i));
    }
    return all;
  }

  private boolean isConstant() {
    return standardError() <= 1e-13 * Math.abs(ratio());
  }

  private double standardError() {
    double ratio = ratio();
    double squares = folded.squaresAbout(ratio);
    for (int i = 0; i < ids.size(); i++) {
      double residual = tops.getDouble(i) - ratio * bottoms.getDouble(i);
      squares += residual * residual;
    }
    return Math.sqrt(squares * (double) clusters / (clusters - 1.0)) / bottoms();
  }

  /** Sorted. The seed is fixed, so the same rows give the same interval. */
  private double[] resampledPivots(double ratio) {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
    int n = ids.size();
    int[] order = IntStream.range(0, n).toArray();
    LongArrays.quickSortIndirect(order, ids.toLongArray());
    DoubleArrayList pivots = new DoubleArrayList();
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double residuals = 0;
      double weights = 0;
      double residualSquares = 0;
      double weightSquares = 0;
      double products = 0;
      for (int draw = 0; draw < n; draw++) {
        int i = order[random.nextInt(n)];
        double weight = bottoms.getDouble(i);
        double residual = tops.getDouble(i) - ratio * weight;
        residuals += residual;
        weights += weight;
        residualSquares += residual * residual;
        weightSquares += weight * weight;
        products += residual * weight;
      }
      double shift = residuals / weights;
      double squares = residualSquares - 2 * shift * products + shift * shift * weightSquares;
      if (squares > 1e-12 * residualSquares) {
        pivots.add(residuals / Math.sqrt(squares * n / (n - 1)));
      }
    }
    return pivots.doubleStream().sorted().toArray();
  }

  private double studentQuantile() {
    return student().inverseCumulativeProbability(0.975);
  }

  private TDistribution student() {
    return new TDistribution(null, clusters - 1.0);
  }
}
