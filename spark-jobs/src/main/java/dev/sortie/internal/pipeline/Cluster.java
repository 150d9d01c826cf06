package dev.sortie.internal.pipeline;

import dev.sortie.api.InputException;
import dev.sortie.internal.plugin.WorkerCommand;
import dev.sortie.internal.plugin.outside.Program;
import dev.sortie.internal.text.Text;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import scala.collection.immutable.Range;
import scala.runtime.AbstractFunction1;
import scala.runtime.BoxedUnit;

/** Spark, as the pipeline uses it: slices go out, and each batch comes back as its task ends. */
public final class Cluster implements AutoCloseable {
  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[(\\*|[1-9]\\d{0,3})(, *\\d+)?])?|local-cluster\\[.+]|yarn|k8s://.+"
              + "|spark://[^:,/]+:\\d+(,[^:,/]+:\\d+)*");

  private static final Class<?>[] SHIPPED = {
    Shipment.class,
    Program.class,
    Slice.class,
    Batch.class,
    Object[].class,
    ArrayList.class,
    HashMap.class,
    scala.reflect.ClassTag$.MODULE$.AnyRef().getClass(),
    scala.collection.immutable.ArraySeq.ofRef.class
  };

  final JavaSparkContext spark;

  private final Broadcast<Shipment> shipment;
  private final BlockingQueue<Batch> finished = new LinkedBlockingQueue<>();
  private final List<SimpleFutureAction<?>> jobs = new ArrayList<>();

  /** What runs on an executor. */
  private static final class Task extends AbstractFunction1<scala.collection.Iterator<Slice>, Batch>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Shipment> shipment;

    Task(Broadcast<Shipment> shipment) {
      this.shipment = shipment;
    }

    @Override
    public Batch apply(scala.collection.Iterator<Slice> slices) {
      try {
        return Workshop.of(shipment.value()).run(slices.next());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("the task was interrupted", e);
      }
    }
  }

  /** Starts Spark. What spark-submit has set stays as it is, but for a master given here. */
  Cluster(@Nullable String master, String name, Shipment contents) {
    SparkConf conf = new SparkConf();
    boolean submitted = conf.contains("spark.master");
    if (master != null || !submitted) {
      conf.setMaster(Objects.requireNonNullElse(master, "local[*]"));
    }
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
      conf.setIfMissing("spark.ui.enabled", "false");
    } else if (!submitted) {
      conf.setJars(new String[] {WorkerCommand.ownClassPath()});
      conf.setIfMissing("spark.ui.enabled", "false");
    }
    conf.setIfMissing("spark.app.name", "sortie " + name);
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    conf.setIfMissing("spark.kryo.registrationRequired", "true");
    conf.setIfMissing("spark.kryoserializer.buffer.max", "512m");
    // This also makes Kryo the serializer, so a user's own choice is put back.
    String serializer = conf.get("spark.serializer", "org.apache.spark.serializer.KryoSerializer");
    conf.registerKryoClasses(SHIPPED).set("spark.serializer", serializer);
    Courier.engage(conf, finished::add);
    spark = new JavaSparkContext(conf);
    shipment = spark.broadcast(contents);
  }

  /** Refuses a master that Spark would, without starting it. */
  public static void checkMaster(@Nullable String master) {
    if (master != null && !MASTER.matcher(master).matches()) {
      throw new InputException(
          "--master", Text.show(master) + " is not a master such as local[2] or spark://host:7077");
    }
  }

  /** How many tasks can run at once. It changes as executors come and go. */
  int slots() {
    return spark.defaultParallelism();
  }

  void submit(List<Slice> slices) {
    jobs.add(
        spark
            .sc()
            .submitJob(
                spark.parallelize(slices, slices.size()).rdd(),
                new Task(shipment),
                new Range.Exclusive(0, slices.size(), 1),
                (index, batch) -> {
                  finished.add(batch);
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT));
  }

  /** The next batch, or null after a short wait. */
  @Nullable Batch poll(long waitMs) throws InterruptedException {
    return finished.poll(waitMs, TimeUnit.MILLISECONDS);
  }

  /** Why Spark has given up on a job, if it has. */
  Optional<Throwable> failure() {
    for (Iterator<SimpleFutureAction<?>> each = jobs.iterator(); each.hasNext(); ) {
      SimpleFutureAction<?> job = each.next();
      if (job.isCompleted()) {
        if (job.value().get().isFailure()) {
          return Optional.of(job.value().get().failed().get());
        }
        each.remove();
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    spark.close();
    Workshop.release();
  }
}
