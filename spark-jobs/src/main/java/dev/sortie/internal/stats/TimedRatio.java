package dev.sortie.internal.stats;

import dev.sortie.internal.results.Estimate;
import java.io.Serializable;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.distribution.TDistribution;
import org.jspecify.annotations.Nullable;

/**
 * A {@link ClusteredRatio} of times, which also depend on the processes that took them. Its
 * interval is the wider of two: that over worlds, and Student's on errors that are clustered by
 * world and by process at once, as in Cameron, Gelbach and Miller, "Robust Inference with Multiway
 * Clustering".
 */
public final class TimedRatio implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Fewer say too little of their variance, so the interval leaves it out. */
  public static final int MIN_PROCESSES = 4;

  private final ClusteredRatio overWorlds = new ClusteredRatio();

  private final HashMap<Processes, Sum> byProcesses = new HashMap<>();

  /** The latest cluster's observations. */
  private final HashMap<Processes, Sum> open = new HashMap<>();

  private long openCluster;

  /** The clusters that one pair of processes ran alone, which no grouping splits. */
  private final Groups whole = new Groups();

  private final EnumMap<By, Groups> split = new EnumMap<>(By.class);

  private record Processes(long first, long second) implements Serializable {}

  /** What observations must share to be in one group. */
  private enum By {
    NEITHER,
    FIRST,
    SECOND,
    BOTH;

    Map<Processes, Sum> group(Map<Processes, Sum> sums) {
      Map<Processes, Sum> groups = new HashMap<>();
      sums.forEach(
          (ran, sum) ->
              groups.merge(
                  new Processes(
                      this == FIRST || this == BOTH ? ran.first : 0,
                      this == SECOND || this == BOTH ? ran.second : 0),
                  sum,
                  Sum::plus));
      return groups;
    }
  }

  private record Sum(long count, double top, double bottom) implements Serializable {
    Sum plus(Sum other) {
      return new Sum(count + other.count, top + other.top, bottom + other.bottom);
    }
  }

  /** Groups of observations by their size, on which their weight in the variance depends. */
  private record Groups(TreeMap<Long, Moments> bySize) implements Serializable {
    Groups() {
      this(new TreeMap<>());
    }

    void add(Sum group) {
      bySize.computeIfAbsent(group.count, size -> new Moments()).add(group.top, group.bottom);
    }

    void merge(Groups other) {
      other.bySize.forEach((size, moments) -> bySize.merge(size, moments, Moments::merge));
    }
  }

  /** Adds an observation, with the processes of its two sides. A cluster's come in a row. */
  public void add(long cluster, long firstProcess, long secondProcess, double top, double bottom) {
    overWorlds.add(cluster, top, bottom);
    if (cluster != openCluster) {
      closeCluster();
      openCluster = cluster;
    }
    open.merge(new Processes(firstProcess, secondProcess), new Sum(1, top, bottom), Sum::plus);
  }

  private void closeCluster() {
    if (open.size() == 1) {
      open.values().forEach(whole::add);
    } else if (open.size() > 1) {
      for (By by : By.values()) {
        by.group(open).values().forEach(split(by)::add);
      }
    }
    open.forEach((ran, sum) -> byProcesses.merge(ran, sum, Sum::plus));
    open.clear();
  }

  private Groups split(By by) {
    return split.computeIfAbsent(by, key -> new Groups());
  }

  /** Takes in other clusters, whose processes are numbered in the same way. */
  void merge(TimedRatio other) {
    closeCluster();
    other.closeCluster();
    overWorlds.merge(other.overWorlds);
    other.byProcesses.forEach((ran, sum) -> byProcesses.merge(ran, sum, Sum::plus));
    whole.merge(other.whole);
    other.split.forEach((by, groups) -> split(by).merge(groups));
  }

  private Collection<Sum> sums(By by) {
    closeCluster();
    return by.group(byProcesses).values();
  }

  ClusteredRatio overWorlds() {
    return overWorlds;
  }

  /** The number of processes on the side that had fewer. */
  long processes() {
    return Math.min(sums(By.FIRST).size(), sums(By.SECOND).size());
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
    return overWorlds.ratio();
  }

  private TDistribution student() {
    return new TDistribution(
        null, Math.min(effectiveProcesses(), (double) overWorlds.clusters()) - 1);
  }

  private double standardError() {
    double first = excess(By.FIRST);
    double second = excess(By.SECOND);
    double processes = Math.max(Math.max(first, second), first + second - excess(By.BOTH));
    return Math.sqrt(Math.max(0, variance(whole) + variance(split(By.NEITHER)) + processes));
  }

  /** What a grouping's variance holds beyond that of the worlds in it. */
  private double excess(By by) {
    Groups groups = new Groups();
    sums(by).forEach(groups::add);
    return variance(groups) - variance(whole) - variance(split(by));
  }

  /** With Bell and McCaffrey's correction for a group's pull on the estimate. */
  private double variance(Groups groups) {
    double ratio = ratio();
    double squares = 0;
    for (Map.Entry<Long, Moments> sized : groups.bySize.entrySet()) {
      squares += sized.getValue().squaresAbout(ratio) / (1 - share(sized.getKey()));
    }
    return squares / Math.pow(overWorlds.bottoms(), 2);
  }

  /** Kish's number: as many equal processes would say as much. */
  private double effectiveProcesses() {
    return 1 / Math.max(squaredShares(By.FIRST), squaredShares(By.SECOND));
  }

  private double squaredShares(By by) {
    return sums(by).stream().mapToDouble(sum -> Math.pow(share(sum.count), 2)).sum();
  }

  private double share(long count) {
    return (double) count / (double) overWorlds.count();
  }
}
