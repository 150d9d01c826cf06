package dev.sortie.internal.pipeline;

import dev.sortie.internal.input.InputFiles;
import dev.sortie.internal.pipeline.Messages.CheckIn;
import dev.sortie.internal.pipeline.Messages.Orders;
import dev.sortie.internal.plugin.PluginFile;
import dev.sortie.internal.plugin.SetUp;
import dev.sortie.internal.plugin.Worker;
import dev.sortie.internal.plugin.WorkerCommand;
import dev.sortie.internal.study.Catalog;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.RunResult;
import dev.sortie.internal.study.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Supplier;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** What the tasks of one study share in one executor's JVM. */
final class Workshop {
  private static @Nullable Workshop current;

  final Shipment shipment;
  final Study study;
  private final List<PluginFile> jars = new ArrayList<>();

  private final Queue<Bench> idle = new ConcurrentLinkedQueue<>();
  private final Set<Bench> benches = ConcurrentHashMap.newKeySet();
  private final Scribe scribe;

  /** Slices share it, but for one that must run alone. */
  private final ReadWriteLock floor = new ReentrantReadWriteLock(true);

  private Workshop(Shipment shipment) throws IOException {
    this.shipment = shipment;
    study =
        Study.restore(
            shipment.studyText, InputFiles.inMemory(shipment.files), Catalog.withoutPlugins());
    scribe = new Scribe(study.domain(), shipment.staging);
    for (byte[] jar : shipment.jars) {
      // Spark removes this folder when the application ends.
      Path file = Files.createTempFile(Path.of(SparkFiles.getRootDirectory()), "plugin", ".jar");
      jars.add(
          new PluginFile(
              shipment.labels.get(jars.size()),
              Files.write(file, jar).toAbsolutePath().toString()));
    }
  }

  static synchronized Workshop of(String id, Supplier<byte[]> shipment) throws IOException {
    if (current == null || !current.shipment.id.equals(id)) {
      release();
      current = new Workshop((Shipment) Bytes.toObject(shipment.get()));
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

  boolean isProgram(PlannerEntry entry) {
    return shipment.outsideNames.containsKey(entry.provider().name());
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

  /** One attempt at a task: works through slices on this thread, until the driver gives no more. */
  void work(int ticket, long attempt) throws IOException, InterruptedException {
    Orders orders =
        Courier.ask(new CheckIn(ticket, Provenance.executor(), WorkerCommand.machineMb()));
    Bench bench = borrow();
    try {
      while (orders.slice() != null) {
        Lock lock = orders.care().isAlone() ? floor.writeLock() : floor.readLock();
        lock.lockInterruptibly();
        try {
          if (orders.care().isAlone()) {
            // A worker that waits still holds the memory of its largest search.
            benches.forEach(Bench::close);
          }
          orders =
              new SliceRun(
                      study,
                      bench,
                      new Dispatch(ticket, attempt, orders, study.domain(), bench, scribe))
                  .run();
        } finally {
          lock.unlock();
        }
      }
      idle.add(bench);
    } catch (IOException | InterruptedException | RuntimeException e) {
      discard(bench);
      throw e;
    }
  }

  /** Runs trials on this thread. */
  @SuppressWarnings("NonApiType") // It is to be serialized.
  ArrayList<List<RunResult>> run(List<Trial> trials) throws IOException, InterruptedException {
    Bench bench = borrow();
    try {
      ArrayList<List<RunResult>> results = new ArrayList<>();
      for (Trial trial : trials) {
        results.add(new TrialRun(study, bench).run(trial));
      }
      idle.add(bench);
      return results;
    } catch (IOException | InterruptedException | RuntimeException e) {
      discard(bench);
      throw e;
    }
  }

  private Bench borrow() {
    Bench bench = Objects.requireNonNullElseGet(idle.poll(), () -> new Bench(this));
    benches.add(bench);
    return bench;
  }

  private void discard(Bench bench) {
    benches.remove(bench);
    bench.close();
  }
}
