package dev.sortie.internal.stats;

import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.MeasureRow;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Storage;
import dev.sortie.internal.results.SummaryRow;
import dev.sortie.internal.study.Study;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;

/** The rows of a study's summary, comparisons and measures tables. */
public record Findings(
    List<SummaryRow> summary, List<ComparisonRow> comparisons, List<MeasureRow> measures)
    implements Serializable {
  /** No rows yet. */
  public Findings() {
    this(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
  }

  /** Works them out from the runs table, in this process. */
  public static Findings of(Study study, Results results) {
    return of(Share.all(Design.all(study), results), results.storage());
  }

  static Findings of(List<Share> shares, Storage folder) {
    List<Findings> variants = new ArrayList<>();
    Tally open = null;
    for (Share share : shares) {
      for (Tally tally : share.tally(folder)) {
        if (open != null && !open.variant().equals(tally.variant())) {
          variants.add(open.findings());
          open = null;
        }
        open = open == null ? tally : open.merge(tally);
      }
    }
    variants.add(Objects.requireNonNull(open).findings());
    return joined(variants);
  }

  /** The variants' rows together, with each p-value corrected for all the tests. */
  public static Findings joined(Collection<Findings> variants) {
    Findings all = new Findings();
    for (Findings variant : variants) {
      all.summary.addAll(variant.summary);
      all.comparisons.addAll(variant.comparisons);
      all.measures.addAll(variant.measures);
    }
    double[] raw =
        all.comparisons.stream()
            .map(ComparisonRow::pValueRaw)
            .filter(Objects::nonNull)
            .mapToDouble(p -> p)
            .toArray();
    var corrected = Arrays.stream(Holm.adjust(raw)).iterator();
    all.comparisons.replaceAll(
        row -> row.pValueRaw() == null ? row : row.corrected(corrected.nextDouble()));
    return all;
  }

  /** The rows of each variant, in the order of the summary. */
  public Map<String, Findings> byVariant() {
    Map<String, Findings> variants = new LinkedHashMap<>();
    Function<String, Findings> owner =
        name -> variants.computeIfAbsent(name, key -> new Findings());
    summary.forEach(row -> owner.apply(row.variant()).summary.add(row));
    comparisons.forEach(row -> owner.apply(row.variant()).comparisons.add(row));
    measures.forEach(row -> owner.apply(row.variant()).measures.add(row));
    return variants;
  }

  /** Among one variant's rows, a planner's of a metric. */
  public Optional<ComparisonRow> comparison(String planner, String metric) {
    return comparisons.stream()
        .filter(row -> row.planner().equals(planner) && row.metric().equals(metric))
        .findFirst();
  }
}
