package dev.sortie.internal.pipeline;

import dev.sortie.api.InputException;
import dev.sortie.internal.plugin.WorkerCommand;
import dev.sortie.internal.results.Storage;
import dev.sortie.internal.text.Text;
import java.util.Objects;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** This JVM's one Spark. Only what is the same in Scala 2.12 and 2.13 may be called. */
public final class Spark {
  private static final Pattern MASTER =
      Pattern.compile(
          "local(\\[(\\*|[1-9]\\d{0,3})(, *\\d+)?])?|local-cluster\\[.+]|yarn|k8s://.+"
              + "|spark://[^:,/]+:\\d+(,[^:,/]+:\\d+)*");

  /** A scenario may cost three executors, and YARN's usual patience is three in all. */
  private static final String MOST_LOST_EXECUTORS = "1000";

  private static @Nullable JavaSparkContext running;

  private Spark() {}

  /** Refuses a master that Spark would, without starting it. */
  public static void checkMaster(@Nullable String master) {
    if (master != null && !MASTER.matcher(master).matches()) {
      throw new InputException(
          "--master", Text.show(master) + " is not a master such as local[2] or spark://host:7077");
    }
  }

  /** In cluster mode YARN fails a driver that does not start Spark soon, whatever its command. */
  public static void startIfAwaited() {
    if ("yarn".equals(System.getProperty("spark.master"))
        && "cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      start(null, "sortie");
    }
  }

  /** What spark-submit has set stays as it is, but for a master given here. */
  static synchronized JavaSparkContext start(@Nullable String master, String name) {
    if (running != null) {
      return running;
    }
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
    conf.setIfMissing("spark.app.name", name);
    conf.setIfMissing("spark.ui.showConsoleProgress", "false");
    if (!conf.contains("spark.yarn.max.executor.failures")) {
      conf.setIfMissing("spark.executor.maxNumFailures", MOST_LOST_EXECUTORS);
    }
    Courier.engage(conf);
    try {
      running = new JavaSparkContext(conf);
    } catch (UnsupportedOperationException e) {
      throw new IllegalStateException("Spark cannot start: " + Storage.reason(e), e);
    }
    return running;
  }

  /** Stops it, if it runs. */
  public static synchronized void stop() {
    if (running != null) {
      running.close();
      running = null;
      Workshop.release();
    }
  }
}
