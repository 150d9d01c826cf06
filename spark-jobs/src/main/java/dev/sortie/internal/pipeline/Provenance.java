package dev.sortie.internal.pipeline;

import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Build;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;

/** Says what produced a result. */
final class Provenance {
  private Provenance() {}

  /** The start of a pass's record in study.json. */
  static Map<String, Object> pass(JavaSparkContext spark) {
    return Trees.map(
        "started_utc", Instant.now().toString(),
        "version", Build.version(),
        "commit", Build.commit(),
        "code", Build.code(),
        "jvm", jvm(),
        "spark", spark.version(),
        "master", spark.master(),
        "cpus", Runtime.getRuntime().availableProcessors());
  }

  /** The kind of machine that this is, as far as it bears on timings. */
  static String executor() {
    return String.format(
        Locale.ROOT,
        "%s, %s %s, %d CPUs, %s",
        jvm(),
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        Kernels.path());
  }

  private static String jvm() {
    return System.getProperty("java.vm.name") + " " + System.getProperty("java.version");
  }
}
