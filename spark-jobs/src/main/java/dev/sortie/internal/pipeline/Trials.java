package dev.sortie.internal.pipeline;

import dev.sortie.internal.plugin.Plugins;
import dev.sortie.internal.results.Staging;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Runs batches of trials on Spark, for a search that needs each batch's results to choose the next.
 * Spark starts with the first batch, and the executors keep their workers between batches.
 */
public final class Trials {
  private final Study study;
  private final Plugins plugins;
  private final Staging.Address folder;
  private final @Nullable String master;
  private final Consumer<String> notes;
  private @Nullable Cluster cluster;

  /** Takes the master as {@link StudyRun} does. */
  public Trials(
      Study study,
      Plugins plugins,
      Staging.Address folder,
      @Nullable String master,
      Consumer<String> notes) {
    this.study = study;
    this.plugins = plugins;
    this.folder = folder;
    this.master = master;
    this.notes = notes;
  }

  /** For each trial, a result for each of its planners. */
  public List<List<RunResult>> run(List<Trial> trials) {
    if (cluster == null) {
      JavaSparkContext spark = Spark.start(master, "sortie " + study.name());
      Sizing.ofContainers(study, spark.getConf()).ifPresent(it -> notes.accept("Warning: " + it));
      cluster = new Cluster(spark, new Shipment(study, plugins, folder));
    }
    try {
      return cluster.run(trials);
    } catch (Exception e) {
      // Spark throws a checked exception that it does not declare.
      if (!Cluster.lostExecutors(e)) {
        throw new IllegalStateException(
            "Spark gave up. Finished work is kept, and the same command goes on from there: " + e,
            e);
      } else if (trials.size() == 1) {
        return List.of(TrialRun.failed(trials.get(0), "it kept ending its executor"));
      }
      List<List<RunResult>> results = new ArrayList<>(run(trials.subList(0, trials.size() / 2)));
      results.addAll(run(trials.subList(trials.size() / 2, trials.size())));
      return results;
    }
  }
}
