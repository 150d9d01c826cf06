package dev.sortie.internal.plugin.outside;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The processes that descend from one. */
public final class Family {
  private static final int MOST_ROUNDS = 100;

  private final ProcessHandle head;
  private final Set<ProcessHandle> strangers;

  /** All of them. */
  public Family(ProcessHandle head) {
    this(head, Set.of());
  }

  private Family(ProcessHandle head, Set<ProcessHandle> strangers) {
    this.head = head;
    this.strangers = strangers;
  }

  /** Those of this JVM that start from now on, the orphans that it adopts among them. */
  static Family fromNowOn() {
    ProcessHandle own = ProcessHandle.current();
    return new Family(own, Set.copyOf(own.descendants().toList()));
  }

  private Stream<ProcessHandle> members() {
    return head.descendants().filter(process -> !strangers.contains(process));
  }

  /** Ends them, and any that they start meanwhile. */
  public void kill() {
    Set<ProcessHandle> killed = new HashSet<>();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<ProcessHandle> more = members().filter(killed::add).toList();
      if (more.isEmpty()) {
        return;
      }
      more.forEach(ProcessHandle::destroyForcibly);
    }
  }

  /** Whether their memory is over a limit. Never, where there is no /proc. */
  boolean holdsMoreThan(long bytes) {
    // Forked processes share pages. Counting each page once is slow, so it is done only if need be.
    return residentBytes() > bytes && sum("smaps_rollup", "Pss:") > bytes;
  }

  long residentBytes() {
    return sum("status", "VmRSS:");
  }

  private long sum(String file, String key) {
    return members().mapToLong(process -> kilobytes(process, file, key)).sum() << 10;
  }

  private static long kilobytes(ProcessHandle process, String file, String key) {
    try {
      Path path = Path.of("/proc", "" + process.pid(), file);
      return Files.readAllLines(path, StandardCharsets.ISO_8859_1).stream()
          .filter(line -> line.startsWith(key))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
