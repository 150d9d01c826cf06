package dev.sortie.internal.pipeline;

import java.io.IOException;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.jspecify.annotations.Nullable;

/**
 * Carries rows to the driver while their task goes on. A task could end and hand back its slower
 * planners instead, but those might then be timed on another machine than their baseline.
 */
public final class Courier implements SparkPlugin {
  private static final String PLUGINS = "spark.plugins";

  /** Spark makes a plug-in by its class's name, and a JVM has one Spark at a time. */
  private static volatile Consumer<Batch> receiver = batch -> {};

  private static volatile @Nullable PluginContext sender;

  /** On the driver: has Spark start a courier beside the user's own plug-ins. */
  static void engage(SparkConf conf, Consumer<Batch> inbox) {
    receiver = inbox;
    String others = conf.get(PLUGINS, "");
    conf.set(PLUGINS, (others.isBlank() ? "" : others + ",") + Courier.class.getName());
  }

  /** On an executor: returns once the driver has the batch. */
  static void send(Batch batch) throws IOException, InterruptedException {
    PluginContext context = sender;
    if (context == null) {
      throw new IOException("Spark has not started " + Courier.class.getName());
    }
    try {
      context.ask(batch);
    } catch (InterruptedException e) {
      throw e;
    } catch (Exception e) {
      throw new IOException("the driver did not take a task's rows", e);
    }
  }

  private static void sendWith(PluginContext context) {
    sender = context;
  }

  @Override
  public DriverPlugin driverPlugin() {
    return new DriverPlugin() {
      @Override
      public Object receive(Object message) {
        receiver.accept((Batch) message);
        return true;
      }
    };
  }

  @Override
  public ExecutorPlugin executorPlugin() {
    return new ExecutorPlugin() {
      @Override
      public void init(PluginContext context, Map<String, String> settings) {
        sendWith(context);
      }
    };
  }
}
