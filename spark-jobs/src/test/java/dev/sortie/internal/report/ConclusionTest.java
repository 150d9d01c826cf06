package dev.sortie.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Rows;
import dev.sortie.internal.results.Table;
import dev.sortie.internal.stats.Findings;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sentences claim what the statistics show, and no more. */
class ConclusionTest {
  private final Findings findings = new Findings();

  private void planner(String name, long solved, double low, double high) {
    Map<String, Object> row = Trees.map("planner", name, "runs", 100L, "solved", solved);
    row.putAll(Map.of("success_rate", solved / 100.0, "success_ci_low", low));
    row.putAll(Map.of("success_ci_high", high, "cpu_ms_p50", 12.5, "cpu_ms_max", 1800.0));
    findings.summary().add(Rows.of(Table.SUMMARY, row));
  }

  private void ratio(String name, String metric, long lost, double... figures) {
    Map<String, Object> row =
        Trees.map("planner", name, "metric", metric, "only_baseline_solved", lost);
    List<String> columns = List.of("geomean", "geomean_ci_low", "geomean_ci_high", "p_value");
    IntStream.range(0, figures.length).forEach(i -> row.put(columns.get(i), figures[i]));
    findings.comparisons().add(Rows.of(Table.COMPARISONS, row));
  }

  /** A planner that solves everything, 1% dearer than the baseline. */
  private void reliable(String name, double... speedup) {
    if (findings.summary().isEmpty()) {
      planner("base", 100, 0.96, 1);
    }
    planner(name, 100, 0.96, 1);
    ratio(name, "speedup", 0, speedup);
    ratio(name, "speedup_par2", 0, speedup);
    ratio(
        name, "cost_ratio", 0, Arrays.copyOf(new double[] {1.01, 1.005, 1.015, 0}, speedup.length));
  }

  private String headline() {
    return new Conclusion(findings).headline();
  }

  private List<String> answers() {
    return new Conclusion(findings).picks().stream().map(Conclusion.Pick::answer).toList();
  }

  private String sentences(int planner) {
    return Contender.all(findings).get(planner).sentences();
  }

  @Test
  void aClearWinnerIsNamedWithWhatItGivesUp() {
    reliable("fast", 2, 1.8, 2.2, 0.001);
    reliable("slow", 0.5, 0.4, 0.6, 0.001);
    assertThat(headline())
        .isEqualTo("fast is 2.00× as fast as base, and its routes cost 1.0% more.");
    assertThat(answers()).containsExactly("fast", "base", "A tie");
    assertThat(sentences(1)).contains("(95% interval 1.80 to 2.20)", "+0.50% to +1.5%");
    assertThat(sentences(2)).startsWith("slow is slower than base");
  }

  @Test
  void overlappingIntervalsShareFirstPlace() {
    reliable("a", 2, 1.8, 2.2, 0.001);
    reliable("b", 1.7, 1.5, 1.9, 0.001);
    assertThat(answers().get(0)).isEqualTo("a or b");
  }

  @ParameterizedTest
  @CsvSource({"0.9, 0.01, 2.50)", "1.1, 0.2, not significant after correction"})
  void theIntervalAndTheCorrectedTestMustAgree(double low, double pValue, String words) {
    reliable("maybe", 1.5, low, 2.5, pValue);
    assertThat(headline()).isEqualTo("No planner is clearly faster or cheaper than base.");
    assertThat(answers().get(0)).isEqualTo("No clear winner");
    assertThat(sentences(1)).contains("is not clearly faster", words);
  }

  @Test
  void tooFewSamplesNameNoWinner() {
    reliable("lucky", 50);
    assertThat(headline()).isEqualTo("There are too few samples to name a winner.");
    assertThat(answers()).containsExactly("No clear winner", "No clear winner", "A tie");
  }

  @Test
  void beingFastByFailingIsNoWin() {
    planner("base", 100, 0.96, 1);
    planner("quitter", 40, 0.3, 0.5);
    ratio("quitter", "speedup", 60, 9, 8, 10, 0.001);
    ratio("quitter", "speedup_par2", 60, 1.1, 0.8, 1.4, 0.6);
    ratio("quitter", "cost_ratio", 60, 1, 1, 1, 1);
    assertThat(headline()).endsWith("than base, once failures are counted.");
    assertThat(answers()).startsWith("No clear winner").endsWith("base");
    assertThat(sentences(1)).contains("failed 60 scenarios", "failures charged", "1.10×");
  }

  @Test
  void theBaselineCanWin() {
    reliable("slow", 0.5, 0.4, 0.6, 0.001);
    assertThat(headline()).startsWith("base is the fastest");
  }

  @Test
  void onePlannerHasNoRivals() {
    planner("only", 90, 0.8, 0.95);
    assertThat(headline())
        .isEqualTo("only solved 90 of 100 scenarios (95% interval 80.0% to 95.0%).");
    assertThat(answers()).isEmpty();
  }

  @Test
  void aBaselineThatSolvesNothingGivesNoRatio() {
    planner("base", 0, 0, 0.04);
    planner("other", 100, 0.96, 1);
    assertThat(headline()).isEqualTo("other solved 100 of 100 scenarios, and base only 0.");
    assertThat(answers()).containsExactly("No clear winner", "No clear winner", "other");
  }

  private void change(String name, double mean, double pValue) {
    Map<String, Object> row = Trees.map("planner", name, "metric", "zone_entries_change");
    row.putAll(
        Map.of("mean", mean, "ci_low", mean - 0.1, "ci_high", mean + 0.1, "p_value", pValue));
    findings.comparisons().add(Rows.of(Table.COMPARISONS, row));
  }

  @Test
  void fewerMishapsComeBeforeSpeed() {
    reliable("fast", 3, 2.9, 3.1, 0);
    change("fast", -0.2, 0.3);
    reliable("safe", 0.5, 0.4, 0.6, 0);
    change("safe", -0.7, 0);
    reliable("near", 0.5, 0.4, 0.6, 0);
    change("near", -0.6, 0);
    assertThat(headline())
        .isEqualTo(
            "safe has 0.70 fewer zone entries a flight than base (95% interval 0.60 to 0.80). It is not clearly ahead of near.");
    assertThat(sentences(1)).doesNotContain("zone entries");
  }

  @Test
  void aFastPlannersMishapsAreNamedWithIt() {
    reliable("fast", 3, 2.9, 3.1, 0);
    change("fast", 0.3, 0);
    assertThat(headline()).startsWith("fast is 3.00").contains("It has 0.30 more zone entries");
  }
}
