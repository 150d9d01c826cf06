package dev.sortie.internal.pipeline;

import dev.sortie.internal.results.ResultsWriter;
import dev.sortie.internal.results.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/**
 * Plans a backlog. Executors plan, and the driver streams their rows into the folder and holds
 * none. So the folder has one writer, executors need no access to it, and a thousand cores make no
 * more files than one.
 */
final class Pass {
  private static final double TASK_SECONDS = 2;
  private static final int MOST_SCENARIOS_A_TASK = 2000;
  private static final double SOONEST_COMMIT_SECONDS = 2;
  private static final double LATEST_COMMIT_SECONDS = 20;

  private final Cluster cluster;
  private final Backlog backlog;
  private final Ledger ledger;
  private final ResultsWriter writer;
  private final Map<String, Object> record;
  private final Set<String> executors = new TreeSet<>();
  private final long startNanos = System.nanoTime();
  private int taskSize = 1;
  private long planned;
  private double taskSeconds;
  private double planningSeconds;
  private double warmUpSeconds;
  private double writingSeconds;
  private double committedAtSeconds;

  Pass(Cluster cluster, Backlog backlog, Ledger ledger, ResultsWriter writer) {
    this.ledger = ledger;
    this.cluster = cluster;
    this.backlog = backlog;
    this.writer = writer;
    record = Provenance.pass(cluster.spark);
  }

  /**
   * Runs until all is planned or {@code stopped} is true. Whatever ends it, finished work stays.
   */
  void run(LongConsumer progress, BooleanSupplier stopped)
      throws IOException, InterruptedException {
    writer.begin(record);
    RuntimeException failure = null;
    while ((ledger.awaited() > 0 || backlog.scenarios() > 0)
        && failure == null
        && !stopped.getAsBoolean()) {
      failure = submit().orElse(null);
      Batch batch = cluster.poll(100);
      if (batch != null) {
        accept(batch);
      }
      progress.accept(planned);
      // Short studies show rows early, and long ones make few files.
      double interval = Math.max(SOONEST_COMMIT_SECONDS, committedAtSeconds / 2);
      if (seconds() - committedAtSeconds > Math.min(LATEST_COMMIT_SECONDS, interval)) {
        commit();
      }
    }
    for (Batch batch = cluster.poll(0); batch != null; batch = cluster.poll(0)) {
      accept(batch);
    }
    commit();
    writer.record(finishedRecord());
    if (failure != null && !stopped.getAsBoolean()) {
      throw failure;
    }
  }

  /** Keeps a task waiting behind each running one, and no more: a slow store slows the planning. */
  private Optional<RuntimeException> submit() {
    try {
      int slots = cluster.slots();

      while (ledger.awaited() <= 2 * slots && backlog.scenarios() > 0) {
        List<Slice> slices = new ArrayList<>();
        while (slices.size() < slots && backlog.scenarios() > 0) {
          // Tasks shrink towards the end, so that all cores finish together.
          long share = 1 + backlog.scenarios() / (3L * slots);
          slices.add(backlog.take((int) Math.min(taskSize, share)));
        }
        cluster.submit(slices);
        slices.forEach(ledger::await);
      }
    } catch (IllegalStateException e) {
      return Optional.of(e);
    }
    return cluster
        .failure()
        .map(cause -> new IllegalStateException("Spark gave up: " + cause, cause));
  }

  private void accept(Batch batch) throws IOException {
    double before = seconds();
    ledger.sift(batch);
    for (Table table : Table.GROWING) {
      writer.add(table, batch.rows(table));
    }
    writingSeconds += seconds() - before;
    if (batch.isAhead) {
      return;
    }
    backlog.putBack(batch.rest);
    planned += batch.scenarios;
    taskSeconds += batch.taskSeconds;
    planningSeconds += batch.planningSeconds;
    warmUpSeconds += batch.warmUpSeconds;
    executors.add(batch.executor);
    double fits = TASK_SECONDS * batch.scenarios / (batch.taskSeconds - batch.warmUpSeconds + 1e-9);
    taskSize = (int) Math.max(1, Math.min(MOST_SCENARIOS_A_TASK, Math.min(fits, 2.0 * taskSize)));
  }

  private void commit() throws IOException {
    double before = seconds();
    writer.commit();
    committedAtSeconds = seconds();
    writingSeconds += committedAtSeconds - before;
  }

  private Map<String, Object> finishedRecord() {
    record.put("executors", List.copyOf(executors));
    record.put("scenarios", planned);
    record.put("wall_s", seconds());
    record.put("task_s", taskSeconds);
    record.put("planning_s", planningSeconds);
    record.put("warm_up_s", warmUpSeconds);
    record.put("writing_s", writingSeconds);
    return record;
  }

  private double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }
}
