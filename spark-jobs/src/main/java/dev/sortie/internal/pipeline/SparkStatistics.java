package dev.sortie.internal.pipeline;

import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Staging;
import dev.sortie.internal.stats.Design;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.stats.Share;
import dev.sortie.internal.stats.Tally;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/** A large study's statistics, on the executors. The driver gets only the finished rows. */
final class SparkStatistics {
  /** With fewer runs, the driver is done before Spark would be. */
  static final long LEAST_RUNS = 100_000;

  private SparkStatistics() {}

  /** Empty if the executors cannot read the folder. The driver can then try, and say why not. */
  @SuppressWarnings("serial") // Spark sends the functions only to this study's executors.
  static Optional<Findings> of(
      JavaSparkContext spark, List<Design> designs, Results results, Staging.Address folder) {
    List<Share> shares = Share.all(designs, results);
    try {
      if (!Cluster.numbers(spark, 0, 1).map(any -> folder.reach().isPresent()).first()) {
        return Optional.empty();
      }
      Map<String, byte[]> byVariant =
          Cluster.numbers(spark, 0, shares.size())
              .flatMapToPair(
                  index ->
                      shares.get(index).tally(folder.reach().orElseThrow().storage()).stream()
                          .map(tally -> new Tuple2<>(tally.variant(), Bytes.of(tally)))
                          .iterator())
              .reduceByKey(
                  (first, second) -> Bytes.of(tally(first).merge(tally(second))),
                  Math.min(designs.size(), shares.size()))
              .mapValues(whole -> Bytes.of(tally(whole).findings()))
              .collectAsMap();
      return Optional.of(
          Findings.joined(
              designs.stream()
                  .map(
                      design ->
                          (Findings)
                              Bytes.toObject(
                                  Objects.requireNonNull(byVariant.get(design.variant()))))
                  .toList()));
    } catch (Exception e) {
      // Spark throws a checked exception that it does not declare.
      return Optional.empty();
    }
  }

  private static Tally tally(byte[] bytes) {
    return (Tally) Bytes.toObject(bytes);
  }
}
