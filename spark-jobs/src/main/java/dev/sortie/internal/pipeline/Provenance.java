package dev.sortie.internal.pipeline;

import dev.sortie.internal.flight.kernel.Kernels;
import dev.sortie.internal.input.Trees;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Instant;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import org.apache.spark.api.java.JavaSparkContext;

/** Says what produced a result. */
public final class Provenance {
  private Provenance() {}

  /** sortie's version. */
  public static String version() {
    return build().getProperty("git.build.version", "unknown");
  }

  /** The commit that was built, with "-dirty" after it if files had been changed. */
  static String commit() {
    Properties build = build();
    return build.getProperty("git.commit.id", "unknown")
        + (Boolean.parseBoolean(build.getProperty("git.dirty")) ? "-dirty" : "");
  }

  /** The start of a pass's record in study.json. */
  static Map<String, Object> pass(JavaSparkContext spark) {
    return Trees.map(
        "started_utc", Instant.now().toString(),
        "version", version(),
        "commit", commit(),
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

  private static Properties build() {
    Properties build = new Properties();
    try (InputStream in = Provenance.class.getResourceAsStream("/sortie-build.properties")) {
      if (in != null) {
        build.load(in);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return build;
  }
}
