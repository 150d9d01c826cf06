package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FileStatus;

/**
 * The right to write a folder. A writer makes a claim, which is a file named by its id, and then
 * looks for others. While it lives, it keeps making files that count its beats. Only listings are
 * read, and no file is rewritten, since an object store fails the reader of a file that changes. No
 * two machines' clocks are compared.
 */
final class Lease implements Closeable {
  static final String FOLDER = "_lease";

  private static final long BEAT_MS = 1000;

  /** A remote store may stall for longer, which must not pass for a writer's death. */
  private static final long REMOTE_BEAT_MS = 3000;

  private static final String HELD = ".held";
  private static final int BEATS_UNTIL_DEAD = 10;
  private static final int LOOKS_A_BEAT = 4;

  /** So that a request which stalls does not hold up the next beats. */
  private static final int HEARTS = 3;

  final String id = UUID.randomUUID().toString();

  private final Storage storage;
  private final long beatMs;
  private final AtomicLong beats = new AtomicLong();
  private final ScheduledExecutorService hearts =
      Executors.newScheduledThreadPool(
          HEARTS,
          task -> {
            Thread thread = new Thread(task, "sortie-lease");
            thread.setDaemon(true);
            return thread;
          });

  /** What has been seen of another writer. */
  private static final class Rival {
    Set<String> signs = Set.of();
    boolean hasMoved;
    int stillLooks;
  }

  private Lease(Storage storage, long beatMs) {
    this.storage = storage;
    this.beatMs = beatMs;
  }

  /** Takes the lease, waiting out a dead writer's, or throws if another writer is alive. */
  static Lease take(Storage storage, Consumer<String> notes) throws IOException {
    return take(storage, storage.isLocal() ? BEAT_MS : REMOTE_BEAT_MS, notes);
  }

  static Lease take(Storage storage, long beatMs, Consumer<String> notes) throws IOException {
    Lease lease = new Lease(storage, beatMs);
    try {
      lease.mark("");
      lease.startBeating();
      lease.waitForOthers(notes);
      lease.verify();
      lease.mark(HELD);
      return lease;
    } catch (IOException | RuntimeException e) {
      try (lease) {
        throw e;
      }
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A beat reports nothing.
  private void startBeating() {
    for (int heart = 0; heart < HEARTS; heart++) {
      hearts.scheduleWithFixedDelay(
          this::beat, heart * beatMs + beatMs / 4, HEARTS * beatMs, TimeUnit.MILLISECONDS);
    }
  }

  /** Of two that ask at once, the one with the lower id goes on. */
  private void waitForOthers(Consumer<String> notes) throws IOException {
    Map<String, Rival> rivals = new HashMap<>();
    for (int look = 0; ; look++) {
      Map<String, Set<String>> others = others();
      // Beats without a claim are what a writer left who had lost the folder.
      for (String other : List.copyOf(others.keySet())) {
        if (others.getOrDefault(other, Set.of()).stream()
            .noneMatch(sign -> sign.startsWith(other + " "))) {
          remove(other);
          others.remove(other);
        }
      }
      if (others.isEmpty()) {
        return;
      }
      for (Map.Entry<String, Set<String>> other : others.entrySet()) {
        watch(
            other.getKey(),
            other.getValue(),
            rivals.computeIfAbsent(other.getKey(), key -> new Rival()),
            look);
      }
      if (look == 2 * LOOKS_A_BEAT) {
        notes.accept(
            "Waiting up to "
                + BEATS_UNTIL_DEAD * beatMs / 1000
                + " seconds for the last writer's lease to end.");
      }
      Storage.pause(beatMs / LOOKS_A_BEAT);
    }
  }

  private void watch(String other, Set<String> signs, Rival rival, int look) throws IOException {
    boolean moved = !rival.signs.isEmpty() && !rival.signs.containsAll(signs);
    rival.signs = signs;
    rival.hasMoved |= moved;
    rival.stillLooks = moved ? 0 : rival.stillLooks + 1;
    int patience = BEATS_UNTIL_DEAD * LOOKS_A_BEAT;
    // One that neither holds nor yields is a writer of the first release.
    boolean outranks =
        other.compareTo(id) < 0
            || signs.stream().anyMatch(sign -> sign.startsWith(other + HELD))
            || (moved && look > 2 * patience);
    if (rival.hasMoved && outranks) {
      throw new InputException(storage.name(), "another run is writing to this folder");
    } else if (rival.stillLooks > patience) {
      remove(other);
    }
  }

  /** Each other writer's files, by name and time. */
  private Map<String, Set<String>> others() throws IOException {
    Map<String, Set<String>> others = new HashMap<>();
    for (FileStatus entry : storage.entries(FOLDER)) {
      String name = entry.getPath().getName();
      String owner = name.replaceFirst("\\..*", "");
      if (!owner.isEmpty() && !owner.equals(id)) {
        others
            .computeIfAbsent(owner, key -> new HashSet<>())
            .add(name + " " + entry.getModificationTime());
      }
    }
    return others;
  }

  /** Throws if another writer took this one for dead, as it would after a laptop's sleep. */
  void verify() throws IOException {
    if (!storage.exists(FOLDER + "/" + id)) {
      throw new IOException("another run took the folder over, or it was removed");
    }
  }

  private void beat() {
    long beat = beats.getAndIncrement();
    try {
      verify();
      mark("." + beat);
      storage.delete(FOLDER + "/" + id + "." + (beat - HEARTS));
    } catch (IOException e) {
      // A store that stays broken fails the next commit, which reports it.
      return;
    }
  }

  private void mark(String ending) throws IOException {
    storage.write(FOLDER + "/" + id + ending, new byte[0]);
  }

  /** The claim goes first, since it alone gives the right. */
  private void remove(String owner) throws IOException {
    storage.delete(FOLDER + "/" + owner);
    for (String name : storage.list(FOLDER)) {
      if (name.startsWith(owner + ".")) {
        storage.delete(FOLDER + "/" + name);
      }
    }
  }

  @Override
  public void close() throws IOException {
    hearts.shutdown();
    try {
      hearts.awaitTermination(beatMs, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    remove(id);
  }
}
