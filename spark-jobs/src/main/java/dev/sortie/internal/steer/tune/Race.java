package dev.sortie.internal.steer.tune;

import dev.sortie.api.InputException;
import dev.sortie.api.Status;
import dev.sortie.internal.domain.Streams;
import dev.sortie.internal.input.YamlWriter;
import dev.sortie.internal.pipeline.Progress;
import dev.sortie.internal.pipeline.Trial;
import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.stats.Figures;
import dev.sortie.internal.steer.Lab;
import dev.sortie.internal.study.Knob;
import dev.sortie.internal.study.Metric;
import dev.sortie.internal.study.PlannerEntry;
import dev.sortie.internal.study.Tuning;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Spends the runs in heats. All the candidates of a heat run on the same new scenarios. The first
 * is wide and short, and the last ones are narrow and long, so a poor candidate costs a few runs.
 */
final class Race {
  /**
   * The winner keeps within each limit on a ratio by so many standard errors, if any candidate
   * does.
   */
  private static final double CAUTION = 2;

  /** The shares of the runs for the first heat, and for the finals. */
  private static final double OPENING = 0.12;

  private static final double FINALS = 0.34;
  private static final int[] FINALISTS = {3, 2, 2, 1};
  private static final int MIDDLE_FIELD = 4;
  private static final int MOST_MIDDLE_HEATS = 20;

  /** Candidates that differ by less in every share say the same. */
  private static final double ALIKE = 0.02;

  /** Those that are entered to explore keep this far from each other. */
  private static final double APART = 0.15;

  private final Tuning tuning;
  private final Variant variant;
  private final PlannerEntry planner;
  private final Lab lab;
  private final Progress progress;
  private final Scout scout;
  private final Forecast forecast;
  private final List<Showing> showings = new ArrayList<>();
  private Optional<String> firstFault = Optional.empty();
  private final List<String> faults = new ArrayList<>();
  private int heats;
  private int scenarios;
  private int runs;

  /** On a variant's scenarios, from the first on. */
  Race(Tuning tuning, Variant variant, Lab lab, Progress progress) {
    this.tuning = tuning;
    this.variant = variant;
    this.lab = lab;
    this.progress = progress;
    planner = variant.contender(tuning.planner(), "tune.planner");
    scout = new Scout(tuning.knobs(), Streams.of(variant.seed(), 0, "tune", 0));
    forecast = new Forecast(tuning);
  }

  Standings run() {
    heat(opening(), OPENING);
    int middle = Math.min(MOST_MIDDLE_HEATS, tuning.runs() / 30);
    for (int heat = 1; heat <= middle; heat++) {
      heat(contenders(), OPENING + (1 - OPENING - FINALS) * heat / middle);
    }
    for (int heat = 1; heat <= FINALISTS.length; heat++) {
      double share = 1 - FINALS + FINALS * heat / FINALISTS.length;
      heat(finalists(FINALISTS[heat - 1]), share);
    }
    Optional<Metric> unmeasured = forecast.unmeasured();
    if (unmeasured.isPresent()) {
      throw new InputException(
          "tune",
          "no run of %s had a figure for %s: it solves nothing that the baseline does, or one of them counts no expansions%s"
              .formatted(
                  planner.name(),
                  unmeasured.get().label(),
                  firstFault.map(it -> ". The first to fail: " + it).orElse("")));
    }
    Standings standings =
        new Standings(tuning, forecast.mostFailures(), showings, faults, runs, scenarios);
    Candidate leader = best(tried(), one -> forecast.score(one, -1, CAUTION));
    if (forecast.score(leader, 0, CAUTION) > Forecast.RULED_OUT) {
      return standings.wonBy(leader, true);
    }
    // At a limit that leaves no room, such as a cost_ratio of 1, nothing is sure to be within it.
    List<Candidate> within = tried().stream().filter(standings::keptToLimits).toList();
    return within.isEmpty()
        ? standings.nearest(leader)
        : standings.wonBy(best(within, one -> forecast.score(one, -1, CAUTION)), false);
  }

  /** The study's own settings, as far as they are in range, and others all over the ranges. */
  private List<Candidate> opening() {
    List<Double> own = new ArrayList<>();
    for (Knob knob : tuning.knobs()) {
      Object value = planner.settings().get(knob.name());
      own.add((value == null ? OptionalDouble.empty() : knob.share(value)).orElse(0.5));
    }
    int count =
        (int) Math.min(10.0 * tuning.knobs().size() + 20, Math.max(3, OPENING * tuning.runs() / 2));
    List<Candidate> field = new ArrayList<>(List.of(Candidate.near(tuning.knobs(), own)));
    // More are drawn where the planner refuses some.
    for (int round = 0; round < 20; round++) {
      field.addAll(scout.spread(count - 1));
    }
    field = field.stream().distinct().filter(this::isTaken).limit(count).toList();
    if (field.isEmpty()) {
      throw new InputException(
          "tune.ranges", planner.name() + " takes none of these settings together");
    }
    return field;
  }

