package dev.sortie.internal.results;

import dev.sortie.api.InputException;
import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.hadoop.fs.FSError;

/**
 * The right to write a folder. Each writer rewrites a file of its own every second, and a file that
 * stops changing is a dead writer's. No two machines' clocks are compared.
 */
final class Lease implements Closeable {
  static final String FOLDER = "_lease";

  private static final String HELD = "held ";
  private static final int BEATS_UNTIL_DEAD = 10;

  final String id = UUID.randomUUID().toString();

  private final Storage storage;
  private final long beatMs;
  private final ScheduledExecutorService heart =
      Executors.newSingleThreadScheduledExecutor(
          task -> {
            Thread thread = new Thread(task, "sortie-lease");
            thread.setDaemon(true);
            return thread;
          });
  private long beats;
  private boolean held;
  private boolean ended;

  private Lease(Storage storage, long beatMs) {
    this.storage = storage;
    this.beatMs = beatMs;
  }

  /** Takes the lease, waiting out a dead writer's, or throws if another writer is alive. */
  @SuppressWarnings("FutureReturnValueIgnored") // A beat reports nothing.
  static Lease take(Storage storage, long beatMs, Consumer<String> notes) throws IOException {
    Lease lease = new Lease(storage, beatMs);
    try {
      lease.write();
      lease.heart.scheduleWithFixedDelay(lease::beat, beatMs, beatMs, TimeUnit.MILLISECONDS);
      lease.waitForOthers(notes);
      lease.hold();
      return lease;
    } catch (IOException | RuntimeException | FSError e) {
      lease.close();
      throw e;
    }
  }

  /** Of two that ask at once, the one with the lower id goes on. */
  private void waitForOthers(Consumer<String> notes) throws IOException {
    Map<String, String> firstSeen = new HashMap<>();
    for (int poll = 0; poll < 4 * BEATS_UNTIL_DEAD; poll++) {
      Map<String, String> others = others();
      if (others.isEmpty()) {
        return;
      }
      for (Map.Entry<String, String> other : others.entrySet()) {
        String before = firstSeen.computeIfAbsent(other.getKey(), key -> other.getValue());
        boolean outranks = other.getValue().startsWith(HELD) || other.getKey().compareTo(id) < 0;
        if (outranks && !before.equals(other.getValue())) {
          throw new InputException(storage.name(), "another run is writing to this folder");
        }
      }
      if (poll == 8) {
        notes.accept("Waiting a few seconds for the last writer's lease to end.");
      }
      try {
        Thread.sleep(beatMs / 4);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IOException("interrupted", e);
      }
    }
    for (Map.Entry<String, String> other : others().entrySet()) {
      if (other.getValue().startsWith(HELD)
          && !other.getValue().equals(firstSeen.get(other.getKey()))) {
        throw new InputException(storage.name(), "another run is writing to this folder");
      }
      storage.delete(FOLDER + "/" + other.getKey());
    }
  }

  private Map<String, String> others() throws IOException {
    Map<String, String> others = new HashMap<>();
    for (String name : storage.list(FOLDER)) {
      if (!name.equals(id) && !name.startsWith(".")) {
        try {
          others.put(name, new String(storage.read(FOLDER + "/" + name), StandardCharsets.UTF_8));
        } catch (FileNotFoundException e) {
          others.remove(name);
        }
      }
    }
    return others;
  }

  private synchronized void hold() throws IOException {
    verify();
    held = true;
    write();
  }

  /** Throws if another writer took this one for dead, as it would after a laptop's sleep. */
  synchronized void verify() throws IOException {
    // A beat that stalled can bring its own file back, so another holder counts too.
    if (ended
        || !storage.exists(FOLDER + "/" + id)
        || (held && others().values().stream().anyMatch(state -> state.startsWith(HELD)))) {
      ended = true;
      throw new IOException("another run took the folder over, or it was removed");
    }
  }

  private synchronized void beat() {
    try {
      verify();
      write();
    } catch (IOException | FSError e) {
      // A store that stays broken fails the next commit, which reports it.
      beats++;
    }
  }

  private synchronized void write() throws IOException {
    String state = (held ? HELD : "asking ") + beats++;
    storage.write(FOLDER + "/" + id, state.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public synchronized void close() throws IOException {
    ended = true;
    heart.shutdown();
    storage.delete(FOLDER + "/" + id);
  }
}
