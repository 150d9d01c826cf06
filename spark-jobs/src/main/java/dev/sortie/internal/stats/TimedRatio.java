package dev.sortie.internal.stats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ClusteredRatio} of times, which also depend on the processes that took them. Its
 * interval is the wider of two: that over worlds, and Student's on errors that are clustered by
 * world and by process at once, as in Cameron, Gelbach and Miller, "Robust Inference with Multiway
 * Clustering".
 */
public final class TimedRatio {
  /** Fewer say too little of their variance, so the interval leaves it out. */
  public static final int MIN_PROCESSES = 4;

  private final ClusteredRatio overWorlds = new ClusteredRatio();

  /** Observations in a row that share their cluster and both processes are summed in one cell. */
  private final IntArrayList clusters = new IntArrayList();

  private final IntArrayList firsts = new IntArrayList();
  private final IntArrayList seconds = new IntArrayList();
  private final IntArrayList counts = new IntArrayList();
  private final DoubleArrayList tops = new DoubleArrayList();
  private final DoubleArrayList bottoms = new DoubleArrayList();

  /** Adds an observation, with the processes of its two sides. A cluster's come in a row. */
  public void add(int cluster, int firstProcess, int secondProcess, double top, double bottom) {
    overWorlds.add(cluster, top, bottom);
    int last = clusters.size() - 1;
    if (last >= 0
        && clusters.getInt(last) == cluster
        && firsts.getInt(last) == firstProcess
        && seconds.getInt(last) == secondProcess) {
      counts.set(last, counts.getInt(last) + 1);
      tops.set(last, tops.getDouble(last) + top);
      bottoms.set(last, bottoms.getDouble(last) + bottom);
    } else {
      clusters.add(cluster);
      firsts.add(firstProcess);
      seconds.add(secondProcess);
      counts.add(1);
      tops.add(top);
      bottoms.add(bottom);
    }
  }

  ClusteredRatio overWorlds() {
    return overWorlds;
  }

  /** The number of processes on the side that had fewer. */
  long processes() {
    return Math.min(firsts.intStream().distinct().count(), seconds.intStream().distinct().count());
  }

  /** Whether the interval and the test carry the variance between processes. */
  boolean coversProcesses() {
    // Four processes of nearly equal shares are enough.
    return overWorlds.clusters() >= ClusteredRatio.MIN_CLUSTERS
        && effectiveProcesses() > MIN_PROCESSES - 0.5;
  }

  /** The ratio, with the bootstrap's interval widened as far as the processes ask. */
  public Estimate estimate() {
    return widened(overWorlds.estimate());
  }

  /** Likewise with Student's interval, for where thousands are needed. */
  public Estimate studentEstimate() {
    return widened(overWorlds.studentEstimate());
  }

  /** The two-sided p-value that the ratio is 0: the greater of the two tests'. */
  public @Nullable Double pValueOfZero() {
    Double p = overWorlds.pValueOfZero();
    double error = coversProcesses() ? standardError() : 0;
    return p == null || !(error > 0)
        ? p
        : (Double) Math.max(p, 2 * student().cumulativeProbability(-Math.abs(ratio() / error)));
  }

  private Estimate widened(Estimate estimate) {
    if (estimate.low() == null || estimate.high() == null || !coversProcesses()) {
      return estimate;
    }
    double half = student().inverseCumulativeProbability(0.975) * standardError();
    return new Estimate(
        estimate.value(),
        Math.min(estimate.low(), ratio() - half),
        Math.max(estimate.high(), ratio() + half));
  }

  private double ratio() {
    return tops.doubleStream().sum() / bottoms.doubleStream().sum();
  }

  private TDistribution student() {
    return new TDistribution(null, Math.min(effectiveProcesses(), overWorlds.clusters()) - 1);
  }

  private double standardError() {
    Long2IntOpenHashMap pairs = new Long2IntOpenHashMap();
    double first = excess(firsts::getInt);
    double second = excess(seconds::getInt);
    double both =
        excess(
            cell ->
                pairs.computeIfAbsent(
                    key(firsts.getInt(cell), seconds.getInt(cell)), (long k) -> pairs.size()));
    double processes = Math.max(Math.max(first, second), first + second - both);
    return Math.sqrt(Math.max(0, variance(clusters::getInt) + processes));
  }

  /** What a grouping's variance holds beyond that of the worlds in it. */
  private double excess(IntUnaryOperator group) {
    return variance(group::applyAsInt)
        - variance(cell -> key(clusters.getInt(cell), group.applyAsInt(cell)));
  }

  /** With Bell and McCaffrey's correction for a group's pull on the estimate. */
  private double variance(IntToLongFunction group) {
    double ratio = ratio();
    Long2DoubleOpenHashMap residuals = new Long2DoubleOpenHashMap();
    for (int cell = 0; cell < counts.size(); cell++) {
      residuals.addTo(
          group.applyAsLong(cell), tops.getDouble(cell) - ratio * bottoms.getDouble(cell));
    }
    Long2DoubleOpenHashMap shares = shares(group);
    double squares =
        residuals
            .keySet()
            .longStream()
            .mapToDouble(key -> Math.pow(residuals.get(key), 2) / (1 - shares.get(key)))
            .sum();
    return squares / Math.pow(bottoms.doubleStream().sum(), 2);
  }

  /** Kish's number: as many equal processes would say as much. */
  private double effectiveProcesses() {
    return 1
        / Math.max(sumOfSquares(shares(firsts::getInt)), sumOfSquares(shares(seconds::getInt)));
  }

  private Long2DoubleOpenHashMap shares(IntToLongFunction group) {
    Long2DoubleOpenHashMap shares = new Long2DoubleOpenHashMap();
    for (int cell = 0; cell < counts.size(); cell++) {
      shares.addTo(group.applyAsLong(cell), (double) counts.getInt(cell) / overWorlds.count());
    }
    return shares;
  }

  private static double sumOfSquares(Long2DoubleOpenHashMap shares) {
    return shares.values().doubleStream().map(share -> share * share).sum();
  }

  private static long key(int high, int low) {
    return (long) high << 32 | low;
  }
}
