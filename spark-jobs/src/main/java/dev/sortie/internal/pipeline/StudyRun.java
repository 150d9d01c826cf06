package dev.sortie.internal.pipeline;

import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.results.Manifest;
import dev.sortie.internal.results.ResultsWriter;
import dev.sortie.internal.results.Storage;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Design;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs, resumes or extends a study in a folder.
 *
 * @param master null for the one that spark-submit gave, or else all local cores
 */
public record StudyRun(Study study, Plugins plugins, String folder, @Nullable String master) {
  private static final long STOP_WAIT_SECONDS = 20;

  /** The part of the study that was run, its statistics, and whether an executor ran the errand. */
  public record Finished(Study study, Findings findings, boolean isErrandDone) {}

  /** Plans what is missing and writes the statistics. Empty if a signal stopped it first. */
  public Optional<Finished> run(Course course, Progress progress, Errand errand)
      throws InterruptedException {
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
      Sitting sitting = new Sitting(this, writer, progress, stopped::get);
      Optional<Course.End> end = course.follow(study, sitting);
      sitting.end();
      if (end.isEmpty()) {
        progress.note("Stopped. Finished work is kept, and the same command goes on from there.");
        return Optional.empty();
      }
      Findings findings = end.get().findings();
      writer.replace(Table.MEASURES, findings.measures());
      writer.replace(Table.SUMMARY, findings.summary());
      writer.replace(Table.COMPARISONS, findings.comparisons());
      boolean isLarge = Design.runs(end.get().study()) >= SparkStatistics.LEAST_RUNS;
      return Optional.of(
          new Finished(
              end.get().study(), findings, isLarge && errand.send(spark(), writer.staging())));
    } catch (IOException e) {
      throw ResultsWriter.unwritable(folder, e);
    } finally {
      ended.countDown();
      Spark.stop();
    }
  }

  JavaSparkContext spark() {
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
