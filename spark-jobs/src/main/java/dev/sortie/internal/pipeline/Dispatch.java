package dev.sortie.internal.pipeline;

import dev.sortie.internal.domain.Domain;
import dev.sortie.internal.pipeline.Messages.Care;
import dev.sortie.internal.pipeline.Messages.Delivery;
import dev.sortie.internal.pipeline.Messages.Orders;
import dev.sortie.internal.pipeline.Messages.Times;
import dev.sortie.internal.pipeline.Messages.Turn;
import dev.sortie.internal.results.Parcel;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One slice's rows and times, and their delivery to the driver. */
final class Dispatch {
  final Care care;
  final Parcel rows;

  /** What is left of the slice, after the rows so far. */
  Slice rest;

  double planningSeconds;

  private final int ticket;
  private final long attempt;
  private final Bench bench;
  private final Scribe scribe;
  private Slice given;
  private long sinceNanos = System.nanoTime();
  private double warmUpBefore;

  /** Another attempt at the task was quicker, or the pass is over. */
  static final class OvertakenException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final Orders orders;

    OvertakenException(Orders orders) {
      this.orders = orders;
    }
  }

  Dispatch(
      int ticket, long attempt, Orders orders, Domain<?, ?> domain, Bench bench, Scribe scribe) {
    this.ticket = ticket;
    this.attempt = attempt;
    this.bench = bench;
    this.scribe = scribe;
    care = orders.care();
    given = Objects.requireNonNull(orders.slice());
    rest = given;
    rows = new Parcel(domain);
    warmUpBefore = bench.warmUpSeconds();
  }

  /** Since the last delivery. */
  Times times() {
    return new Times(
        (System.nanoTime() - sinceNanos) / 1e9,
        planningSeconds,
        bench.warmUpSeconds() - warmUpBefore);
  }

  /** Delivers from within a scenario, and may announce what runs next. */
  void sendAhead(@Nullable Turn next) throws IOException, InterruptedException {
    Orders orders = deliver(true, next);
    if (orders.receipt() != Messages.Receipt.TAKEN) {
      throw new OvertakenException(orders);
    }
  }

  /** Delivers the last rows, and hands back the rest. */
  Orders finish() throws IOException, InterruptedException {
    return deliver(false, null);
  }

  private Orders deliver(boolean goesOn, @Nullable Turn next)
      throws IOException, InterruptedException {
    Orders orders =
        Courier.ask(
            new Delivery(ticket, attempt, given, rest, rows.pack(), times(), goesOn, next, care));
    if (orders.draft() != null) {
      scribe.write(orders.draft());
    }
    given = rest;
    sinceNanos = System.nanoTime();
    planningSeconds = 0;
    warmUpBefore = bench.warmUpSeconds();
    return orders;
  }
}
