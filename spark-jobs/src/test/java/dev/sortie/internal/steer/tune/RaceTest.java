package dev.sortie.internal.steer.tune;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.Status;
import dev.sortie.internal.pipeline.Trial;
import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.steer.LocalLab;
import dev.sortie.internal.study.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The planner here is a formula, whose best settings are known. */
class RaceTest {
  private static final String RANGES =
      "ranges: {w: [1, 5], n: {whole: [1, 8]}, kind: {one_of: [a, b, c]}}, maximise: expansion_ratio";

  private final List<Trial> asked = new ArrayList<>();

  private Standings race(int seed, String keys, Function<Trial, TrialRow> planner) {
    Study study =
        LocalLab.study(
            "{seed: %d, planners: [msa1, mine], tune: {planner: mine, %s}}".formatted(seed, keys));
    return new Race(
            study.tuning().orElseThrow(),
            study.variants().get(0),
            (stage, trials) -> {
              trials.stream().filter(trial -> trial.settings() != null).forEach(asked::add);
              return trials.stream()
                  .map(
                      trial ->
                          List.of(
                              trial.settings() == null
                                  ? LocalLab.row(Status.SOLVED, 1.0, 1_000_000)
                                  : planner.apply(trial)))
                  .toList();
            },
            LocalLab.QUIET)
        .run();
  }

  private static double number(Map<String, Object> settings, String key) {
    return ((Number) settings.get(key)).doubleValue();
  }

  private static double extraCost(Map<String, Object> settings) {
    return 0.01 * (number(settings, "w") - 1);
  }

  private static double speed(Map<String, Object> settings) {
    double off = (number(settings, "n") - 6) / 4;
    return number(settings, "w")
        * Math.exp(-off * off)
        * (settings.get("kind").equals("b") ? 1.5 : 1);
  }

