package dev.sortie.internal.pipeline;

import dev.sortie.internal.study.RunResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** The Spark jobs of one pass. Each task is given only the number of its ticket. */
final class Cluster {
  /** Dynamic allocation may grow a cluster by this factor at a time. */
  private static final int QUEUED_A_SLOT = 4;

  private static final int MOST_QUEUED = 50_000;

  final JavaSparkContext spark;

  private final Broadcast<byte[]> shipment;
  private final String shipmentId;
  private final double allocationRatio;
  private final List<Job> jobs = new ArrayList<>();

  private record Job(int firstTicket, int tickets, JavaFutureAction<Void> action) {}

  /** A job on which Spark has given up. */
  record Failure(int firstTicket, int tickets, Throwable cause) {
    boolean lostExecutors() {
      return Cluster.lostExecutors(cause);
    }
  }

  static boolean lostExecutors(Throwable fault) {
    return String.valueOf(fault.getMessage()).contains(ExecutorLostFailure.class.getSimpleName());
  }

  Cluster(JavaSparkContext spark, Shipment contents) {
    this.spark = spark;
    shipment = spark.broadcast(Bytes.of(contents));
    shipmentId = contents.id;
    allocationRatio =
        spark.getConf().getDouble("spark.dynamicAllocation.executorAllocationRatio", 1);
  }

  /** A partition for each of some numbers. */
  static JavaRDD<Integer> numbers(JavaSparkContext spark, int first, int count) {
    return spark
        .sc()
        .range(first, (long) first + count, 1, count)
        .toJavaRDD()
        .map(number -> ((Long) number).intValue());
  }

  /** How many tasks can run at once, unless spark.default.parallelism says otherwise. */
  int slots() {
    return spark.defaultParallelism();
  }

  long mostQueued(int slots) {
    return (long) Math.min(MOST_QUEUED, QUEUED_A_SLOT * slots / allocationRatio);
  }

  @SuppressWarnings("serial") // Spark sends the function only to this study's executors.
  void submit(int firstTicket, int tickets) {
    // The function must not hold on to this object.
    Broadcast<byte[]> packed = shipment;
    String id = shipmentId;
    jobs.add(
        new Job(
            firstTicket,
            tickets,
            numbers(spark, firstTicket, tickets)
                .foreachAsync(
                    ticket ->
                        Workshop.of(id, packed::value)
                            .work(ticket, TaskContext.get().taskAttemptId()))));
  }

  /** Runs trials, and waits for them. Neighbours share a task, and so a worker's settings. */
  @SuppressWarnings({"serial", "unchecked"}) // What Spark carries is made and read right here.
  List<List<RunResult>> run(List<Trial> trials) {
    Broadcast<byte[]> packed = shipment;
    String id = shipmentId;
    int size = (int) ((trials.size() - 1) / mostQueued(slots()) + 1);
    List<byte[]> chunks = new ArrayList<>();
    for (int from = 0; from < trials.size(); from += size) {
      chunks.add(
          Bytes.of(new ArrayList<>(trials.subList(from, Math.min(trials.size(), from + size)))));
    }
    return spark
        .parallelize(chunks, chunks.size())
        .map(
            chunk ->
                Bytes.of(Workshop.of(id, packed::value).run((List<Trial>) Bytes.toObject(chunk))))
        .collect()
        .stream()
        .flatMap(results -> ((List<List<RunResult>>) Bytes.toObject(results)).stream())
        .toList();
  }

  /** The jobs that have failed since the last call. */
  List<Failure> takeFailures() {
    List<Failure> failures = new ArrayList<>();
    for (Job job : jobs.stream().filter(it -> it.action.isDone()).toList()) {
      jobs.remove(job);
      try {
        job.action.get();
      } catch (ExecutionException | InterruptedException e) {
        failures.add(
            new Failure(job.firstTicket, job.tickets, Objects.requireNonNullElse(e.getCause(), e)));
      }
    }
    return failures;
  }

  /** Drops the tasks for which no work is left. */
  void cancel() {
    if (!spark.sc().isStopped()) {
      jobs.forEach(job -> job.action.cancel(true));
    }
  }
}
