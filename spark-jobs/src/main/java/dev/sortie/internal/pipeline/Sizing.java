package dev.sortie.internal.pipeline;

import dev.sortie.internal.plugin.WorkerCommand;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import dev.sortie.internal.text.Text;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.network.util.JavaUtils;

/** Says where a study's memory limit does not fit the executors. The limit itself never changes. */
final class Sizing {
  /** What a JVM takes before any search, and the least overhead that Spark gives an executor. */
  private static final int JVM_MB = 400;

  private static final int LEAST_OVERHEAD_MB = 384;

  private Sizing() {}

  static double limitMb(Study study) {
    return study.variants().stream().mapToDouble(it -> it.limits().memoryMb()).max().orElse(0);
  }

  /** For YARN and Kubernetes, which end a container that outgrows its memory. */
  static Optional<String> ofContainers(Study study, SparkConf conf) {
    if (!conf.get("spark.master").matches("yarn|k8s.*")) {
      return Optional.empty();
    }
    long heapMb = mb(conf.get("spark.executor.memory", "1g"));
    double factor = conf.getDouble("spark.executor.memoryOverheadFactor", 0.1);
    String usualOverhead =
        Long.toString(Math.max(LEAST_OVERHEAD_MB, (long) (factor * (double) heapMb)));
    long containerMb = heapMb + mb(conf.get("spark.executor.memoryOverhead", usualOverhead));
    int cores =
        Math.max(1, conf.getInt("spark.executor.cores", 1) / conf.getInt("spark.task.cpus", 1));
    long plannersMb = cores * study.variants().stream().mapToLong(Sizing::coreMb).max().orElse(0);
    return plannersMb + JVM_MB <= containerMb
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "with limits.memory_mb at %s, the planners of an executor may take %,d MB, and its container has %,d MB in all. A search that ends its executor becomes a memory_limit row that a larger one would not have. Add --conf spark.executor.memoryOverhead=%dm.",
                Text.show(limitMb(study)),
                plannersMb,
                containerMb,
                plannersMb + LEAST_OVERHEAD_MB));
  }

  /** A worker keeps the heap that its largest search took. */
  private static long coreMb(Variant variant) {
    Map<List<?>, Long> workers = new HashMap<>();
    variant
        .planners()
        .forEach(
            it ->
                workers.put(
                    Bench.seatKey(variant, it),
                    workerMb(variant.limits().memoryMb(), it.isPlugin())));
    return workers.values().stream().mapToLong(mb -> mb).sum();
  }

  private static long workerMb(double limitMb, boolean isPlugin) {
    return JVM_MB + (isPlugin ? 1 : WorkerCommand.BUILT_IN_GROWTH) * (long) limitMb;
  }

  private static long mb(String size) {
    return JavaUtils.byteStringAsMb(size);
  }

  static Optional<String> ofMachine(Study study, double machineMb) {
    return workerMb(limitMb(study), false) <= WorkerCommand.MACHINE_SHARE * machineMb
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "limits.memory_mb is %s, and an executor's machine has %,.0f MB in all. A search may run out of memory there before its limit; use machines with more, or lower the limit.",
                Text.show(limitMb(study)),
                machineMb));
  }
}
