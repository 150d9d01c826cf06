package dev.sortie.internal.pipeline;

import dev.sortie.internal.pipeline.Messages.Orders;
import java.io.IOException;
import java.io.Serializable;
import java.util.Map;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.plugin.DriverPlugin;
import org.apache.spark.api.plugin.ExecutorPlugin;
import org.apache.spark.api.plugin.PluginContext;
import org.apache.spark.api.plugin.SparkPlugin;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.jspecify.annotations.Nullable;

/**
 * The line between tasks and the driver's ledger, which is a Spark plug-in. Rows go by it and not
 * as tasks' results, so that a task can be long and cheap to schedule, and a slow scenario can stay
 * on one core, while a kill still loses only seconds.
 */
public final class Courier implements SparkPlugin {
  private static final String PLUGINS = "spark.plugins";

  /** Spark makes a plug-in by its class's name, and a JVM has one Spark at a time. */
  private static volatile @Nullable Ledger ledger;

  private static volatile @Nullable PluginContext sender;

  /** On the driver: has Spark start a courier beside the user's own plug-ins. */
  static void engage(SparkConf conf) {
    String others = conf.get(PLUGINS, "");
    conf.set(PLUGINS, (others.isBlank() ? "" : others + ",") + Courier.class.getName());
  }

  static void answerWith(Ledger present) {
    ledger = present;
  }

  /** On an executor: the driver's answer, once it is not busy. */
  static Orders ask(Serializable message) throws IOException, InterruptedException {
    PluginContext context = sender;
    if (context == null) {
      throw new IOException("Spark has not started " + Courier.class.getName());
    }
    try {
      while (true) {
        Orders orders = (Orders) Bytes.toObject((byte[]) context.ask(Bytes.of(message)));
        if (orders.receipt() != Messages.Receipt.BUSY) {
          return orders;
        }
        Thread.sleep(1000);
      }
    } catch (InterruptedException e) {
      throw e;
    } catch (Exception e) {
      throw new IOException("the driver did not answer a task", e);
    }
  }

  private static void sendWith(PluginContext context) {
    sender = context;
  }

  /** Tells the ledger of tasks whose executor died, unless the cluster took it away. */
  private static final class Losses extends SparkListener {
    @Override
    public void onTaskEnd(SparkListenerTaskEnd end) {
      Ledger present = ledger;
      if (present != null
          && end.reason() instanceof ExecutorLostFailure lost
          && lost.exitCausedByApp()) {
        present.lose(
            end.taskInfo().taskId(), lost.toErrorString().replaceFirst("(?s).*?Reason: ", ""));
      }
    }
  }

  @Override
  public DriverPlugin driverPlugin() {
    return new DriverPlugin() {
      @Override
      public Map<String, String> init(SparkContext spark, PluginContext context) {
        spark.addSparkListener(new Losses());
        return Map.of();
      }

      @Override
      public Object receive(Object message) {
        Ledger present = ledger;
        return Bytes.of(
            present == null ? Orders.END : present.answer(Bytes.toObject((byte[]) message)));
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
