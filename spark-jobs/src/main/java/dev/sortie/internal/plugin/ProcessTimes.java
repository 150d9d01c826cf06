package dev.sortie.internal.plugin;

import com.sun.jna.FunctionMapper;
import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The CPU time of this process and of its children. Java gives the first in ticks of 10 ms and
 * forgets a child that has ended, so this asks the C library where it can.
 */
final class ProcessTimes {
  private static final long TICK_NANOS = 10_000_000;
  private static final int RUSAGE_SELF = 0;
  private static final int RUSAGE_CHILDREN = -1;

  /** WEXITED, WNOHANG and WNOWAIT: asks whether there is a child, and leaves it alone. */
  private static final int PEEK = 4 | 1 | (Platform.isMac() ? 0x20 : 0x1000000);

  private static final int WNOHANG = 1;
  private static final int PR_SET_CHILD_SUBREAPER = 36;

  /**
   * Java collects the status of its own children at once, so one that waits longer is an orphan.
   */
  private static final long ORPHAN_NANOS = 1_000_000_000;

  private final @Nullable Posix posix = load();
  private final Map<Long, Long> endedSinceNanos = new HashMap<>();

  /** Adopts orphans, whose time would otherwise be lost when a planner kills a wrapper script. */
  ProcessTimes() {
    if (posix != null && Platform.isLinux()) {
      posix.prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0);
    }
  }

  /** The calls, with each structure as an array of 64-bit words. */
  interface Posix extends Library {
    int getrusage(int who, long[] usage);

    int waitid(int idType, int id, long[] info, int options);

    int clockGettime(int clock, long[] time);

    int prctl(int option, long second, long third, long fourth, long fifth);

    int waitpid(int pid, int[] status, int options);
  }

  private static @Nullable Posix load() {
    try {
      boolean isKnown = Platform.is64Bit() && (Platform.isLinux() || Platform.isMac());
      FunctionMapper names = (library, method) -> method.getName().replace("Gettime", "_gettime");
      return isKnown
          ? Native.load("c", Posix.class, Map.of(Library.OPTION_FUNCTION_MAPPER, names))
          : null;
    } catch (LinkageError e) {
      return null;
    }
  }

  /** By how much {@link #ownNanos} may fall short. */
  long slackNanos() {
    return posix == null ? 2 * TICK_NANOS : 2_000;
  }

  /** All of this process's threads, live or ended. */
  long ownNanos() {
    return posix == null ? javaNanos(ProcessHandle.current()) : usageNanos(posix, RUSAGE_SELF);
  }

  /** All of its descendants, live or ended. */
  long childrenNanos() {
    while (true) {
      long ended = endedNanos();
      List<ProcessHandle> descendants =
          posix != null && posix.waitid(0, 0, new long[32], PEEK) != 0
              ? List.of()
              : ProcessHandle.current().descendants().toList();
      long live = descendants.stream().mapToLong(this::liveNanos).sum();
      // A child that ended meanwhile would count twice, or not at all.
      if (ended == endedNanos()) {
        releaseOrphans(descendants);
        return ended + live;
      }
    }
  }

  /** An ended orphan keeps its number until it is waited for, which also keeps its time. */
  private void releaseOrphans(List<ProcessHandle> descendants) {
    List<Long> ended =
        descendants.stream()
            .filter(child -> status(child).stream().limit(1).anyMatch("Z"::equals))
            .map(ProcessHandle::pid)
            .toList();
    endedSinceNanos.keySet().retainAll(ended);
    for (long pid : ended) {
      long sinceNanos = endedSinceNanos.computeIfAbsent(pid, key -> System.nanoTime());
      if (posix != null && System.nanoTime() - sinceNanos > ORPHAN_NANOS) {
        posix.waitpid((int) pid, new int[1], WNOHANG);
      }
    }
  }

  private long endedNanos() {
    return posix == null
        ? endedChildrenNanos(ProcessHandle.current())
        : usageNanos(posix, RUSAGE_CHILDREN);
  }

  private long liveNanos(ProcessHandle child) {
    long[] time = new long[2];
    // This is how Linux numbers a process's CPU clock.
    int clock = ~(int) child.pid() << 3 | 2;
    boolean isExact = posix != null && Platform.isLinux() && posix.clockGettime(clock, time) == 0;
    return (isExact ? time[0] * 1_000_000_000 + time[1] : javaNanos(child))
        + endedChildrenNanos(child);
  }

  private static long usageNanos(Posix posix, int who) {
    long[] usage = new long[32];
    posix.getrusage(who, usage);
    // Seconds and microseconds, in user mode and then in the kernel. macOS pads the microseconds.
    return (usage[0] + usage[2]) * 1_000_000_000 + 1000L * ((int) usage[1] + (int) usage[3]);
  }

  private static long javaNanos(ProcessHandle process) {
    return process.info().totalCpuDuration().map(Duration::toNanos).orElse(0L);
  }

  private static long endedChildrenNanos(ProcessHandle process) {
    return TICK_NANOS * status(process).stream().skip(13).limit(2).mapToLong(Long::parseLong).sum();
  }

  /** The fields of Linux's stat file from the state on; none if there is no such file. */
  private static List<String> status(ProcessHandle process) {
    try {
      byte[] bytes = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/stat"));
      String stat = new String(bytes, StandardCharsets.ISO_8859_1);
      return List.of(stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1));
    } catch (IOException e) {
      return List.of();
    }
  }
}
