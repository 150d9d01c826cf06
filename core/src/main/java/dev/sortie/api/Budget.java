package dev.sortie.api;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts one search's work, and ends the search at its limits by throwing {@link
 * LimitReachedException}. The clock starts at construction. Any thread may call {@link #report} and
 * {@link #improved}; the counts are for one thread at a time.
 */
public final class Budget {
  private static final int EXPANSIONS_PER_CLOCK_READ = 64;

  private final Limits limits;
  private final long maxBytes;
  private final long startNanos;
  private final long seed;
  private final LongSupplier cpuClock;
  private final Map<String, Object> measures = new LinkedHashMap<>();
  private final List<Solution> solutions = new ArrayList<>();
  private long expansions;
  private long generated;
  private long bytes;
  private long peakBytes;
  private int steps;
  private volatile @Nullable Status cutOffBy;

  /**
   * A route that an anytime planner had found at some moment.
   *
   * @param setting the value then of whatever the planner changes as it goes, such as a width
   * @param bound its cost is proven to be within this factor of the optimum; infinite if unknown
   * @param threadCpuNanos what {@link Budget#cpuNanos} read then
   * @param seconds the wall time since the run began
   */
  public record Solution(
      Outcome<?> outcome,
      double setting,
      double bound,
      long expansions,
      long threadCpuNanos,
      double seconds) {
    /** One that was found at once. */
    public Solution(
        Outcome<?> outcome, double setting, double bound, long expansions, long threadCpuNanos) {
      this(outcome, setting, bound, expansions, threadCpuNanos, 0);
    }
  }

  /** Starts a budget with the seed 1, on the CPU clock of whichever thread asks. */
  public Budget(Limits limits) {
    this(limits, 1, ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime);
  }

  /** Starts a budget with a seed, and a CPU clock in nanoseconds. */
  public Budget(Limits limits, long seed, LongSupplier cpuClock) {
    this(limits, seed, cpuClock, System.nanoTime());
  }

  private Budget(Limits limits, long seed, LongSupplier cpuClock, long startNanos) {
    this.limits = limits;
    this.seed = seed;
    this.cpuClock = cpuClock;
    this.startNanos = startNanos;
    this.maxBytes = (long) (limits.memoryMb() * 1024 * 1024);
  }

  /** Call before expanding each node. */
  public void expand() {
    if (expansions >= limits.expansions()) {
      throw reached(
          Status.EXPANSION_LIMIT, "reached the limit of " + limits.expansions() + " expansions");
    }
    if (expansions % EXPANSIONS_PER_CLOCK_READ == 0) {
      checkTime();
    }
    expansions++;
  }

  /** Call before expanding several nodes at once. */
  public void expand(long nodes) {
    if (nodes > limits.expansions() - expansions) {
      throw reached(
          Status.EXPANSION_LIMIT, "reached the limit of " + limits.expansions() + " expansions");
    }
    checkTime();
    expansions += Math.max(0, nodes);
  }

  /** Call now and then in long work that expands no node. */
  public void checkTime() {
    if (System.nanoTime() - startNanos > limits.seconds() * 1e9) {
      throw reached(Status.TIME_LIMIT, "reached the limit of " + plain(limits.seconds()) + " s");
    }
  }

  /** Counts nodes put on the open list, or lowered there. */
  public void generate(long nodes) {
    generated += nodes;
  }

  /** Call before allocating storage. */
  public void allocate(long moreBytes) {
    if (moreBytes > maxBytes - bytes) {
      throw reached(
          Status.MEMORY_LIMIT, "reached the limit of " + plain(limits.memoryMb()) + " MB");
    }
    bytes += moreBytes;
    peakBytes = Math.max(peakBytes, bytes);
  }

  /** Call after dropping storage. */
  public void release(long freedBytes) {
    bytes -= freedBytes;
  }

  /** Sets one of the run's measures. It is kept even if the search then fails. */
  public synchronized void report(String column, double value) {
    measures.put(column, value);
  }

  /** Sets a measure that is a list. */
  public synchronized void report(String column, List<Double> values) {
    measures.put(column, List.copyOf(values));
  }

  /** An anytime planner calls this with each route that is better than all before it. */
  public void improved(Outcome<?> outcome, double setting) {
    improved(outcome, setting, Double.POSITIVE_INFINITY);
  }

  /** Likewise, with the factor within which it is proven optimal. Call again if that falls. */
  public synchronized void improved(Outcome<?> outcome, double setting, double bound) {
    double seconds = (System.nanoTime() - startNanos) / 1e9;
    solutions.add(new Solution(outcome, setting, bound, expansions, cpuNanos(), seconds));
  }

  /** The improvements so far, in order. */
  public synchronized List<Solution> solutions() {
    return List.copyOf(solutions);
  }

  /** What was reported, by column. */
  public synchronized Map<String, Object> measures() {
    return Collections.unmodifiableMap(new LinkedHashMap<>(measures));
  }

  /**
   * A budget for one search of several in a run: fresh counters, but the same clocks. The first has
   * this budget's seed, and each later one another.
   */
  public Budget forStep() {
    long stepSeed =
        steps++ == 0
            ? seed
            : new SplittableRandom(seed << 32 | steps).nextInt(1, Integer.MAX_VALUE);
    return new Budget(limits, stepSeed, cpuClock, startNanos);
  }

  /** Adds a finished step's work to this budget's. Of each measure, the first report stands. */
  public synchronized void absorb(Budget step) {
    expansions += step.expansions;
    generated += step.generated;
    peakBytes = Math.max(peakBytes, bytes + step.peakBytes);
    step.measures().forEach(measures::putIfAbsent);
    step.cutOffBy().ifPresent(limit -> cutOffBy = limit);
  }

  /**
   * The seed for all of a planner's random choices, from 1 to 2<sup>31</sup> - 1. It depends on the
   * study's seed, the scenario and the repeat, and on nothing else.
   */
  public long seed() {
    return seed;
  }

  /** The CPU clock that times this run. Only the difference of two readings means anything. */
  public long cpuNanos() {
    return cpuClock.getAsLong();
  }

  /** The limit at which this budget threw, if it has. */
  public Optional<Status> cutOffBy() {
    return Optional.ofNullable(cutOffBy);
  }

  /** The limits that this budget enforces. */
  public Limits limits() {
    return limits;
  }

  /** Nodes expanded so far. */
  public long expansions() {
    return expansions;
  }

  /** Nodes generated so far. */
  public long generated() {
    return generated;
  }

  /** The memory counted now. */
  public long bytes() {
    return bytes;
  }

  /** The most memory counted at any one time. */
  public long peakBytes() {
    return peakBytes;
  }

  private LimitReachedException reached(Status limit, String reason) {
    cutOffBy = limit;
    return new LimitReachedException(limit, reason);
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
