package dev.sortie.internal.pipeline;

import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.results.Manifest;
import dev.sortie.internal.results.ResultsWriter;
import dev.sortie.internal.results.Storage;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.hadoop.fs.FSError;
import org.jspecify.annotations.Nullable;

/**
 * Runs, resumes or extends a study in a folder.
 *
 * @param master null for the one that spark-submit gave, or else all local cores
 */
public record StudyRun(Study study, Plugins plugins, String folder, @Nullable String master) {
  private static final long STOP_WAIT_SECONDS = 20;

  /** Plans what is missing and writes the statistics. Empty if a signal stopped it first. */
  public Optional<Findings> run(Progress progress) throws InterruptedException {
    Cluster.checkMaster(master);
    Storage storage = Storage.at(folder);
    AtomicBoolean stopped = new AtomicBoolean();
    CountDownLatch ended = new CountDownLatch(1);
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stopAndWait(stopped, ended)));
    try (ResultsWriter writer =
        ResultsWriter.open(storage, study, Manifest.of(study, plugins), progress::note)) {
      plan(writer, progress, stopped);
      if (stopped.get()) {
        progress.note("Stopped. Finished work is kept, and the same command goes on from there.");
        return Optional.empty();
      }
      Findings findings = Findings.of(study, writer.results().orElseThrow());
      writer.replace(Table.MEASURES, findings.measures());
      writer.replace(Table.SUMMARY, findings.summary());
      writer.replace(Table.COMPARISONS, findings.comparisons());
      return Optional.of(findings);
    } catch (IOException | FSError e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new IllegalStateException(
          folder
              + ": cannot be written: "
              + cause.getMessage()
              + ". Finished work is kept, and the same command goes on from there",
          e);
    } finally {
      ended.countDown();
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
    if (writer.earlierPasses().stream()
        .anyMatch(p -> !Provenance.commit().equals(p.get("commit")))) {
      progress.note("Warning: another build wrote earlier rows; study.json lists each pass.");
    }
    try (Cluster cluster = new Cluster(master, study.name(), new Shipment(study, plugins))) {
      new Pass(cluster, backlog, new Ledger(study.domain()), writer)
          .run(planned -> progress.update(done + planned, total), stopped::get);
    }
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
