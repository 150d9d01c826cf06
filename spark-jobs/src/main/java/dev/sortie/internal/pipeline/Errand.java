package dev.sortie.internal.pipeline;

import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Staging;
import java.io.Serializable;
import org.apache.spark.api.java.JavaSparkContext;

/** Work on a finished folder that an executor takes off the driver, if the study is large. */
@FunctionalInterface
public interface Errand extends Serializable {
  /** It may be begun more than once. */
  void run(Results results);

  /** Returns whether an executor did it. If not, the driver can try, and say why it fails. */
  @SuppressWarnings("serial") // Spark sends the function only to this study's executors.
  default boolean send(JavaSparkContext spark, Staging.Address folder) {
    try {
      return Cluster.numbers(spark, 0, 1).map(any -> succeeds(folder)).first();
    } catch (Exception e) {
      // Spark throws a checked exception that it does not declare.
      return false;
    }
  }

  private boolean succeeds(Staging.Address folder) {
    try {
      run(Results.open(folder.reach().orElseThrow().storage()));
      return true;
    } catch (RuntimeException | OutOfMemoryError e) {
      return false;
    }
  }
}
