package dev.sortie.internal.plugin;

import dev.sortie.internal.plugin.outside.OutsidePlanner;
import dev.sortie.internal.study.PlannerEntry;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The CPU time for which a planner is billed: its thread's, and a plug-in's other threads' and
 * child processes'. The JVM's compiling and collecting is nobody's. Make it before any plug-in is
 * loaded, since every thread that begins later counts as the planner's.
 */
final class PlannerClock {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  final JvmThreads jvm = new JvmThreads();

  private final long plannerId;

  /** The last reading of each of sortie's Java threads, the planning one among them. */
  private final Map<Long, Long> ownThreads = new HashMap<>();

  /** Likewise of the planner's, for a JVM that does not tell its own threads' time. */
  private final Map<Long, Long> otherThreads = new HashMap<>();

  private @Nullable ProcessTimes process;
  private long othersAtMostNanos = Long.MAX_VALUE;
  private long othersNanos;
  private long childrenNanos;
  private long readingNanos;

  PlannerClock(Thread planner) {
    plannerId = planner.getId();
    Arrays.stream(THREADS.getAllThreadIds()).forEach(id -> ownThreads.put(id, 0L));
  }

  /**
   * Built-in planners start no thread, so theirs is the cheaper clock. A program is billed for none
   * of this JVM's time.
   */
  LongSupplier of(PlannerEntry planner) {
    OutsidePlanner<?, ?> program = OutsidePlanner.of(planner).orElse(null);
    if (program != null) {
      return program::cpuNanos;
    }
    return planner.isPlugin() ? this::totalNanos : this::threadNanos;
  }

  /** This JVM's descendants alone. */
  synchronized long childrenNanos() {
    childrenNanos = Math.max(childrenNanos, process().childrenNanos());
    return childrenNanos;
  }

  private ProcessTimes process() {
    if (process == null) {
      process = new ProcessTimes();
    }
    return process;
  }

  /** The planning thread alone. */
  long threadNanos() {
    return THREADS.getThreadCpuTime(plannerId);
  }

  /** The planning thread and all that it started, less the time spent reading this clock. */
  synchronized long totalNanos() {
    long beforeNanos = THREADS.getCurrentThreadCpuTime();
    long threadNanos = threadNanos() - readingNanos;
    if (jvm.isKnown()) {
      billRestOf(process());
    } else {
      Arrays.stream(THREADS.getAllThreadIds())
          .filter(id -> !ownThreads.containsKey(id))
          .forEach(id -> otherThreads.putIfAbsent(id, 0L));
      othersNanos = sum(otherThreads);
    }
    long descendantsNanos = childrenNanos();
    if (Thread.currentThread().getId() == plannerId) {
      readingNanos += THREADS.getCurrentThreadCpuTime() - beforeNanos;
    }
    return threadNanos + othersNanos + descendantsNanos;
  }

  /**
   * A thread that has ended has no clock, so the planner's threads get what the process used beyond
   * the known ones. Those run on between the readings, which so give two bounds. Only what is
   * certain is billed, and a planner with no thread of its own pays nothing.
   */
  private void billRestOf(ProcessTimes process) {
    long knownBefore = sum(ownThreads) + jvm.allNanos();
    long all = process.ownNanos();
    long knownAfter = sum(ownThreads) + jvm.allNanos();
    if (all - knownAfter > othersAtMostNanos) {
      othersNanos += all - knownAfter - othersAtMostNanos;
    }
    othersAtMostNanos = all - knownBefore + process.slackNanos();
  }

  private static long sum(Map<Long, Long> threads) {
    threads.replaceAll((id, last) -> Math.max(last, THREADS.getThreadCpuTime(id)));
    return threads.values().stream().mapToLong(Long::longValue).sum();
  }
}
