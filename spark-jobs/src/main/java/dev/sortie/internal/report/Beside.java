package dev.sortie.internal.report;

import dev.sortie.internal.claims.Judgement;
import dev.sortie.internal.claims.Reading;
import dev.sortie.internal.claims.Reckoning;
import dev.sortie.internal.input.Trees;
import dev.sortie.internal.results.Results;
import dev.sortie.internal.study.Figure;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The page's data on a paper's figures and claims. There is none if the study cannot be read. */
final class Beside {
  private final StoredStudy stored;
  private final Optional<Reckoning> reckoning;

  Beside(Results results, StoredStudy stored) {
    this.stored = stored;
    reckoning = stored.study().map(study -> new Reckoning(study, results, stored.variants()));
  }

  String source() {
    return stored.study().map(study -> study.published().source()).orElse("");
  }

  List<Map<String, Object>> figures(String variant) {
    return stored.variant(variant).stream()
        .flatMap(it -> reckoning.orElseThrow().figures(it).stream())
        .map(Beside::figure)
        .toList();
  }

  List<Map<String, Object>> claims() {
    return reckoning.stream().flatMap(it -> it.claims().stream()).map(Beside::claim).toList();
  }

  private static Map<String, Object> figure(Reading reading) {
    Figure figure = reading.figure();
    String against = reading.against().isEmpty() ? "" : " against " + reading.against();
    Map<String, Object> keys =
        Trees.map(
            "planner", figure.side().planner() + against,
            "metric", figure.metric(),
            "statistic", figure.statistic(),
            "measured", reading.measured().toList());
    figure.value().ifPresent(value -> keys.put("published", value));
    return keys;
  }

  private static Map<String, Object> claim(Judgement judged) {
    return Trees.map(
        "says", judged.claim().says(),
        "verdict", judged.text(),
        "readings", judged.readings().stream().map(Beside::cells).toList());
  }

  private static List<String> cells(Reading it) {
    return List.of(
        it.subject(), it.quantity(), it.published(), it.ours(), "" + it.scenarios(), it.test());
  }
}
