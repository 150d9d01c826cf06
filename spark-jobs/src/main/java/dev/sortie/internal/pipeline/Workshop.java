package dev.sortie.internal.pipeline;

import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.plugin.PluginFile;
import dev.sortie.internal.plugin.SetUp;
import dev.sortie.internal.plugin.Worker;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** What the tasks of one study share in one executor's JVM. */
final class Workshop {
  private static @Nullable Workshop current;

  final Shipment shipment;
  final Study study;
  private final List<PluginFile> jars = new ArrayList<>();

  private final Queue<Bench> idle = new ConcurrentLinkedQueue<>();

  private Workshop(Shipment shipment) throws IOException {
    this.shipment = shipment;
    study =
        Study.restore(
            shipment.studyText, InputFiles.inMemory(shipment.files), Catalog.withoutPlugins());
    for (byte[] jar : shipment.jars) {
      // Spark removes this folder when the application ends.
      Path file = Files.createTempFile(Path.of(SparkFiles.getRootDirectory()), "plugin", ".jar");
      jars.add(
          new PluginFile(
              shipment.labels.get(jars.size()),
              Files.write(file, jar).toAbsolutePath().toString()));
    }
  }

  static synchronized Workshop of(Shipment shipment) throws IOException {
    if (current == null || !current.shipment.id.equals(shipment.id)) {
      release();
      current = new Workshop(shipment);
    }
    return current;
  }

  /** Ends the child JVMs that no task is using. */
  static synchronized void release() {
    if (current != null) {
      current.idle.forEach(Bench::close);
      current = null;
    }
  }

  /** Has a worker load a plug-in's planner, and set it up. */
  SetUp load(Worker worker, int variant, int planner) throws IOException, InterruptedException {
    PlannerEntry entry = study.variants().get(variant).planners().get(planner);
    int file = shipment.fileOf(entry);
    String name = shipment.outsideNames.get(entry.provider().name());
    if (name == null) {
      return worker.load(variant, planner, jars, file);
    }
    Path scratch = Path.of(SparkFiles.getRootDirectory());
    return worker.launch(
        variant,
        planner,
        name,
        shipment.programs.get(file).command(scratch, shipment.id + "-" + file));
  }

  /** Works through a slice on this thread. */
  Batch run(Slice slice) throws IOException, InterruptedException {
    Bench bench = Objects.requireNonNullElseGet(idle.poll(), () -> new Bench(this));
    try {
      Batch batch = new SliceRun(study, bench, slice).run();
      idle.add(bench);
      return batch;
    } catch (IOException | InterruptedException | RuntimeException e) {
      bench.close();
      throw e;
    }
  }
}
