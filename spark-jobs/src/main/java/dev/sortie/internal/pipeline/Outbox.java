package dev.sortie.internal.pipeline;

import dev.sortie.internal.pipeline.Messages.Draft;
import dev.sortie.internal.results.Piece;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Rows between their delivery and their commit. They are sealed into drafts, and each draft is lent
 * to the next task that calls. The driver keeps it until its piece is back, so a lost executor
 * takes no delivered row with it.
 */
final class Outbox {
  private static final long DRAFT_BYTES = 16 << 20;

  /** Past this, tasks wait: a slow store slows the planning. */
  private static final long MOST_BYTES = 128 << 20;

  /** If no task calls for so long, their runs are slow and their rows few. */
  private static final double CALL_SECONDS = 5;

  private static final double WRITE_SECONDS = 10;
  private static final double SLOWEST_BYTES_A_SECOND = 300_000;

  private final Map<Integer, Waiting> drafts = new LinkedHashMap<>();
  private final Deque<Piece> pieces = new ArrayDeque<>();
  private List<byte[]> loose = new ArrayList<>();
  private long looseBytes;
  private int sealed;

  private record Waiting(Draft draft, long bytes, boolean isLent, long dueNanos) {}

  synchronized void add(byte[] parcel) {
    if (parcel.length > 0) {
      loose.add(parcel);
      looseBytes += parcel.length;
    }
    if (looseBytes >= DRAFT_BYTES) {
      seal();
    }
  }

  /** Makes a draft of the rows that are in none. */
  synchronized void seal() {
    if (!loose.isEmpty()) {
      drafts.put(
          sealed, new Waiting(new Draft(sealed, loose), looseBytes, false, in(CALL_SECONDS)));
      sealed++;
      loose = new ArrayList<>();
      looseBytes = 0;
    }
  }

  synchronized Optional<Draft> lend() {
    for (Waiting waiting : drafts.values()) {
      if (!waiting.isLent) {
        long due = in(WRITE_SECONDS + (double) waiting.bytes / SLOWEST_BYTES_A_SECOND);
        drafts.put(waiting.draft.id(), new Waiting(waiting.draft, waiting.bytes, true, due));
        return Optional.of(waiting.draft);
      }
    }
    return Optional.empty();
  }

  /** Takes a draft's piece, unless the draft was taken back. */
  synchronized void done(int draft, Piece piece) {
    if (drafts.remove(draft) != null) {
      pieces.add(piece);
    }
  }

  /** Takes back a draft that is overdue, or any if there is no more time. */
  synchronized Optional<Draft> takeBack(boolean isLast) {
    Optional<Draft> late =
        drafts.values().stream()
            .filter(waiting -> isLast || System.nanoTime() - waiting.dueNanos > 0)
            .map(Waiting::draft)
            .findFirst();
    late.ifPresent(draft -> drafts.remove(draft.id()));
    return late;
  }

  synchronized Optional<Piece> nextPiece() {
    return Optional.ofNullable(pieces.poll());
  }

  synchronized boolean isFull() {
    long encoded =
        pieces.stream().flatMap(it -> it.files().stream()).mapToLong(it -> it.length).sum();
    // A staged piece takes no room here, but is lost with the driver all the same.
    return pieces.size() > MOST_BYTES / DRAFT_BYTES
        || encoded + drafts.values().stream().mapToLong(Waiting::bytes).sum() > MOST_BYTES;
  }

  private static long in(double seconds) {
    return System.nanoTime() + (long) (seconds * 1e9);
  }
}
