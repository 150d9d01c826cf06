package dev.sortie.internal.steer;

import dev.sortie.api.InputException;
import dev.sortie.internal.pipeline.Course;
import dev.sortie.internal.results.ComparisonRow;
import dev.sortie.internal.results.Look;
import dev.sortie.internal.stats.Findings;
import dev.sortie.internal.stats.Sequential;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Until;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Runs a study in stages until an interval is narrow enough. A stage is whole before it is looked
 * at, and its end follows from the looks before it. So neither the cores nor a kill can move the
 * stop, and quick scenarios do not decide it.
 */
public record Narrowing(Until until, Consumer<String> notes) implements Course {
  /** An early estimate of the spread is rough, so a stage goes only most of the way. */
  private static final double AIM = 0.9;

  private static final double LEAST_GROWTH = 1.1;
  private static final double MOST_GROWTH = 3;

  /** The course of any study. */
  public static Course of(Study study, Consumer<String> notes) {
    return study.until().<Course>map(until -> new Narrowing(until, notes)).orElse(Course.WHOLE);
  }

  @Override
  public Optional<End> follow(Study study, Stages stages) throws IOException, InterruptedException {
    int most = study.variants().get(0).worlds();
    int held = stages.worldsHeld();
    int worlds = study.variants().stream().mapToInt(Until::firstWorlds).max().orElseThrow();
    int expected = worlds;
    List<Look> looks = new ArrayList<>();
    while (true) {
      stages.record(Look.record(Math.max(worlds, held), null, looks));
      Study part = study.with("worlds", worlds);
      Optional<Findings> found = stages.complete(part, study.scenarios() * expected / most);
      if (found.isEmpty()) {
        return Optional.empty();
      }
      List<Look> variants = looks(found.get(), worlds);
      Look look = Collections.max(variants, Comparator.comparingDouble(Look::within));
      looks.add(look);
      // Worlds that either planner fails in give no sample.
      long fewest = variants.stream().mapToLong(Look::samples).min().orElseThrow();
      boolean isNarrow =
          look.within() <= until.within() && (fewest >= Until.LEAST_SAMPLES || worlds == most);
      if (worlds == most || (isNarrow && worlds >= held)) {
        String reason = isNarrow ? Look.NARROW : Look.MOST_WORLDS;
        stages.record(Look.record(worlds, reason, looks));
        notes.accept(look.words(until) + ".");
        found.get().comparisons().replaceAll(row -> row.stopped(reason));
        return Optional.of(new End(part, found.get()));
      }
      long forSamples = (long) worlds * Until.LEAST_SAMPLES / Math.max(1, fewest);
      long needed = isNarrow ? held : Math.max(forSamples, needed(look, until.within()));
      expected = (int) Math.min(most, Math.max(held, needed));
      double secondsAWorld = stages.secondsAScenario() * (double) study.scenarios() / most;
      notes.accept(look.words(until) + outlook(look, needed, most, secondsAWorld));
      worlds = isNarrow ? held : next(worlds, needed, most);
      expected = Math.max(expected, worlds);
    }
  }

  /** One for each variant. */
  private List<Look> looks(Findings findings, int worlds) {
    List<ComparisonRow> rows =
        findings.comparisons().stream()
            .filter(row -> row.planner().equals(until.planner()))
            .filter(row -> row.metric().equals(until.metric().label()))
            .toList();
    if (rows.stream().allMatch(row -> row.pairing().pairs() == 0)) {
      throw new InputException(
          "until",
          "%s has no %s in the first %s worlds: it solves none that the baseline does, or one of them counts no expansions. The runs are kept"
              .formatted(until.planner(), until.metric().label(), worlds));
    }
    return rows.stream()
        .map(row -> new Look(worlds, row.variant(), row.pairing().clusters(), row.geomean()))
        .toList();
  }

  /** About how many worlds the interval needs, if the spread stays as it is. */
  static long needed(Look look, double within) {
    if (Double.isInfinite(look.within())) {
      return Integer.MAX_VALUE;
    }
    if (look.within() <= within) {
      return look.worlds();
    }
    double samples = (double) look.samples();
    double narrower = StrictMath.log1p(look.within()) / StrictMath.log1p(within);
    double factor = narrower * narrower;
    double wider = Sequential.widening(samples * factor) / Sequential.widening(samples);
    return (long) Math.ceil(look.worlds() * factor * wider * wider);
  }

  /** Where the next stage ends. */
  static int next(int worlds, long needed, int most) {
    double aim =
        Math.max(LEAST_GROWTH * worlds, Math.min(MOST_GROWTH * worlds, AIM * (double) needed));
    return (int) Math.min(most, Math.ceil(aim));
  }

  private String outlook(Look look, long needed, int most, double secondsAWorld) {
    if (Double.isInfinite(look.within())) {
      return ".";
    } else if (look.within() <= until.within()) {
      return ", but it may not stop yet.";
    }
    double seconds = secondsAWorld * (double) (Math.min(most, needed) - look.worlds());
    String left =
        seconds < 100
            ? String.format(Locale.ROOT, "%.0f s", Math.ceil(seconds))
            : String.format(Locale.ROOT, "%,.0f min", seconds / 60);
    return String.format(
        Locale.ROOT,
        ". %s needs about %,d%s%s.",
        Look.percent(until.within()),
        needed,
        needed > most ? String.format(Locale.ROOT, ", and the most is %,d", most) : "",
        secondsAWorld > 0 ? "; about " + left + " left" : "");
  }
}
