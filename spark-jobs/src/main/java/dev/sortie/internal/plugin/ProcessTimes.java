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

  private final @Nullable Posix posix = load();

  /** The calls, with each structure as an array of 64-bit words. */
  interface Posix extends Library {
    int getrusage(int who, long[] usage);

    int waitid(int idType, int id, long[] info, int options);

    int clockGettime(int clock, long[] time);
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
      long live =
          posix != null && posix.waitid(0, 0, new long[32], PEEK) != 0
              ? 0
              : ProcessHandle.current().descendants().mapToLong(this::liveNanos).sum();
      // A child that ended meanwhile would count twice, or not at all.
      if (ended == endedNanos()) {
        return ended + live;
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
    try {
      byte[] bytes = Files.readAllBytes(Path.of("/proc/" + process.pid() + "/stat"));
      String stat = new String(bytes, StandardCharsets.ISO_8859_1);
      String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
      return TICK_NANOS * (Long.parseLong(fields[13]) + Long.parseLong(fields[14]));
    } catch (IOException e) {
      return 0;
    }
  }
}
