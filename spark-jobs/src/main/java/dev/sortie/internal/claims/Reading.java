package dev.sortie.internal.claims;

import dev.sortie.internal.results.Estimate;
import dev.sortie.internal.study.Figure;
import dev.sortie.internal.study.Standard;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;

/**
 * A paper's figure, and ours in one variant.
 *
 * @param variant empty in a study with only one
 * @param against the planner or variant that ours is a ratio to; empty for none, or the baseline
 * @param isExact whether it is a fact of these runs, such as their greatest ratio, and no estimate
 */
public record Reading(
    Figure figure,
    String variant,
    String against,
    Estimate measured,
    long scenarios,
    boolean isExact) {
  /** Empty for a figure that is only shown. */
  public Optional<Standard.Outcome> outcome() {
    return figure.standard().map(this::judge);
  }

  private Standard.Outcome judge(Standard standard) {
    Double value = measured.value();
    if (value != null && isExact) {
      return standard.judge(value, value, value);
    }
    return value == null || measured.low() == null
        ? Standard.Outcome.OPEN
        : standard.judge(value, measured.low(), Objects.requireNonNull(measured.high()));
  }

  /** Whether ours is surely weaker than the paper's value, however little. */
  boolean fallsShort() {
    List<Double> ours = measured.toList();
    return figure.standard().orElse(null) instanceof Standard.Rivals rivals
        && !ours.isEmpty()
        && rivals.fallsShort(ours.get(ours.size() / 2), ours.get(ours.size() - 1));
  }

  /** Its metric, which says so if it is a column's ratio. */
  String metric() {
    boolean isRatio = figure.against().isGiven() && !Gauge.isCompared(figure.metric());
    return figure.metric() + (isRatio ? " ratio" : "");
  }

  /** Whose figure it is. */
  public String subject() {
    return !figure.label().isEmpty()
        ? figure.label()
        : figure.side().planner()
            + (against.isEmpty() ? "" : " against " + against)
            + (variant.isEmpty() ? "" : ", " + variant);
  }

  /** Which figure it is. */
  public String quantity() {
    boolean isPlain = figure.statistic().equals("mean");
    return metric() + (isPlain ? "" : ", " + figure.statistic().replace('_', ' '));
  }

  /** The paper's number; empty if it gives none. */
  public String published() {
    return figure.value().isPresent()
        ? Numbers.show(figure.value().getAsDouble(), figure.metric())
        : "";
  }

  /** Ours, with its interval. */
  public String ours() {
    return Numbers.show(
        isExact ? new Estimate(measured.value(), null, null) : measured, figure.metric());
  }

  /** How it was judged, and how it fared; empty if it was not. */
  public String test() {
    return figure
        .standard()
        .map(rule -> judge(rule).name().toLowerCase(Locale.ROOT) + " (" + describe(rule) + ")")
        .orElse("");
  }

  private String describe(Standard standard) {
    if (standard instanceof Standard.Within range) {
      String above = "above " + Numbers.plain(range.above());
      String below = "below " + Numbers.plain(range.below());
      return Double.isInfinite(range.above())
          ? below
          : Double.isInfinite(range.below()) ? above : above + ", " + below;
    }
    return "rival " + Numbers.show(((Standard.Rivals) standard).rival(), figure.metric());
  }
}