  /** Each scenario is harder or easier for all candidates, and each run has noise of its own. */
  private static TrialRow noisy(Trial trial) {
    SplittableRandom scenario = new SplittableRandom(trial.scenario());
    double own = new SplittableRandom(trial.hashCode()).nextGaussian();
    double cost = Math.exp(extraCost(trial.settings()) * scenario.nextExponential());
    double speed = speed(trial.settings()) * Math.exp(0.5 * scenario.nextGaussian() + 0.1 * own);
    return LocalLab.row(Status.SOLVED, cost, (long) (1_000_000 / speed));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void findsNearlyTheBestSettingsWithinTheLimit(int seed) {
    Standings found = race(seed, RANGES + ", subject_to: {cost_ratio: 1.02}", RaceTest::noisy);
    Map<String, Object> best = found.winner().orElseThrow().values();
    // The best is w = 2.98, n = 6 and b, at 4.47.
    assertThat(speed(best)).as("%s", best).isGreaterThan(0.8 * 4.47);
    assertThat(extraCost(best)).isLessThan(Math.log(1.02));
    assertThat(asked).hasSizeBetween(595, 600).doesNotHaveDuplicates();
    assertThat(found.candidates().stream().filter(it -> (int) it.get("scenarios") < 10))
        .as("dropped early")
        .hasSizeGreaterThan(found.candidates().size() / 2);
  }

  @Test
  void keepsEveryCrashForAWarning() {
    Standings found =
        race(
            1,
            RANGES,
            trial ->
                trial.settings().get("kind").equals("c")
                    ? LocalLab.row(Status.ERROR, null, 0)
                    : noisy(trial));
    long crashes = asked.stream().filter(it -> it.settings().get("kind").equals("c")).count();
    assertThat(found.faults)
        .isNotEmpty()
        .hasSize((int) crashes)
        .allMatch(it -> it.contains("kind: c"));
  }

  @Test
  void saysWhenNothingMeetsALimit() {
    Standings found =
        race(1, RANGES + ", subject_to: {cost_ratio: 0.9}, runs: 200", RaceTest::noisy);
    assertThat(found.winner()).isEmpty();
    assertThat(number(found.first().values(), "w")).isLessThan(1.5);
  }

  @Test
  void aLimitThatLeavesNoRoomIsMetByWhatCostsNothing() {
    Standings found =
        race(
            1,
            RANGES.replace("[1, 5]", "{one_of: [1, 2, 3]}")
                + ", subject_to: {cost_ratio: 1}, runs: 200",
            RaceTest::noisy);
    assertThat(number(found.winner().orElseThrow().values(), "w")).isEqualTo(1);
  }

  @Test
  void failingIsNoWayToWin() {
    Function<Trial, TrialRow> reckless =
        trial ->
            number(trial.settings(), "w") > 3 && trial.scenario() % 3 == 0
                ? LocalLab.row(Status.NO_ROUTE, null, 1)
                : noisy(trial);
    assertThat(number(race(1, RANGES, reckless).winner().orElseThrow().values(), "w"))
        .isBetween(2.0, 3.0);
    Standings allowed = race(1, RANGES + ", subject_to: {failure_rate: 0.6}, runs: 200", reckless);
    assertThat(number(allowed.winner().orElseThrow().values(), "w")).isGreaterThan(4);
  }

  @Test
  void aLimitIsNotMetBySolvingOnlyTheEasyScenarios() {
    Function<Trial, TrialRow> picky =
        trial ->
            number(trial.settings(), "w") == 1
                ? LocalLab.row(Status.SOLVED, 1.5, 1000)
                : trial.scenario() % 5 == 0
                    ? LocalLab.row(Status.SOLVED, 1.0, 1000)
                    : LocalLab.row(Status.NO_ROUTE, null, 1);
    String keys = "ranges: {w: {one_of: [1, 2]}}, maximise: expansion_ratio, runs: 200";
    assertThat(race(1, keys + ", subject_to: {cost_ratio: 1.1}", picky).winner()).isEmpty();
  }

  @Test
  void refusesALimitThatNoRunHasAFigureFor() {
    String keys =
        "ranges: {w: [1, 2]}, minimise: cost_ratio, subject_to: {expansion_ratio: 2}, runs: 30";
    TrialRow uncounted = new TrialRow("", "", 0, "", null, Status.SOLVED, null, 1.0, null, 1);
    assertThatThrownBy(() -> race(1, keys, trial -> uncounted))
        .hasMessageContaining("had a figure for expansion_ratio");
  }

  @Test
  void racesAFewChoicesOnTheFewestRuns() {
    String keys =
        "ranges: {kind: {one_of: [a, b]}, w: {one_of: [1]}, n: {one_of: [6]}}, maximise: expansion_ratio, runs: 30";
    assertThat(race(1, keys, RaceTest::noisy).winner().orElseThrow().values())
        .containsEntry("kind", "b");
    assertThat(asked).hasSizeLessThanOrEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "planner: msa1, ranges: {weight: [1, 2]}, maximise: speedup | is the baseline",
        "planner: msa2, ranges: {wieght: [1, 2]}, maximise: speedup | did you mean 'weight'",
        "planner: msa2, ranges: {weight: [-1, 2]}, maximise: speedup | tune.ranges.weight: msa2 does not take -1",
        "planner: msa2, ranges: {weight: [2, 1]}, maximise: speedup | must be [lowest, highest]",
        "planner: msa2, ranges: {heuristic: [zero, straight]}, maximise: speedup | {one_of: [a, b]}",
        "planner: msa2, ranges: {weight: [1, 2]}, maximise: cost_ratio | write minimise: cost_ratio",
        "planner: msa2, ranges: {weight: [1, 2]} | needs one goal",
        "planner: msa2, ranges: {weight: [1, 2]}, maximise: speedup, subject_to: {cost: 1} | cost_ratio"
      })
  void refusesWrongKeys(String keys, String message) {
    assertThatThrownBy(() -> LocalLab.study("{planners: [msa1, msa2], tune: {" + keys + "}}"))
        .hasMessageContaining(message);
  }
}
