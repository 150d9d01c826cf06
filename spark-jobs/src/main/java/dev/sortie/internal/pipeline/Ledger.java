package dev.sortie.internal.pipeline;

import dev.sortie.internal.pipeline.Messages.Care;
import dev.sortie.internal.pipeline.Messages.CheckIn;
import dev.sortie.internal.pipeline.Messages.Delivery;
import dev.sortie.internal.pipeline.Messages.Draft;
import dev.sortie.internal.pipeline.Messages.Orders;
import dev.sortie.internal.pipeline.Messages.Receipt;
import dev.sortie.internal.pipeline.Messages.Times;
import dev.sortie.internal.pipeline.Messages.Written;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Hands out the backlog, and keeps each run to one row. Every task that has begun holds one slice.
 * Its retries and speculative twins hold the same, and a delivery counts only if it starts from the
 * slice as it stands: so of two that did the same work, the first counts.
 */
final class Ledger {
  /** A task this old gives its core back to Spark. */
  static final double TASK_SECONDS = 30;

  private static final double SLICE_SECONDS = 3;
  private static final int MOST_SCENARIOS_A_SLICE = 5000;

  private final Outbox outbox;
  private final Suspects suspects = new Suspects();
  private final Map<Integer, Ticket> open = new HashMap<>();
  private final BitSet begun = new BitSet();
  private final Map<String, Double> machines = new TreeMap<>();
  private Backlog backlog = new Backlog();
  private int issued;
  private int slots = 1;
  private int sliceSize = 1;
  private double scenariosASecond;
  private long planned;
  private Times times = Times.NONE;
  private boolean isClosed;

  private record Ticket(Slice slice, long startNanos) {}

  /**
   * How things stand.
   *
   * @param waiting the scenarios that no task holds
   * @param waitingTasks about how many tasks those will take
   * @param queued the tasks that have yet to begin
   * @param machines the memory in MB of each kind of machine that has had one
   */
  record State(
      long planned,
      long waiting,
      long waitingTasks,
      int running,
      int queued,
      Times times,
      Map<String, Double> machines) {
    boolean isDone() {
      return waiting == 0 && running == 0;
    }
  }

  Ledger(Outbox outbox) {
    this.outbox = outbox;
  }

  /** Takes on a backlog, once the last is done. */
  synchronized void take(Backlog next) {
    backlog = next;
  }

  synchronized State state() {
    long tasks =
        (long)
            Math.ceil((double) backlog.scenarios() / Math.max(1, scenariosASecond * TASK_SECONDS));
    return new State(
        planned,
        backlog.scenarios(),
        tasks,
        open.size(),
        issued - begun.cardinality(),
        times,
        new TreeMap<>(machines));
  }

  /** Returns the first of some new tickets, given how many tasks can run at once. */
  synchronized int issue(int count, int newSlots) {
    slots = newSlots;
    issued += count;
    return issued - count;
  }

  /** Answers a task. */
  synchronized Orders answer(Object message) {
    if (message instanceof Written written) {
      outbox.done(written.draft(), written.piece());
    } else if (!isClosed) {
      return message instanceof CheckIn checkIn ? checkIn(checkIn) : deliver((Delivery) message);
    }
    return Orders.END;
  }

  private Orders checkIn(CheckIn task) {
    machines.put(task.machine(), task.machineMb());
    Ticket held = open.get(task.ticket());
    if (held != null) {
      suspects.watch(held.slice);
    } else if (!begun.get(task.ticket())) {
      begun.set(task.ticket());
      giveSlice(task.ticket(), System.nanoTime());
    }
    return orders(Receipt.TAKEN, task.ticket(), null);
  }

  private Orders deliver(Delivery delivery) {
    if (outbox.isFull()) {
      return Orders.BUSY;
    }
    suspects.note(delivery);
    Ticket held = open.get(delivery.ticket());
    if (held == null || !held.slice.equals(delivery.given())) {
      return orders(Receipt.REFUSED, delivery.ticket(), null);
    }
    outbox.add(delivery.rows());
    int scenarios = delivery.rest().from() - held.slice.from();
    planned += scenarios;
    times = times.plus(delivery.times());
    if (delivery.goesOn()) {
      open.put(delivery.ticket(), new Ticket(delivery.rest(), held.startNanos));
    } else {
      scenariosASecond = scenarios / (delivery.times().all() - delivery.times().warmUp() + 1e-9);
      double fits = Math.min(SLICE_SECONDS * scenariosASecond, 2.0 * sliceSize);
      sliceSize = (int) Math.max(1, Math.min(MOST_SCENARIOS_A_SLICE, fits));
      backlog.putBack(delivery.rest());
      open.remove(delivery.ticket());
      giveSlice(delivery.ticket(), held.startNanos);
    }
    return orders(
        Receipt.TAKEN,
        delivery.ticket(),
        delivery.care().isSuspect() ? null : outbox.lend().orElse(null));
  }

  private void giveSlice(int ticket, long startNanos) {
    if (backlog.scenarios() > 0 && System.nanoTime() - startNanos < TASK_SECONDS * 1e9) {
      // Slices shrink towards the end, so that all cores finish together.
      long share = 1 + backlog.scenarios() / (2L * Math.max(slots, open.size()));
      open.put(ticket, new Ticket(backlog.take((int) Math.min(sliceSize, share)), startNanos));
    }
  }

  private Orders orders(Receipt receipt, int ticket, @Nullable Draft draft) {
    Ticket held = open.get(ticket);
    return held == null
        ? new Orders(receipt, null, Care.NONE, draft)
        : new Orders(receipt, held.slice, suspects.care(held.slice), draft);
  }

  /** An attempt has ended with its executor. */
  synchronized void lose(long attempt, String reason) {
    suspects.blame(attempt, reason);
  }

  /** Takes back the work of some tickets, on which Spark has given up. */
  synchronized void revoke(int first, int count) {
    begun.set(first, first + count);
    for (int ticket = first; ticket < first + count; ticket++) {
      Ticket held = open.remove(ticket);
      if (held != null) {
        suspects.watch(held.slice);
        backlog.putBack(held.slice);
      }
    }
  }

  /** Takes no more rows. */
  synchronized void close() {
    isClosed = true;
  }
}
