package dev.sortie.internal.claims;

import dev.sortie.internal.claims.Gauge.Measured;
import dev.sortie.internal.claims.Samples.Runs;
import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.study.Figure;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A study's published figures and claims, measured on its results. */
public final class Reckoning {
  private static final Measured NOTHING = new Measured(Estimate.NONE, 0);

  private final Study study;
  private final Map<String, Findings> byVariant;
  private final Samples samples;

  /** Reads the runs only if a figure needs them. */
  public Reckoning(Study study, Results results, Map<String, Findings> byVariant) {
    this.study = study;
    this.byVariant = byVariant;
    samples = new Samples(study, results);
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
    if (figure.against().isGiven() || !figure.among().isEmpty()) {
      return Optional.empty();
    }
    return rows(variant)
        .comparison(figure.side().planner(), figure.metric())
        .map(row -> measured(row, figure.statistic()));
  }

  private static Measured measured(ComparisonRow row, String statistic) {
    long pairs = row.pairing().pairs();
    return switch (statistic) {
      case "mean" -> new Measured(row.mean(), pairs);
      case "geomean" -> new Measured(row.geomean(), pairs);
      case "ratio_of_means" -> new Measured(row.ratioOfMeans(), row.ratioOfMeansPairs());
      default ->
          new Measured(single(Table.COMPARISONS.byName(row, Map.of()).get(statistic)), pairs);
    };
  }

  /** For a column of the summary, such as a median. */
  private Measured summarised(Figure figure, Variant variant) {
    return rows(variant).summary().stream()
        .filter(row -> row.planner().equals(figure.side().planner()))
        .map(
            row ->
                new Measured(
                    single(Table.SUMMARY.byName(row, row.own()).get(figure.metric())), row.runs()))
        .filter(found -> found.estimate().value() != null)
        .findFirst()
        .orElse(NOTHING);
  }

  private static Estimate single(@Nullable Object value) {
    return value instanceof Number number ? Estimate.of(number.doubleValue()) : Estimate.NONE;
  }

  private Findings rows(Variant variant) {
    return byVariant.getOrDefault(variant.name(), new Findings());
  }

  private Measured measure(Figure figure, Variant variant) {
    Runs own = samples.of(variant, figure.side().planner()).orElseThrow();
    boolean isRatio = figure.against().isGiven() || Gauge.isCompared(figure.metric());
    Optional<Runs> other =
        isRatio ? other(figure, variant).filter(runs -> !runs.equals(own)) : Optional.empty();
    if (isRatio ? other.isEmpty() : figure.statistic().equals("ratio_of_means")) {
      return NOTHING;
    } else if (!names(variant).containsAll(figure.among()) || isExtreme(figure)) {
      return NOTHING;
    }
    List<Runs> solvers = new ArrayList<>();
    figure.among().forEach(name -> solvers.add(samples.of(variant, name).orElseThrow()));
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
      return samples.of(variant, against.isGiven() ? against.planner() : names(variant).get(0));
    }
    String planner = against.planner().isEmpty() ? figure.side().planner() : against.planner();
    List<Variant> meant = study.variants().stream().filter(it -> against.isIn(it.name())).toList();
    return meant.size() == 1 && meant.get(0).repeats() == variant.repeats()
        ? samples.of(meant.get(0), planner)
        : Optional.empty();
  }

  private static List<String> names(Variant variant) {
    return variant.planners().stream().map(PlannerEntry::name).toList();
  }
}
