package dev.sortie.internal.claims;

import dev.sortie.internal.claims.Gauge.Measured;
import dev.sortie.internal.claims.Samples.Runs;
import dev.sortie.internal.pipeline.Findings;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.stats.Estimate;
import dev.sortie.internal.study.Figure;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Published;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study's published figures and claims, measured on its results. */
public final class Reckoning {
  private static final Measured NOTHING = new Measured(Estimate.NONE, 0);

  private final Study study;
  private final Results results;
  private final Findings findings;
  private Optional<Samples> samples = Optional.empty();

  /** Reads the runs only if a figure needs them. */
  public Reckoning(Study study, Results results, Findings findings) {
    this.study = study;
    this.results = results;
    this.findings = findings;
  }

  /** The figures of no claim, in one variant. */
  public List<Reading> figures(Variant variant) {
    return study.published().figures().stream()
        .flatMap(figure -> read(figure, variant).stream())
        .toList();
  }

  /** Each claim with its readings. A figure that no variant has is a reading with no value. */
  public List<Judgement> claims() {
    return study.published().claims().stream()
        .map(claim -> new Judgement(claim, claim.figures().stream().flatMap(this::read).toList()))
        .toList();
  }

  private Stream<Reading> read(Figure figure) {
    List<Reading> found =
        study.variants().stream().flatMap(variant -> read(figure, variant).stream()).toList();
    return found.isEmpty()
        ? Stream.of(new Reading(figure, "", figure.against().planner(), Estimate.NONE, 0, false))
        : found.stream();
  }

  private Optional<Reading> read(Figure figure, Variant variant) {
    if (!figure.side().isIn(variant.name()) || !names(variant).contains(figure.side().planner())) {
      return Optional.empty();
    }
    Measured measured = compared(figure, variant).orElseGet(() -> measure(figure, variant));
    if (measured.scenarios() == 0 && !figure.against().isGiven() && figure.among().isEmpty()) {
      measured = summarised(figure, variant);
    }
    List<String> against = new ArrayList<>(figure.against().where());
    against.add(0, figure.against().planner());
    return Optional.of(
        new Reading(
            figure,
            study.variants().size() == 1 ? "" : variant.name(),
            String.join(" ", against).strip(),
            measured.estimate(),
            measured.scenarios(),
            isExtreme(figure) || (variant.isOneScenario() && !Gauge.isTimed(figure.metric()))));
  }

  private static boolean isExtreme(Figure figure) {
    return List.of("min", "max").contains(figure.statistic());
  }

  /** A plain comparison with the baseline is in the tables already. */
  private Optional<Measured> compared(Figure figure, Variant variant) {
    String statistic = figure.statistic();
    String prefix = statistic.equals("mean") ? "" : statistic + "_";
    String pairs = statistic.equals("ratio_of_means") ? "ratio_of_means_pairs" : "pairs";
    return rowsOf(findings.comparisons(), figure, variant)
        .filter(row -> !figure.against().isGiven() && figure.among().isEmpty())
        .filter(row -> figure.metric().equals(row.get("metric")))
        .map(row -> new Measured(Estimate.of(row, statistic, prefix), count(row, pairs)))
        .findFirst();
  }

  /** For a column of the summary, such as a median. */
  private Measured summarised(Figure figure, Variant variant) {
    return rowsOf(findings.summary(), figure, variant)
        .filter(row -> row.get(figure.metric()) instanceof Number)
        .map(row -> new Measured(Estimate.of(row, figure.metric(), "none"), count(row, "runs")))
        .findFirst()
        .orElse(NOTHING);
  }

  private static Stream<Map<String, Object>> rowsOf(
      List<Map<String, Object>> table, Figure figure, Variant variant) {
    return table.stream()
        .filter(row -> variant.name().equals(row.get("variant")))
        .filter(row -> figure.side().planner().equals(row.get("planner")));
  }

  private static long count(Map<String, Object> row, String column) {
    return row.get(column) instanceof Number number ? number.longValue() : 0;
  }

  private Measured measure(Figure figure, Variant variant) {
    Runs own = samples().of(variant, figure.side().planner()).orElseThrow();
    boolean isRatio = figure.against().isGiven() || Gauge.isCompared(figure.metric());
    Optional<Runs> other =
        isRatio ? other(figure, variant).filter(runs -> !runs.equals(own)) : Optional.empty();
    if (isRatio ? other.isEmpty() : figure.statistic().equals("ratio_of_means")) {
      return NOTHING;
    } else if (!names(variant).containsAll(figure.among()) || isExtreme(figure)) {
      return NOTHING;
    }
    List<Runs> solvers = new ArrayList<>();
    figure.among().forEach(name -> solvers.add(samples().of(variant, name).orElseThrow()));
    if (!Samples.isRate(figure.metric()) && (isRatio || !solvers.isEmpty())) {
      solvers.add(own);
      other.ifPresent(solvers::add);
    }
    return new Gauge(figure, own, other.orElse(null), solvers).measure();
  }

  /** In another variant the same planner is meant, unless one is named. */
  private Optional<Runs> other(Figure figure, Variant variant) {
    Figure.Side against = figure.against();
    if (against.where().isEmpty()) {
      return samples().of(variant, against.isGiven() ? against.planner() : names(variant).get(0));
    }
    String planner = against.planner().isEmpty() ? figure.side().planner() : against.planner();
    List<Variant> meant = study.variants().stream().filter(it -> against.isIn(it.name())).toList();
    return meant.size() == 1 && meant.get(0).repeats() == variant.repeats()
        ? samples().of(meant.get(0), planner)
        : Optional.empty();
  }

  private static List<String> names(Variant variant) {
    return variant.planners().stream().map(PlannerEntry::name).toList();
  }

  private Samples samples() {
    if (samples.isEmpty()) {
      Published published = study.published();
      Set<String> columns =
          Stream.concat(
                  published.figures().stream(),
                  published.claims().stream().flatMap(claim -> claim.figures().stream()))
              .map(figure -> Gauge.column(figure.metric()))
              .collect(Collectors.toSet());
      samples = Optional.of(new Samples(study, results, columns));
    }
    return samples.orElseThrow();
  }
}
