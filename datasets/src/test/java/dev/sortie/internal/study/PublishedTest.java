package dev.sortie.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sortie.api.InputException;
import dev.sortie.internal.domain.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedTest {
  private static final Catalog CATALOG = Catalog.builtIn();

  @ParameterizedTest
  @CsvSource({
    // Of a speedup of 16 the rival is 4, and 8 is as near to both.
    "speedup, 16, 9, 5, 12, MET",
    "speedup, 16, 40, 30, 50, MET",
    "speedup, 16, 9, 3, 20, OPEN",
    "speedup, 16, 7, 5, 15, MISSED",
    "speedup, 16, 7, 5, 17, OPEN",
    // Of a cost ratio of 1.2 it is 1.3.
    "cost_ratio, 1.2, 0.9, 0.8, 1, MET",
    "cost_ratio, 1.2, 1.24, 1.2, 1.29, MET",
    "cost_ratio, 1.2, 1.24, 1.1, 1.31, OPEN",
    "cost_ratio, 1.2, 1.26, 1.21, 1.4, MISSED",
    "success_rate, 0.95, 0.91, 0.86, 0.94, MET",
    "success_rate, 0.95, 0.8, 0.7, 0.9, MISSED"
  })
  void aSizeIsMetIfItIsNearerThanItsRivalAndRulesThatOut(
      String metric, double value, double ours, double low, double high, Standard.Outcome outcome) {
    assertThat(Standard.usual(metric, value).orElseThrow().judge(ours, low, high))
        .isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource({"1.1, 1.9, MET", "0.9, 1.5, OPEN", "0.5, 1, MISSED", "2, 3, MISSED", "0, 3, OPEN"})
  void aRangeMustHoldTheWholeInterval(double low, double high, Standard.Outcome outcome) {
    assertThat(new Standard.Within(1, 2).judge((low + high) / 2, low, high)).isEqualTo(outcome);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {says: x} | needs one that can be judged
          {says: x, not_tested: a, ruled_out: b} | cannot go with
          {says: x, figures: [{planner: a, metric: speed_up, value: 2}]} | no usual test
          {says: x, figures: [{planner: a, metric: cost, rather_than: 2}]} | needs a value
          {says: x, figures: [{planner: a, metric: cost, above: 2, below: 1}]} | more than above
          {says: x, figures: [{planner: a, metric: cost, above: 2, agianst: b}]} | did you mean
          """)
  void aClaimThatCannotBeJudgedIsRefused(String claim, String cause) {
    assertThatThrownBy(
            () -> Study.load("quick", List.of("published.claims=[" + claim + "]"), CATALOG))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("published.claims.0")
        .hasMessageContaining(cause);
  }

  @Test
  void everyBundledFigureNamesWhatItsStudyHas() {
    int checked = 0;
    for (String name : Bundled.STUDIES.names()) {
      Study study = Study.load(name, List.of(), CATALOG);
      List<String> metrics = new ArrayList<>(List.of("cpu_ms", "expansions", "cost"));
      metrics.addAll(List.of("speedup", "expansion_ratio", "cost_ratio", "success_rate"));
      metrics.add("no_route_rate");
      study.domain().runColumns().stream().map(Column::name).forEach(metrics::add);
      List<String> variants = study.variants().stream().map(Variant::name).toList();
      List<String> planners =
          study.variants().get(0).planners().stream().map(PlannerEntry::name).toList();
      List<Figure> figures = new ArrayList<>(study.published().figures());
      study.published().claims().forEach(claim -> figures.addAll(claim.figures()));
      for (Figure figure : figures) {
        String label = name + ": " + figure;
        assertThat(metrics).as(label).contains(figure.metric());
        assertThat(variants).as(label).anyMatch(figure.side()::isIn);
        if (!figure.against().where().isEmpty()) {
          assertThat(variants).as(label).filteredOn(figure.against()::isIn).hasSize(1);
        }
        assertThat(
                Stream.concat(
                    Stream.of(figure.side().planner(), figure.against().planner()),
                    figure.among().stream()))
            .as(label)
            .allMatch(planner -> planner.isEmpty() || planners.contains(planner));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(100);
  }
}
