package dev.sortie.internal.steer.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.api.Status;
import dev.sortie.internal.domain.Recipe;
import dev.sortie.internal.pipeline.Trial;
import dev.sortie.internal.results.TrialRow;
import dev.sortie.internal.steer.Lab;
import dev.sortie.internal.steer.LocalLab;
import dev.sortie.internal.study.Metric;
import dev.sortie.internal.study.Study;
import dev.sortie.internal.study.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.rng.simple.RandomSource;
import org.junit.jupiter.api.Test;

/** The planners here are formulas of a case. */
class StressTest {
  private static final Study ROOMS =
      LocalLab.study(
          """
          domain: multirotor
          world: {size_m: [20, 20], resolution_m: 0.25, clutter: {count: [8, 14], side_m: [1, 3]}}
          vehicle: {control: path}
          pairs: {min_distance_m: 10}
          planners: [grid-astar, theta-star]
          """);

  private static Map<String, Shrinking> stress(Function<Map<String, Object>, TrialRow> planner) {
    Lab lab =
        (stage, trials) ->
            trials.stream()
                .map(trial -> new LocalLab(ROOMS).scenario(trial).caseKeys())
                .map(keys -> List.of(LocalLab.row(Status.SOLVED, 1.0, 1), planner.apply(keys)))
                .toList();
    return new Stress(ROOMS, "theta-star", Metric.COST_RATIO, 400).find(lab, LocalLab.QUIET);
  }

  private static Object at(Object keys, Object... path) {
    Object value = keys;
    for (Object step : path) {
      value = step instanceof Integer i ? ((List<?>) value).get(i) : ((Map<?, ?>) value).get(step);
    }
    return value;
  }

  private static double number(Object keys, Object... path) {
    return ((Number) at(keys, path)).doubleValue();
  }

  /** From an end to the middle of the nearest box. */
  private static double nearestM(Map<String, Object> keys, String end) {
    double least = Double.POSITIVE_INFINITY;
    for (Object box : (List<?>) at(keys, "world", "boxes")) {
      double[] off = new double[2];
      for (int axis = 0; axis < 2; axis++) {
        double middleM = (number(box, "min_m", axis) + number(box, "max_m", axis)) / 2;
        off[axis] = middleM - number(keys, end, "position_m", axis);
      }
      least = Math.min(least, Math.hypot(off[0], off[1]));
    }
    return least;
  }

  @Test
  void followsASlopePastAnyRandomScenarioAndKeepsWhatMatters() {
    Function<Map<String, Object>, Double> cost =
        keys -> 1 + 1 / nearestM(keys, "start") + 1 / nearestM(keys, "goal");
    Map<String, Shrinking> found = stress(keys -> LocalLab.row(Status.SOLVED, cost.apply(keys), 1));
    Variant variant = ROOMS.variants().get(0);
    double random =
        IntStream.range(0, 400)
            .mapToDouble(n -> cost.apply(variant.caseKeys(5L * n)))
            .max()
            .orElseThrow();
    assertThat(found.keySet())
        .containsExactly("worst/1", "worst/2", "worst/3", "worst/4", "worst/5");
    assertThat(cost.apply(found.get("worst/1").caseKeys())).isGreaterThan(random);
    assertThat(found.get("worst/1").features()).isEqualTo(2);
    assertThat(found.values().stream().map(it -> -it.duel.ratio()).toList()).isSorted();
  }

  @Test
  void findsAFaultThatGivesNoWarningAndShrinksIt() {
    Map<String, Shrinking> found =
        stress(
            keys ->
                nearestM(keys, "start") < 1.5 && nearestM(keys, "goal") < 1.5
                    ? LocalLab.row(Status.NO_ROUTE, null, 1)
                    : LocalLab.row(Status.SOLVED, 1.0, 1));
    assertThat(found.get("failed/1").features()).isEqualTo(2);
    assertThat(found.get("worst/1").features()).isZero();
  }

  @Test
  void anyRecipeStaysInTheRangesAndCanBeMadeAgainFromItsShares() {
    Study study =
        LocalLab.study(
            """
            world:
              size: {x_nmi: 15, y_nmi: 15, ceiling_ft: 6000, minutes: 20}
              terrain: {count: [1, 3], height_ft: [500, 2000], sigma_nmi: [1, 2]}
              no_fly: {radius_nmi: [1, 2]}
              storms: {count: [1, 2], radius_nmi: [1, 2]}
            planners: [msa1, msa2]
            """);
    Variant variant = study.variants().get(0);
    Breeder breeder = new Breeder(RandomSource.JDK.create(1L));
    Random random = new Random(1);
    Recipe recipe = new Recipe(Map.of(), 0, true);
    for (int n = 0; n < 60; n++) {
      Map<String, List<Double>> used = new HashMap<>();
      Map<String, Object> keys = variant.scenario(0, recipe.source(used)).caseKeys();
      List<Object> hills = new ArrayList<>((List<?>) at(keys, "world", "terrain", "hills"));
      assertThat(hills).hasSizeBetween(1, 3);
      for (Object hill : hills) {
        assertThat(number(hill, "height_ft")).isBetween(500.0, 2000.0);
        assertThat(number(hill, "x_nmi")).isBetween(0.0, 14.0);
      }
      assertThat(
              Math.hypot(
                  number(keys, "start", "x_nmi") - number(keys, "goal", "x_nmi"),
                  number(keys, "start", "y_nmi") - number(keys, "goal", "y_nmi")))
          .isGreaterThanOrEqualTo(9);
      Trial again =
          new Trial(0, new Recipe(used, random.nextLong(), false), null, List.of(), null, 0);
      assertThat(new LocalLab(study).scenario(again).caseKeys()).isEqualTo(keys);
      recipe =
          new Recipe(n % 3 == 0 ? Map.of() : breeder.breed(used).shares(), random.nextLong(), true);
    }
  }
}
