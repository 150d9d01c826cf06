package dev.sortie.internal.pipeline;

import dev.sortie.api.InputException;
import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.results.Build;
import dev.sortie.internal.results.Manifest;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.ResultsWriter;
import dev.sortie.internal.results.Storage;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Design;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs, resumes or extends a study in a folder.
 *
 * @param master null for the one that spark-submit gave, or else all local cores
 */
public record StudyRun(Study study, Plugins plugins, String folder, @Nullable String master) {
  private static final long STOP_WAIT_SECONDS = 20;

  /** A whole study's statistics, and whether an executor ran the errand. */
  public record Finished(Findings findings, boolean isErrandDone) {}

  /** Plans what is missing and writes the statistics. Empty if a signal stopped it first. */
  public Optional<Finished> run(Progress progress, Errand errand) throws InterruptedException {
    Spark.checkMaster(master);
    Storage storage = Storage.at(folder);
    AtomicBoolean stopped = new AtomicBoolean();
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stopAndWait(stopped, ended)));
    try (ResultsWriter writer =
        ResultsWriter.open(
            storage,
            study,
            Manifest.of(study, plugins.hashes(study), plugins.arguments()),
            progress::note)) {
      plan(writer, progress, stopped);
      if (stopped.get()) {
        progress.note("Stopped. Finished work is kept, and the same command goes on from there.");
        return Optional.empty();
      }
      Findings findings = findings(writer, progress);
      long runs = findings.summary().stream().mapToLong(SummaryRow::runs).sum();
      long all = Design.all(study).stream().mapToLong(Design::runs).sum();
      if (runs != all) {
        throw new InputException(
            folder + "/runs",
            "holds "
                + runs
                + " of the study's "
                + all
                + " runs; were rows removed from its files?");
      }
      writer.replace(Table.MEASURES, findings.measures());
      writer.replace(Table.SUMMARY, findings.summary());
      writer.replace(Table.COMPARISONS, findings.comparisons());
      boolean isDone = all >= SparkStatistics.LEAST_RUNS && errand.send(spark(), writer.staging());
      return Optional.of(new Finished(findings, isDone));
    } catch (IOException e) {
      throw new IllegalStateException(
          folder
              + ": cannot be written: "
              + Storage.reason(e)
              + ". Finished work is kept, and the same command goes on from there",
          e);
    } finally {
      ended.countDown();
      Spark.stop();
    }
  }

  private void plan(ResultsWriter writer, Progress progress, AtomicBoolean stopped)
      throws IOException, InterruptedException {
    Backlog backlog = new Backlog(study, writer.results());
    long total = study.variants().stream().mapToLong(Variant::scenarios).sum();
    long done = total - backlog.scenarios();
    if (done > 0) {
      progress.note(done + " of " + total + " scenarios are already in " + folder + ".");
    }
    if (done == total) {
      writer.restate();
      return;
    }
    if (writer.earlierPasses().stream().anyMatch(p -> !Build.commit().equals(p.get("commit")))) {
      progress.note("Warning: another build wrote earlier rows; study.json lists each pass.");
    }
    JavaSparkContext spark = spark();
    Set<String> warned = new HashSet<>();
    Consumer<String> warn =
        warning -> {
          if (warned.add(warning)) {
            progress.note("Warning: " + warning);
          }
        };
    Sizing.ofContainers(study, spark.getConf()).ifPresent(warn);
    Cluster cluster = new Cluster(spark, new Shipment(study, plugins, writer.staging()));
    new Pass(study, cluster, backlog, writer)
        .run(
            state -> {
              state.machines().values().forEach(mb -> Sizing.ofMachine(study, mb).ifPresent(warn));
              progress.update(done + state.planned(), total);
            },
            stopped::get);
  }

  private Findings findings(ResultsWriter writer, Progress progress) throws IOException {
    Results results = writer.results().orElseThrow();
    List<Design> designs = Design.all(study);
    if (designs.stream().mapToLong(Design::runs).sum() >= SparkStatistics.LEAST_RUNS) {
      Optional<Findings> found = SparkStatistics.of(spark(), designs, results, writer.staging());
      if (found.isPresent()) {
        return found.get();
      }
      progress.note("The executors could not read " + folder + ", so the driver sums up the runs.");
    }
    return Findings.of(study, results);
  }

  private JavaSparkContext spark() {
    return Spark.start(master, "sortie " + study.name());
  }

  private static void stopAndWait(AtomicBoolean stopped, CountDownLatch ended) {
    stopped.set(true);
    try {
      if (!ended.await(STOP_WAIT_SECONDS, TimeUnit.SECONDS)) {
        System.err.println("Stopped before the last rows were written.");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
