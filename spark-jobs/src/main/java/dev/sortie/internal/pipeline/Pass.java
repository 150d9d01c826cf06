package dev.sortie.internal.pipeline;

import dev.sortie.internal.pipeline.Messages.Draft;
import dev.sortie.internal.results.Piece;
import dev.sortie.internal.results.ResultsWriter;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The driver's side of planning a backlog: it keeps Spark supplied with tasks, and commits pieces.
 */
final class Pass {
  private static final long TURN_MS = 200;
  private static final double SOONEST_SEAL_SECONDS = 2;
  private static final double LATEST_SEAL_SECONDS = 20;

  /** After so many jobs have lost their executors with no scenario done, no planner is to blame. */
  private static final int MOST_FRUITLESS_JOBS = 10;

  private final Study study;
  private final Cluster cluster;
  private final ResultsWriter writer;
  private final Outbox outbox = new Outbox();
  private final Ledger ledger = new Ledger(outbox);
  private final Map<String, Object> record;
  private final Map<String, Long> pieces = new TreeMap<>();
  private final long startNanos = System.nanoTime();
  private double sealedAtSeconds;
  private double writingSeconds;
  private long plannedAtLastLoss = -1;
  private int fruitlessJobs;

  Pass(Study study, Cluster cluster, ResultsWriter writer) throws IOException {
    this.study = study;
    this.cluster = cluster;
    this.writer = writer;
    record = Provenance.pass(cluster.spark);
    writer.begin(record);
    Courier.answerWith(ledger);
  }

  long planned() {
    return ledger.state().planned();
  }

  /** On all the cores together, less warm-ups. */
  double secondsAScenario() {
    Messages.Times times = ledger.state().times();
    return (times.all() - times.warmUp()) / cluster.slots() / (double) Math.max(1, planned());
  }

  /**
   * Runs until a backlog is planned or {@code stopped} is true. Whatever ends it, finished work
   * stays.
   */
  void plan(Backlog backlog, Consumer<Ledger.State> progress, BooleanSupplier stopped)
      throws IOException, InterruptedException {
    if (planned() > 0) {
      // It says how many worlds the folder is to have, before any row of theirs.
      writer.record(record);
    }
    ledger.take(backlog);
    Optional<RuntimeException> failure = Optional.empty();
    while (!ledger.state().isDone() && failure.isEmpty() && !stopped.getAsBoolean()) {
      failure = supply();
      // Short studies show rows early, and long ones make few files.
      double interval = Math.max(SOONEST_SEAL_SECONDS, sealedAtSeconds / 2);
      if (seconds() - sealedAtSeconds > Math.min(LATEST_SEAL_SECONDS, interval)) {
        outbox.seal();
        sealedAtSeconds = seconds();
      }
      commit(false);
      Thread.sleep(TURN_MS);
      progress.accept(ledger.state());
    }
    if (!ledger.state().isDone()) {
      ledger.close();
    }
    outbox.seal();
    commit(true);
    if (failure.isPresent() && !stopped.getAsBoolean()) {
      end();
      throw failure.get();
    }
  }

  /** Drops the tasks that are left, and records the totals. */
  void end() throws IOException {
    ledger.close();
    cluster.cancel();
    writer.record(finishedRecord());
  }

  /** Queues tasks in step with the work that is waiting, by which dynamic allocation goes. */
  private Optional<RuntimeException> supply() {
    try {
      cluster.takeFailures().forEach(this::recover);
      Ledger.State state = ledger.state();
      int slots = Math.max(cluster.slots(), state.running());
      long least = Math.min(state.waiting(), (long) slots - state.running());
      long wanted = Math.max(least, Math.min(state.waitingTasks(), cluster.mostQueued(slots)));
      if (state.queued() < least || 2L * state.queued() < wanted) {
        int count = (int) wanted - state.queued();
        cluster.submit(ledger.issue(count, slots), count);
      }
      return Optional.empty();
    } catch (IllegalStateException e) {
      return Optional.of(e);
    }
  }

  private void recover(Cluster.Failure failed) {
    long planned = ledger.state().planned();
    fruitlessJobs = planned > plannedAtLastLoss ? 0 : fruitlessJobs + 1;
    plannedAtLastLoss = planned;
    if (!failed.lostExecutors() || fruitlessJobs >= MOST_FRUITLESS_JOBS) {
      throw new IllegalStateException("Spark gave up: " + failed.cause(), failed.cause());
    }
    ledger.revoke(failed.firstTicket(), failed.tickets());
  }

  private void commit(boolean isLast) throws IOException {
    double before = seconds();
    for (boolean more = true; more; ) {
      // In this order, a draft that comes back meanwhile is found as one or the other.
      Optional<Draft> late = outbox.takeBack(isLast);
      Optional<Piece> piece = outbox.nextPiece();
      if (piece.isPresent()) {
        commit(
            piece.get(),
            piece.get().stagedAs() == null ? "encoded_by_executors" : "written_by_executors");
      }
      if (late.isPresent()) {
        commit(Piece.encode(late.get().parcels(), study.domain()), "encoded_by_driver");
      }
      more = isLast && (piece.isPresent() || late.isPresent());
    }
    writingSeconds += seconds() - before;
  }

  private void commit(Piece piece, String kind) throws IOException {
    writer.commit(piece);
    pieces.merge(kind, 1L, Long::sum);
  }

  private Map<String, Object> finishedRecord() {
    Ledger.State state = ledger.state();
    record.put("executors", List.copyOf(state.machines().keySet()));
    record.put("scenarios", state.planned());
    record.put("wall_s", seconds());
    record.put("task_s", state.times().all());
    record.put("planning_s", state.times().planning());
    record.put("warm_up_s", state.times().warmUp());
    record.put("writing_s", writingSeconds);
    record.put("pieces", pieces);
    return record;
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
