package dev.sortie.internal.pipeline;

import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.pipeline.Messages.Draft;
import dev.sortie.internal.pipeline.Messages.Written;
import dev.sortie.internal.results.Piece;
import dev.sortie.internal.results.Staging;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;

/** Encodes drafts on an executor, and writes them into the folder if it can reach that. */
final class Scribe {
  /** A store behind a firewall may take minutes to refuse. */
  private static final long REACH_SECONDS = 5;

  private final Domain<?, ?> domain;
  private final FutureTask<Optional<Staging>> staging;
  private final AtomicBoolean hasLooked = new AtomicBoolean();
  private volatile boolean hasFailed;

  Scribe(Domain<?, ?> domain, Staging.Address address) {
    this.domain = domain;
    staging = new FutureTask<>(address::reach);
  }

  void write(Draft draft) throws IOException, InterruptedException {
    boolean isFirst = !hasLooked.getAndSet(true);
    if (isFirst) {
      Thread look = new Thread(staging, "sortie-reach");
      look.setDaemon(true);
      look.start();
    }
    Piece piece = Piece.encode(draft.parcels(), domain);
    try {
      Optional<Staging> reached = staging.get(isFirst ? REACH_SECONDS : 0, TimeUnit.SECONDS);
      piece = reached.isPresent() && !hasFailed ? reached.get().stage(piece) : piece;
    } catch (IOException | ExecutionException | TimeoutException e) {
      // The driver then writes the bytes, and reports whatever is wrong with the folder.
      if (!(e instanceof TimeoutException)) {
        hasFailed = true;
      }
    }
    Courier.ask(new Written(draft.id(), piece));
  }
}