  private boolean isTaken(Candidate candidate) {
    return candidate.entry(planner).isPresent();
  }

  private List<Candidate> tried() {
    return showings.stream().map(Showing::candidate).distinct().toList();
  }

  /** The leader, and those that promise most beside it, whether they have run or not. */
  private List<Candidate> contenders() {
    if (!forecast.isInformed()) {
      return scout.spread(MIDDLE_FIELD).stream().distinct().filter(this::isTaken).toList();
    }
    List<Candidate> field = new ArrayList<>();
    enter(field, one -> forecast.score(one, 0, CAUTION / 2), ALIKE);
    double mark = forecast.goal(field.get(0));
    for (int place = 1; place < MIDDLE_FIELD; place++) {
      enter(field, one -> forecast.promise(one, mark), APART);
    }
    return field;
  }

  /** Those that lead under ever less caution. */
  private List<Candidate> finalists(int size) {
    List<Candidate> field = new ArrayList<>();
    for (int place = 0; place < size && forecast.isInformed(); place++) {
      double caution = CAUTION - place;
      enter(field, one -> forecast.score(one, 0, caution), ALIKE);
    }
    return field;
  }

  /** Adds the best candidate that differs from the others by some share, if there is one. */
  private void enter(List<Candidate> field, ToDoubleFunction<Candidate> merit, double gap) {
    ToDoubleFunction<Candidate> score =
        one ->
            field.stream().anyMatch(other -> areWithin(gap, one, other)) || !isTaken(one)
                ? Double.NEGATIVE_INFINITY
                : merit.applyAsDouble(one);
    Candidate known = best(tried(), score);
    Candidate found = scout.climb(known, score);
    boolean isKnown =
        areWithin(ALIKE / 2, found, known) && score.applyAsDouble(known) > Forecast.RULED_OUT;
    if (score.applyAsDouble(found) > Double.NEGATIVE_INFINITY) {
      field.add(isKnown ? known : found);
    }
  }

  private static boolean areWithin(double gap, Candidate one, Candidate other) {
    return IntStream.range(0, one.shares().size())
        .allMatch(i -> Math.abs(one.shares().get(i) - other.shares().get(i)) < gap);
  }

  private static Candidate best(List<Candidate> candidates, ToDoubleFunction<Candidate> score) {
    Map<Candidate, Double> scores = new HashMap<>();
    return candidates.stream()
        .max(Comparator.comparing(one -> scores.computeIfAbsent(one, score::applyAsDouble)))
        .orElseThrow();
  }

  /** Runs a field until a share of all the runs is spent. */
  private void heat(List<Candidate> field, double share) {
    int count =
        field.isEmpty() ? 0 : (int) (Math.round(share * tuning.runs()) - runs) / field.size();
    if (count <= 0) {
      return;
    }
    List<Trial> trials = new ArrayList<>(trials(count, 0, Optional.empty()));
    int index = variant.planners().indexOf(planner);
    field.forEach(one -> trials.addAll(trials(count, index, one.entry(planner))));
    List<TrialRow> rows = lab.run("heat " + heats, trials).stream().map(one -> one.get(0)).toList();
    List<Figures> figures = rows.stream().map(Lab::figures).toList();
    for (int i = 1; i <= field.size(); i++) {
      for (TrialRow row : rows.subList(i * count, (i + 1) * count)) {
        if (row.status() == Status.ERROR || row.status() == Status.INVALID_ROUTE) {
          faults.add(YamlWriter.inline(field.get(i - 1).values()) + ": " + row.reason());
        }
      }
      showings.add(
          new Showing(
              field.get(i - 1),
              heats,
              figures.subList(i * count, (i + 1) * count),
              figures.subList(0, count)));
    }
    firstFault =
        firstFault.or(
            () ->
                rows.stream()
                    .filter(row -> row.reason() != null)
                    .map(row -> row.planner() + ", " + row.reason())
                    .findFirst());
    heats++;
    scenarios += count;
    runs += count * field.size();
    progress.update(runs, tuning.runs());
    forecast.learn(showings);
  }

  /** One pair of each of the next worlds, since pairs of one world say much the same. */
  private List<Trial> trials(int count, int index, Optional<PlannerEntry> changed) {
    int pairs = variant.pairsPerWorld();
    boolean isTimed =
        Standings.speed(tuning).isTimed()
            || tuning.worstAllowed().keySet().stream().anyMatch(Metric::isTimed);
    return IntStream.range(scenarios, scenarios + count)
        .mapToObj(
            world ->
                new Trial(
                    Math.toIntExact((long) world * pairs + world % pairs),
                    null,
                    null,
                    List.of(index),
                    changed.map(PlannerEntry::settings).orElse(null),
                    isTimed ? 1 : 0))
        .toList();
  }
}
