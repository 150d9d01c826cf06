package dev.sortie.internal.plugin;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** The CPU time of the threads in which the JVM compiles code and collects garbage. */
final class JvmThreads {
  /** The flag without which the JVM does not tell. */
  static final String ACCESS = "--add-exports=java.management/sun.management=ALL-UNNAMED";

  private static final long POLL_NANOS = 4_000_000;
  private static final long BUSY_NANOS = 500_000;
  private static final long MOST_WAIT_NANOS = 2_000_000_000;

  private final Map<String, Long> lastNanos = new HashMap<>();
  private @Nullable Callable<?> reader;
  private long allNanos;
  private long compilerNanos;
  private long awaitedNanos;

  JvmThreads() {
    try {
      Object bean =
          Class.forName("sun.management.ManagementFactoryHelper")
              .getMethod("getHotspotThreadMBean")
              .invoke(null);
      Method times =
          Class.forName("sun.management.HotspotThreadMBean").getMethod("getInternalThreadCpuTimes");
      reader = () -> times.invoke(bean);
    } catch (ReflectiveOperationException e) {
      reader = null;
    }
  }

  boolean isKnown() {
    return reader != null;
  }

  /** All of them, those that have ended too. */
  synchronized long allNanos() {
    read();
    return allNanos;
  }

  /** The compilers alone. Where the JVM does not tell, the time of the compilations it finished. */
  synchronized long compilerNanos() {
    read();
    CompilationMXBean jit = ManagementFactory.getCompilationMXBean();
    return isKnown() || jit == null ? compilerNanos : 1_000_000 * jit.getTotalCompilationTime();
  }

  /** Lets the compilers finish what they have been given, so that they compete with no planner. */
  void awaitCompilers() {
    long endNanos = System.nanoTime() + MOST_WAIT_NANOS;
    for (long nanos = compilerNanos();
        nanos - awaitedNanos > BUSY_NANOS && System.nanoTime() < endNanos;
        nanos = compilerNanos()) {
      awaitedNanos = nanos;
      LockSupport.parkNanos(POLL_NANOS);
    }
  }

  private void read() {
    Map<?, ?> times;
    try {
      times = reader == null ? Map.of() : (Map<?, ?>) reader.call();
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
    times.forEach(
        (thread, time) -> {
          String name = String.valueOf(thread);
          long nanos = (Long) time;
          if (nanos >= 0) {
            long before = lastNanos.getOrDefault(name, 0L);
            // A clock that went back is a new thread's, under an old name.
            long more = nanos < before ? nanos : nanos - before;
            lastNanos.put(name, nanos);
            allNanos += more;
            compilerNanos += name.contains("Compiler") ? more : 0;
          }
        });
  }
}
